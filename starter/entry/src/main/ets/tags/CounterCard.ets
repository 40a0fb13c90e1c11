@Component
export struct CounterCard {
  @State count: number = 0;

  build() {
    Row({ space: 16 }) {
      Text(`Count: ${this.count}`).fontSize(20).fontWeight(FontWeight.Bold)
      Button('Add').onClick(() => this.count++)
    }
    .width('100%')
    .height('100%')
    .justifyContent(FlexAlign.Center)
    .backgroundColor($r('app.color.card'))
    .borderRadius(12)
  }
}
