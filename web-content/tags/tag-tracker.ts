import { BoxWatch } from './box-watch.js';
import { framesBetween, Ruler } from './measure.js';
import { browserTimers, Motion } from './motion.js';
import { MoveTraps } from './move-traps.js';
import { PageTrees } from './page-trees.js';
import type { TagRule } from './rule.js';
import { type Findings, type Miss, MOST_PARAMS, TagFinder } from './tag-finder.js';
import type { Tag } from './tag.js';

/** `held`: off screen during a scroll, so not to be reported yet. `settled`: it has stopped moving. */
export type Phase = 'moving' | 'held' | 'settled';

/** The app's code may run in `ended`, `measured` and `rested`. It must not in the others. */
export interface TagListener {
  /** The browser is about to show something of its own in these elements, unless they are covered at once. */
  exposed(elements: HTMLElement[]): void;
  /** These elements are no longer tags. */
  released(elements: HTMLElement[]): void;
  missesChanged(misses: Miss[]): void;
  /** Any tags in this iframe are out of our reach. */
  foundSandbox(frame: HTMLIFrameElement): void;
  ended(tags: Tag[]): void;
  /** These tags have all just been measured. Gives true to be called again in the next frame. */
  measured(phases: ReadonlyMap<Tag, Phase>): boolean;
  /** Every tag has been measured, and no scroll is under way. */
  rested(): void;
}

/** Each trap is an observer. Every tag in view has one; tags off screen only up to this total. */
const MOST_TRAPS = 64;

/** Finds the same-layer tags of one page and follows their boxes. Nothing runs while the page is still. */
export class TagTracker {
  private readonly trees: PageTrees;
  private readonly finder: TagFinder;
  private readonly boxes: BoxWatch;
  private readonly motion: Motion;
  private readonly traps = new MoveTraps(() => this.motion.stir());
  /** To be measured in the next frame, wherever they are. */
  private stale = new Set<Tag>();
  /** Measured in every frame while anything moves. */
  private readonly followed = new Set<Tag>();
  private movedLastFrame = new Set<Tag>();
  private isDisposed = false;

  constructor(
    private readonly page: Document,
    rule: TagRule,
    isModeOn: boolean,
    private readonly listener: TagListener,
  ) {
    this.finder = new TagFinder(page, rule, isModeOn);
    this.trees = new PageTrees(page, {
      changed: (changes) => this.apply(this.finder.apply(changes)),
      foundSandbox: (frame) => listener.foundSandbox(frame),
      stirred: (cause) => this.stir(cause),
    });
    this.boxes = new BoxWatch({
      shown: (tags) => this.expose(tags),
      changed: (tags) => this.markStale(tags),
    });
    this.motion = new Motion(browserTimers, {
      follow: (isScrolling) => this.follow(isScrolling),
      sweep: (isStill) => this.sweep(isStill),
    });
  }

  get tagCount(): number {
    return this.finder.tags.size;
  }

  get misses(): Miss[] {
    return [...this.finder.misses.values()];
  }

  tagOf(element: Element): Tag | undefined {
    return this.finder.tags.get(element);
  }

  start(): void {
    this.trees.start();
  }

  setRule(rule: TagRule, isModeOn: boolean): void {
    this.trees.flush();
    if (!this.isDisposed) this.apply(this.finder.setRule(rule, isModeOn));
  }

  /** Has these tags, or all of them, measured and reported in the next frame. */
  markStale(tags: Iterable<Tag> = this.finder.tags.values()): void {
    for (const tag of tags) if (this.isLive(tag)) this.stale.add(tag);
    this.stir();
  }

  /** Something may have moved: the tags in view are measured in the next frame, and the rest soon after. */
  stir(cause: 'scroll' | 'other' = 'other'): void {
    if (this.tagCount > 0) this.motion.stir(cause);
  }

  /** For a tag that has lost its cover by no change that can be observed. */
  exposeAgain(element: Element): void {
    this.trees.flush();
    const tag = this.tagOf(element);
    if (tag?.hasBox) this.expose([tag]);
  }

  /** Runs work on the page's DOM that is ours, so that it is not taken for the page's. */
  unobserved(work: () => void): void {
    this.trees.unobserved(work);
  }

