import { clamp, type Size } from '../../../../geometry/plane.js';
import type { TabNode } from './tab-content.js';
import { BarMode, LayoutStyle, type TabsHost } from './tabs-attributes.js';

/** The grid of `barGridAlign`: from this width of the bar, in vp, it has this many columns. */
const GRIDS = [
  { name: 'lg', from: 840, to: 1024, columns: 12 },
  { name: 'md', from: 600, to: 840, columns: 8 },
  { name: 'sm', from: 320, to: 600, columns: 4 },
] as const;

const sum = (lengths: readonly number[]): number => lengths.reduce((total, length) => total + length, 0);

/** The size of the bar in a Tabs of this size. Its height is undefined where it follows the tabs. */
export function barSizeOf(
  tabs: TabsHost,
  whole: Size,
  isBottomStyle: boolean,
): { width: number; height: number | undefined } {
  const { vertical, barWidth, barHeight } = tabs.values;
  const usable = (given: number | undefined, most: number): number | undefined =>
    given !== undefined && given >= 0 && given <= most ? given : undefined;
  const usual = vertical
    ? { ...whole, width: isBottomStyle ? 96 : 56 }
    : { ...whole, height: isBottomStyle ? 48 : 56 };
  return {
    width: usable(tabs.vp(barWidth, whole.width), whole.width) ?? usual.width,
    height:
      barHeight === 'auto' && !vertical
        ? undefined
        : (usable(tabs.vp(barHeight, whole.height), whole.height) ?? usual.height),
  };
}

/** The blank room at each end of the bar. */
function endMargin(tabs: TabsHost, length: number): number {
  const { vertical, barGridAlign, barMode: [mode, options] = [] } = tabs.values;
  if (vertical) return 0;
  const own = mode === BarMode.Scrollable ? Math.max(0, tabs.vp(options?.margin) ?? 0) : 0;
  const grid = GRIDS.find(({ from, to }) => length >= from && length < to);
  const taken = (grid && barGridAlign?.[grid.name]) ?? -1;
  if (!grid || taken <= 0 || taken % 2 !== 0 || taken > grid.columns) return own;
  const [margin, gutter] = [tabs.vp(barGridAlign?.margin) ?? 24, tabs.vp(barGridAlign?.gutter) ?? 24];
  const pitch = (length - 2 * margin + gutter) / grid.columns;
  return own + clamp((length - taken * pitch + gutter) / 2, 0, length / 2);
}

/** An inner tab that needs more than its share takes the same from both neighbours, as far as they can spare it. */
function extendSymmetrically(tabs: readonly TabNode[], share: number, natural: readonly number[]): number[] {
  const lengths = tabs.map(() => share);
  for (let index = 1; index < tabs.length - 1; index++) {
    if (!tabs[index]!.args[0].symmetricExtensible) continue;
    const spare = (other: number): number => lengths[other]! - natural[other]!;
    const taken = Math.max(0, Math.min(-spare(index) / 2, spare(index - 1), spare(index + 1)));
    lengths[index - 1]! -= taken;
    lengths[index]! += 2 * taken;
    lengths[index + 1]! -= taken;
  }
  return lengths;
}

/** The room before the first tab, and the length of each. `naturalOf` measures one that has no limit. */
export function divideBar(
  host: TabsHost,
  tabs: readonly TabNode[],
  length: number,
  naturalOf: (tab: TabNode) => number,
): [lead: number, lengths: number[]] {
  const [mode = BarMode.Fixed, options] = host.values.barMode ?? [];
  const margin = endMargin(host, length);
  const room = Math.max(0, length - 2 * margin);
  const share = room / tabs.length;
  if (mode !== BarMode.Scrollable) {
    const isExtensible = tabs.some(({ args }) => args[0].symmetricExtensible);
    return [
      margin,
      isExtensible ? extendSymmetrically(tabs, share, tabs.map(naturalOf)) : tabs.map(() => share),
    ];
  }
  const natural = tabs.map(naturalOf);
  const total = sum(natural);
  const style = host.values.vertical ? undefined : options?.nonScrollableLayoutStyle;
  if (total >= room) return [margin, natural];
  const filled =
    style === LayoutStyle.ALWAYS_AVERAGE_SPLIT
      ? room
      : style === LayoutStyle.SPACE_BETWEEN_OR_CENTER
        ? Math.max(total, room / 2)
        : total;
  const isEven = style === LayoutStyle.ALWAYS_AVERAGE_SPLIT && natural.every((own) => own <= share);
  return [
    margin + (room - filled) / 2,
    natural.map((own) => (isEven ? share : own + (filled - total) / tabs.length)),
  ];
}
