import type { Buildable } from '../../attributes/layer-attributes.js';
import { options } from '../../attributes/attribute-table.js';
import { Alignment } from '../../base/alignment.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { theme } from '../../base/theme.js';
import { type CustomBuilder, defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { arrangeStacked, measureStacked } from '../../tree/stack-layout.js';
import type { UINode } from '../../tree/ui-node.js';
import { SlottedNode } from '../parts/slotted-node.js';
import { type Axes, upTo, VERTICAL } from './axes.js';
import { GroupLines } from './items/group-lines.js';
import { ItemList } from './items/item-list.js';
import { neighbourInLanes } from './items/lane-focus.js';
import { type Cell, layOutInLanes } from './items/line-plan.js';
import {
  dividerWidthOf,
  type GroupingList,
  type Lanes,
  type ListDividerOptions,
  type ListGroup,
  ListItemGroupArea,
  paintDividers,
  StickyStyle,
  type VisibleListContentInfo,
} from './items/list-group.js';

export enum ListItemGroupStyle {
  NONE = 0,
  CARD = 1,
}

export interface ListItemGroupOptions {
  header?: CustomBuilder;
  footer?: CustomBuilder;
  /** These come before `header` and `footer`. */
  headerComponent?: Buildable;
  footerComponent?: Buildable;
  space?: Length;
  style?: ListItemGroupStyle;
}

const groupAttributes = {
  divider: options<ListDividerOptions | null>(['strokeWidth', 'color', 'startMargin', 'endMargin']),
};

class ListItemGroupNode
  extends SlottedNode<typeof groupAttributes, [options?: ListItemGroupOptions]>
  implements ListGroup
{
  readonly buildsLazily = true;
  override readonly semantics: Semantics = { role: 'list' };
  itemCount = 0;
  private readonly header = this.slot('header');
  private readonly footer = this.slot('footer');
  private readonly lines = new GroupLines();
  private cells = new Map<UINode, Cell & { line: number }>();
  private lanes: Lanes = { count: 1, breadth: 0, gutter: 0, widestItem: 0 };
  private ends = { header: 0, footer: 0 };
  private stretch: readonly [start: number, end: number] = [0, 0];
  private isLazy = false;

  get axes(): Axes {
    return this.list?.axes ?? VERTICAL;
  }

  get stuckLength(): number {
    return this.sticks(StickyStyle.Header) ? this.ends.header : 0;
  }

  override get focus(): BuiltInFocus {
    return this.lanes.count > 1
      ? { neighbour: (from, step) => neighbourInLanes(this, from, step) }
      : { traversal: this.axes.vertical ? 'column' : 'row' };
  }

  /** The header and the footer lie over the items that they stick to. */
  override get paintOrder(): UINode[] {
    const drawn = super.paintOrder;
    return [
      ...drawn.filter((child) => this.cells.has(child)),
      ...drawn.filter((child) => this.header.nodes.includes(child) || this.footer.nodes.includes(child)),
    ];
  }

  indexOf(child: UINode): number | undefined {
    return this.cells.get(child)?.index;
  }

  showStretch(start: number, end: number): void {
    this.stretch = [start, end];
    if (this.isLazy && !this.lines.covers(start - this.itemsStart, end - this.itemsStart))
      this.invalidate('layout');
    else if (this.sticks(StickyStyle.BOTH) && this.placeEnds(this.contentArea)) this.invalidate('paint');
  }

  itemRect(index: number): Rect | undefined {
    const { axes, lanes, lines } = this;
    if (!(index >= 0 && index < this.itemCount)) return undefined;
    const built = [...this.cells.values()].find((cell) => cell.index === index)?.node;
    if (built) return { ...built.offset, ...built.size };
    const line = Math.floor(index / lanes.count);
    return axes.rect(this.itemsStart + lines.startOf(line), 0, lines.lengthOf(line), lanes.breadth);
  }

  partAt(along: number, across?: number): Omit<VisibleListContentInfo, 'index'> {
    const { axes } = this;
    const holds = ({ offset, size }: UINode): boolean =>
      along >= axes.along(offset) &&
      along < axes.along(offset) + axes.length(size) &&
      (across === undefined ||
        (across >= axes.across(offset) && across < axes.across(offset) + axes.breadth(size)));
    if (this.header.nodes.some(holds)) return { itemGroupArea: ListItemGroupArea.IN_HEADER_AREA };
    if (this.footer.nodes.some(holds)) return { itemGroupArea: ListItemGroupArea.IN_FOOTER_AREA };
    const cell = [...this.cells.values()].find(({ node }) => holds(node));
    return cell
      ? { itemGroupArea: ListItemGroupArea.IN_LIST_ITEM_AREA, itemIndexInGroup: cell.index }
      : { itemGroupArea: ListItemGroupArea.NONE };
  }

  override paint(brush: Brush): void {
    const {
      axes,
      lanes,
      lines,
      values: { divider },
    } = this;
    if (!divider || dividerWidthOf(this, divider) === 0) return;
    const places = [...this.cells.values()]
      .filter(({ line }) => line > 0)
      .map(
        ({ line, index }) =>
          [
            this.itemsStart + lines.startOf(line) - lines.gap / 2,
            axes.across(this.contentArea) + (index % lanes.count) * (lanes.breadth + lanes.gutter),
          ] as const,
      );
    paintDividers(brush, this, axes, divider, lanes.breadth, places);
  }

  protected override defaults(): CommonValues {
    if (this.args[0]?.style !== ListItemGroupStyle.CARD) return {};
    return { margin: { left: 12, right: 12 }, padding: 4, borderRadius: 20, backgroundColor: theme.surface };
  }

  protected override buildSlots(): void {
    const { header, footer, headerComponent, footerComponent } = this.args[0] ?? {};
    this.header.build(headerComponent?.asBuilder() ?? header);
    this.footer.build(footerComponent?.asBuilder() ?? footer);
  }

  protected assemble(): readonly UINode[] {
    return [...this.header.nodes, ...this.content, ...this.footer.nodes];
  }

  protected override measure(room: Constraints): Size {
    const { axes, list } = this;
    const breadth = axes.breadth(biggest(room));
    const along = { most: Infinity, whole: axes.split(room)[0].whole };
    const lengthOf = (nodes: readonly UINode[]): number =>
      axes.length(measureStacked(this.inFlow(nodes), axes.join(along, upTo(breadth))));
    const items = new ItemList(this);
    const lanes = (this.lanes = list?.divide(breadth) ?? {
      count: 1,
      breadth,
      gutter: 0,
      widestItem: breadth,
    });
    const gap = Math.max(dividerWidthOf(this, this.values.divider), this.vp(this.args[0]?.space) ?? 0);
    [this.itemCount, this.isLazy, this.cells] = [items.count, items.isLazy, new Map()];
    this.ends = { header: lengthOf(this.header.nodes), footer: lengthOf(this.footer.nodes) };
    const [start, end] = items.isLazy
      ? this.stretch.map((edge) => edge - this.itemsStart)
      : [-Infinity, Infinity];
    const length = this.lines.layOut(Math.ceil(items.count / lanes.count), gap, start!, end!, (line) => {
      const laidOut = layOutInLanes(
        items,
        line,
        lanes,
        axes,
        axes.join(along, upTo(lanes.widestItem)),
        list?.alignment ?? 0,
      );
      for (const cell of laidOut.cells) this.cells.set(cell.node, { ...cell, line });
      return laidOut.length;
    });
    if (items.isLazy) items.keepOnly(new Set([...this.cells.values()].map(({ index }) => index)));
    return axes.size(this.ends.header + length + this.ends.footer, breadth);
  }

  protected override arrange(area: Rect): void {
    const { axes } = this;
    for (const { node, line, across } of this.cells.values())
      node.place(axes.point(this.itemsStart + this.lines.startOf(line), axes.across(area) + across));
    this.placeEnds(area);
  }

  private get list(): GroupingList | undefined {
    return [this.parent, this.parent?.parent].find(
      (node): node is GroupingList => node !== undefined && 'sticky' in node,
    );
  }

  private get itemsStart(): number {
    return this.axes.along(this.contentArea) + this.ends.header;
  }

  private sticks(style: StickyStyle): boolean {
    return ((this.list?.sticky ?? StickyStyle.None) & style) !== 0;
  }

  /** Gives whether either has moved. */
  private placeEnds(area: Rect): boolean {
    const { axes, ends, stretch } = this;
    const [first, last] = [axes.along(area), axes.along(area) + axes.length(area)];
    const header = this.sticks(StickyStyle.Header)
      ? Math.max(first, Math.min(stretch[0], last - ends.footer - ends.header))
      : first;
    const footerEnd = this.sticks(StickyStyle.Footer)
      ? Math.min(last, Math.max(stretch[1], first + ends.header + ends.footer))
      : last;
    const nodes = [...this.header.nodes, ...this.footer.nodes];
    const before = nodes.map(({ offset }) => axes.along(offset));
    const strip = (start: number, length: number): Rect =>
      axes.rect(start, axes.across(area), length, axes.breadth(area));
    arrangeStacked(this.inFlow(this.header.nodes), strip(header, ends.header), Alignment.TopStart);
    arrangeStacked(
      this.inFlow(this.footer.nodes),
      strip(footerEnd - ends.footer, ends.footer),
      Alignment.TopStart,
    );
    return nodes.some(({ offset }, index) => axes.along(offset) !== before[index]);
  }
}

/** Items of a List under a header and over a footer, which the List's `sticky` can keep in view. */
export const ListItemGroup = /* @__PURE__ */ defineContainer(
  'ListItemGroup',
  ListItemGroupNode,
  groupAttributes,
  [['header', 'footer', 'headerComponent', 'footerComponent', 'space', 'style']],
);
