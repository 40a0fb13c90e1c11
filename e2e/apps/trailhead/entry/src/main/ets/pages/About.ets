@Entry
@Component
struct About {
  build() {
    Column({ space: 12 }) {
      Image($r('app.media.app_icon')).width(96).height(96)
      Text($r('app.string.app_name')).fontSize(24).fontWeight(FontWeight.Bold)
      Text($r('app.string.about_text')).fontColor($r('sys.color.font_secondary'))
    }
    .width('100%')
    .height('100%')
    .justifyContent(FlexAlign.Center)
    .backgroundColor($r('app.color.page'))
    .expandSafeArea()
  }
}
