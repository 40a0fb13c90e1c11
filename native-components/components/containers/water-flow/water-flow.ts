import type { Buildable } from '../../../attributes/layer-attributes.js';
import { Alignment, FlexDirection } from '../../../base/alignment.js';
import { biggest, type Constraints } from '../../../base/constraints.js';
import { clamp, type Rect, type Size, transformRect } from '../../../../geometry/plane.js';
import { sameValue } from '../../../base/snapshot.js';
import { BuiltPart } from '../../../building/built-part.js';
import { type CustomBuilder, defineContainer } from '../../../building/define-component.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import type { Declared, Values } from '../../../tree/attribute.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import { arrangeStacked, measureStacked } from '../../../tree/stack-layout.js';
import type { UINode } from '../../../tree/ui-node.js';
import { type Axes, HORIZONTAL, upTo, VERTICAL } from '../axes.js';
import { IndexedNode } from '../items/indexed-node.js';
import { ItemList } from '../items/item-list.js';
import { ItemNode } from '../items/item-node.js';
import { neighbourInLanes } from '../items/lane-focus.js';
import { BarState } from '../scrolling/scroll-options.js';
import type { Scroller } from '../scrolling/scroller.js';
import { FlowPass, MOST_LAZY_ITEMS } from './flow-pass.js';
import { FlowPlaces } from './flow-places.js';
import { planSections, waterFlowAttributes } from './flow-plan.js';
import { SECTIONS, type WaterFlowSections } from './sections.js';

export enum WaterFlowLayoutMode {
  ALWAYS_TOP_DOWN = 0,
  SLIDING_WINDOW = 1,
}

export interface WaterFlowOptions {
  scroller?: Scroller;
  /** Not shown with `sections`. */
  footer?: CustomBuilder;
  /** Comes before `footer`. */
  footerContent?: Buildable;
  sections?: WaterFlowSections;
  /** Both modes lay out from the top here. */
  layoutMode?: WaterFlowLayoutMode;
}

class WaterFlowNode extends IndexedNode<typeof waterFlowAttributes, [options?: WaterFlowOptions]> {
  private readonly places = new FlowPlaces();
  private readonly footerPart = new BuiltPart(this, 'footer', (nodes) => {
    this.footerNodes = nodes;
    this.setChildren(this.content);
  });
  private footerNodes: readonly UINode[] = [];
  private content: readonly UINode[] = [];
  private indexes = new Map<UINode, number>();
  private footerLength = 0;
  private isLazy = false;
  private jump: { index: number; share: number; extra: number } | 'end' | undefined;
  private inView: readonly [first: number, last: number] = [0, -1];
  private announced: readonly number[] | undefined;
  private stopFollowingSections: (() => void) | undefined;

  get axes(): Axes {
    return (this.values.layoutDirection ?? FlexDirection.Column) % 2 === 0 ? HORIZONTAL : VERTICAL;
  }

  override get focus(): BuiltInFocus {
    return { ...super.focus, neighbour: (from, step) => neighbourInLanes(this, from, step) };
  }

  override get clipArea(): Rect {
    return this.clipAreaFor(true);
  }

  override get paintOrder(): UINode[] {
    return super.paintOrder.filter(
      (child) => this.indexes.has(child) || (this.isAllPlaced && this.footerNodes.includes(child)),
    );
  }

  indexOf(child: UINode): number | undefined {
    return this.indexes.get(child);
  }

  itemsInView(): Map<number, Rect> {
    const [first, last] = this.inView;
    const shown = [...this.indexes].filter(
      ([, index]) => index >= first && index <= last && this.places.at(index)!.end > this.scrolled,
    );
    return new Map(
      shown.map(([node, index]) => [index, transformRect(node.transform, { x: 0, y: 0, ...node.size })]),
    );
  }

  override setChildren(content: readonly UINode[]): void {
    this.content = content;
    super.setChildren([...content, ...this.footerNodes]);
  }

  override declare(args: [options?: WaterFlowOptions], declared: Declared): void {
    super.declare(args, declared);
    const { footer, footerContent, sections } = args[0] ?? {};
    this.footerPart.build(sections ? undefined : (footerContent?.asBuilder() ?? footer));
    this.stopFollowingSections?.();
    this.stopFollowingSections = sections?.[SECTIONS].changed.subscribe(() => this.invalidate('layout'));
    if ((this.values.layoutDirection ?? 0) >= FlexDirection.RowReverse)
      this.report(
        'unsupported-option',
        'a reversed layoutDirection is not supported; it flows from the start.',
        'Use FlexDirection.Column or Row.',
      );
  }

  protected get scroller(): Scroller | undefined {
    return this.args[0]?.scroller;
  }

  protected override defaults(): CommonValues & Values<typeof waterFlowAttributes> {
    return { scrollBar: BarState.Off };
  }

