import type { Point } from '../../../../geometry/plane.js';
import { selfAndAncestors } from './ancestors.js';
import { PointerCapture } from './pointer-capture.js';

type PageWindow = Window & typeof globalThis;

const KEY_FIELDS = ['ctrlKey', 'shiftKey', 'altKey', 'metaKey'] as const;
const MOUSE_FIELDS = ['detail', 'screenX', 'screenY', 'button', 'buttons', 'movementX', 'movementY'] as const;
const POINTER_FIELDS = [
  'pointerId',
  'pointerType',
  'isPrimary',
  'width',
  'height',
  'pressure',
  'tangentialPressure',
  'tiltX',
  'tiltY',
  'twist',
] as const;
const WHEEL_FIELDS = ['deltaX', 'deltaY', 'deltaZ', 'deltaMode'] as const;
const TOUCH_FIELDS = [
  'identifier',
  'screenX',
  'screenY',
  'radiusX',
  'radiusY',
  'rotationAngle',
  'force',
] as const;

function pick<T, K extends keyof T>(source: T, fields: readonly K[]): Pick<T, K> {
  return Object.fromEntries(fields.map((field) => [field, source[field]])) as Pick<T, K>;
}

/**
 * Dispatches a surface's events again in the page, as they would have come had the tag been an image, and
 * carries the page's `preventDefault` back.
 */
export class PageEcho {
  private readonly window: PageWindow;
  private readonly capture: PointerCapture;
  /** What the page has heard begin and not yet end. */
  private readonly openPointers = new Map<number, PointerEventInit>();
  private readonly openTouches = new Map<number, Touch>();
  /** Who last captured the mouse, and so gets its mouse and click events too. */
  private mouseHolder: Element | undefined;

  /** `toPage` maps the surface's viewport to that of the tag's document. */
  constructor(
    private readonly tag: Element,
    private readonly toPage: (point: Point) => Point,
  ) {
    this.window = tag.ownerDocument.defaultView as PageWindow;
    this.capture = PointerCapture.of(tag.ownerDocument);
  }

  mouse(event: MouseEvent): void {
    const { x: clientX, y: clientY } = this.toPage({ x: event.clientX, y: event.clientY });
    const init = { ...this.baseInit(event), ...pick(event, MOUSE_FIELDS), clientX, clientY };
    const target = this.targetOf(event, clientX, clientY);
    let echo: MouseEvent;
    if (event.type === 'wheel') {
      echo = new this.window.WheelEvent('wheel', { ...init, ...pick(event as WheelEvent, WHEEL_FIELDS) });
    } else if ('pointerId' in event) {
      const pointer = { ...init, ...pick(event as PointerEvent, POINTER_FIELDS) };
      if (!this.follow(event.type, pointer)) return;
      echo = new this.window.PointerEvent(event.type, pointer);
    } else echo = new this.window.MouseEvent(event.type, init);
    if (!target.dispatchEvent(echo) && event.cancelable) event.preventDefault();
    else if (event.type === 'mousedown') this.moveFocus();
  }

  drag(event: DragEvent, target: Element = this.tag): void {
    const { x: clientX, y: clientY } = this.toPage({ x: event.clientX, y: event.clientY });
    const init = {
      ...this.baseInit(event),
      ...pick(event, MOUSE_FIELDS),
      clientX,
      clientY,
      dataTransfer: event.dataTransfer,
    };
    if (!target.dispatchEvent(new this.window.DragEvent(event.type, init))) event.preventDefault();
  }

  touch(event: TouchEvent, heard: readonly Touch[]): void {
    const changedTouches = heard.map((touch) => this.touchInPage(touch));
    for (const touch of changedTouches) {
      if (event.type === 'touchstart' || this.openTouches.has(touch.identifier)) {
        this.openTouches.set(touch.identifier, touch);
      }
    }
    if (event.type === 'touchend' || event.type === 'touchcancel') {
      for (const { identifier } of event.changedTouches) this.openTouches.delete(identifier);
    }
    if (heard.length === 0) return;
    const touches = [...event.touches].map((touch) => this.touchInPage(touch));
    const init = { ...this.baseInit(event), touches, targetTouches: touches, changedTouches };
    const allowed = this.tag.dispatchEvent(new this.window.TouchEvent(event.type, init));
    if (!allowed && event.cancelable) event.preventDefault();
  }

