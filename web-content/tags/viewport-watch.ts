import { hasArea } from '../../geometry/plane.js';
import type { Tag } from './tag.js';

/** How far past the edge of the viewport, or of a scroller, a tag counts as near. */
const REACH = '50%';

/** The observer counts a box that only touches the edge; the second threshold tells the two apart. */
const ANY_AREA = [0, 1e-9];

/** Keeps `isNear` and `isInOwnView` true for the tags of one document. Only near tags are checked for being in view. */
export class ViewportWatch {
  private readonly tags = new Map<Element, Tag>();
  private readonly near: IntersectionObserver;
  private readonly inView: IntersectionObserver;

  constructor(
    root: Document,
    private readonly changed: (tags: Tag[]) => void,
  ) {
    // `scrollMargin` extends the root as well as the scrollers inside it.
    const reach =
      'scrollMargin' in IntersectionObserver.prototype ? { scrollMargin: REACH } : { rootMargin: REACH };
    this.near = new IntersectionObserver((entries) => this.update(entries, this.noteNear), {
      root,
      ...reach,
    });
    this.inView = new IntersectionObserver((entries) => this.update(entries, this.noteInView), {
      root,
      threshold: ANY_AREA,
    });
  }

  add(tag: Tag): void {
    this.tags.set(tag.element, tag);
    this.near.observe(tag.element);
  }

  /** What was known of the tag is forgotten, so that nothing stale is reported if it comes back. */
  remove(tag: Tag): void {
    this.tags.delete(tag.element);
    this.near.unobserve(tag.element);
    this.inView.unobserve(tag.element);
    tag.isNear = tag.isInOwnView = tag.isInView = undefined;
  }

  dispose(): void {
    this.tags.clear();
    this.near.disconnect();
    this.inView.disconnect();
  }

  private update(
    entries: IntersectionObserverEntry[],
    note: (tag: Tag, entry: IntersectionObserverEntry) => boolean,
  ): void {
    const changed = entries.flatMap((entry) => {
      const tag = this.tags.get(entry.target);
      return tag && note(tag, entry) ? [tag] : [];
    });
    if (changed.length > 0) this.changed(changed);
  }

  private readonly noteNear = (tag: Tag, { isIntersecting }: IntersectionObserverEntry): boolean => {
    if (tag.isNear === isIntersecting) return false;
    tag.isNear = isIntersecting;
    if (isIntersecting) this.inView.observe(tag.element);
    else this.inView.unobserve(tag.element);
    tag.isInOwnView = isIntersecting ? undefined : false;
    return true;
  };

  private readonly noteInView = (tag: Tag, entry: IntersectionObserverEntry): boolean => {
    const isPoint = !hasArea(entry.boundingClientRect);
    const before = tag.isInOwnView;
    tag.isInOwnView = tag.isNear && entry.isIntersecting && (isPoint || hasArea(entry.intersectionRect));
    return tag.isInOwnView !== before;
  };
}
