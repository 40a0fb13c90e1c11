import type { UINode } from '../../../tree/ui-node.js';
import type { SwiperPage } from './page-layout.js';
import type { SwiperHost } from './swiper-attributes.js';

/** Tells the app where each page in view is, on each frame of a turn, so that it can style them. */
export class ContentTransition {
  private inView = new Set<UINode>();
  /** Pages that have left the viewport and are still drawn, with what cancels their timeout. */
  private readonly lingering = new Map<UINode, () => void>();
  private position: number | undefined;

  constructor(private readonly swiper: SwiperHost) {}

  /** A transition may have moved a page back into the viewport, so one that is over must not be drawn. */
  draws(page: UINode): boolean {
    return !this.swiper.values.customContentTransition || this.inView.has(page) || this.lingering.has(page);
  }

  /** Takes the result of a layout. `lead` is where the current page starts at rest. */
  follow(pages: readonly SwiperPage[], position: number, selectedIndex: number, lead: number): void {
    const { customContentTransition: custom, onContentDidScroll } = this.swiper.values;
    const told = pages.filter(({ node, isInView }) => isInView || this.inView.has(node));
    const hasMoved = this.position !== undefined && this.position !== position;
    this.position = position;
    this.inView = new Set(pages.filter(({ isInView }) => isInView).map(({ node }) => node));
    if (!hasMoved || !(custom || onContentDidScroll)) return;
    for (const { node, index, start, length, isInView } of told) {
      const place = length > 0 ? (start - lead) / length : 0;
      if (custom && !isInView) this.linger(node, custom.timeout ?? 0);
      this.swiper.runtime.afterLayout(() => {
        this.swiper.emit('customContentTransition', custom?.transition, {
          selectedIndex,
          index,
          position: place,
          mainAxisLength: length,
          finishTransition: () => this.finish(node),
        });
        this.swiper.emit('onContentDidScroll', onContentDidScroll, selectedIndex, index, place, length);
      });
    }
  }

  dispose(): void {
    for (const cancel of this.lingering.values()) cancel();
  }

  private linger(page: UINode, timeout: number): void {
    this.finish(page);
    if (timeout > 0)
      this.lingering.set(
        page,
        this.swiper.runtime.clock.after(timeout, () => this.finish(page)),
      );
  }

  private finish(page: UINode): void {
    this.lingering.get(page)?.();
    if (this.lingering.delete(page)) this.swiper.invalidate('paint');
  }
}
