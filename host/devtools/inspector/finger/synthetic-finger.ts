import type { Point } from '../../../../geometry/plane.js';
import { type Spot, toViewportOf } from './spot.js';

type Phase = 'start' | 'move' | 'end' | 'cancel';
type View = Window & typeof globalThis;

const POINTER_TYPES = {
  start: 'pointerdown',
  move: 'pointermove',
  end: 'pointerup',
  cancel: 'pointercancel',
};
/** Above the ids that browsers give real pointers. */
const FIRST_POINTER_ID = 9000;
const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]';

/** One pretended finger. It sends the events that a real one would, to the element that it went down on. */
export class SyntheticFinger {
  readonly view: View;
  /** After a scroll has begun, as with a real finger, only touch events go on. */
  private hasPointer = true;

  /** `at` is in the inspector's viewport. */
  constructor(
    readonly index: number,
    readonly spot: Spot,
    public at: Point,
  ) {
    this.view = spot.element.ownerDocument.defaultView!;
  }

  get client(): Point {
    return toViewportOf(this.view, this.at);
  }

  /** `down` is every finger that is on the screen afterwards. Gives whether the touch event was cancelled. */
  send(phase: Phase, down: readonly SyntheticFinger[]): boolean {
    this.sendPointer(phase);
    const touches = down.filter(({ view }) => view === this.view).map((finger) => finger.touch());
    const lists = {
      touches,
      targetTouches: touches.filter(({ target }) => target === this.spot.element),
      changedTouches: [this.touch()],
    };
    const init = { ...this.eventInit(), cancelable: phase !== 'cancel' };
    // Desktop Firefox has no touch event constructors.
    const event = this.view.TouchEvent
      ? new this.view.TouchEvent(`touch${phase}`, { ...init, ...lists })
      : Object.assign(new this.view.UIEvent(`touch${phase}`, init), lists);
    return !this.spot.element.dispatchEvent(event);
  }

  sendPointer(phase: Phase): void {
    if (!this.hasPointer) return;
    this.hasPointer = phase !== 'cancel';
    const isDown = phase === 'start' || phase === 'move';
    const pointer = {
      pointerId: FIRST_POINTER_ID + this.index,
      pointerType: 'touch',
      isPrimary: this.index === 0,
    };
    const buttons = {
      button: phase === 'move' ? -1 : 0,
      buttons: Number(isDown),
      pressure: isDown ? 0.5 : 0,
    };
    this.spot.element.dispatchEvent(
      new this.view.PointerEvent(POINTER_TYPES[phase], { ...this.eventInit(), ...pointer, ...buttons }),
    );
  }

  /** What follows a tap that nothing cancelled: mouse events, focus and a click. */
  click(): void {
    const { element } = this.spot;
    const send = (type: string, buttons: number): boolean =>
      element.dispatchEvent(new this.view.MouseEvent(type, { ...this.eventInit(), buttons, detail: 1 }));
    if (send('mousedown', 1)) {
      const focusable = element.closest<HTMLElement>(FOCUSABLE);
      if (focusable) focusable.focus({ preventScroll: true });
      else (element.ownerDocument.activeElement as HTMLElement | null)?.blur();
    }
    send('mouseup', 0);
    send('click', 0);
  }

  private eventInit(): MouseEventInit {
    const { x: clientX, y: clientY } = this.client;
    return {
      bubbles: true,
      cancelable: true,
      composed: true,
      view: this.view,
      clientX,
      clientY,
      screenX: this.at.x,
      screenY: this.at.y,
    };
  }

  private touch(): Touch {
    const { clientX = 0, clientY = 0, screenX, screenY } = this.eventInit();
    const page = { pageX: clientX + this.view.scrollX, pageY: clientY + this.view.scrollY };
    const init = {
      identifier: this.index,
      target: this.spot.element,
      force: 0.5,
      clientX,
      clientY,
      screenX,
      screenY,
      ...page,
    };
    return this.view.Touch ? new this.view.Touch(init) : (init as unknown as Touch);
  }
}
