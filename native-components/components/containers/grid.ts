import { reference, value } from '../../attributes/attribute-table.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Size } from '../../../geometry/plane.js';
import { type Length, lengthToVp } from '../../base/length.js';
import { sameValue } from '../../base/snapshot.js';
import { defineContainer } from '../../building/define-component.js';
import type { Values } from '../../tree/attribute.js';
import type { UINode } from '../../tree/ui-node.js';
import { type Axes, HORIZONTAL, VERTICAL } from './axes.js';
import { adaptiveGridAttributes, layOutAdaptively } from './items/adaptive-grid.js';
import { layOutBand } from './items/grid-band.js';
import { type Band, bandsOf, type Claim, packSlots } from './items/grid-packing.js';
import { parseTracks, type Track } from './items/grid-tracks.js';
import { itemDragAttributes } from './items/item-drag.js';
import type { ItemList } from './items/item-list.js';
import { itemsAttributes } from './items/indexed-node.js';
import { itemAttributes, ItemNode } from './items/item-node.js';
import { type IndexesInView, ItemsNode } from './items/items-node.js';
import { type LaidOutLine, type LinePlan, regularLine } from './items/line-plan.js';
import { ScrollAlign } from './scrolling/scroll-options.js';
import type { Scroller } from './scrolling/scroller.js';

export enum GridItemAlignment {
  DEFAULT = 0,
  /** Items are as long as the longest in their line. */
  STRETCH = 1,
}

export enum GridItemStyle {
  NONE = 0,
  /** Shows hover and press. */
  PLAIN = 1,
}

export interface GridLayoutOptions {
  regularSize: [rows: number, columns: number];
  /** These take a whole line, unless `onGetIrregularSizeByIndex` says otherwise. */
  irregularIndexes?: number[];
  onGetIrregularSizeByIndex?: (index: number) => [rows: number, columns: number];
  /** For a grid with both templates. */
  onGetRectByIndex?: (index: number) => [row: number, column: number, rows: number, columns: number];
}

/** In ms. */
const HOLD_TIME = 170;

const gridAttributes = {
  ...itemsAttributes,
  ...itemDragAttributes,
  ...adaptiveGridAttributes,
  editMode: value<boolean>('none'),
  columnsTemplate: value<string>(),
  rowsTemplate: value<string>(),
  alignItems: value<GridItemAlignment>(),
  onScrollIndex: reference<(first: number, last: number) => void>(),
};

const gridItemAttributes = {
  ...itemAttributes,
  rowStart: value<number>(),
  rowEnd: value<number>(),
  columnStart: value<number>(),
  columnEnd: value<number>(),
};

const spansOf = (item: UINode | undefined): Values<typeof gridItemAttributes> =>
  (item?.values ?? {}) as Values<typeof gridItemAttributes>;
const hasSpan = (item: UINode): boolean => (spansOf(item).rowEnd ?? spansOf(item).columnEnd) !== undefined;

class GridNode extends ItemsNode<
  typeof gridAttributes,
  [scroller?: Scroller, layoutOptions?: GridLayoutOptions]
