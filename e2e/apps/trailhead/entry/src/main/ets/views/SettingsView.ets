import { common } from '@kit.AbilityKit';
import { isAlwaysDark, setAlwaysDark } from '../model/Settings';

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
  private context: common.Context = this.getUIContext().getHostContext()!;

  build() {
    Column({ space: 12 }) {
      Text($r('app.string.settings')).fontSize(28).fontWeight(FontWeight.Bold).margin({ top: 12 })
      Row() {
        Text($r('app.string.always_dark')).layoutWeight(1)
        Toggle({ type: ToggleType.Switch, isOn: isAlwaysDark(this.context) })
          .selectedColor($r('app.color.accent'))
          .accessibilityText($r('app.string.always_dark'))
          .onChange((isOn: boolean) => setAlwaysDark(this.context, isOn))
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
        Text($r('app.string.notes'))
      }
      .settingsRow()
      .onClick(() => {
        this.getUIContext().getRouter().pushUrl({ url: 'pages/Notes' });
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
