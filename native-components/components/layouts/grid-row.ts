import { reference, value } from '../../attributes/attribute-table.js';
import { ItemAlign } from '../../base/alignment.js';
import { biggest, type Constraints, loosen } from '../../base/constraints.js';
import type { Point, Rect, Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { ColumnNode } from '../parts/column-node.js';
import {
  type Breakpoint,
  breakpointAt,
  BreakpointsReference,
  countAt,
  type Responsive,
  valueAt,
} from './breakpoints.js';

export enum GridRowDirection {
  Row = 0,
  RowReverse = 1,
}

export interface GridRowOptions {
  columns?: Responsive<number>;
  gutter?: Length | { x?: Responsive<Length>; y?: Responsive<Length> };
  breakpoints?: { value?: readonly Length[]; reference?: BreakpointsReference };
  direction?: GridRowDirection;
}

const USUAL_COLUMNS = 12;

const gridColAttributes = {
  span: value<Responsive<number>>(),
  gridColOffset: value<Responsive<number>>(),
  order: value<Responsive<number>>(),
};

export type GridColOptions = Partial<Record<'span' | 'offset' | 'order', Responsive<number>>>;

class GridColNode extends ColumnNode<typeof gridColAttributes, [options?: GridColOptions]> {
  protected override defaults(): CommonValues & Values<typeof gridColAttributes> {
    const { span, offset, order } = this.args[0] ?? {};
    return { span, gridColOffset: offset, order };
  }
}

const gridRowAttributes = {
  alignItems: value<ItemAlign>(),
  onBreakpointChange: reference<(breakpoint: Breakpoint) => void>(),
};

interface Cell {
  readonly node: UINode;
  readonly column: number;
  readonly span: number;
}

/** The cells of each row. An offset that runs past the end of a row goes on in the next. */
function dealIntoRows(children: readonly UINode[], columns: number, breakpoint: Breakpoint): Cell[][] {
  const claims = children.map((node) => {
    // A custom component with attributes puts a node of its own in between.
    const { span, gridColOffset, order } =
      [node, node.children[0]].find((each) => each instanceof GridColNode)?.values ?? {};
    return {
      node,
      span: Math.min(columns, countAt(span, breakpoint, 1)),
      offset: countAt(gridColOffset, breakpoint, 0),
      order: countAt(order, breakpoint, 0),
    };
  });
  const rows = new Map<number, Cell[]>();
  let next = 0;
  for (const { node, span, offset } of claims
    .filter((claim) => claim.span > 0)
    .sort((one, other) => one.order - other.order)) {
    next += offset;
    if ((next % columns) + span > columns) next += columns - (next % columns);
    const row = Math.floor(next / columns);
    rows.set(row, [...(rows.get(row) ?? []), { node, column: next % columns, span }]);
    next += span;
  }
  return [...rows.values()];
}

class GridRowNode extends UINode<typeof gridRowAttributes, [options?: GridRowOptions]> {
  override readonly focus: BuiltInFocus = { traversal: 'projection' };
  private places = new Map<UINode, Point>();
  private breakpoint: Breakpoint | undefined;
  private stopFollowingScreen: (() => void) | undefined;

  override get paintOrder(): UINode[] {
    return super.paintOrder.filter((child) => this.places.has(child) || child.values.position);
  }

  protected override attached(): void {
    this.stopFollowingScreen = this.runtime.screenChanged.subscribe(() => this.invalidate('layout'));
  }

  protected override detached(): void {
    this.stopFollowingScreen?.();
  }

  protected override measure(room: Constraints): Size {
    const { columns: givenColumns, gutter, breakpoints, direction } = this.args[0] ?? {};
    const { width } = biggest(room);
    const measured =
      breakpoints?.reference === BreakpointsReference.ComponentSize ? width : this.runtime.screen.width;
    const breakpoint = breakpointAt(this, measured, breakpoints?.value);
    if (breakpoint !== this.breakpoint)
      this.runtime.afterLayout(() =>
        this.emit('onBreakpointChange', this.values.onBreakpointChange, breakpoint),
      );
    this.breakpoint = breakpoint;
    const columns = countAt(givenColumns, breakpoint, USUAL_COLUMNS, 1);
    const gutters =
      typeof gutter === 'object' && gutter && ('x' in gutter || 'y' in gutter)
        ? gutter
        : { x: gutter as Length, y: gutter as Length };
    const [across, down] = [gutters.x, gutters.y].map((each) =>
      Math.max(0, this.vp(valueAt(each, breakpoint), width) ?? 0),
    ) as [number, number];
    const pitch = Math.max(across, (width + across) / columns);
    let y = 0;
    this.places = new Map();
    for (const cells of dealIntoRows(this.flowChildren, columns, breakpoint)) {
      const layOut = ({ node, span }: Cell, height?: number): Size =>
        node.layout({ ...loosen(room), width: span * pitch - across, height });
      const height = Math.max(...cells.map((cell) => layOut(cell).height));
      for (const cell of cells) {
        const align = cell.node.values.alignSelf || this.values.alignItems;
        const size = layOut(cell, align === ItemAlign.Stretch ? height : undefined);
        const x =
          direction === GridRowDirection.RowReverse
            ? width - cell.column * pitch - size.width
            : cell.column * pitch;
        const share = align === ItemAlign.Center ? 0.5 : Number(align === ItemAlign.End);
        this.places.set(cell.node, { x, y: y + (height - size.height) * share });
      }
      y += height + down;
    }
    return { width, height: Math.max(0, y - down) };
  }

  protected override arrange(area: Rect): void {
    for (const [child, { x, y }] of this.places) child.place({ x: area.x + x, y: area.y + y });
  }
}

/** Divides its width into columns, 12 by default, which its GridCol children fill row by row. */
export const GridRow = /* @__PURE__ */ defineContainer('GridRow', GridRowNode, gridRowAttributes, [
  ['columns', 'gutter', 'breakpoints', 'direction'],
]);
export const GridCol = /* @__PURE__ */ defineContainer('GridCol', GridColNode, gridColAttributes, [
  ['span', 'offset', 'order'],
]);
