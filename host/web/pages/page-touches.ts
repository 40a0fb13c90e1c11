import { Finger, MOUSE_FINGER } from '../../../native-components/gestures/finger.js';
import { TouchType } from '../../../native-components/input/events.js';
import { lineage } from '../../../native-components/input/node-input.js';
import { MOUSE, pointerIn, TOUCHSCREEN } from '../../../native-components/input/pointer.js';
import { dispatchTouch } from '../../../native-components/input/touch-dispatch.js';
import { transformPoint } from '../../../native-components/base/geometry.js';
import type { EmbedHost } from '../embeds/embed-host.js';
import { hostTimeOf } from '../../forwarding/browser/contact.js';
import { lowestFreeId } from '../../forwarding/finger-ids.js';

/** A touch's `identifier`, or the left button. */
type Key = number | 'mouse';

const TOUCH_TYPES = {
  touchstart: TouchType.Down,
  touchmove: TouchType.Move,
  touchend: TouchType.Up,
  touchcancel: TouchType.Cancel,
} as const;

/** Tells `onTouch` on a Web, and on the components round it, of touches on its page. They cannot take them from it. */
class PageTouches {
  private readonly fingers = new Map<Key, Finger>();

  constructor(private readonly web: EmbedHost) {}

  touch(type: TouchType, event: TouchEvent): void {
    // The end of a touch is not heard if the page has removed what it began on.
    const live = new Set<Key>([...event.touches, ...event.changedTouches].map((touch) => touch.identifier));
    this.cancel((key) => key !== 'mouse' && !live.has(key));
    for (const touch of event.changedTouches) this.change(touch.identifier, type, touch, event);
  }

  mouse(event: PointerEvent): void {
    const [isHeld, wasHeld] = [(event.buttons & 1) === 1, this.fingers.has('mouse')];
    if (wasHeld) this.change('mouse', isHeld ? TouchType.Move : TouchType.Up, event, event);
    else if (isHeld && event.button === 0) this.change('mouse', TouchType.Down, event, event);
  }

  cancel(chosen: (key: Key) => boolean): void {
    for (const [key, finger] of this.fingers) {
      if (!chosen(key)) continue;
      finger.advance({ ...finger.sample, type: TouchType.Cancel });
      this.tell(key, finger);
    }
  }

  private change(key: Key, type: TouchType, at: Touch | MouseEvent, event: UIEvent): void {
    const { node, pageScale } = this.web;
    let finger = this.fingers.get(key);
    if (!node.scene || (!finger && type !== TouchType.Down)) return;
    const { x, y } = node.contentArea;
    const point = transformPoint(node.toScene(), {
      x: x + at.clientX * pageScale,
      y: y + at.clientY * pageScale,
    });
    const used = [...this.fingers.values()].map(({ id }) => id);
    const id = finger?.id ?? (key === 'mouse' ? MOUSE_FINGER : lowestFreeId(used));
    const given = { ...point, type, id, time: hostTimeOf(event) };
    const { sample, toWindow } = pointerIn(node.scene, given, key === 'mouse' ? MOUSE : TOUCHSCREEN);
    if (finger) finger.advance(sample);
    else this.fingers.set(key, (finger = new Finger(sample, toWindow)));
    this.tell(key, finger);
  }

  private tell(key: Key, finger: Finger): void {
    const { node } = this.web;
    const fingers = [...this.fingers.values()];
    if (!finger.isDown) this.fingers.delete(key);
    if (node.enabled) dispatchTouch(lineage(node), finger, fingers);
  }
}

/** Lasts as long as the page's window. Input on a tag is left to the tag's callbacks. */
export function followPageTouches(web: EmbedHost, page: Window): void {
  const touches = new PageTouches(web);
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    hear: (event: WindowEventMap[Type]) => void,
  ): void =>
    page.addEventListener(type, (event) => event.isTrusted && hear(event), { capture: true, passive: true });
  for (const [name, type] of Object.entries(TOUCH_TYPES))
    on(name as keyof typeof TOUCH_TYPES, (event) => touches.touch(type, event));
  for (const name of ['pointerdown', 'pointermove', 'pointerup'] as const)
    on(name, (event) => event.pointerType === 'mouse' && touches.mouse(event));
  on('pointercancel', ({ pointerType }) => touches.cancel((key) => key === pointerType));
  page.addEventListener('pagehide', () => touches.cancel(() => true));
}
