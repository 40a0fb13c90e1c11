import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { ScrollType } from '../web-switches.js';
import { webOf } from './attachment.js';
import { HistoryMethods } from './history-methods.js';
import { checkType } from './web-errors.js';

/** In vp. */
export interface ScrollOffset {
  x: number;
  y: number;
}

/** How long a fling lasts, in ms. */
const FLING_TIME = 900;

/** The controller's scrolling. */
export class ScrollMethods extends HistoryMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  /** `x` and `y` are in vp, `duration` in milliseconds. */
  scrollTo(x: number, y: number, duration = 0): void {
    const { navigator, preferences } = webOf(this);
    for (const [name, value] of Object.entries({ x, y, duration })) checkType(name, value, 'number');
    const { shown } = navigator;
    if (preferences.scrolling !== 'locked')
      shown?.page?.scroller.scrollTo(x / shown.scale, y / shown.scale, duration);
  }

  scrollBy(deltaX: number, deltaY: number, duration = 0): void {
    const { x, y } = this.getScrollOffset();
    for (const [name, value] of Object.entries({ deltaX, deltaY })) checkType(name, value, 'number');
    this.scrollTo(x + deltaX, y + deltaY, duration);
  }

  getScrollOffset(): ScrollOffset {
    const { page, scale = 1 } = webOf(this).navigator.shown ?? {};
    return { x: (page?.window.scrollX ?? 0) * scale, y: (page?.window.scrollY ?? 0) * scale };
  }

  /** The same as `getScrollOffset`, since a page never scrolls past its end here. */
  getPageOffset(): ScrollOffset {
    return this.getScrollOffset();
  }

  /** Gives whether the page moved. */
  scrollByWithResult(deltaX: number, deltaY: number): boolean {
    const before = this.getScrollOffset();
    this.scrollBy(deltaX, deltaY);
    const { x, y } = this.getScrollOffset();
    return x !== before.x || y !== before.y;
  }

  /** Flings the page. The speeds are in vp a second. */
  slideScroll(vx: number, vy: number): void {
    for (const [name, value] of Object.entries({ vx, vy })) checkType(name, value, 'number');
    // The scroller's curve starts at three times its mean speed.
    this.scrollBy((vx * FLING_TIME) / 3000, (vy * FLING_TIME) / 3000, FLING_TIME);
  }

  /** Ends the page's viewport this many vp above the bottom of the Web. */
  avoidVisibleViewportBottom(avoidHeight: number): void {
    const web = webOf(this);
    checkType('avoidHeight', avoidHeight, 'number');
    web.preferences.avoidedHeight = Math.max(avoidHeight, 0);
    web.fitPages();
  }

  /** Scrolls by half the view, or to the top. */
  pageUp(top: boolean): void {
    checkType('top', top, 'boolean');
    this.scrollBy(0, top ? -this.getPageHeight() : -webOf(this).viewSize.height / 2);
  }

  /** Scrolls by half the view, or to the bottom. */
  pageDown(bottom: boolean): void {
    checkType('bottom', bottom, 'boolean');
    this.scrollBy(0, bottom ? this.getPageHeight() : webOf(this).viewSize.height / 2);
  }

  /** In vp. */
  getPageHeight(): number {
    const { page, scale = 1 } = webOf(this).navigator.shown ?? {};
    return Math.round((page?.window.document.scrollingElement?.scrollHeight ?? 0) * scale);
  }

  /** With `ScrollType.EVENT`, only the user is kept from scrolling; without a type, the controller is too. */
  setScrollable(enable: boolean, type?: ScrollType): void {
    const web = webOf(this);
    checkType('enable', enable, 'boolean');
    web.preferences.scrolling = enable ? 'free' : type === ScrollType.EVENT ? 'by-app' : 'locked';
    web.fitPages();
  }

  getScrollable(): boolean {
    return webOf(this).preferences.scrolling === 'free';
  }
}
