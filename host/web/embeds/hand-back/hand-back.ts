import type { Point } from '../../../../geometry/plane.js';
import { hostTimeOf, wheelDistance } from '../../../forwarding/browser/contact.js';
import type { TouchVerdict } from '../../../forwarding/browser/receiver.js';
import { isTextField } from '../../../surfaces/text-fields.js';
import { forwardDragSource } from './drag-source.js';
import { lightDismiss } from './light-dismiss.js';
import { OverlayHover } from './overlay-hover.js';
import { PageEcho } from './page-echo.js';
import { ScriptedScroll, stopFling } from './scripted-scroll.js';
import { type Axis, scrollNearest, touchActionAllows } from './scroll-chain.js';

export interface HandBackSite {
  readonly tag: Element;
  readonly surface: Document;
  /** The Web component's top page. The tag may be in one of its iframes. */
  readonly pageWindow: Window;
  /** Whether the browser passes a scroll on to the page. It does from a frame inside the tag, not from an overlay. */
  readonly chains: boolean;
  /** From the surface's viewport to that of the tag's document. */
  toPage(point: Point): Point;
}

/** The first finger of a touch sequence, whose first move settles whether and which way the page scrolls. */
interface Drag {
  readonly identifier: number;
  readonly start: Point;
  /** Whether the page cancelled its `touchstart`. */
  readonly refused: boolean;
  axis?: Axis;
  scroll?: ScriptedScroll;
}

/** Gives the page the input that components did not keep: its events, and the scrolling that they cause. */
export class HandBack {
  private readonly echo: PageEcho;
  private readonly hover: OverlayHover | undefined;
  private readonly stopped = new AbortController();
  private drag: Drag | undefined;

  constructor(private readonly site: HandBackSite) {
    this.echo = new PageEcho(site.tag, (point) => site.toPage(point));
    const { surface } = site;
    const { signal } = this.stopped;
    // HTML's drag and drop is the page's alone, but for text that is dropped on a field.
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      surface.addEventListener(type, (event) => isTextField(event.target) || this.echo.drag(event), {
        signal,
      });
    forwardDragSource(site.tag, surface, this.echo, signal);
    if (site.chains) return;
    this.hover = new OverlayHover(site.tag, (point) => this.covers(point));
    surface.addEventListener(
      'mouseout',
      ({ relatedTarget, clientX: x, clientY: y }) =>
        relatedTarget ?? this.hover?.leave(site.toPage({ x, y })),
      { signal },
    );
  }

  mouse(event: MouseEvent): void {
    // The page has had its `pointercancel`.
    if (this.drag?.scroll && event.type.startsWith('pointer')) return;
    const { type, clientX: x, clientY: y, pointerType } = event as PointerEvent;
    if (type === 'pointermove' && pointerType === 'mouse') this.hover?.enter(this.site.toPage({ x, y }));
    if (type === 'pointerup') lightDismiss(this.site.tag);
    this.echo.mouse(event);
    if (event.type === 'wheel' && !this.site.chains && !event.defaultPrevented)
      this.wheel(event as WheelEvent);
  }

  touch(event: TouchEvent, { heard, hidden, consumed }: TouchVerdict): void {
    if ((event.target as Element).ownerDocument !== this.site.surface) {
      // The browser gave it to the page itself, because the sequence began there.
      if (hidden.length === event.changedTouches.length) event.stopImmediatePropagation();
      return;
    }
    this.echo.touch(event, heard);
    const [first] = heard;
    if (event.type === 'touchstart') {
      stopFling(this.site.pageWindow);
      if (event.touches.length > 1) return;
      this.drag = first && {
        identifier: first.identifier,
        start: this.pointOf(first),
        refused: event.defaultPrevented,
      };
      return;
    }
    const { drag } = this;
    const touch = [...event.changedTouches].find(({ identifier }) => identifier === drag?.identifier);
    if (!drag || !touch) return;
    const free = !consumed && !drag.refused && !event.defaultPrevented;
    if (event.type === 'touchmove') return free ? this.pan(drag, this.pointOf(touch), event) : undefined;
    this.drag = undefined;
    drag.scroll?.release(free && event.type === 'touchend' ? hostTimeOf(event) : undefined);
  }

  pointerEnded(pointerId: number): void {
    this.echo.pointerEnded(pointerId);
  }

  /** Ends everything that the page has heard begin, for good. */
  dispose(): void {
    this.stopped.abort();
    this.hover?.dispose();
    this.drag?.scroll?.release();
    this.drag = undefined;
    this.echo.cancel();
  }

  private covers({ x, y }: Point): boolean {
    const { clientWidth, clientHeight } = this.site.surface.documentElement;
    const [start, end] = [
      this.site.toPage({ x: 0, y: 0 }),
      this.site.toPage({ x: clientWidth, y: clientHeight }),
    ];
    return (x - start.x) * (x - end.x) <= 0 && (y - start.y) * (y - end.y) <= 0;
  }

  private pointOf(touch: Touch): Point {
    return this.site.toPage({ x: touch.clientX, y: touch.clientY });
  }

  private pan(drag: Drag, point: Point, event: TouchEvent): void {
    const { tag, pageWindow } = this.site;
    drag.axis ??= Math.abs(point.x - drag.start.x) > Math.abs(point.y - drag.start.y) ? 'x' : 'y';
    const allowed = drag.scroll !== undefined || touchActionAllows(tag, drag.axis);
    if (allowed && this.site.chains) return;
    if (event.cancelable) event.preventDefault();
    if (!allowed) return;
    if (!drag.scroll) this.echo.cancelPointers();
    drag.scroll ??= new ScriptedScroll(tag, pageWindow, drag.axis, point[drag.axis]);
    drag.scroll.moveTo(point[drag.axis], hostTimeOf(event));
  }

  private wheel(event: WheelEvent): void {
    if (event.ctrlKey) return;
    const { tag, pageWindow } = this.site;
    const { x, y } = wheelDistance(event);
    stopFling(pageWindow);
    const moved = [scrollNearest(tag, 'x', x, pageWindow), scrollNearest(tag, 'y', y, pageWindow)];
    if (moved.some(Boolean)) event.preventDefault();
  }
}