  protected override disposed(): void {
    super.disposed();
    this.footerPart.dispose();
    this.stopFollowingSections?.();
  }

  protected offsetOf(index: number, share: number): number {
    const guess = (this.places.length * index) / this.itemCount;
    const { start = guess, end = guess } = this.places.at(index) ?? {};
    return start + share * (end - start - this.viewport);
  }

  protected jumpTo(index: number, share: number, extra = 0): void {
    this.jump = { index, share, extra };
    this.invalidate('layout');
  }

  protected override measure(room: Constraints): Size {
    const { axes, places, jump } = this;
    const [along] = axes.split(room);
    const breadth = axes.breadth(biggest(room));
    const items = new ItemList(this);
    [this.itemCount, this.isLazy, this.jump, this.viewport] = [
      items.count,
      items.isLazy,
      undefined,
      Number.isFinite(along.most) ? along.most : 0,
    ];
    places.setSections(planSections(this, this.args[0]?.sections?.[SECTIONS].list, items.count, breadth));
    this.footerLength = axes.length(
      measureStacked(this.footerNodes, axes.join({ most: Infinity, whole: along.whole }, upTo(breadth))),
    );
    const pass = new FlowPass(this, items, places, along.whole, new Set(this.indexes.values()));
    if (jump) pass.passWhile((index) => jump === 'end' || index <= jump.index);
    if (jump)
      this.scrolled =
        jump === 'end'
          ? places.length + this.footerLength
          : this.offsetOf(jump.index, jump.share) + jump.extra;
    // What the items in view turn out to measure may move the end, and so the view.
    for (let round = 0, shown = NaN; round < 3 && shown !== this.scrolled; round++) {
      shown = this.scrolled = this.isAllPlaced
        ? this.withinContent(this.scrolled, along.most)
        : Math.max(0, this.scrolled);
      const cached = Math.max(
        Math.floor(this.values.cachedCount ?? 0) || 0,
        places.sections[0]?.lanes.length ?? 1,
      );
      if (items.isLazy) pass.keepWithin(shown, shown + along.most, cached);
      else pass.keepWithin(-Infinity, Infinity, 0);
      if (this.isAllPlaced) this.scrolled = this.withinContent(shown, along.most);
    }
    this.indexes = new Map([...pass.kept].map(([index, node]) => [node, index]));
    items.keepOnly(pass.kept);
    if (pass.isCut)
      this.report(
        'too-many-items',
        `more than ${MOST_LAZY_ITEMS} lazy items are in view; the rest are not built.`,
        'Give it a size along the way it scrolls, and give its items one.',
      );
    return axes.size(Number.isFinite(along.most) ? along.most : places.length + this.footerLength, breadth);
  }

  protected override arrange(area: Rect): void {
    const { axes, places } = this;
    for (const [node, index] of this.indexes) {
      const { section, lane, start } = places.at(index)!;
      node.place(
        axes.point(
          axes.along(area) + start,
          axes.across(area) + places.sections[section]!.lanes[lane]!.start,
        ),
      );
    }
    arrangeStacked(
      this.footerNodes,
      axes.rect(axes.along(area) + places.length, axes.across(area), this.footerLength, axes.breadth(area)),
      Alignment.Center,
    );
    this.setExtent(axes.length(area), places.length + this.footerLength);
    this.inView = places.within(this.scrolled, this.scrolled + this.viewport);
  }

  protected override shift(): void {
    super.shift();
    const before = this.inView;
    this.inView = this.places.within(this.scrolled, this.scrolled + this.viewport);
    // The end was an estimate, so reaching it means the last item, wherever that turns out to be.
    this.jump = this.isAtEnd && !this.isAllPlaced ? 'end' : undefined;
    if (
      this.isLazy &&
      (this.jump || !sameValue(before, this.inView) || this.inView[1] === this.places.placedCount - 1)
    )
      this.invalidate('layout');
  }

  protected override announce(): void {
    const now = this.inView.map((index) => clamp(index, 0, this.itemCount - 1));
    if (this.itemCount > 0 && !sameValue(now, this.announced))
      this.emit('onScrollIndex', this.values.onScrollIndex, now[0]!, now[1]!);
    this.announced = now;
    super.announce();
  }

  private get isAllPlaced(): boolean {
    return this.places.placedCount === this.places.count;
  }

  private withinContent(offset: number, viewport: number): number {
    return Math.max(0, Math.min(offset, this.places.length + this.footerLength - viewport));
  }
}

/** Puts each item at the end of its shortest lane. With LazyForEach it builds only those near the viewport. */
export const WaterFlow = /* @__PURE__ */ defineContainer('WaterFlow', WaterFlowNode, waterFlowAttributes, [
  ['scroller', 'footer', 'footerContent', 'sections', 'layoutMode'],
]);
export const FlowItem = /* @__PURE__ */ defineContainer('FlowItem', ItemNode, {}, []);
