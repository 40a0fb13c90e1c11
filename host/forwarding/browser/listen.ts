import { contains } from '../../../geometry/plane.js';
import { contactOfPointer, wheelDistance } from './contact.js';
import { FingerStream } from './finger-stream.js';
import { MouseStream } from './mouse-stream.js';
import type { InputReceiver } from './receiver.js';
import { isTextField } from '../../surfaces/text-fields.js';

export const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const;
const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const;
const MOUSE_EVENTS = ['mousedown', 'mousemove', 'mouseup'] as const;
const CLICK_EVENTS = ['click', 'auxclick', 'dblclick', 'contextmenu'] as const;
const PEN_BARREL_BUTTON = 2;

/** Surfaces nest, and the innermost one that an event bubbles through has it. */
const taken = /* @__PURE__ */ new WeakSet<Event>();

const receivers = /* @__PURE__ */ new WeakMap<Element, InputReceiver>();

/** The kind of pointer that was last seen in any app. */
export const latestPointer = { type: 'mouse' };

/** What takes the input round an element that keeps its own, as a Web does. */
export function receiverRound(element: Element | null): InputReceiver | undefined {
  return element ? (receivers.get(element) ?? receiverRound(element.parentElement)) : undefined;
}

export interface Listening {
  /** Takes a touch event that the browser sent elsewhere, though it is about a finger on this surface. */
  adoptTouch(event: TouchEvent): void;
  /** Cancels whatever is held and stops listening. */
  stop(): void;
}

/**
 * Turns the browser's input on `root` and its descendants into calls of `receiver`.
 * `owns` may leave an event to the element that it landed on.
 */
export function listen(
  root: HTMLElement,
  receiver: InputReceiver,
  owns: (event: Event) => boolean = () => true,
): Listening {
  const stopped = new AbortController();
  receivers.set(root, receiver);
  const mouse = new MouseStream(receiver);
  const fingers = new FingerStream(
    receiver,
    (verdict) => mouse.settle(verdict),
    ({ target, clientX, clientY }) =>
      root.contains(target as Node) && contains(root.getBoundingClientRect(), { x: clientX, y: clientY }),
  );

  function on<K extends keyof HTMLElementEventMap>(
    types: readonly K[],
    handle: (event: HTMLElementEventMap[K]) => void,
    target: EventTarget = root,
    signal: AbortSignal = stopped.signal,
  ): void {
    const listener = (event: Event): void => {
      if (taken.has(event) || !owns(event)) return;
      taken.add(event);
      handle(event as HTMLElementEventMap[K]);
    };
    for (const type of types) target.addEventListener(type, listener, { passive: false, signal });
  }

  on(POINTER_EVENTS, (event) => {
    latestPointer.type = event.pointerType;
    const starts = event.type === 'pointerdown';
    // A field's own selection drag needs the pointer. Anything else may be gone before the pointer lifts.
    if (starts && event.isTrusted && !isTextField(event.target)) root.setPointerCapture(event.pointerId);
    const penTip = starts && event.pointerType === 'pen' && event.button !== PEN_BARREL_BUTTON;
    if (event.pointerType === 'touch' || penTip || fingers.has(event.pointerId)) fingers.onPointer(event);
    else mouse.onPointer(event);
    if (event.type === 'pointerup' || event.type === 'pointercancel')
      receiver.pointerEnded?.(event.pointerId);
  });

  let sequence = new AbortController();
  const onTouch = (event: TouchEvent): void => {
    // A touch stays with its first target, and stops bubbling if that leaves the document.
    if (event.type === 'touchstart' && event.target) on(TOUCH_EVENTS, onTouch, event.target, sequence.signal);
    fingers.onTouch(event);
    if (!fingers.idle) return;
    sequence.abort();
    sequence = new AbortController();
  };
  on(TOUCH_EVENTS, onTouch);
  on(MOUSE_EVENTS, (event) => mouse.onMouse(event));
  on(CLICK_EVENTS, (event) => mouse.onClick(event));

  on(['wheel'], (event) => {
    const { x, y } = wheelDistance(event);
    if (receiver.wheel(contactOfPointer(event), x, y)) event.preventDefault();
    else receiver.handBack?.(event);
  });

  root.addEventListener(
    'pointerout',
    ({ pointerType, relatedTarget }) => {
      const next = relatedTarget as Element | null;
      const stays = next !== null && root.contains(next) && next.localName !== 'iframe';
      if (pointerType !== 'touch' && !stays && !mouse.pressed) receiver.leave();
    },
    { signal: stopped.signal },
  );

  return {
    adoptTouch: (event) => fingers.onTouch(event),
    stop() {
      if (receivers.get(root) === receiver) receivers.delete(root);
      stopped.abort();
      sequence.abort();
      fingers.cancel();
      mouse.cancel();
      receiver.leave();
    },
  };
}
