import { TouchType } from '../../../../native-components/input/events.js';
import { nanoseconds } from '../../../../native-components/input/pointer.js';
import { contactOfPointer } from '../../../forwarding/browser/contact.js';
import { TOUCH_EVENTS } from '../../../forwarding/browser/listen.js';
import type { Contact } from '../../../forwarding/browser/receiver.js';
import { lowestFreeId } from '../../../forwarding/finger-ids.js';

/** ArkWeb's finger ids run from 0 to 15. */
const MOST_FINGERS = 16;

export interface WebFinger {
  readonly id: number;
  readonly pressedTime: number;
  /** Its latest action. */
  type: TouchType;
  /** In the page's viewport. */
  contact: Contact;
}

/** Every finger on one page, whether on a tag or on web content: they share one set of ids and one `touches`. */
export class WebFingers {
  private static readonly all = new WeakMap<Document, WebFingers>();

  /** Call `release` once for each call. */
  static retain(page: Document): WebFingers {
    const fingers = this.all.get(page) ?? new WebFingers(page);
    this.all.set(page, fingers);
    fingers.users++;
    return fingers;
  }

  private readonly fingers = new Set<WebFinger>();
  private readonly onContent = new Map<number, WebFinger>();
  private readonly released = new AbortController();
  private borrowers: Set<(event: TouchEvent) => void> | undefined;
  private users = 0;
  private lastStamp = 0;

  private constructor(readonly page: Document) {
    const options = { capture: true, passive: true, signal: this.released.signal };
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      page.defaultView?.addEventListener(type, (event) => this.followOnContent(event), options);
    }
  }

  get list(): WebFinger[] {
    return [...this.fingers].sort((one, other) => one.id - other.id);
  }

  /** Gives undefined when the ids have run out. */
  add(contact: Contact): WebFinger | undefined {
    if (this.fingers.size >= MOST_FINGERS) return undefined;
    const id = lowestFreeId(this.list.map((finger) => finger.id));
    const finger = { id, pressedTime: nanoseconds(contact.time), type: TouchType.Down, contact };
    this.fingers.add(finger);
    return finger;
  }

  remove(finger: WebFinger): void {
    this.fingers.delete(finger);
  }

  /**
   * When the first finger is on web content, the browser sends the page the touch events of later fingers
   * too. A tag that is touched then hears them through `borrower`, until the last finger lifts.
   */
  lendPageTouches(borrower: (event: TouchEvent) => void): void {
    if (this.onContent.size === 0 && !this.borrowers) return;
    if (this.borrowers) return void this.borrowers.add(borrower);
    const borrowers = (this.borrowers = new Set([borrower]));
    const lifted = new AbortController();
    const lend = (event: TouchEvent): void => {
      if (!event.isTrusted) return;
      for (const hear of borrowers) hear(event);
      if (event.touches.length > 0) return;
      lifted.abort();
      this.borrowers = undefined;
    };
    const options = {
      capture: true,
      passive: false,
      signal: AbortSignal.any([lifted.signal, this.released.signal]),
    };
    for (const type of TOUCH_EVENTS) this.page.defaultView?.addEventListener(type, lend, options);
  }

  /** `postTouchEvent` refuses a repeated timestamp, and the browser's clock is coarse enough to give one. */
  stamp(time: number): number {
    return (this.lastStamp = Math.max(nanoseconds(time), this.lastStamp + 1000));
  }

  release(): void {
    if (--this.users > 0) return;
    this.released.abort();
    WebFingers.all.delete(this.page);
  }

  private followOnContent(event: PointerEvent): void {
    // An event that was handed back is not trusted, and its finger is counted already.
    if (!event.isTrusted || event.pointerType !== 'touch') return;
    const known = this.onContent.get(event.pointerId);
    if (event.type === 'pointerdown') {
      if (event.isPrimary) for (const pointerId of this.onContent.keys()) this.forget(pointerId);
      const finger = this.add(contactOfPointer(event));
      if (finger) this.onContent.set(event.pointerId, finger);
    } else if (known && event.type === 'pointermove') {
      Object.assign(known, { type: TouchType.Move, contact: contactOfPointer(event) });
    } else this.forget(event.pointerId);
  }

  private forget(pointerId: number): void {
    const finger = this.onContent.get(pointerId);
    if (finger) this.remove(finger);
    this.onContent.delete(pointerId);
  }
}
