import { boundsOf, hasArea, intersect } from '../../../geometry/plane.js';
import { viewportOf } from '../../../web-content/tags/measure.js';
import { isLaidOut } from '../../../web-content/tags/quiet.js';
import type { TagTracker } from '../../../web-content/tags/tag-tracker.js';
import type { Tag } from '../../../web-content/tags/tag.js';
import type { TagFrames } from '../../surfaces/tag-frames/tag-frames.js';

/** So many frames are kept for tags that are out of reach. On a page with no more tags, Tab reaches them all. */
const SPARE_FRAMES = 16;

/** Spare frames are closed when scrolling ends, or when there are this many. */
const MOST_SPARE_FRAMES = 128;

/** Opening blocks the page, so a screen that is full of small tags fills over several frames. */
const MOST_OPENED_AT_ONCE = 64;

/** Chromium allows 1,000 frames in a tab. */
export const MOST_FRAMES = 900;

/** Closing such a frame would lose focus, stop a video or unload a nested page. */
function holdsLiveContent(surface: Document): boolean {
  return surface.activeElement !== surface.body || surface.querySelector('video, iframe') !== null;
}

/** Decides which tags have a frame. One costs as much as a blank iframe, so it is mostly those near the viewport. */
export class FramePolicy {
  private readonly waiting = new Set<Tag>();
  private readonly inReach = new Set<Tag>();

  constructor(
    private readonly tracker: TagTracker,
    private readonly frames: TagFrames,
    private readonly outOfFrames: () => void,
  ) {}

  /** Covers elements in which the browser would otherwise show its placeholder or their fallback content. */
  cover(elements: readonly HTMLElement[]): void {
    const wanted = new Set<HTMLElement>();
    for (const element of elements) {
      const tag = this.tracker.tagOf(element);
      if (!tag || this.frames.stateOf(element)) continue;
      // Only a frame keeps an <object> exactly as it was written.
      const isFavoured = this.tracker.tagCount <= SPARE_FRAMES || tag.identity.name === 'object';
      if (isFavoured && this.frames.count + wanted.size < SPARE_FRAMES) wanted.add(element);
    }
    this.frames.cover(
      [...wanted],
      elements.filter((element) => !wanted.has(element)),
    );
  }

  /** Opens frames for tags that have come near: those on screen, or else one. True while others wait. */
  update(tags: Iterable<Tag>): boolean {
    for (const tag of tags) {
      if (tag.isNear && tag.takesRoom) this.keep(tag);
      else this.forget(tag);
    }
    const [first] = this.waiting;
    if (!first || this.frames.isOpening) return false;
    const viewport = viewportOf(first.page);
    const isOnScreen = ({ geometry }: Tag): boolean =>
      hasArea(intersect(boundsOf(geometry.matrix, geometry), viewport));
    const onScreen = [...this.waiting].filter(isOnScreen);
    const due = onScreen.length > 0 ? onScreen.slice(0, MOST_OPENED_AT_ONCE) : [first];
    const isCrowded =
      this.frames.count + due.length > Math.min(MOST_FRAMES, this.inReach.size + MOST_SPARE_FRAMES);
    if (isCrowded) this.closeSpares();
    const room = Math.max(0, MOST_FRAMES - this.frames.count);
    if (room < onScreen.length) this.outOfFrames();
    for (const tag of room < due.length ? [...this.waiting] : due) this.waiting.delete(tag);
    this.frames.cover(due.slice(0, room).map(({ element }) => element));
    return this.waiting.size > 0;
  }

  forget(tag: Tag): void {
    this.waiting.delete(tag);
    this.inReach.delete(tag);
  }

  closeSpares(): void {
    const spares = this.frames.tags.filter((element) => {
      const [tag, state] = [this.tracker.tagOf(element), this.frames.stateOf(element)];
      return !(tag && this.inReach.has(tag)) && !(typeof state === 'object' && holdsLiveContent(state));
    });
    this.frames.close(spares.slice(0, -SPARE_FRAMES));
  }

  private keep(tag: Tag): void {
    this.inReach.add(tag);
    this.frames.markUsed(tag.element);
    if (this.frames.stateOf(tag.element) || !isLaidOut(tag.element)) this.waiting.delete(tag);
    else this.waiting.add(tag);
  }
}