  /** Stops measuring. Tags are still found and ended. */
  pause(): void {
    this.motion.pause();
  }

  resume(): void {
    this.motion.resume();
    this.markStale();
  }

  dispose(): void {
    this.isDisposed = true;
    this.motion.pause();
    this.trees.dispose();
    this.boxes.dispose();
    this.traps.set(new Set());
    for (const held of [this.finder.tags, this.stale, this.followed, this.movedLastFrame]) held.clear();
  }

  private isLive(tag: Tag): boolean {
    return this.finder.tags.get(tag.element) === tag;
  }

  private apply({ ended, begun, reloaded, touched, refused, missesChanged }: Findings): void {
    for (const tag of ended) this.forget(tag);
    for (const tag of begun) this.boxes.add(tag);
    this.boxes.prune();
    const released = ended.map(({ element }) => element).filter((element) => !this.tagOf(element));
    if (released.length > 0) this.listener.released(released);
    for (const tag of reloaded) this.boxes.check(tag);
    this.expose([...this.boxes.findShown(), ...reloaded.filter((tag) => tag.hasBox)], refused);
    for (const tag of touched) {
      // Changes wait for CREATE, which may never come.
      if (!tag.hasBox) tag.paramChanges = tag.paramChanges.slice(-MOST_PARAMS);
    }
    this.markStale(touched);
    if (missesChanged) this.listener.missesChanged(this.misses);
    if (ended.length > 0) this.listener.ended(ended);
  }

  private forget(tag: Tag): void {
    this.boxes.remove(tag);
    this.traps.release(tag.element);
    for (const held of [this.stale, this.followed, this.movedLastFrame]) held.delete(tag);
  }

  private expose(tags: Tag[], others: HTMLElement[] = []): void {
    if (tags.length + others.length === 0) return;
    this.listener.exposed([...tags.map(({ element }) => element), ...others]);
    this.markStale(tags);
  }

  private follow(isScrolling: boolean): boolean {
    this.trees.flush();
    const stale = this.stale;
    this.stale = new Set();
    const tags = new Set([...stale, ...this.followed]);
    this.expose([...tags].filter((tag) => this.boxes.check(tag)));

    const ruler = new Ruler();
    const phases = new Map<Tag, Phase>();
    this.movedLastFrame = new Set();
    for (const tag of tags) {
      const { isInView: wasInView, geometry: before } = tag;
      if (tag.measure(ruler)) this.movedLastFrame.add(tag);
      const isResized = before.width !== tag.geometry.width || before.height !== tag.geometry.height;
      phases.set(tag, isScrolling && !wasInView && !tag.isInView && !isResized ? 'held' : 'moving');
      if (tag.isInOwnView || (tag.isNear && tag.style.level !== 'page')) this.followed.add(tag);
      else this.followed.delete(tag);
    }
    const hasMoved = this.movedLastFrame.size > 0;
    return (!this.isDisposed && this.listener.measured(phases)) || hasMoved;
  }

  private sweep(isStill: boolean): void {
    this.trees.flush();
    this.expose(this.boxes.findShown());
    const ruler = new Ruler();
    const phases = new Map<Tag, Phase>();
    for (const tag of this.finder.tags.values()) {
      if (this.stale.has(tag)) continue;
      this.boxes.check(tag);
      const isFollowed = this.followed.has(tag);
      const hasMoved = isFollowed ? tag.measure(ruler) : tag.measureShift(ruler);
      const isMoving = isFollowed && (hasMoved || this.movedLastFrame.has(tag));
      if (isMoving) this.motion.stir();
      phases.set(tag, isMoving ? 'moving' : 'settled');
    }
    if (this.isDisposed) return;
    if (isStill) this.setTraps();
    if (this.listener.measured(phases)) this.stir();
    if (!this.isDisposed) this.listener.rested();
  }

  private setTraps(): void {
    const elements = new Set<Element>();
    for (const tag of [...this.followed, ...this.finder.tags.values()]) {
      if (elements.size >= MOST_TRAPS && !this.followed.has(tag)) break;
      if (!tag.hasBox) continue;
      for (const element of [tag.element, ...framesBetween(tag.document, this.page)]) elements.add(element);
    }
    this.traps.set(elements);
  }
}
