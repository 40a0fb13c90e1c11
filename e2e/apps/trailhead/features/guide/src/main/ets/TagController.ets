import { BuilderNode, FrameNode, NodeController, NodeRenderType, UIContext } from '@kit.ArkUI';
import { buildTag, TagParams } from './TagViews';

/** Draws one same-layer tag, and passes its touches on. */
export class TagController extends NodeController {
  private node: BuilderNode<[TagParams]> | undefined = undefined;
  private uiContext: UIContext | undefined = undefined;
  private surfaceId: string;
  private info: NativeEmbedInfo;
  private openTrail: (id: string) => void;

  constructor(surfaceId: string, info: NativeEmbedInfo, openTrail: (id: string) => void) {
    super();
    this.surfaceId = surfaceId;
    this.info = info;
    this.openTrail = openTrail;
  }

  makeNode(uiContext: UIContext): FrameNode | null {
    if (!this.node) {
      this.uiContext = uiContext;
      this.node = new BuilderNode(uiContext, { surfaceId: this.surfaceId, type: NodeRenderType.RENDER_TYPE_TEXTURE });
      this.node.build(wrapBuilder(buildTag), this.params(uiContext));
    }
    return this.node.getFrameNode();
  }

  resize(info: NativeEmbedInfo): void {
    this.info = info;
    if (this.uiContext) {
      this.node?.update(this.params(this.uiContext));
    }
  }

  post(event: TouchEvent): boolean {
    return this.node?.postTouchEvent(event) ?? false;
  }

  dispose(): void {
    this.node?.dispose();
  }

  private params(uiContext: UIContext): TagParams {
    return {
      id: this.info.id ?? '',
      type: this.info.type ?? '',
      width: uiContext.px2vp(this.info.width ?? 0),
      height: uiContext.px2vp(this.info.height ?? 0),
      openTrail: this.openTrail
    };
  }
}
