import { webview } from '@kit.ArkWeb';
import { TagController } from '@trailhead/guide';
import { answerJournal, installJournal, JOURNAL_ORIGIN } from '../model/JournalFiles';

/** A Vue app, built by Vite from the project's `journal` folder. */
@Entry
@Component
struct Journal {
  @State address: string = '';
  @State places: Map<string, Position> = new Map();
  private web: webview.WebviewController = new webview.WebviewController();
  private tags: Map<string, TagController> = new Map();

  onBackPress(): boolean {
    const canGoBack = this.web.accessBackward();
    if (canGoBack) {
      this.web.backward();
    }
    return canGoBack;
  }

  private openSavedCopy(): void {
    const folder = installJournal(this.getUIContext().getHostContext() as Context);
    this.web.setPathAllowingUniversalAccess([folder]);
    this.web.loadUrl(`file://${folder}/index.html`);
  }

  private follow(status: NativeEmbedStatus, embedId: string, surfaceId: string, info: NativeEmbedInfo): void {
    if (status === NativeEmbedStatus.CREATE) {
      this.tags.set(embedId, new TagController(surfaceId, info, () => this.getUIContext().getRouter().back()));
    } else if (status === NativeEmbedStatus.DESTROY) {
      this.tags.get(embedId)?.dispose();
      this.tags.delete(embedId);
    } else {
      this.tags.get(embedId)?.resize(info);
    }
    if (this.tags.has(embedId)) {
      this.places.set(embedId, { x: `${info.position?.x}px`, y: `${info.position?.y}px` });
    } else {
      this.places.delete(embedId);
    }
  }

  build() {
    Column() {
      Row({ space: 12 }) {
        Text(this.address).fontSize(12).fontColor($r('sys.color.font_secondary')).layoutWeight(1)
        Button($r('app.string.saved_copy'))
          .fontColor($r('app.color.accent'))
          .backgroundColor($r('app.color.accent_wash'))
          .onClick(() => this.openSavedCopy())
      }
      .padding(16)

      Stack() {
        ForEach(Array.from(this.places.keys()), (embedId: string) => {
          NodeContainer(this.tags.get(embedId)).position(this.places.get(embedId))
        }, (embedId: string) => embedId)

        Web({ src: `${JOURNAL_ORIGIN}/`, controller: this.web })
          .domStorageAccess(true)
          .enableNativeEmbedMode(true)
          .onInterceptRequest((event: OnInterceptRequestEvent) => answerJournal(event.request.getRequestUrl()))
          .onRefreshAccessedHistory((event: OnRefreshAccessedHistoryEvent) => {
            this.address = event.url;
          })
          .onNativeEmbedLifecycleChange((event: NativeEmbedDataInfo) => {
            this.follow(event.status!, event.embedId!, event.surfaceId!, event.info!);
          })
          .onNativeEmbedGestureEvent((event: NativeEmbedTouchInfo) => {
            event.result?.setGestureEventResult(this.tags.get(event.embedId!)?.post(event.touchEvent!) ?? false);
          })
      }
      .layoutWeight(1)
    }
    .height('100%')
    .backgroundColor($r('app.color.page'))
  }
}
