type PageWindow = Window & typeof globalThis;

const METHODS = ['setPointerCapture', 'releasePointerCapture', 'hasPointerCapture'] as const;

/**
 * Lets a page capture a pointer that really belongs to a tag's frame, as carousels and sliders do on
 * `pointerdown`. The browser would refuse a finger and take the mouse from the frame, so the three methods
 * are stood in for, only while such a pointer is down.
 */
export class PointerCapture {
  private static readonly all = new WeakMap<Document, PointerCapture>();

  static of(document: Document): PointerCapture {
    const capture = this.all.get(document) ?? new PointerCapture(document.defaultView as PageWindow);
    this.all.set(document, capture);
    return capture;
  }

  private readonly lent = new Map<number, Element | undefined>();
  private restore: (() => void) | undefined;

  private constructor(private readonly window: PageWindow) {}

  lend(pointerId: number): void {
    this.lent.set(pointerId, undefined);
    this.restore ??= this.standIn();
  }

  holderOf(pointerId: number): Element | undefined {
    const holder = this.lent.get(pointerId);
    return holder?.isConnected ? holder : undefined;
  }

  takeBack(pointerId: number): void {
    if (!this.lent.has(pointerId)) return;
    this.give(pointerId, undefined);
    this.lent.delete(pointerId);
    if (this.lent.size > 0) return;
    this.restore?.();
    this.restore = undefined;
  }

  private give(pointerId: number, holder: Element | undefined): void {
    const previous = this.lent.get(pointerId);
    if (previous === holder) return;
    this.lent.set(pointerId, holder);
    const init = { pointerId, bubbles: true, composed: true };
    previous?.dispatchEvent(new this.window.PointerEvent('lostpointercapture', init));
    holder?.dispatchEvent(new this.window.PointerEvent('gotpointercapture', init));
  }

  private standIn(): () => void {
    const { prototype } = this.window.Element;
    const act = (method: (typeof METHODS)[number], element: Element, pointerId: number): boolean | void => {
      const holds = this.lent.get(pointerId) === element;
      if (method === 'hasPointerCapture') return holds;
      if (method === 'setPointerCapture') this.give(pointerId, element);
      else if (holds) this.give(pointerId, undefined);
    };
    const originals = Object.fromEntries(METHODS.map((method) => [method, Reflect.get(prototype, method)]));
    for (const method of METHODS) {
      const standIn = new Proxy(originals[method]!, {
        apply: (original, element: Element, [pointerId]: [number]): unknown =>
          this.lent.has(pointerId)
            ? act(method, element, pointerId)
            : Reflect.apply(original, element, [pointerId]),
      });
      Reflect.set(prototype, method, standIn);
    }
    return () => Object.assign(prototype, originals);
  }
}
