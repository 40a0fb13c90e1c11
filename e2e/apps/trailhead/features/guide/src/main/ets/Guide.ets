import { webview } from '@kit.ArkWeb';
import { TagController } from './TagController';

/** A web article whose same-layer tags are drawn by native components. */
@Component
export struct Guide {
  @State embedIds: string[] = [];
  @State places: Map<string, Position> = new Map();
  onOpenTrail: (id: string) => void = () => {};
  private web: webview.WebviewController = new webview.WebviewController();
  private tags: Map<string, TagController> = new Map();

  /** A NodeContainer has to lie where its tag is. */
  private place(embedId: string, info: NativeEmbedInfo): void {
    this.places.set(embedId, { x: `${info.position?.x}px`, y: `${info.position?.y}px` });
  }

  private follow(event: NativeEmbedDataInfo): void {
    const embedId = event.embedId as string;
    const info = event.info as NativeEmbedInfo;
    if (event.status === NativeEmbedStatus.CREATE) {
      this.tags.set(embedId, new TagController(event.surfaceId as string, info, this.onOpenTrail));
      this.place(embedId, info);
      this.embedIds.push(embedId);
    } else if (event.status === NativeEmbedStatus.UPDATE) {
      this.tags.get(embedId)?.resize(info);
      this.place(embedId, info);
    } else if (event.status === NativeEmbedStatus.DESTROY) {
      this.tags.get(embedId)?.dispose();
      this.tags.delete(embedId);
      this.places.delete(embedId);
      this.embedIds = this.embedIds.filter((other: string) => other !== embedId);
    }
  }

  build() {
    Stack() {
      ForEach(this.embedIds, (embedId: string) => {
        NodeContainer(this.tags.get(embedId)).position(this.places.get(embedId))
      }, (embedId: string) => embedId)

      Web({ src: $rawfile('guide.html'), controller: this.web })
        .backgroundColor($r('app.color.page'))
        .darkMode(WebDarkMode.Auto)
        .enableNativeEmbedMode(true)
        .onNativeEmbedLifecycleChange((event: NativeEmbedDataInfo) => this.follow(event))
        .onNativeEmbedGestureEvent((event: NativeEmbedTouchInfo) => {
          const isTaken = this.tags.get(event.embedId as string)?.post(event.touchEvent as TouchEvent) ?? false;
          event.result?.setGestureEventResult(isTaken);
        })
    }
  }
}
