import { Trail, TRAILS } from '../model/Trail';

@Builder
export function buildTrailPage(name: string, id: Object) {
  TrailPage({ trail: TRAILS.find((trail: Trail) => trail.id === id) })
}

@Component
struct TrailPage {
  @StorageLink('savedTrails') saved: string[] = [];
  trail: Trail = TRAILS[0];

  build() {
    NavDestination() {
      Scroll() {
        Column({ space: 16 }) {
          Image(this.trail.picture).width('100%').height(200).objectFit(ImageFit.Cover).borderRadius(20)
          Text($r('app.string.trail_facts', this.trail.kilometers, this.trail.climb))
            .fontSize(20)
            .fontWeight(FontWeight.Medium)
          Text(this.trail.text).lineHeight(24).fontColor($r('sys.color.font_secondary'))
          Button(this.saved.includes(this.trail.id) ? $r('app.string.saved') : $r('app.string.save_trail'))
            .width('100%')
            .height(48)
            .fontColor($r('app.color.on_accent'))
            .backgroundColor($r('app.color.accent'))
            .enabled(!this.saved.includes(this.trail.id))
            .onClick(() => {
              this.saved.push(this.trail.id);
            })
        }
        .padding(16)
        .alignItems(HorizontalAlign.Start)
      }
    }
    .title(this.trail.name)
    .backgroundColor($r('app.color.page'))
  }
}
