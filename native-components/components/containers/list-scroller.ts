import { ORIGIN, type Rect } from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { descendantsOf } from '../../tree/ui-node.js';
import type { VisibleListContentInfo } from './items/list-group.js';
import { ListItemNode } from './list-item.js';
import { ListNode } from './list.js';
import { ScrollAlign, ScrollSource } from './scrolling/scroll-options.js';
import { boundNode, Scroller } from './scrolling/scroller.js';

function boundList(scroller: Scroller, method: string): ListNode | undefined {
  const node = boundNode(scroller, method);
  if (node instanceof ListNode) return node;
  node.report('no-item-indexes', `${method} needs a List.`, 'Give this ListScroller to a List.');
  return undefined;
}

/** A Scroller with the methods that only a List has. */
export class ListScroller extends Scroller {
  static {
    nameMissingMethods(this, 'ListScroller');
  }

  /** `onFinish` runs when an item that was open has closed. */
  closeAllSwipeActions({ onFinish }: { onFinish?: () => void } = {}): void {
    const list = boundNode(this, 'closeAllSwipeActions');
    for (const node of descendantsOf(list)) {
      if (node instanceof ListItemNode && node.slide.offset !== 0)
        node.slide.open(undefined, true, () => list.emit('onFinish', onFinish));
    }
  }

  /** The index is -1 where there is no item. */
  getVisibleListContentInfo(x: number, y: number): VisibleListContentInfo {
    const index = this.getItemIndex(x, y);
    return boundList(this, 'getVisibleListContentInfo')?.contentAt(index, { x, y }) ?? { index };
  }

  /** All zeros for an item that is not in view. */
  getItemRectInGroup(index: number, indexInGroup: number): Rect {
    const list = boundList(this, 'getItemRectInGroup');
    const rect = list?.rectInGroup(index, indexInGroup);
    const view = list?.contentArea;
    const isInView =
      rect &&
      view &&
      rect.x < view.x + view.width &&
      rect.x + rect.width > view.x &&
      rect.y < view.y + view.height &&
      rect.y + rect.height > view.y;
    return isInView ? rect : { ...ORIGIN, width: 0, height: 0 };
  }

  scrollToItemInGroup(
    index: number,
    indexInGroup: number,
    smooth = false,
    align: ScrollAlign = ScrollAlign.START,
  ): void {
    const list = boundList(this, 'scrollToItemInGroup');
    if (list) scrollToItemInGroup(list, index, indexInGroup, smooth, align);
  }
}

function scrollToItemInGroup(
  list: ListNode,
  index: number,
  indexInGroup: number,
  smooth: boolean,
  align: ScrollAlign,
): void {
  const { axes, runtime } = list;
  if (!list.groupAt(index)) {
    list.scrollToIndex(index, false, ScrollAlign.START, 0);
    runtime.flush();
  }
  if (!list.rectInGroup(index, indexInGroup))
    return list.report(
      'bad-index',
      `scrollToItemInGroup(${index}, ${indexInGroup}) names no item of a group.`,
      'Give the index of a ListItemGroup, and of an item in it.',
    );
  const offsetAt = (share: number): number => {
    const rect = list.rectInGroup(index, indexInGroup);
    if (!rect) return list.scrolled;
    const covered = share === 0 ? list.groupAt(index)!.stuckLength : 0;
    return (
      list.shownOffset +
      axes.along(rect) -
      axes.along(list.contentArea) -
      covered +
      share * (axes.length(rect) - list.viewport)
    );
  };
  const [isAbove, isBelow] = [offsetAt(0) < list.scrolled, offsetAt(1) > list.scrolled];
  if (align === ScrollAlign.AUTO && isAbove === isBelow) return;
  const target = (): number => offsetAt(align === ScrollAlign.AUTO ? Number(isBelow) : align / 2);
  if (smooth) return list.motion.glide({ target, source: ScrollSource.SCROLLER_ANIMATION });
  list.motion.stop();
  // The first move goes by an estimate, and builds the item.
  for (let round = 0; round < 2; round++) {
    list.move(target() - list.scrolled, ScrollSource.SCROLLER);
    runtime.flush();
  }
}
