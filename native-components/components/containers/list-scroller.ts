import { nameMissingMethods } from '../../base/missing-methods.js';
import { ListItemNode } from './list-item.js';
import type { VisibleListContentInfo } from './list.js';
import { boundNode, Scroller } from './scrolling/scroller.js';

/** A Scroller with the methods that only a List has. */
export class ListScroller extends Scroller {
  static {
    nameMissingMethods(this, 'ListScroller');
  }

  /** `onFinish` runs when an item that was open has closed. */
  closeAllSwipeActions({ onFinish }: { onFinish?: () => void } = {}): void {
    const list = boundNode(this, 'closeAllSwipeActions');
    // A custom component with attributes puts a node of its own in between.
    for (const node of list.children.flatMap((child) => [child, ...child.children])) {
      if (node instanceof ListItemNode && node.slide.offset !== 0)
        node.slide.open(undefined, true, () => list.emit('onFinish', onFinish));
    }
  }

  /** The index is -1 where there is no item. */
  getVisibleListContentInfo(x: number, y: number): VisibleListContentInfo {
    return { index: this.getItemIndex(x, y) };
  }
}
