import { clamp } from '../../../../geometry/plane.js';
import type { UINode } from '../../../tree/ui-node.js';
import { exactly, upTo } from '../axes.js';
import type { ItemList } from '../items/item-list.js';
import { takesRoom } from '../items/item-node.js';
import type { FlowPlace, FlowPlaces } from './flow-places.js';
import type { FlowHost } from './flow-plan.js';

/** Items that one jump builds in order to learn their length. Any more are taken to be as long as the last. */
const MOST_PASSED = 10_000;
/** Passed items are disposed in batches of this many. */
const BATCH = 32;
/** Lazy items for one viewport. More are needed only if it has no bound, or they have no length. */
export const MOST_LAZY_ITEMS = 2000;

/** One layout of a WaterFlow: it builds, measures and places the items that are needed. */
export class FlowPass {
  /** The items that stay, by index. */
  readonly kept = new Map<number, UINode>();
  isCut = false;

  /** `whole` is what 100% means along the flow. `spared` are built now, and must outlive the passing of others. */
  constructor(
    private readonly flow: FlowHost,
    private readonly items: ItemList,
    private readonly places: FlowPlaces,
    private readonly whole: number,
    private readonly spared: ReadonlySet<number>,
  ) {}

  /** Places items, without keeping them, while `isShort` holds for the next. */
  passWhile(isShort: (index: number, start: number) => boolean): void {
    const { places, items } = this;
    for (let passed = 1; places.placedCount < places.count; passed++) {
      const [index, next] = [places.placedCount, places.next()];
      if (!isShort(index, next.start)) return;
      const last = places.at(index - 1);
      const known =
        places.sections[next.section]!.lengthOf?.(index) ??
        (passed > MOST_PASSED && last ? last.end - last.start : undefined);
      places.add(next, known ?? this.measure(index, next)[1]);
      if (passed % BATCH === 0 && passed <= MOST_PASSED + BATCH && known === undefined && items.isLazy)
        items.keepOnly(this.spared);
    }
  }

  /** Lays out and keeps the items in a stretch, and `cached` more on each side. One whose length has changed moves all after it. */
  keepWithin(start: number, end: number, cached: number): void {
    const { places } = this;
    this.passWhile((_index, at) => at < start);
    let spare = cached;
    this.kept.clear();
    for (let index = Math.max(0, places.within(start, end)[0] - cached); index < places.count; index++) {
      const known = places.at(index);
      const place = known ?? places.next();
      if (place.start >= end && spare-- <= 0) return;
      if ((this.isCut = this.items.isLazy && this.kept.size >= MOST_LAZY_ITEMS)) return;
      const [node, length] = this.measure(index, place);
      if (node) this.kept.set(index, node);
      if (known && Math.abs(known.end - known.start - length) < 0.001) continue;
      places.forgetFrom(index);
      places.add(place, length);
    }
  }

  private measure(
    index: number,
    { section, lane }: Pick<FlowPlace, 'section' | 'lane'>,
  ): [UINode | undefined, length: number] {
    const { flow, whole } = this;
    const { axes } = flow;
    const { lanes, lengthOf } = this.places.sections[section]!;
    const node = this.items.nodeAt(index);
    if (!takesRoom(node)) return [node, 0];
    const [given, breadth] = [lengthOf?.(index), lanes[lane]!.length];
    const offered = axes.join(
      given === undefined ? { most: Infinity, whole } : exactly(given),
      upTo(breadth),
    );
    const size = node.layout(offered);
    const { minWidth, maxWidth, minHeight, maxHeight } = flow.values.itemConstraintSize ?? {};
    const limited = (
      length: number,
      least: typeof minWidth,
      most: typeof minWidth,
      percent: number,
    ): number => {
      const top = flow.vp(most, percent) ?? -1;
      return clamp(length, flow.vp(least, percent) ?? 0, top >= 0 ? top : Infinity);
    };
    const width = limited(size.width, minWidth, maxWidth, offered.percentWidth);
    const height = limited(size.height, minHeight, maxHeight, offered.percentHeight);
    if (width === size.width && height === size.height) return [node, axes.length(size)];
    return [
      node,
      axes.length(
        node.layout({ ...offered, width, height: height === size.height ? offered.height : height }),
      ),
    ];
  }
}
