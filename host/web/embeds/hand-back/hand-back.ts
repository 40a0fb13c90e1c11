import type { Point } from '../../../../native-components/base/geometry.js';
import { hostTimeOf, wheelDistance } from '../../../forwarding/browser/contact.js';
import type { TouchVerdict } from '../../../forwarding/browser/receiver.js';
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
  private drag: Drag | undefined;

  constructor(private readonly site: HandBackSite) {
    this.echo = new PageEcho(site.tag, (point) => site.toPage(point));
  }

  mouse(event: MouseEvent): void {
    // The page has had its `pointercancel`.
    if (this.drag?.scroll && event.type.startsWith('pointer')) return;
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
    if (free && event.type === 'touchend') drag.scroll?.release(hostTimeOf(event));
  }

  pointerEnded(pointerId: number): void {
    this.echo.pointerEnded(pointerId);
  }

  cancel(): void {
    this.drag = undefined;
    this.echo.cancel();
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
