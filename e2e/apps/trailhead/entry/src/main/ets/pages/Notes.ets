import { webview } from '@kit.ArkWeb';
import { unpackNotes } from '../model/NotesBundle';

@Entry
@Component
struct Notes {
  @State address: string = '';
  @State hasFailed: boolean = false;
  private controller: webview.WebviewController = new webview.WebviewController();

  aboutToAppear(): void {
    unpackNotes(this.getUIContext().getHostContext()!)
      .then((address: string) => {
        this.address = address;
      })
      .catch(() => {
        this.hasFailed = true;
      });
  }

  build() {
    Stack() {
      if (this.address) {
        Web({ src: this.address, controller: this.controller }).fileAccess(true).darkMode(WebDarkMode.Auto)
      } else if (this.hasFailed) {
        Text($r('app.string.notes_failed'))
      }
    }
    .width('100%')
    .height('100%')
    .backgroundColor($r('app.color.page'))
    .expandSafeArea()
  }
}
