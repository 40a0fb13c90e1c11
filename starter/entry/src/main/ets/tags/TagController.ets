import { BuilderNode, FrameNode, NodeController, NodeRenderType, UIContext } from '@kit.ArkUI';
import { Tag } from './Tag';
import { tagContent } from './TagContent';

/** Draws the component of one tag on the surface that the Web component made for it. */
export class TagController extends NodeController {
  private surfaceId: string;
  private tag: Tag;
  private node?: BuilderNode<[Tag]>;

  constructor(surfaceId: string, tag: Tag) {
    super();
    this.surfaceId = surfaceId;
    this.tag = tag;
  }

  makeNode(uiContext: UIContext): FrameNode | null {
    if (!this.node) {
      this.node = new BuilderNode(uiContext, { surfaceId: this.surfaceId, type: NodeRenderType.RENDER_TYPE_TEXTURE });
      this.node.build(wrapBuilder(tagContent), this.tag);
    }
    return this.node.getFrameNode();
  }

  update(tag: Tag): void {
    this.tag = tag;
    this.node?.update(tag);
  }

  /** Says whether the component took the touch. */
  postTouch(event?: TouchEvent): boolean {
    return event !== undefined && this.node !== undefined && this.node.postTouchEvent(event);
  }

  dispose(): void {
    this.node?.dispose();
  }
}
