import { ConfigurationConstant } from '@kit.AbilityKit';

@Styles
function settingsRow() {
  .width('100%')
  .height(56)
  .padding({ left: 16, right: 16 })
  .backgroundColor($r('app.color.card'))
  .borderRadius(20)
}

@Component
export struct SettingsView {
  @StorageProp('visits') visits: number = 0;

  private setAlwaysDark(isOn: boolean): void {
    const mode = isOn ? ConfigurationConstant.ColorMode.COLOR_MODE_DARK :
      ConfigurationConstant.ColorMode.COLOR_MODE_NOT_SET;
    this.getUIContext().getHostContext()?.getApplicationContext().setColorMode(mode);
  }

  build() {
    Column({ space: 12 }) {
      Text($r('app.string.settings')).fontSize(28).fontWeight(FontWeight.Bold).margin({ top: 12 })
      Row() {
        Text($r('app.string.always_dark')).layoutWeight(1)
        Toggle({ type: ToggleType.Switch })
          .selectedColor($r('app.color.accent'))
          .accessibilityText($r('app.string.always_dark'))
          .onChange((isOn: boolean) => this.setAlwaysDark(isOn))
      }
      .settingsRow()

      Row() {
        Text($r('app.string.journal'))
      }
      .settingsRow()
      .onClick(() => {
        this.getUIContext().getRouter().pushUrl({ url: 'pages/Journal' });
      })

      Row() {
        Text($r('app.string.about'))
      }
      .settingsRow()
      .onClick(() => {
        this.getUIContext().getRouter().pushUrl({ url: 'pages/About' });
      })

      Text($r('app.string.visits', this.visits))
        .fontSize(13)
        .fontColor($r('sys.color.font_secondary'))
        .margin({ left: 16 })
    }
    .width('100%')
    .height('100%')
    .padding({ left: 16, right: 16 })
    .alignItems(HorizontalAlign.Start)
  }
}
