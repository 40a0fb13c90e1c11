import { TouchType } from '../../../native-components/input/events.js';
import { contactOfPointer, contactOfTouch, restingContact } from './contact.js';
import { type Contact, HANDED_BACK, type InputReceiver, KEPT, type Verdict } from './receiver.js';
import { isFocusedTextField, isTextField } from '../../surfaces/text-fields.js';

interface Finger {
  readonly pointerId: number;
  readonly pointerType: string;
  /** Where it went down on the screen, which is all that pairs a pointer with its `Touch`. */
  readonly screen: { readonly x: number; readonly y: number };
  touchId?: number;
  contact: Contact;
  /** For its latest action. */
  verdict: Verdict;
  downConsumed: boolean;
  /** `scrolling`: the browser has cancelled the pointer. `lifted`: only its `touchend` is still to come. */
  state: 'down' | 'scrolling' | 'lifted';
}

const PAIRING_DISTANCE = 2;

/**
 * Reduces the pointer and touch events of fingers and pens to one action each.
 *
 * Neither kind is enough. Touch events all go to the document of the first finger, so only pointer events
 * tell which surface a finger is on. But only touch events can stop a scroll, and only they go on once one
 * has begun. So the pointer event asks, the touch event that follows it obeys, and touch events take over
 * the asking after `pointercancel`.
 */
export class FingerStream {
  private readonly fingers = new Map<number, Finger>();
  /** The browser's pointer ids are never below -1. */
  private lastOwnId = -1;

  /** `settled` hears what the mouse, click and context menu events that follow an action should obey. */
  constructor(
    private readonly receiver: InputReceiver,
    private readonly settled: (verdict: Verdict) => void,
    private readonly isOnSurface: (touch: Touch) => boolean,
  ) {}

  has(pointerId: number): boolean {
    return this.fingers.has(pointerId);
  }

  get idle(): boolean {
    return this.fingers.size === 0;
  }

  onPointer(event: PointerEvent): void {
    if (event.type === 'pointerdown') this.add(event);
    const finger = this.fingers.get(event.pointerId);
    if (finger?.state !== 'down') return;
    if (event.type === 'pointerdown') this.ask(finger, TouchType.Down, finger.contact);
    else if (event.type === 'pointermove') this.ask(finger, TouchType.Move, contactOfPointer(event));
    else if (event.type === 'pointerup') this.ask(finger, TouchType.Up, contactOfPointer(event));
    else if (finger.touchId === undefined) this.ask(finger, TouchType.Cancel, restingContact(finger.contact));
    else finger.state = 'scrolling';
    if (finger.verdict.pageHears || event.type === 'pointercancel') this.receiver.handBack?.(event);
  }

  onTouch(event: TouchEvent): void {
    const heard: Touch[] = [];
    const hidden: Touch[] = [];
    let consumed = false;
    for (const touch of event.changedTouches) {
      const finger = this.fingerOf(event, touch);
      if (!finger) {
        // A finger on another surface. It must not start a scroll under one of ours.
        consumed ||= [...this.fingers.values()].some(({ verdict }) => verdict.consumed);
        continue;
      }
      this.catchUp(finger, event, touch);
      (finger.verdict.pageHears ? heard : hidden).push(touch);
      consumed ||= finger.verdict.consumed || (finger.downConsumed && event.type !== 'touchcancel');
    }
    if (consumed && event.cancelable && !isTapOnTextField(event)) event.preventDefault();
    this.receiver.handBackTouch?.(event, { consumed, heard, hidden });
  }

  /** Ends every finger that is still down. */
  cancel(which: (pointerType: string) => boolean = () => true): void {
    for (const finger of [...this.fingers.values()]) {
      if (!which(finger.pointerType)) continue;
      this.fingers.delete(finger.pointerId);
      if (finger.state !== 'lifted') this.ask(finger, TouchType.Cancel, restingContact(finger.contact));
    }
  }

  private add(event: PointerEvent): void {
    const { pointerId, pointerType, screenX: x, screenY: y } = event;
    // A primary pointer is the only one of its type, so any other lost its ending.
    if (event.isPrimary || this.has(pointerId)) this.cancel((type) => type === pointerType);
    this.fingers.set(pointerId, {
      pointerId,
      pointerType,
      screen: { x, y },
      contact: contactOfPointer(event),
      verdict: KEPT,
      downConsumed: false,
      state: 'down',
    });
  }

  private fingerOf(event: TouchEvent, touch: Touch): Finger | undefined {
    const all = [...this.fingers.values()];
    if (event.type !== 'touchstart') return all.find(({ touchId }) => touchId === touch.identifier);
    const finger = all.find(
      ({ touchId, screen }) =>
        touchId === undefined &&
        Math.hypot(screen.x - touch.screenX, screen.y - touch.screenY) < PAIRING_DISTANCE,
    );
    if (finger) finger.touchId = touch.identifier;
    return finger ?? this.addDuringScroll(event, touch);
  }

  /** Once it scrolls, the browser gives new fingers no pointer events at all. */
  private addDuringScroll(event: TouchEvent, touch: Touch): Finger | undefined {
    const first = [...this.fingers.values()].find(({ state }) => state === 'scrolling');
    if (!first || !this.isOnSurface(touch)) return undefined;
    const finger = { ...first, pointerId: --this.lastOwnId, touchId: touch.identifier };
    this.fingers.set(finger.pointerId, finger);
    this.ask(finger, TouchType.Down, contactOfTouch(event, touch, first.contact));
    return finger;
  }

  /** Asks about an action that no pointer event reported. */
  private catchUp(finger: Finger, event: TouchEvent, touch: Touch): void {
    const ends = event.type === 'touchend' || event.type === 'touchcancel';
    if (ends) this.fingers.delete(finger.pointerId);
    if (finger.state === 'lifted' || event.type === 'touchstart' || (finger.state === 'down' && !ends))
      return;
    if (event.type === 'touchcancel')
      return this.ask(finger, TouchType.Cancel, restingContact(finger.contact));
    this.ask(finger, ends ? TouchType.Up : TouchType.Move, contactOfTouch(event, touch, finger.contact));
  }

  private ask(finger: Finger, type: TouchType, contact: Contact): void {
    finger.contact = contact;
    // The state changes first: the app may tear the surface down from inside its callback.
    if (type === TouchType.Up || type === TouchType.Cancel) {
      finger.state = 'lifted';
      if (finger.touchId === undefined) this.fingers.delete(finger.pointerId);
    }
    const verdict = this.receiver.finger(type, finger.pointerId, contact);
    finger.verdict = type === TouchType.Cancel ? HANDED_BACK : verdict;
    if (type === TouchType.Down) finger.downConsumed = verdict.consumed;
    this.settled(finger.downConsumed || verdict.consumed ? KEPT : HANDED_BACK);
  }
}

/** Cancelling either end of a tap would take the caret and the soft keyboard with it. Its moves still cannot scroll. */
function isTapOnTextField(event: TouchEvent): boolean {
  if (event.type === 'touchstart') return isTextField(event.target);
  return event.type === 'touchend' && isFocusedTextField(event.target);
}
