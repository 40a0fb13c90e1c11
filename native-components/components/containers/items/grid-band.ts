import type { UINode } from '../../../tree/ui-node.js';
import { type Axes, type AxisRoom, exactly, upTo } from '../axes.js';
import type { Band } from './grid-packing.js';
import { joinTracks, type Track } from './grid-tracks.js';
import type { ItemList } from './item-list.js';
import { takesRoom } from './item-node.js';
import type { LaidOutLine } from './line-plan.js';

export interface GridFrame {
  readonly axes: Axes;
  readonly items: ItemList;
  readonly lanes: readonly Track[];
  /** Set where a template fixes them. Otherwise each is as long as its longest item. */
  readonly lines: readonly Track[] | undefined;
  readonly gap: number;
  /** What 100% means along the grid. */
  readonly whole: number;
  /** Whether an item with no length of its own is as long as its line. */
  readonly stretches: boolean;
}

/** An item with no size of its own fills its cells. */
function roomIn({ length }: Track, own: unknown): AxisRoom {
  return own === undefined ? exactly(length) : upTo(length);
}

function ownSizes({ vertical }: Axes, { values }: UINode): [along: unknown, across: unknown] {
  return vertical
    ? [values.height ?? values.aspectRatio, values.width]
    : [values.width ?? values.aspectRatio, values.height];
}

/** Lays out the items of one band, each centered in its cells. */
export function layOutBand(
  { axes, items, lanes, lines: fixed, gap, whole, stretches }: GridFrame,
  band: Band,
): LaidOutLine {
  const members = band.slots.flatMap((slot) => {
    const node = items.nodeAt(slot.index);
    if (!node) return [];
    const lane = joinTracks(lanes, slot.lane, slot.lanes);
    const layOut = (along: AxisRoom): number =>
      takesRoom(node) ? axes.length(node.layout(axes.join(along, roomIn(lane, ownSizes(axes, node)[1])))) : 0;
    return { slot, node, lane, layOut };
  });
  const lengths = Array.from({ length: band.lines }, () => 0);
  // Short spans first, so that a long one adds only what the lines still lack.
  for (const { slot, layOut } of fixed
    ? []
    : members.toSorted((one, other) => one.slot.lines - other.slot.lines)) {
    const spanned = lengths
      .slice(slot.line, slot.line + slot.lines)
      .reduce((sum, length) => sum + length + gap, -gap);
    const lack = Math.max(0, layOut({ most: Infinity, whole }) - spanned);
    for (let step = 0; step < slot.lines; step++) lengths[slot.line + step]! += lack / slot.lines;
  }
  let next = 0;
  const lines = fixed ?? lengths.map((length) => ({ start: (next += length + gap) - length - gap, length }));
  const cells = members.map(({ slot, node, lane, layOut }) => {
    const line = joinTracks(lines, slot.line, slot.lines);
    const [ownLength] = ownSizes(axes, node);
    if (fixed || ((stretches || slot.lines > 1) && ownLength === undefined)) layOut(roomIn(line, ownLength));
    const along = line.start + (fixed ? (line.length - axes.length(node.outerSize)) / 2 : 0);
    return {
      index: slot.index,
      node,
      along,
      across: lane.start + (lane.length - axes.breadth(node.outerSize)) / 2,
    };
  });
  return { length: joinTracks(lines, 0, lines.length).length, cells };
}
