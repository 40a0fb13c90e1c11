import { biggest, type Constraints } from '../../../base/constraints.js';
import { clamp } from '../../../../geometry/plane.js';
import { exactly } from '../axes.js';
import type { ItemList } from '../items/item-list.js';
import type { PageRun } from './page-turner.js';
import { SwiperDisplayMode, type SwiperHost } from './swiper-attributes.js';

export const MOST_SHOWN = 100;
/** In vp. A device counts `minSize` pages as if they had this gutter, and this margin at both ends. */
const GUTTER = 16;

/** How a Swiper divides its viewport, wherever it is among its pages. Lengths are in vp along its axis. */
export interface PagePlan extends PageRun {
  /** Whether pages share the viewport, all take the length of the current one, or each keep their own. */
  readonly sizing: 'shared' | 'current' | 'own';
  /** What a page is offered. */
  readonly room: Constraints;
  readonly viewport: number;
  readonly shown: number;
  readonly space: number;
  /** Where the current page starts: at the first stop, at the last, and at any other. */
  readonly leads: { readonly first: number; readonly last: number; readonly usual: number };
  /** Pages that the plan depends on, so they stay built. */
  readonly measured: readonly number[];
}

function countShown(swiper: SwiperHost, viewport: number, count: number): number {
  const [given = 1] = swiper.values.displayCount ?? [];
  if (typeof given === 'object') {
    const least = swiper.vp(given?.minSize) ?? 0;
    const fitting = least > 0 ? Math.floor((viewport - GUTTER) / (least + GUTTER)) : 1;
    return clamp(Math.min(fitting, count), 1, MOST_SHOWN);
  }
  if (typeof given === 'string')
    swiper.report('bad-value', `"${given}" is not a displayCount.`, "Give a number, 'auto' or { minSize }.");
  return typeof given === 'number' ? clamp(Math.floor(given) || 1, 1, MOST_SHOWN) : 1;
}

function spaceBetween(swiper: SwiperHost, viewport: number): number {
  const space = swiper.vp(swiper.values.itemSpace) ?? 0;
  return space > 0 && space <= viewport ? space : 0;
}

/** The last stop is the first from which all the other pages fit, and there they end with the viewport. */
function planOwnLengths(swiper: SwiperHost, items: ItemList, given: Constraints, viewport: number): PagePlan {
  const { count } = items;
  const room = { ...given, width: undefined, height: undefined };
  const space = spaceBetween(swiper, viewport);
  const measured: number[] = [];
  let [fitting, free] = [0, viewport + space];
  for (let index = count - 1; index >= 0 && fitting < MOST_SHOWN; index--) {
    const node = items.nodeAt(index);
    const pitch = space + (node ? swiper.axes.length(node.layout(room)) : 0);
    measured.push(index);
    if (pitch > free + 0.01) break;
    [fitting, free] = [fitting + 1, free - pitch];
  }
  const loops = swiper.values.loop !== false && fitting < count && count > 1;
  const stops = loops ? count : Math.max(1, count - Math.max(1, fitting) + 1);
  const leads = { first: 0, usual: 0, last: loops || stops === 1 || fitting === 0 ? 0 : free };
  return { sizing: 'own', room, viewport, shown: 1, space, leads, measured, count, step: 1, stops, loops };
}

export function planPages(swiper: SwiperHost, items: ItemList, room: Constraints): PagePlan {
  const { axes, values } = swiper;
  const viewport = axes.length(biggest(room));
  const [displayCount, swipeByGroup] = values.displayCount ?? [];
  if (
    displayCount === undefined
      ? values.displayMode === SwiperDisplayMode.AUTO_LINEAR
      : displayCount === 'auto'
  )
    return planOwnLengths(swiper, items, room, viewport);

  const shown = countShown(swiper, viewport, items.count);
  const space = spaceBetween(swiper, viewport);
  const reach = (margin: number): number => (margin > 0 ? margin + space : 0);
  const lengthInside = (taken: number): number => Math.max(0, (viewport - taken + space) / shown - space);
  const [before, after] = [swiper.vp(values.prevMargin?.[0]) ?? 0, swiper.vp(values.nextMargin?.[0]) ?? 0];
  // Margins that would be longer than a page are both dropped.
  const hasMargins = Math.max(before, after) <= lengthInside(reach(before) + reach(after));
  const [lead, trail] = hasMargins ? [reach(before), reach(after)] : [0, 0];

  const step = swipeByGroup ? shown : 1;
  const count = Math.ceil(items.count / step);
  const loops = values.loop !== false && items.count > shown;
  const stops = loops || swipeByGroup ? Math.max(1, count) : Math.max(1, count - shown + 1);
  const hasEnds = !loops && stops > 1;
  const leads = {
    usual: lead,
    first: hasEnds && values.prevMargin?.[1] ? 0 : lead,
    last: hasEnds && values.nextMargin?.[1] ? lead + trail : lead,
  };
  const [along, across] = axes.split(room);
  const wraps =
    along.exact === undefined &&
    shown === 1 &&
    typeof displayCount !== 'object' &&
    !(before > 0 || after > 0);
  return {
    sizing: wraps ? 'current' : 'shared',
    room: wraps ? room : axes.join(exactly(lengthInside(lead + trail)), across),
    measured: [],
    viewport,
    shown,
    space,
    leads,
    count,
    step,
    stops,
    loops,
  };
}
