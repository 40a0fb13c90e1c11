import type { Point } from '../../../../geometry/plane.js';
import { wheelDistance } from '../../../forwarding/browser/contact.js';
import { ScriptedScroll, stopFling } from '../../../web/embeds/hand-back/scripted-scroll.js';
import { scrollNearest, touchActionAllows } from '../../../web/embeds/hand-back/scroll-chain.js';
import { h } from '../dom.js';
import { type Spot, spotAt, toViewportOf } from './spot.js';
import { SyntheticFinger } from './synthetic-finger.js';

/** A finger that has moved further than this, in CSS px, is no longer tapping. */
const SLOP = 6;
/** How far each finger of a pinch starts from its center. */
const PINCH_RADIUS = 30;

interface Press {
  readonly start: Point;
  readonly fingers: readonly SyntheticFinger[];
  /** Whether a touchstart was cancelled, which rules out scrolling and clicking. */
  readonly isRefused: boolean;
  hasMoved: boolean;
  scroll?: ScriptedScroll;
}

const pointOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

/**
 * A pane over the app that turns the mouse into a finger, or with Shift into two that mirror each other.
 * The browser takes no default action for made-up events, so the scrolling and clicking are done here.
 */
export class FingerPad {
  private readonly dots = [h('i', { hidden: true }), h('i', { hidden: true })];
  readonly element: HTMLElement = h('div', { class: 'finger-pad', hidden: true }, ...this.dots);
  private press: Press | undefined;

  constructor(
    private readonly screen: Element,
    private readonly surfaces: () => Window[],
  ) {
    const { element } = this;
    element.addEventListener('pointerdown', (event) => this.down(event));
    element.addEventListener('pointermove', (event) => this.move(event));
    element.addEventListener('pointerup', (event) => this.lift('end', event));
    element.addEventListener('pointercancel', (event) => this.lift('cancel', event));
    element.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    // Focus stays in the app.
    element.addEventListener('mousedown', (event) => event.preventDefault());
  }

  private spotAt(point: Point): Spot | undefined {
    return spotAt(this.screen, point, this.surfaces());
  }

  private down(event: PointerEvent): void {
    if (this.press || event.button !== 0) return;
    this.element.setPointerCapture(event.pointerId);
    const start = pointOf(event);
    const offsets = event.shiftKey ? [PINCH_RADIUS, -PINCH_RADIUS] : [0];
    const fingers = offsets.flatMap((offset, index) => {
      const at = { x: start.x + offset, y: start.y };
      const spot = this.spotAt(at);
      return spot ? [new SyntheticFinger(index, spot, at)] : [];
    });
    for (const { spot } of fingers) if (spot.page) stopFling(spot.page);
    const cancelled = fingers.map((finger, index) => finger.send('start', fingers.slice(0, index + 1)));
    this.press = { start, fingers, isRefused: cancelled.includes(true), hasMoved: false };
    this.showDots(fingers);
  }

  private move(event: PointerEvent): void {
    const { press } = this;
    if (!press) return;
    const { start, fingers } = press;
    const [x, y] = [event.clientX - start.x, event.clientY - start.y];
    press.hasMoved ||= Math.hypot(x, y) > SLOP;
    const reach = fingers.length > 1 ? PINCH_RADIUS : 0;
    const cancelled = fingers.map((finger) => {
      const side = finger.index === 0 ? 1 : -1;
      finger.at = { x: start.x + side * (reach + x), y: start.y + side * y };
      return finger.send('move', fingers);
    });
    this.showDots(fingers);
    if (fingers.length === 1 && press.hasMoved && !press.isRefused && !cancelled[0]) {
      this.scroll(press, Math.abs(x) > Math.abs(y) ? 'x' : 'y', event.timeStamp);
    }
  }

  private scroll(press: Press, axis: 'x' | 'y', time: number): void {
    const finger = press.fingers[0]!;
    const { element, page } = finger.spot;
    if (!page) return;
    if (!press.scroll) {
      if (!touchActionAllows(element, axis)) return;
      finger.sendPointer('cancel');
      press.scroll = new ScriptedScroll(element, page, axis, toViewportOf(page, press.start)[axis]);
    }
    press.scroll.moveTo(toViewportOf(page, finger.at)[press.scroll.axis], time);
  }

  private lift(phase: 'end' | 'cancel', event: PointerEvent): void {
    const { press } = this;
    if (!press) return;
    this.press = undefined;
    this.showDots([]);
    const { fingers } = press;
    const cancelled = fingers.map((finger, index) => finger.send(phase, fingers.slice(index + 1)));
    if (phase === 'cancel' || press.isRefused || cancelled.includes(true)) return;
    press.scroll?.release(event.timeStamp);
    if (fingers.length === 1 && !press.hasMoved) fingers[0]!.click();
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const spot = this.spotAt(pointOf(event));
    if (!spot) return;
    const view = spot.element.ownerDocument.defaultView!;
    const { x: clientX, y: clientY } = toViewportOf(view, pointOf(event));
    const { x: deltaX, y: deltaY } = wheelDistance(event);
    const copy = new view.WheelEvent('wheel', {
      bubbles: true,
      cancelable: true,
      composed: true,
      view,
      clientX,
      clientY,
      deltaX,
      deltaY,
    });
    if (!spot.element.dispatchEvent(copy) || !spot.page) return;
    scrollNearest(spot.element, 'x', deltaX, spot.page);
    scrollNearest(spot.element, 'y', deltaY, spot.page);
  }

  private showDots(fingers: readonly SyntheticFinger[]): void {
    const { x, y, width, height } = this.element.getBoundingClientRect();
    for (const [index, dot] of this.dots.entries()) {
      const at = fingers[index]?.at;
      dot.hidden = !at;
      if (at)
        Object.assign(dot.style, {
          left: `${((at.x - x) / width) * 100}%`,
          top: `${((at.y - y) / height) * 100}%`,
        });
    }
  }
}
