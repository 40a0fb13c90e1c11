import { Guide } from '@trailhead/guide';
import { SettingsView } from '../views/SettingsView';
import { TrailList } from '../views/TrailList';

@Entry
@Component
struct Index {
  @State tab: number = 0;
  private stack: NavPathStack = new NavPathStack();

  private openTrail(id: string): void {
    this.stack.pushPathByName('trail', id);
  }

  @Builder
  tabLabel(index: number, title: Resource, icon: Resource) {
    Column({ space: 2 }) {
      Image(icon)
        .width(24)
        .height(24)
        .fillColor(this.tab === index ? $r('app.color.accent') : $r('sys.color.icon_tertiary'))
      Text(title)
        .fontSize(12)
        .fontWeight(FontWeight.Medium)
        .fontColor(this.tab === index ? $r('app.color.accent') : $r('sys.color.font_secondary'))
    }
  }

  build() {
    Navigation(this.stack) {
      Tabs({ barPosition: BarPosition.End }) {
        TabContent() {
          TrailList({ onOpen: (id: string): void => this.openTrail(id) })
        }
        .tabBar(this.tabLabel(0, $r('app.string.trails'), $r('app.media.tab_trails')))

        TabContent() {
          Guide({ onOpenTrail: (id: string): void => this.openTrail(id) })
        }
        .tabBar(this.tabLabel(1, $r('app.string.guide'), $r('app.media.tab_guide')))

        TabContent() {
          SettingsView()
        }
        .tabBar(this.tabLabel(2, $r('app.string.settings'), $r('app.media.tab_settings')))
      }
      .scrollable(false)
      .onChange((index: number) => {
        this.tab = index;
      })
    }
    .mode(NavigationMode.Stack)
    .hideTitleBar(true)
    .backgroundColor($r('app.color.page'))
  }
}
