import { sameValue } from '../../../base/snapshot.js';
import type { Track } from '../items/grid-tracks.js';

/** A run of items that share lanes. Lengths are in vp along the way that the WaterFlow scrolls. */
export interface FlowSection {
  readonly first: number;
  readonly count: number;
  readonly lanes: readonly Track[];
  readonly gap: number;
  readonly marginBefore: number;
  readonly marginAfter: number;
  readonly lengthOf?: ((index: number) => number) | undefined;
}

export interface FlowPlace {
  readonly section: number;
  readonly lane: number;
  readonly start: number;
  readonly end: number;
  /** The furthest end of this item and all before it. */
  readonly reach: number;
}

/**
 * Where the items of a WaterFlow lie, from the first up to the furthest that was needed. Each goes to the shortest
 * lane, so both `start` and `reach` rise with the index, and what is in view is found by bisection.
 */
export class FlowPlaces {
  sections: readonly FlowSection[] = [];
  private readonly places: FlowPlace[] = [];

  get placedCount(): number {
    return this.places.length;
  }

  get count(): number {
    const last = this.sections.at(-1);
    return last ? last.first + last.count : 0;
  }

  /** Exact once every item is placed, and until then an estimate. */
  get length(): number {
    const { reach = 0 } = this.places.at(-1) ?? {};
    return (reach * this.count) / Math.max(1, this.placedCount) + (this.sections.at(-1)?.marginAfter ?? 0);
  }

  at(index: number): FlowPlace | undefined {
    return this.places[index];
  }

  sectionOf(index: number): number {
    return this.sections.findIndex(({ first, count }) => index < first + count);
  }

  /** Keeps the places that the change cannot have moved. */
  setSections(sections: readonly FlowSection[]): void {
    const shape = ({ count: _count, ...rest }: FlowSection): object => rest;
    for (const [index, old] of this.sections.entries()) {
      const next = sections[index];
      if (!next || !sameValue(shape(old), shape(next))) this.forgetFrom(old.first);
      else if (next.count !== old.count) this.forgetFrom(old.first + Math.min(old.count, next.count));
    }
    this.sections = sections;
  }

  forgetFrom(index: number): void {
    this.places.length = Math.min(this.places.length, index);
  }

  /** Where the next item would go. */
  next(): Omit<FlowPlace, 'end' | 'reach'> {
    const { places } = this;
    const section = this.sectionOf(places.length);
    const { first, lanes, gap, marginBefore } = this.sections[section]!;
    const before = places[first - 1];
    const top = (before ? before.reach + this.sections[before.section]!.marginAfter : 0) + marginBefore;
    const free = new Map<number, number>();
    for (let index = places.length - 1; index >= first && free.size < lanes.length; index--)
      if (!free.has(places[index]!.lane)) free.set(places[index]!.lane, places[index]!.end + gap);
    const starts = lanes.map((_lane, lane) => free.get(lane) ?? top);
    const start = Math.min(...starts);
    return { section, lane: starts.indexOf(start), start };
  }

  add(place: Omit<FlowPlace, 'end' | 'reach'>, length: number): void {
    const end = place.start + length;
    this.places.push({ ...place, end, reach: Math.max(end, this.places.at(-1)?.reach ?? 0) });
  }

  /** The first and last placed items that reach into a stretch. The last is less than the first if there are none. */
  within(start: number, end: number): [first: number, last: number] {
    return [
      this.countWhile(({ reach }) => reach <= start),
      this.countWhile((place) => place.start < end) - 1,
    ];
  }

  private countWhile(holds: (place: FlowPlace) => boolean): number {
    let [low, high] = [0, this.places.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (holds(this.places[middle]!)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
