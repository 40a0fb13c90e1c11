export interface TagParams {
  id: string;
  type: string;
  width: number;
  height: number;
  openTrail: (id: string) => void;
}

const LITERS_EACH: number = 3;

@Extend(Button)
function stepButton(name: Resource) {
  .width(40)
  .height(40)
  .fontSize(20)
  .fontColor($r('app.color.accent'))
  .backgroundColor($r('app.color.accent_wash'))
  .accessibilityText(name)
}

@Component
struct WaterCard {
  @State walkers: number = 2;

  build() {
    Row({ space: 8 }) {
      Column({ space: 2 }) {
        Text($r('app.string.walkers', this.walkers)).fontSize(17).fontWeight(FontWeight.Medium)
        Text($r('app.string.water', this.walkers * LITERS_EACH)).fontSize(13).fontColor($r('sys.color.font_secondary'))
      }
      .alignItems(HorizontalAlign.Start)
      .layoutWeight(1)

      Button('−', { type: ButtonType.Circle })
        .stepButton($r('app.string.fewer'))
        .enabled(this.walkers > 1)
        .onClick(() => {
          this.walkers--;
        })
      Button('+', { type: ButtonType.Circle })
        .stepButton($r('app.string.more'))
        .onClick(() => {
          this.walkers++;
        })
    }
    .width('100%')
    .height('100%')
    .padding(16)
    .backgroundColor($r('app.color.card'))
    .borderRadius(20)
  }
}

@Builder
export function buildTag(params: TagParams) {
  Stack() {
    if (params.type === 'native/water') {
      WaterCard()
    } else {
      Button($r('app.string.open_trail'))
        .width('100%')
        .height('100%')
        .fontColor($r('app.color.on_accent'))
        .backgroundColor($r('app.color.accent'))
        .onClick(() => params.openTrail(params.id))
    }
  }
  .width(params.width)
  .height(params.height)
}
