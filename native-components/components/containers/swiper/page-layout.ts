import { clamp, type Size } from '../../../../geometry/plane.js';
import type { UINode } from '../../../tree/ui-node.js';
import { type Axes, exactly } from '../axes.js';
import type { ItemList } from '../items/item-list.js';
import { MOST_SHOWN, type PagePlan } from './page-plan.js';
import { wrap } from './page-turner.js';
import type { SwiperHost } from './swiper-attributes.js';

const MOST_CACHED = 100;

export interface SwiperPage {
  readonly node: UINode;
  readonly index: number;
  /** Its place in the run. In a loop that is its index plus any number of rounds. */
  readonly slot: number;
  /** In vp from the start of the viewport. */
  readonly start: number;
  readonly length: number;
  /** In a group, whether any page of the group is. */
  readonly isInView: boolean;
}

/** The pages that are built, laid out for one position. */
export interface Spread {
  readonly pages: readonly SwiperPage[];
  readonly size: Size;
  /** How far the pages move in the turn that they are at, in vp. */
  readonly pitch: number;
}

/** Gives the pages round `position` a slot each, those in view first. Permanent pages keep one wherever they are. */
function dealSlots(
  items: ItemList,
  { count, step, loops, measured }: PagePlan,
  position: number,
  shown: number,
  cached: number,
): Map<number, number> {
  const round = count * step;
  const first = (Math.floor(position) - cached) * step;
  const last = (Math.ceil(position) + cached) * step + shown - 1;
  const middle = position * step + (shown - 1) / 2;
  const nearest = Array.from({ length: last - first + 1 }, (_, offset) => first + offset)
    .filter((slot) => loops || (slot >= 0 && slot < round))
    .sort((one, other) => Math.abs(one - middle) - Math.abs(other - middle) || other - one);
  const others = [...items.permanent.keys(), ...measured].map((index) =>
    loops ? first + wrap(index - first, round) : index,
  );
  const slots = new Map<number, number>();
  for (const slot of [...nearest, ...others]) {
    const index = wrap(slot, round);
    if (index < items.count && !slots.has(index)) slots.set(index, slot);
  }
  return slots;
}

/** How many pages of their own length it takes to fill the viewport, from this one on. */
function countFilling(axes: Axes, items: ItemList, plan: PagePlan, first: number): number {
  let [shown, filled] = [0, 0];
  while (filled < plan.viewport && shown < Math.min(items.count, MOST_SHOWN)) {
    const node = items.nodeAt(plan.loops ? wrap(first + shown++, items.count) : first + shown++);
    filled += plan.space + (node ? axes.length(node.layout(plan.room)) : 0);
  }
  return Math.max(1, shown);
}

/** Builds and sizes the pages round `position`, and lets go of the lazy ones elsewhere. */
export function layOutPages(
  { axes, values }: SwiperHost,
  items: ItemList,
  plan: PagePlan,
  { position, index: current }: { readonly position: number; readonly index: number },
): Spread {
  const { sizing, step, stops, space, leads, loops } = plan;
  const decider = sizing === 'current' ? items.nodeAt(Math.min(current, items.count - 1)) : undefined;
  const viewport =
    sizing !== 'current' ? plan.viewport : decider ? axes.length(decider.layout(plan.room)) : 0;
  const room = sizing === 'current' ? axes.join(exactly(viewport), axes.split(plan.room)[1]) : plan.room;
  const shown = sizing === 'own' ? countFilling(axes, items, plan, Math.ceil(position)) : plan.shown;
  const cached = clamp(Math.floor(values.cachedCount ?? 1) || 1, 1, MOST_CACHED);
  const kept = decider ? { ...plan, measured: [current] } : plan;
  const slots = dealSlots(items, kept, position, shown, cached);
  const sized = [...slots]
    .sort(([, one], [, other]) => one - other)
    .flatMap(([index, slot]) => {
      const node = items.nodeAt(index);
      return node ? { node, index, slot, size: node.layout(node === decider ? plan.room : room) } : [];
    });
  items.keepOnly(slots);

  // Where each slot would start if the slot of this stop started at 0.
  const stop = loops ? Math.floor(position) : clamp(Math.floor(position), 0, Math.max(0, stops - 2));
  const evenLength = axes.split(room)[0].exact;
  const pitches = new Map(sized.map(({ slot, size }) => [slot, (evenLength ?? axes.length(size)) + space]));
  const startOf = (slot: number): number =>
    evenLength === undefined
      ? [...pitches].reduce(
          (sum, [other, pitch]) => sum + pitch * (Number(other < slot) - Number(other < stop)),
          0,
        )
      : (slot - stop * step) * (evenLength + space);
  const leadAt = (at: number): number =>
    at === 0 ? leads.first : at === stops - 1 ? leads.last : leads.usual;
  const pitch = Math.max(1, startOf((stop + 1) * step) + leadAt(stop) - leadAt(stop + 1));
  const shift = leadAt(stop) - (position - stop) * pitch;

  let breadth = 0;
  const pages = sized.map(({ node, index, slot, size }): SwiperPage => {
    const group = Math.floor(slot / step) * step;
    const isInView = shift + startOf(group) < viewport - 0.01 && shift + startOf(group + step) - space > 0.01;
    if (isInView || node === decider) breadth = Math.max(breadth, axes.breadth(size));
    return { node, index, slot, start: shift + startOf(slot), length: pitches.get(slot)! - space, isInView };
  });
  return { pages, size: axes.size(viewport, breadth), pitch };
}
