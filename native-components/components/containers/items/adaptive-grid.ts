import { biggest, type Constraints, loosen } from '../../../base/constraints.js';
import { clamp, NO_SIZE, type Size } from '../../../../geometry/plane.js';
import type { Length } from '../../../base/length.js';
import { value } from '../../../attributes/attribute-table.js';
import type { UINode } from '../../../tree/ui-node.js';
import { HORIZONTAL, VERTICAL } from '../axes.js';
import type { ItemList } from './item-list.js';
import { takesRoom } from './item-node.js';
import type { Cell } from './line-plan.js';

export enum GridDirection {
  Row = 0,
  Column = 1,
  RowReverse = 2,
  ColumnReverse = 3,
}

const MOST_CELLS = 10_000;

export const adaptiveGridAttributes = {
  columnsGap: value<Length>(),
  rowsGap: value<Length>(),
  layoutDirection: value<GridDirection>(),
  minCount: value<number>(),
  maxCount: value<number>(),
  cellLength: value<number>(),
};

function countLimits({ values }: UINode<typeof adaptiveGridAttributes>): [least: number, most: number] {
  const { minCount = 1, maxCount = Infinity } = values;
  const [least, most] = [
    minCount >= 1 ? Math.floor(minCount) : 1,
    maxCount >= 1 ? Math.floor(maxCount) : Infinity,
  ];
  return least <= most ? [least, most] : [1, Infinity];
}

/**
 * Lays out a Grid that has no template. Every cell has the size of the first item, and items that do not fit are
 * left out. The cells are those of one vertical line.
 */
export function layOutAdaptively(
  grid: UINode<typeof adaptiveGridAttributes>,
  items: ItemList,
  room: Constraints,
): { size: Size; cells: Cell[] } {
  const { layoutDirection = GridDirection.Row, cellLength = 0, columnsGap, rowsGap } = grid.values;
  const first = items.nodeAt(0);
  if (!first) return { size: NO_SIZE, cells: [] };
  const axes = layoutDirection % 2 === 0 ? HORIZONTAL : VERTICAL;
  const isReversed = layoutDirection >= GridDirection.RowReverse;
  const whole = biggest(room);
  const gaps = {
    width: Math.max(0, grid.vp(columnsGap, whole.width) ?? 0),
    height: Math.max(0, grid.vp(rowsGap, whole.height) ?? 0),
  };
  const firstSize = first.layout(loosen(room));
  const cell = axes.size(axes.length(firstSize), cellLength > 0 ? cellLength : axes.breadth(firstSize));
  const [gap, lineGap] = [axes.length(gaps), axes.breadth(gaps)];
  const [pitch, linePitch] = [axes.length(cell) + gap, axes.breadth(cell) + lineGap];
  const fitting = (length: number, each: number): number =>
    each > 0 ? Math.floor(length / each + 0.001) : items.count;
  const [along, across] = axes.split(room);
  const wanted = Number.isFinite(along.most) ? fitting(along.most + gap, pitch) : items.count;
  const perLine = clamp(wanted, ...countLimits(grid));
  const lines = clamp(
    fitting((across.exact ?? Infinity) + lineGap, linePitch),
    1,
    Math.ceil(items.count / perLine),
  );
  const count = Math.min(items.count, perLine * lines);
  if (count > MOST_CELLS)
    grid.report(
      'too-many-items',
      `with no template it shows at most ${MOST_CELLS} items.`,
      'Give it a columnsTemplate.',
    );
  const offered = { ...loosen(room), maxWidth: cell.width, maxHeight: cell.height };
  const cells = Array.from({ length: Math.min(count, MOST_CELLS) }).flatMap((_, index) => {
    const node = items.nodeAt(index);
    if (!node) return [];
    if (takesRoom(node)) node.layout(offered);
    const place = isReversed ? perLine - 1 - (index % perLine) : index % perLine;
    const { x, y } = axes.point(place * pitch, Math.floor(index / perLine) * linePitch);
    return { index, node, along: y, across: x };
  });
  return { size: axes.size(perLine * pitch - gap, lines * linePitch - lineGap), cells };
}
