import type { Point } from '../../../../geometry/plane.js';
import { selfAndAncestors } from './ancestors.js';

const KINDS = ['pointer', 'mouse'] as const;

/**
 * Gives the page the mouse's crossings of an overlay tag. The overlay lies outside the page, so the browser tells the
 * page that the mouse has left it altogether, and later that it has come back.
 */
export class OverlayHover {
  private readonly stopped = new AbortController();
  /** The tag and its ancestors, while the page believes that the mouse is on it. */
  private entered: Element[] = [];
  /** Those that the browser was about to tell of a leaving which, for the page, did not happen. */
  private readonly stillInside = new Set<EventTarget>();

  /** `covers` tells whether the overlay takes the mouse at a point of the page's viewport. */
  constructor(
    private readonly tag: Element,
    covers: (point: Point) => boolean,
  ) {
    const options = { capture: true, signal: this.stopped.signal };
    const page = tag.ownerDocument.defaultView!;
    const isRound = (target: EventTarget | null): boolean =>
      target === tag.ownerDocument || [...selfAndAncestors(tag)].includes(target as Element);
    for (const kind of KINDS) {
      page.addEventListener(
        `${kind}leave`,
        (event) => {
          if (
            !event.isTrusted ||
            event.relatedTarget ||
            !isRound(event.target) ||
            !covers({ x: event.clientX, y: event.clientY })
          )
            return;
          this.stillInside.add(event.target!);
          event.stopImmediatePropagation();
        },
        options,
      );
      page.addEventListener(
        `${kind}enter`,
        (event) => event.isTrusted && this.stillInside.has(event.target!) && event.stopImmediatePropagation(),
        options,
      );
    }
    page.addEventListener('mousemove', (event) => event.isTrusted && this.stillInside.clear(), options);
  }

  enter(point: Point): void {
    if (this.entered.length > 0) return;
    this.entered = [...selfAndAncestors(this.tag)];
    this.tell(
      'over',
      'enter',
      this.entered.filter((element) => !this.stillInside.has(element)).reverse(),
      point,
      null,
    );
  }

  /** `point` is where the mouse has gone. */
  leave(point: Point): void {
    if (this.entered.length === 0) return;
    const next = this.tag.ownerDocument.elementFromPoint(point.x, point.y);
    const stays = next && next !== this.tag ? [...selfAndAncestors(next)] : [];
    this.tell(
      'out',
      'leave',
      this.entered.filter((element) => !stays.includes(element)),
      point,
      stays[0] ?? null,
    );
    this.stillInside.clear();
    for (const element of this.entered) if (stays.includes(element)) this.stillInside.add(element);
    this.entered = [];
  }

  dispose(): void {
    this.stopped.abort();
  }

  private tell(
    bubbling: string,
    single: string,
    elements: readonly Element[],
    { x, y }: Point,
    relatedTarget: Element | null,
  ): void {
    const view = this.tag.ownerDocument.defaultView;
    if (!view) return;
    const init = {
      clientX: x,
      clientY: y,
      view,
      relatedTarget,
      pointerId: 1,
      pointerType: 'mouse',
      isPrimary: true,
    };
    for (const kind of KINDS) {
      const Crossing = kind === 'pointer' ? view.PointerEvent : view.MouseEvent;
      this.tag.dispatchEvent(new Crossing(kind + bubbling, { ...init, bubbles: true, composed: true }));
      for (const element of elements) element.dispatchEvent(new Crossing(kind + single, init));
    }
  }
}
