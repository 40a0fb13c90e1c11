import { webview } from '@kit.ArkWeb';
import { Tag } from '../tags/Tag';
import { TagController } from '../tags/TagController';

@Entry
@Component
struct Index {
  @State embedIds: string[] = [];
  @State places: Map<string, Edges> = new Map();
  @State lifecycle: string = 'Tag:';
  private tags: Map<string, TagController> = new Map();
  private controller: webview.WebviewController = new webview.WebviewController();

  /** Shows the counter's lifecycle under the page, where the device test reads it. */
  private noteCounter(event: NativeEmbedDataInfo, step: string): void {
    if (event.info?.id === 'counter') {
      this.lifecycle += ` ${step}`;
    }
  }

  private followTag(event: NativeEmbedDataInfo): void {
    const embedId = event.embedId ?? '';
    const uiContext = this.getUIContext();
    const tag: Tag = {
      type: event.info?.type ?? '',
      width: uiContext.px2vp(event.info?.width ?? 0),
      height: uiContext.px2vp(event.info?.height ?? 0)
    };
    this.places.set(embedId, {
      left: uiContext.px2vp(event.info?.position?.x ?? 0),
      top: uiContext.px2vp(event.info?.position?.y ?? 0)
    });
    if (event.status === NativeEmbedStatus.CREATE) {
      this.tags.set(embedId, new TagController(event.surfaceId ?? '', tag));
      this.embedIds.push(embedId);
      this.noteCounter(event, 'created');
    } else if (event.status === NativeEmbedStatus.UPDATE) {
      this.tags.get(embedId)?.update(tag);
    } else if (event.status === NativeEmbedStatus.DESTROY) {
      this.tags.get(embedId)?.dispose();
      this.tags.delete(embedId);
      this.places.delete(embedId);
      this.embedIds = this.embedIds.filter((other: string) => other !== embedId);
      this.noteCounter(event, 'destroyed');
    }
  }

  build() {
    Stack() {
      ForEach(this.embedIds, (embedId: string) => {
        NodeContainer(this.tags.get(embedId)).position(this.places.get(embedId))
      }, (embedId: string) => embedId)

      Web({ src: $rawfile('index.html'), controller: this.controller })
        .enableNativeEmbedMode(true)
        .onNativeEmbedLifecycleChange((event: NativeEmbedDataInfo) => this.followTag(event))
        .onNativeEmbedGestureEvent((event: NativeEmbedTouchInfo) => {
          const isTaken = this.tags.get(event.embedId ?? '')?.postTouch(event.touchEvent) ?? false;
          event.result?.setGestureEventResult(isTaken);
        })

      Text(this.lifecycle).id('lifecycle').fontColor(Color.Gray).position({ left: 16, bottom: 16 })
    }
  }
}