  pointerEnded(pointerId: number): void {
    this.openPointers.delete(pointerId);
    this.capture.takeBack(pointerId);
  }

  /** Tells the page that its pointers are over, as a browser does when it starts to scroll. */
  cancelPointers(): void {
    for (const [pointerId, init] of [...this.openPointers]) {
      const cancel = new this.window.PointerEvent('pointercancel', {
        ...init,
        cancelable: false,
        buttons: 0,
      });
      (this.capture.holderOf(pointerId) ?? this.tag).dispatchEvent(cancel);
      this.pointerEnded(pointerId);
    }
  }

  /** Ends everything that the page has heard begin. */
  cancel(): void {
    this.cancelPointers();
    const changedTouches = [...this.openTouches.values()];
    this.openTouches.clear();
    if (changedTouches.length === 0) return;
    const init = { bubbles: true, composed: true, changedTouches };
    this.tag.dispatchEvent(new this.window.TouchEvent('touchcancel', init));
  }

  private baseInit(event: MouseEvent | TouchEvent): EventModifierInit {
    const { cancelable } = event;
    return { ...pick(event, KEY_FIELDS), bubbles: true, composed: true, cancelable, view: this.window };
  }

  /** Keeps track of a pointer, and returns whether the page should hear of it. */
  private follow(type: string, init: PointerEventInit & { pointerId: number }): boolean {
    if (type === 'pointerdown') this.capture.lend(init.pointerId);
    const open = type === 'pointerdown' || this.openPointers.has(init.pointerId);
    if (open) this.openPointers.set(init.pointerId, init);
    return open || type !== 'pointercancel';
  }

  /** The frame holds on to a pressed mouse, but the page expects it on whatever it is over. */
  private targetOf(event: MouseEvent & Partial<PointerEvent>, x: number, y: number): Element {
    if (event.type.startsWith('pointer')) {
      const holder = this.capture.holderOf(event.pointerId!);
      this.mouseHolder = event.pointerType === 'touch' ? undefined : holder;
      if (holder || event.pointerType === 'touch') return holder ?? this.tag;
    }
    if (this.mouseHolder) return this.mouseHolder;
    const { clientX, clientY, view } = event;
    const inside =
      !view || (clientX >= 0 && clientY >= 0 && clientX <= view.innerWidth && clientY <= view.innerHeight);
    const over = inside ? null : this.tag.ownerDocument.elementFromPoint(x, y);
    if (!over) return this.tag;
    if (!event.type.endsWith('click')) return over;
    return [...selfAndAncestors(this.tag)].find((ancestor) => ancestor.contains(over)) ?? this.tag;
  }

  private touchInPage(touch: Touch): Touch {
    const { x, y } = this.toPage({ x: touch.clientX, y: touch.clientY });
    return new this.window.Touch({
      ...pick(touch, TOUCH_FIELDS),
      target: this.tag,
      clientX: x,
      clientY: y,
      pageX: x + this.window.scrollX,
      pageY: y + this.window.scrollY,
    });
  }

  /** A press's default action, which a dispatched event does not have. */
  private moveFocus(): void {
    const document = this.tag.ownerDocument;
    const [, ...ancestors] = selfAndAncestors(this.tag);
    const focusable = ancestors.find((element) => element.matches('[tabindex], a[href], button, summary'));
    if (focusable) (focusable as HTMLElement).focus({ preventScroll: true });
    else if (document.activeElement !== this.tag) (document.activeElement as HTMLElement | null)?.blur();
  }
}
