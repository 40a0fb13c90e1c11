import { biggest, type Constraints } from '../../../base/constraints.js';
import { type Rect, type Size, transformRect } from '../../../../geometry/plane.js';
import { sameValue } from '../../../base/snapshot.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import type { Gesture } from '../../../gestures/gestures.js';
import type { Values } from '../../../tree/attribute.js';
import type { UINode } from '../../../tree/ui-node.js';
import { IndexedNode } from './indexed-node.js';
import { ItemDrag, type itemDragAttributes } from './item-drag.js';
import { ItemList } from './item-list.js';
import { neighbourInLanes } from './lane-focus.js';
import type { Cell, LaidOutLine, LinePlan } from './line-plan.js';
import { type Jump, LineWindow } from './line-window.js';

/** Lazy lines for one viewport. More are needed only if it has no bound, or they have no length. */
const MOST_LAZY_LINES = 1000;

/** The items at the start, the end and the center of the viewport; -1 where there are none. */
export type IndexesInView = [first: number, last: number, center: number];

/** What List and Grid share: numbered items in lines, of which only those near the viewport have to exist. */
export abstract class ItemsNode<
  Table = object,
  Args extends readonly unknown[] = readonly unknown[],
> extends IndexedNode<Table, Args> {
  protected readonly window = new LineWindow();
  protected laidOut = new Map<number, LaidOutLine>();
  private readonly drag: ItemDrag = new ItemDrag(this);
  private cells = new Map<UINode, Cell>();
  private plan: LinePlan | undefined;
  private isLazy = false;
  private jump: (Omit<Jump, 'line'> & { index: number }) | undefined;
  private linesInView: number[] = [];
  private announced: IndexesInView | undefined;

  protected abstract planLines(items: ItemList, room: Constraints): LinePlan;
  /** Tells the app of a change. `endsChanged` is false if only the center has. */
  protected abstract announceIndexes(indexes: IndexesInView, endsChanged: boolean): void;
  /** Runs after each layout and move, between `announceIndexes` and the events of the edges. */
  protected announceContent?(): void;
  /** Whether an insertion above the viewport leaves the same items in view, and not the same indexes. */
  protected abstract get followsItems(): boolean;

  /** How long a press takes to pick an item up, in ms. Undefined where none can be. */
  protected abstract get holdTime(): number | undefined;

  get itemGestures(): Gesture[] {
    const { onItemDragStart } = this.values as Values<typeof itemDragAttributes>;
    return onItemDragStart && this.holdTime ? [this.drag.gesture(this.holdTime)] : [];
  }

  override get focus(): BuiltInFocus {
    const hasLanes = [...this.laidOut.values()].some(({ cells }) => cells.length > 1);
    return hasLanes
      ? { ...super.focus, neighbour: (from, step) => neighbourInLanes(this, from, step) }
      : super.focus;
  }

  override get origin(): number {
    return this.window.lead;
  }

  /** Children that have no place, or none yet, are neither drawn nor hit. */
  override get paintOrder(): UINode[] {
    return super.paintOrder.filter((child) => this.cells.has(child));
  }

  indexOf(child: UINode): number | undefined {
    return this.cells.get(child)?.index;
  }

  itemsInView(): Map<number, Rect> {
    const { axes, viewport } = this;
    const edge = axes.along(this.contentArea);
    const inView = (rect: Rect): boolean =>
      axes.along(rect) + axes.length(rect) > edge + 0.01 && axes.along(rect) < edge + viewport - 0.01;
    const [first = 0, last = -1] = this.linesInView;
    const lines = Array.from(
      { length: last - first + 1 },
      (_, step) => this.laidOut.get(first + step)?.cells ?? [],
    );
    const rects = lines
      .flat()
      .map(
        ({ index, node }) => [index, transformRect(node.transform, { x: 0, y: 0, ...node.size })] as const,
      );
    return new Map(rects.filter(([, rect]) => inView(rect)));
  }

  protected offsetOf(index: number, share: number): number {
    return this.window.offsetFor(this.plan!.lineOf(index), share);
  }

  protected jumpTo(index: number, share: number, extra = 0): void {
    this.jump = { index, share, extra };
    this.invalidate('layout');
  }

  /** Lazy lines to keep on each side when the app names no number. */
  protected get usualCachedCount(): number {
    return 1;
  }

  protected override detached(): void {
    super.detached();
    this.drag.cancel();
  }

  protected override measure(room: Constraints): Size {
    const { axes, window } = this;
    const [along] = axes.split(room);
    const items = new ItemList(this);
    const plan = this.planLines(items, room);
    this.keepPlace(items, plan);
    const lines = new Map<number, LaidOutLine>();
    const measure = (line: number): number =>
      (lines.get(line) ?? lines.set(line, plan.layOut(line)).get(line)!).length;
    // Keys move the focus to an item that exists, so at least one line more is always built.
    const cached = items.isLazy
      ? Math.max(1, Math.floor(this.own.cachedCount ?? this.usualCachedCount) || 1)
      : Infinity;
    const strip = {
      count: plan.count,
      gap: plan.gap,
      ends: plan.ends ?? ([0, 0] as const),
      viewport: along.most,
      cached,
      limit: items.isLazy ? MOST_LAZY_LINES : Infinity,
      measure,
    };
    const jump =
      this.jump && this.jump.index < items.count
        ? { ...this.jump, line: plan.lineOf(this.jump.index) }
        : undefined;
    this.scrolled = window.layOut(strip, this.scrolled, jump);
    this.laidOut = new Map(window.lines.map(({ index }) => [index, lines.get(index)!]));
    this.cells = new Map(
      [...this.laidOut.values()].flatMap(({ cells }) => cells.map((cell) => [cell.node, cell])),
    );
    items.keepOnly(new Set([...this.cells.values()].map(({ index }) => index)));
    [this.plan, this.itemCount, this.isLazy, this.jump] = [plan, items.count, items.isLazy, undefined];
    if (window.isCut)
      this.report(
        'too-many-items',
        `more than ${MOST_LAZY_LINES} lines of lazy items are in view; the rest are not built.`,
        'Give it a size along the way it scrolls, and give its items one.',
      );
    return axes.size(
      window.contentLength,
      plan.breadthOf?.([...this.cells.values()]) ?? axes.breadth(biggest(room)),
    );
  }

  protected override arrange(area: Rect): void {
    const { axes } = this;
    for (const { index, start } of this.window.lines) {
      for (const { node, along, across } of this.laidOut.get(index)!.cells)
        node.place(axes.point(axes.along(area) + start + along, axes.across(area) + across));
    }
    this.setExtent(axes.length(area), this.window.contentLength);
    this.linesInView = this.findLinesInView();
  }

  protected override shift(): void {
    super.shift();
    const before = this.linesInView;
    this.linesInView = this.findLinesInView();
    if (!this.isLazy) return;
    // The end was an estimate, so reaching it means the last item, wherever that turns out to be.
    if (this.isAtEnd && !this.laidOut.has(this.plan!.count - 1)) this.jumpTo(this.itemCount - 1, 1);
    else this.jump = undefined;
    if (!sameValue(before, this.linesInView)) this.invalidate('layout');
  }

  protected override announce(): void {
    const before = this.announced;
    // What a spring uncovers or hides does not count.
    const now = (this.announced =
      before && this.shownOffset !== this.scrolled ? before : this.findIndexesInView());
    if (!sameValue(now, before)) this.announceIndexes(now, now[0] !== before?.[0] || now[1] !== before[1]);
    this.announceContent?.();
    super.announce();
  }

  private findIndexesInView(): IndexesInView {
    const { axes } = this;
    const items = [...this.itemsInView()];
    const middle = axes.along(this.contentArea) + this.viewport / 2;
    const indexes = items.map(([index]) => index);
    const center = items.find(([, rect]) => axes.along(rect) + axes.length(rect) > middle) ?? items.at(-1);
    return center ? [Math.min(...indexes), Math.max(...indexes), center[0]] : [-1, -1, -1];
  }

  private findLinesInView(): number[] {
    const { window, scrolled, viewport } = this;
    return window.lines.length > 0
      ? [window.lineAt(scrolled).index, window.lineAt(scrolled + viewport).index]
      : [];
  }

  /** Keeps the first item in view where it is, when the number of lanes or the items before it have changed. */
  private keepPlace(items: ItemList, plan: LinePlan): void {
    const [line = 0] = this.linesInView;
    const [cell] = this.laidOut.get(line)?.cells ?? [];
    const index = cell && this.followsItems ? (items.indexOf(cell.node) ?? cell.index) : cell?.index;
    if (index !== undefined && index < items.count && plan.lineOf(index) !== line)
      this.window.renumber(plan.lineOf(index) - line);
  }
}