> {
  protected readonly followsItems = false;
  /** Packing visits every item, so a lazy grid does it only when its data or shape changes. */
  private packed: { key: unknown; bands: Band[]; bandOf: Map<number, number> } | undefined;

  get axes(): Axes {
    return this.values.rowsTemplate && !this.values.columnsTemplate ? HORIZONTAL : VERTICAL;
  }

  protected get scroller(): Scroller | undefined {
    return this.args[0];
  }

  protected get holdTime(): number | undefined {
    return this.values.editMode ? HOLD_TIME : undefined;
  }

  protected override get usualAlign(): ScrollAlign {
    return ScrollAlign.AUTO;
  }

  protected override updated(): void {
    super.updated();
    this.packed = undefined;
  }

  protected override measure(room: Constraints): Size {
    const content = super.measure(room);
    return this.hasTemplate && Number.isFinite(this.axes.split(room)[0].most) ? biggest(room) : content;
  }

  protected announceIndexes([first, last]: IndexesInView, endsChanged: boolean): void {
    if (endsChanged) this.emit('onScrollIndex', this.values.onScrollIndex, first, last);
  }

  protected planLines(items: ItemList, room: Constraints): LinePlan {
    if (!this.hasTemplate) {
      const { size, cells } = layOutAdaptively(this, items, room);
      const line = { length: Math.min(size.height, room.maxHeight), cells };
      return { count: 1, gap: 0, lineOf: () => 0, layOut: () => line, breadthOf: () => size.width };
    }
    const { axes, values } = this;
    const [along] = axes.split(room);
    const breadth = axes.breadth(biggest(room));
    const stretches = values.alignItems === GridItemAlignment.STRETCH;
    const [laneGap, lineGap] = axes.vertical
      ? [values.columnsGap, values.rowsGap]
      : [values.rowsGap, values.columnsGap];
    const length = Number.isFinite(along.most) ? along.most : along.whole;
    const gap = Math.max(0, this.vp(lineGap, length) ?? 0);
    const lanes = this.tracks(axes.vertical ? values.columnsTemplate : values.rowsTemplate, breadth, laneGap);
    const lines =
      axes.vertical && values.rowsTemplate ? this.tracks(values.rowsTemplate, length, gap) : undefined;
    const layOut = (band: Band): LaidOutLine =>
      this.checked(
        items,
        layOutBand({ axes, items, lanes, lines, gap, whole: along.whole, stretches }, band),
      );
    if (lines) {
      const slots = packSlots(items.count, lanes.length, lines.length, (index) =>
        this.fixedClaim(items, index),
      );
      return { count: 1, gap, lineOf: () => 0, layOut: () => layOut({ lines: lines.length, slots }) };
    }
    if (this.args[1]?.irregularIndexes?.length || [...items.permanent.values()].some(hasSpan)) {
      const { bands, bandOf } = this.pack(items, lanes.length);
      return {
        count: bands.length,
        gap,
        lineOf: (index) => bandOf.get(index) ?? 0,
        layOut: (line) => layOut(bands[line]!),
      };
    }
    return {
      count: Math.ceil(items.count / lanes.length),
      gap,
      lineOf: (index) => Math.floor(index / lanes.length),
      layOut(line) {
        const indexes = regularLine(line, lanes.length, items.count);
        return layOut({
          lines: 1,
          slots: indexes.map((index, lane) => ({ index, lane, line: 0, lines: 1, lanes: 1 })),
        });
      },
    };
  }

  private get hasTemplate(): boolean {
    return Boolean(this.values.columnsTemplate || this.values.rowsTemplate);
  }

  private tracks(template: string | undefined, whole: number, gap: Length | undefined): Track[] {
    const toVp = (length: string): number => lengthToVp(length, whole, this.runtime.screen);
    const tracks = parseTracks(String(template || '1fr'), whole, Math.max(0, this.vp(gap, whole) ?? 0), toVp);
    if (!tracks)
      this.report(
        'bad-template',
        `"${template}" is not a template.`,
        "Write one such as '1fr 2fr' or 'repeat(auto-fit, 90)'.",
      );
    return tracks ?? [{ start: 0, length: whole }];
  }

  private pack(items: ItemList, laneCount: number): NonNullable<GridNode['packed']> {
    const key = [
      items.count,
      laneCount,
      [...items.permanent].map(([index, item]) => [index, this.ownClaim(item)]),
    ];
    if (this.packed && sameValue(key, this.packed.key)) return this.packed;
    const { irregularIndexes, onGetIrregularSizeByIndex } = this.args[1] ?? {};
    const irregular = new Set(irregularIndexes);
    const claimOf = (index: number): Claim => {
      if (!irregular.has(index)) return { ...this.ownClaim(items.permanent.get(index)), line: undefined };
      const size = this.emit('onGetIrregularSizeByIndex', onGetIrregularSizeByIndex, index);
      return size ? this.claim(size[0], size[1]) : { lines: 1, lanes: laneCount };
    };
    const bands = bandsOf(packSlots(items.count, laneCount, Infinity, claimOf));
    const bandOf = new Map(
      bands.flatMap(({ slots }, band) => slots.map(({ index }) => [index, band] as const)),
    );
    return (this.packed = { key, bands, bandOf });
  }

  private fixedClaim(items: ItemList, index: number): Claim {
    const rect = this.emit('onGetRectByIndex', this.args[1]?.onGetRectByIndex, index);
    return rect ? this.claim(rect[2], rect[3], rect[0], rect[1]) : this.ownClaim(items.nodeAt(index));
  }

  private ownClaim(item: UINode | undefined): Claim {
    const { rowStart, columnStart, rowEnd = 0, columnEnd = 0 } = spansOf(item);
    return this.claim(
      rowEnd - (rowStart ?? 0) + 1,
      columnEnd - (columnStart ?? 0) + 1,
      rowStart,
      columnStart,
    );
  }

  private claim(rows: number, columns: number, row?: number, column?: number): Claim {
    return this.axes.vertical
      ? { lines: rows, lanes: columns, line: row, lane: column }
      : { lines: columns, lanes: rows, line: column, lane: row };
  }

  private checked(items: ItemList, line: LaidOutLine): LaidOutLine {
    const isFixed = this.values.rowsTemplate && this.values.columnsTemplate;
    if (!isFixed && line.cells.some(({ index, node }) => hasSpan(node) && !items.permanent.has(index)))
      this.report(
        'lazy-span',
        'a lazy item cannot set its own span in a grid that scrolls.',
        "Give irregularIndexes in the Grid's layout options.",
      );
    return line;
  }
}

/** With `columnsTemplate` it scrolls down, with `rowsTemplate` sideways, and with both or neither not at all. */
export const Grid = /* @__PURE__ */ defineContainer('Grid', GridNode, gridAttributes, [
  'value',
  ['regularSize', 'irregularIndexes', 'onGetIrregularSizeByIndex', 'onGetRectByIndex'],
]);
export const GridItem = /* @__PURE__ */ defineContainer('GridItem', ItemNode, gridItemAttributes, [
  ['style'],
]);
