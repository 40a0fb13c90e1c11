import { runsScripts } from '../../../web-content/tags/page-observer.js';
import { quiet } from '../../../web-content/tags/quiet.js';
import { prepareSurface } from '../surface-document.js';
import { blinkFrames, blinkFramesWork } from './blink-frames.js';
import { addHolder, hasFallbackContent, holderOf, openChildFrame } from './child-frame.js';
import { type FrameTechnique, unmuteLoading } from './frame-technique.js';
import { swappedFrames } from './swapped-frames.js';

/** `opening`: the document is on its way. `refused`: the browser will not show one in this tag. */
export type FrameState = Document | 'opening' | 'refused';

export interface FrameOwner {
  /** Runs work whose mutations are not to be taken for the page's. */
  unobserved(work: () => void): void;
  /** The state of the tag's frame has changed. */
  changed(tag: HTMLElement): void;
  /** The browser has closed the tag's frame. */
  lost(tag: HTMLElement): void;
}

let chosen: FrameTechnique | undefined;

const technique = (): FrameTechnique => (chosen ??= blinkFramesWork() ? blinkFrames : swappedFrames);

/** The frames inside the tags of one page. Each call takes many tags, since it costs a style pass and a layout. */
export class TagFrames {
  /** Least recently used first. */
  private readonly states = new Map<HTMLElement, FrameState>();

  constructor(private readonly owner: FrameOwner) {}

  get count(): number {
    return this.states.size;
  }

  get tags(): HTMLElement[] {
    return [...this.states.keys()];
  }

  /** Firefox gives a tag no size while its frame is opening, so the page's layout is then not its own. */
  get isOpening(): boolean {
    return [...this.states.values()].includes('opening');
  }

  stateOf(tag: HTMLElement): FrameState | undefined {
    const state = this.states.get(tag);
    return typeof state === 'object' && !state.defaultView ? undefined : state;
  }

  markUsed(tag: HTMLElement): void {
    const state = this.states.get(tag);
    if (state && this.states.delete(tag)) this.states.set(tag, state);
  }

  /** Opens frames in `wanted`. Each of the `others` shows the frame that it has, or else nothing. */
  cover(wanted: readonly HTMLElement[], others: readonly HTMLElement[] = []): void {
    if (wanted.length + others.length === 0) return;
    const hasFrame = (tag: HTMLElement): boolean => typeof this.stateOf(tag) === 'object';
    const blank = others.filter((tag) => !hasFrame(tag) && this.stateOf(tag) !== 'opening');
    for (const tag of wanted) this.states.set(tag, 'opening');
    this.owner.unobserved(() => {
      blank.filter(hasFallbackContent).forEach(addHolder);
      const held = new Set(wanted.filter(holderOf));
      const open = wanted.filter((tag) => !held.has(tag));
      const mend = others.filter((tag) => hasFrame(tag) && !holderOf(tag));
      technique().cover({ open, mend, blank }, (tag, surface) => this.opened(tag, surface));
      for (const tag of held) this.opened(tag, undefined);
    });
  }

  /** Closes the frames of tags that stay tags. */
  close(tags: readonly HTMLElement[]): void {
    if (tags.length === 0) return;
    for (const tag of tags) this.states.delete(tag);
    this.owner.unobserved(() => {
      for (const tag of tags) holderOf(tag)?.replaceChildren();
      technique().uncover(tags);
    });
    this.cover([], tags);
    for (const tag of tags) this.owner.changed(tag);
  }

  /** Gives elements that are no longer tags back to the browser. */
  release(elements: readonly HTMLElement[]): void {
    for (const element of elements) this.states.delete(element);
    this.owner.unobserved(() => {
      for (const element of elements) holderOf(element)?.remove();
      elements.forEach(unmuteLoading);
      chosen?.uncover(elements);
    });
  }

  /** The frames go with their page. */
  dispose(): void {
    this.states.clear();
  }

  private opened(tag: HTMLElement, inTag: Document | undefined): void {
    if (!this.states.has(tag)) return;
    let surface = inTag;
    if (!surface && quiet(tag).localName === 'object')
      this.owner.unobserved(() => (surface = openChildFrame(tag)));
    // A canvas shows nothing where scripts are off.
    if (surface && !runsScripts(surface)) surface = undefined;
    this.states.set(tag, surface ?? 'refused');
    if (surface) {
      prepareSurface(surface);
      // A frame takes its tag's `name`, and would then be what that name means to the page.
      surface.defaultView!.name = '';
      // The frame goes in the middle of a DOM operation, which is no time to start another.
      surface.defaultView!.addEventListener('pagehide', () =>
        queueMicrotask(() => this.closed(tag, surface!)),
      );
    }
    this.owner.changed(tag);
  }

  private closed(tag: HTMLElement, surface: Document): void {
    if (this.states.get(tag) !== surface) return;
    this.states.delete(tag);
    this.owner.lost(tag);
  }
}
