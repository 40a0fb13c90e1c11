import { Trail, TRAILS } from '../model/Trail';

@Component
export struct TrailList {
  @StorageLink('savedTrails') saved: string[] = [];
  onOpen: (id: string) => void = () => {};

  @Builder
  card(trail: Trail) {
    Column() {
      Image(trail.picture).width('100%').height(112).objectFit(ImageFit.Cover)
      Row() {
        Column({ space: 2 }) {
          Text(trail.name).fontSize(17).fontWeight(FontWeight.Medium)
          Text($r('app.string.trail_facts', trail.kilometers, trail.climb))
            .fontSize(13)
            .fontColor($r('sys.color.font_secondary'))
        }
        .alignItems(HorizontalAlign.Start)
        .layoutWeight(1)

        if (this.saved.includes(trail.id)) {
          Text($r('app.string.saved'))
            .fontSize(12)
            .fontColor($r('app.color.accent'))
            .backgroundColor($r('app.color.accent_wash'))
            .padding({ left: 10, right: 10, top: 4, bottom: 4 })
            .borderRadius(12)
        }
      }
      .width('100%')
      .padding({ left: 16, right: 16, top: 12, bottom: 12 })
    }
    .backgroundColor($r('app.color.card'))
    .borderRadius(20)
    .clip(true)
    .onClick(() => this.onOpen(trail.id))
  }

  build() {
    List({ space: 12 }) {
      ListItem() {
        Text($r('app.string.trails_heading')).fontSize(28).fontWeight(FontWeight.Bold).margin({ top: 12 })
      }

      ForEach(TRAILS, (trail: Trail) => {
        ListItem() {
          this.card(trail)
        }
      }, (trail: Trail) => trail.id)
    }
    .width('100%')
    .height('100%')
    .padding({ left: 16, right: 16 })
    .scrollBar(BarState.Off)
  }
}
