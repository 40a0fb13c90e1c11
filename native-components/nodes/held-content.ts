import { describe, type DescribedType, type Description } from '../building/description.js';
import { Instance } from '../building/instance.js';
import type { BuiltContent, ContentHolder } from './built-content.js';

/** Shows, in the middle of one tree, content that was built apart and that outlives its place here. */
class HeldContent extends Instance implements ContentHolder {
  private content: BuiltContent | undefined;

  override update({ args: [content] }: Description): void {
    this.hold(content as BuiltContent | undefined);
  }

  hold(content: BuiltContent | undefined): void {
    if (content === this.content) return;
    this.content?.setContainer(undefined);
    content?.container?.hold(undefined);
    this.content = content;
    content?.setContainer(this);
  }

  setChildren(nodes: readonly unknown[]): void {
    // The fragment counts as a child, so that a List finds its items.
    this.children = this.content && nodes.length > 0 ? [this.content.fragment] : [];
    if (!this.isDisposed) this.childNodesChanged();
  }

  override dispose(): void {
    this.isDisposed = true;
    for (const node of this.nodes) node.setScene(undefined);
    this.hold(undefined);
    super.dispose();
  }
}

const HELD: DescribedType = {
  name: 'A node',
  instantiate: (parent) => new HeldContent(parent.runtime, parent),
};

export function describeHeld(content: BuiltContent | undefined, key?: number): void {
  describe(HELD, [content], undefined, key?.toString());
}
