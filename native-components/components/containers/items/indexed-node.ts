import { reference, value } from '../../../attributes/attribute-table.js';
import type { Rect } from '../../../../geometry/plane.js';
import type { Semantics } from '../../../focus/semantics.js';
import type { Values } from '../../../tree/attribute.js';
import type { UINode } from '../../../tree/ui-node.js';
import {
  scrollableAttributes,
  ScrollAlign,
  ScrollSource,
  type ScrollState,
} from '../scrolling/scroll-options.js';
import { ScrollableNode } from '../scrolling/scrollable-node.js';
import type { IndexedScrollable } from '../scrolling/scroller.js';

export const itemsAttributes = {
  ...scrollableAttributes,
  /** Cached items are always drawn, where `clip` lets them show. */
  cachedCount: value<number>('layout', { takes: ['value', 'value'] }),
  onWillScroll:
    reference<
      (offset: number, state: ScrollState, source: ScrollSource) => { offsetRemain: number } | void
    >(),
  onDidScroll: reference<(offset: number, state: ScrollState) => void>(),
  onScroll: reference<(offset: number, state: ScrollState) => void>(),
};

/** What List, Grid and WaterFlow share: a scroller of numbered items, which it asks for one by one. */
export abstract class IndexedNode<Table = object, Args extends readonly unknown[] = readonly unknown[]>
  extends ScrollableNode<Table, Args>
  implements IndexedScrollable
{
  readonly buildsLazily = true;
  itemCount = 0;

  abstract indexOf(child: UINode): number | undefined;
  abstract itemsInView(): Map<number, Rect>;
  /** The offset that puts an item at the start (0), the center (0.5) or the end (1). It may be an estimate. */
  protected abstract offsetOf(index: number, share: number): number;
  /** Has the next layout put it there exactly, and then scroll on by `extra`. */
  protected abstract jumpTo(index: number, share: number, extra?: number): void;

  override get semantics(): Semantics {
    return { role: 'list' };
  }

  scrollToIndex(index: number, smooth: boolean, align: ScrollAlign = this.usualAlign, extra: number): void {
    if (index < 0 || index >= this.itemCount)
      return this.report(
        'bad-index',
        `scrollToIndex(${index}) is outside its ${this.itemCount} items.`,
        'Give the index of an item.',
      );
    const [isAbove, isBelow] = [
      this.offsetOf(index, 0) < this.scrolled,
      this.offsetOf(index, 1) > this.scrolled,
    ];
    if (align === ScrollAlign.AUTO && isAbove === isBelow) return;
    const share = align === ScrollAlign.AUTO ? Number(isBelow) : align / 2;
    const target = (): number => this.offsetOf(index, share) + extra;
    const arrived = (): void => this.jumpTo(index, share, extra);
    if (smooth) return this.motion.glide({ target, arrived, source: ScrollSource.SCROLLER_ANIMATION });
    this.motion.stop();
    this.move(target() - this.scrolled, ScrollSource.SCROLLER);
    arrived();
  }

  protected get usualAlign(): ScrollAlign {
    return ScrollAlign.START;
  }

  protected get own(): Values<typeof itemsAttributes> {
    return this.values as Values<typeof itemsAttributes>;
  }

  protected willScroll(delta: number, state: ScrollState, source: ScrollSource): number | undefined {
    return this.emit('onWillScroll', this.own.onWillScroll, delta, state, source)?.offsetRemain;
  }

  protected didScroll(delta: number, state: ScrollState): void {
    this.emit('onScroll', this.own.onScroll, delta, state);
    this.emit('onDidScroll', this.own.onDidScroll, delta, state);
  }
}
