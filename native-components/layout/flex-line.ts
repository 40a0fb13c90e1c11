import { FlexAlign, FlexDirection, type FlexWrap, ItemAlign } from '../base/alignment.js';
import type { Rect, Size } from '../../geometry/plane.js';

export interface FlexRules {
  readonly direction: FlexDirection;
  readonly wrap: FlexWrap;
  readonly justifyContent: FlexAlign;
  readonly alignItems: ItemAlign;
  readonly alignContent: FlexAlign;
  readonly mainSpace: number;
  readonly crossSpace: number;
  /** Flex shrinks its children and fills its main axis; Row and Column do neither. */
  readonly elastic: boolean;
}

export interface Item extends Size {
  readonly align: ItemAlign;
  readonly grow?: number;
  readonly shrink?: number;
}

export const isHorizontal = (direction: FlexDirection): boolean => direction % 2 === 0;

export const usesSpace = (rules: FlexRules): boolean => rules.justifyContent < FlexAlign.SpaceBetween;

/** Gives the size of a container and the places of its items, which come in measured. A side that is not given fits them. */
export type Solve = (rules: FlexRules, items: readonly Item[], size: Partial<Size>) => [Size, Rect[]];

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);

/** Shares out `free`, which may be below zero. An item that would shrink to less than nothing leaves the rest to the others. */
function flexed(items: readonly Item[], lengths: readonly number[], free: number): readonly number[] {
  const shares = items.map(
    ({ grow = 0, shrink = 0 }, index) => Math.max(0, free > 0 ? grow : shrink * lengths[index]!) || 0,
  );
  const whole = sum(shares);
  if (whole === 0 || !Number.isFinite(free)) return lengths;
  const wanted = lengths.map((length, index) => length + (free * shares[index]!) / whole);
  if (!wanted.some((length) => length < 0)) return wanted;
  const kept = lengths.map((length, index) => (wanted[index]! < 0 ? 0 : length));
  return flexed(items, kept, free + sum(lengths) - sum(kept));
}

/** The room before the first item, and the extra room between two. */
function spread(justify: FlexAlign, free: number, count: number): [number, number] {
  if (justify === FlexAlign.Center) return [free / 2, 0];
  if (justify === FlexAlign.End) return [free, 0];
  if (free <= 0) return [0, 0];
  if (justify === FlexAlign.SpaceBetween) return [0, free / Math.max(1, count - 1)];
  if (justify === FlexAlign.SpaceAround) return [free / count / 2, free / count];
  return justify === FlexAlign.SpaceEvenly ? [free / (count + 1), free / (count + 1)] : [0, 0];
}

/** Flexbox for one line, which is all that a Row or a Column needs. */
export const solveLine: Solve = (rules, items, size) => {
  const horizontal = isHorizontal(rules.direction);
  const [main, cross] = horizontal ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const gap = usesSpace(rules) ? Math.max(0, rules.mainSpace) || 0 : 0;
  const gaps = gap * Math.max(0, items.length - 1);
  const natural = items.map((item) => Math.max(0, item[main]));
  const length = size[main] ?? sum(natural) + gaps;
  const breadth = size[cross] ?? items.reduce((most, item) => Math.max(most, item[cross]), 0);
  const lengths = flexed(items, natural, length - gaps - sum(natural));
  const [first, between] = spread(rules.justifyContent, length - gaps - sum(lengths), items.length);
  let reached = first;
  const rects = items.map((item, index): Rect => {
    const [own, across] = [lengths[index]!, Math.max(0, item[cross])];
    const along = rules.direction >= FlexDirection.RowReverse ? length - reached - own : reached;
    const atEnd = item.align === ItemAlign.End || item.align === ItemAlign.Baseline;
    const aside = atEnd ? breadth - across : item.align === ItemAlign.Center ? (breadth - across) / 2 : 0;
    reached += own + gap + between;
    return horizontal
      ? { x: along, y: aside, width: own, height: across }
      : { x: aside, y: along, width: across, height: own };
  });
  return [horizontal ? { width: length, height: breadth } : { width: breadth, height: length }, rects];
};
