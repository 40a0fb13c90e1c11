import { BuilderNode, FrameNode, NodeController, NodeRenderType, UIContext } from '@kit.ArkUI';
import { CounterCard } from './CounterCard';

/** In vp. */
export interface TagSize {
  width: number;
  height: number;
}

@Builder
function tagContent(size: TagSize) {
  Stack() {
    CounterCard()
  }
  .width(size.width)
  .height(size.height)
}

/** Draws the component of one tag on the surface that the Web component made for it. */
export class TagController extends NodeController {
  private surfaceId: string;
  private size: TagSize;
  private node?: BuilderNode<[TagSize]>;

  constructor(surfaceId: string, size: TagSize) {
    super();
    this.surfaceId = surfaceId;
    this.size = size;
  }

  makeNode(uiContext: UIContext): FrameNode | null {
    if (!this.node) {
      this.node = new BuilderNode(uiContext, { surfaceId: this.surfaceId, type: NodeRenderType.RENDER_TYPE_TEXTURE });
      this.node.build(wrapBuilder(tagContent), this.size);
    }
    return this.node.getFrameNode();
  }

  resize(size: TagSize): void {
    this.size = size;
    this.node?.update(size);
  }

  /** Says whether the component took the touch. */
  postTouch(event?: TouchEvent): boolean {
    return event !== undefined && this.node !== undefined && this.node.postTouchEvent(event);
  }

  dispose(): void {
    this.node?.dispose();
  }
}
