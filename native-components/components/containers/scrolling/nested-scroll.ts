import type { UINode } from '../../../tree/ui-node.js';
import type { EdgeStretch } from './edge-stretch.js';
import { EdgeEffect, NestedScrollMode, type ScrollSource } from './scroll-options.js';
import type { Scrollable } from './scrollable.js';

/** A scroller, as its neighbours in a nest see it. */
export interface Nestable extends Scrollable {
  readonly edge: EdgeStretch;
  /** The nearest scroller above with the same axis. */
  readonly outer: Nestable | undefined;
  /** The effect that shows now: None where the content fits and the effect is not always on. */
  readonly edgeEffect: EdgeEffect;
  /** Tells it that whatever was moving it has ended. */
  rest(): void;
}

export function nestingMode({ settings }: Scrollable, delta: number): NestedScrollMode {
  const { scrollForward, scrollBackward } = settings.nestedScroll ?? {};
  return (delta > 0 ? scrollForward : scrollBackward) ?? NestedScrollMode.SELF_ONLY;
}

/** Shares a move between a scroller and those round it, as `nestedScroll` says. Gives what none could use. */
export function distribute(scroller: Nestable, delta: number, source: ScrollSource): number {
  const { outer } = scroller;
  const mode = nestingMode(scroller, delta);
  if (!outer || mode === NestedScrollMode.SELF_ONLY) return scroller.move(delta, source);
  if (mode === NestedScrollMode.SELF_FIRST) return distribute(outer, scroller.move(delta, source), source);
  if (mode === NestedScrollMode.PARENT_FIRST) return scroller.move(distribute(outer, delta, source), source);
  const [own, outers] = [scroller.move(delta, source), distribute(outer, delta, source)];
  return Math.abs(own) < Math.abs(outers) ? own : outers;
}

/** Who shows the edge effect: the last to move that has one. */
export function edgeOwner(scroller: Nestable, delta: number): Nestable | undefined {
  const mode = nestingMode(scroller, delta);
  const own = scroller.edgeEffect === EdgeEffect.None ? undefined : scroller;
  const outer =
    scroller.outer && mode !== NestedScrollMode.SELF_ONLY ? edgeOwner(scroller.outer, delta) : undefined;
  return mode === NestedScrollMode.SELF_FIRST ? (outer ?? own) : (own ?? outer);
}

/** The scroller and every one that a move of it may reach. */
export function nestOf(scroller: Nestable): Nestable[] {
  return scroller.outer && scroller.settings.nestedScroll
    ? [scroller, ...nestOf(scroller.outer)]
    : [scroller];
}

/** A container that moves with the upright scroller in it, as a Refresh or a large title does. */
export interface ScrollPartner {
  /** Each is offered a move, before the scroller and after it, and gives what is left of it. */
  before(delta: number, source: ScrollSource): number;
  after(delta: number, source: ScrollSource): number;
  /** The finger has lifted, or the motion has ended. */
  release(): void;
}

declare module '../../../tree/open-interfaces.js' {
  interface ComponentParts {
    readonly scrollPartner?: ScrollPartner | undefined;
  }
}

/** Those between a scroller's nest and the next scroller round it, nearest first. */
export function partnersOf(scroller: Nestable): ScrollPartner[] {
  const outermost = nestOf(scroller).at(-1)!;
  const { outer } = outermost;
  const partners: ScrollPartner[] = [];
  if (!scroller.axes.vertical) return partners;
  for (let above: UINode | undefined = scroller.parent; above && above !== outer; above = above.parent)
    if (above.scrollPartner) partners.push(above.scrollPartner);
  return partners;
}

/** As `distribute`, with the partners. */
export function distributeWithPartners(scroller: Nestable, delta: number, source: ScrollSource): number {
  const partners = partnersOf(scroller);
  const offered = partners.reduce((left, partner) => partner.before(left, source), delta);
  return partners.reduceRight(
    (left, partner) => partner.after(left, source),
    distribute(scroller, offered, source),
  );
}
