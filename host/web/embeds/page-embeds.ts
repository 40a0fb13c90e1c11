import { awaitsStyles } from '../../../web-content/tags/pending-styles.js';
import { createRule, type TagRule } from '../../../web-content/tags/rule.js';
import type { Miss } from '../../../web-content/tags/tag-finder.js';
import { type Phase, TagTracker } from '../../../web-content/tags/tag-tracker.js';
import type { Tag } from '../../../web-content/tags/tag.js';
import { OverlayLayer } from '../../surfaces/overlay/overlay-layer.js';
import { listenFirst } from '../../surfaces/tag-frames/frame-technique.js';
import { TagFrames } from '../../surfaces/tag-frames/tag-frames.js';
import { EventDelivery } from './event-delivery.js';
import type { EmbedHost } from './embed-host.js';
import {
  noteFrameRefused,
  noteOutOfFrames,
  noteSandboxedFrame,
  noteSpacedLevel,
  noteUnsized,
} from './embed-notes.js';
import { FramePolicy, MOST_FRAMES } from './frame-policy.js';
import { LiveEmbed } from './live-embed.js';
import { checkRule, describeMiss, reportMisses } from './miss-notes.js';

interface Matching {
  readonly rule: TagRule;
  readonly isModeOn: boolean;
}

/** The same-layer tags of one document of a Web: it has them tracked, reported to the app and drawn. */
export class PageEmbeds {
  private readonly embeds = new Map<Tag, LiveEmbed>();
  private readonly delivery: EventDelivery;
  private readonly tracker: TagTracker;
  private readonly frames: TagFrames;
  private readonly policy: FramePolicy;
  private readonly overlays: OverlayLayer;
  private matching: Matching;
  private options: string;
  private state: 'shown' | 'cached' | 'disposed' = 'shown';

  /** The document may still be empty. No callback runs before the next frame. */
  constructor(
    private readonly host: EmbedHost,
    pageWindow: Window,
  ) {
    this.delivery = EventDelivery.of(host);
    this.matching = this.readMatching();
    this.options = JSON.stringify(host.settings.nativeEmbedOptions);
    this.overlays = new OverlayLayer(host.element);
    this.tracker = new TagTracker(pageWindow.document, this.matching.rule, this.matching.isModeOn, {
      exposed: (elements) => this.policy.cover(elements),
      released: (elements) => this.frames.release(elements),
      missesChanged: (misses) => this.listMisses(misses),
      foundSandbox: (frame) => this.matching.isModeOn && noteSandboxedFrame(host, frame),
      ended: (tags) => this.destroy(tags),
      measured: (phases) => this.report(phases),
      rested: () => this.policy.closeSpares(),
    });
    this.frames = new TagFrames({
      unobserved: (work) => this.tracker.unobserved(work),
      changed: (element) => this.tracker.markStale([this.tracker.tagOf(element) ?? []].flat()),
      lost: (element) => this.tracker.exposeAgain(element),
    });
    this.policy = new FramePolicy(this.tracker, this.frames, () => noteOutOfFrames(host, MOST_FRAMES));
    [pageWindow, pageWindow.document].forEach(listenFirst);
    this.tracker.start();
  }

  /** Any attribute of the Web may have changed. */
  settingsChanged(): void {
    if (this.state === 'disposed') return;
    this.delivery.shortForm.settingsChanged();
    const [before, options] = [this.matching, JSON.stringify(this.host.settings.nativeEmbedOptions)];
    this.matching = this.readMatching();
    if (options !== this.options) this.tracker.markStale();
    this.options = options;
    if (JSON.stringify(before) !== JSON.stringify(this.matching))
      this.tracker.setRule(this.matching.rule, this.matching.isModeOn);
  }

  /** The Web has moved or been resized, or its page scale or the density has changed. */
  geometryChanged(): void {
    this.tracker.stir();
  }

  enterCache(): void {
    if (this.state !== 'shown') return;
    this.state = 'cached';
    this.tracker.pause();
    this.overlays.show(false);
    this.delivery.registry.setNearMisses(this, []);
    for (const embed of [...this.embeds.values()]) embed.setCached(true);
  }

  leaveCache(): void {
    if (this.state !== 'cached') return;
    this.state = 'shown';
    this.overlays.show(true);
    this.tracker.resume();
    this.listMisses(this.tracker.misses);
    this.settingsChanged();
    for (const embed of [...this.embeds.values()]) embed.setCached(false);
  }

  /** Every tag gets its DESTROY. */
  dispose(): void {
    this.state = 'disposed';
    this.tracker.dispose();
    this.frames.dispose();
    this.delivery.registry.setNearMisses(this, []);
    this.destroy([...this.embeds.keys()]);
  }

  private readMatching(): Matching {
    const { enableNativeEmbedMode = false, registerNativeEmbedRule: [tag, type] = ['', ''] } =
      this.host.settings;
    const rule = createRule(String(tag ?? ''), String(type ?? ''));
    checkRule(this.host, rule);
    return { rule, isModeOn: enableNativeEmbedMode };
  }

  private listMisses(found: readonly Miss[]): void {
    if (this.state !== 'shown') return;
    const misses = found.map((miss) => describeMiss(this.host, miss, this.matching.rule));
    this.delivery.registry.setNearMisses(this, misses);
    reportMisses(this.host, misses);
  }

  private destroy(tags: readonly Tag[]): void {
    for (const tag of tags) {
      const embed = this.embeds.get(tag);
      this.embeds.delete(tag);
      this.policy.forget(tag);
      embed?.destroy();
      this.overlays.remove(tag);
    }
  }

  private report(phases: ReadonlyMap<Tag, Phase>): boolean {
    const areFramesDue = this.policy.update(phases.keys());
    // A callback may leave the page, dispose the app or change the rule.
    const isLive = (tag: Tag): boolean => this.state === 'shown' && this.tracker.tagOf(tag.element) === tag;
    const documents = new Set([...phases.keys()].map((tag) => tag.document));
    const unstyled = [...documents].filter(awaitsStyles);
    for (const [tag, phase] of phases) {
      // It is measured again when the frame is there.
      if (this.frames.stateOf(tag.element) === 'opening') continue;
      if (tag.hasBox && isLive(tag) && !this.embeds.has(tag) && !unstyled.includes(tag.document))
        this.create(tag);
      if (isLive(tag)) this.embeds.get(tag)?.report(phase);
    }
    for (const [tag, phase] of phases) {
      const embed = this.embeds.get(tag);
      if (embed && isLive(tag)) this.draw(embed, phase);
    }
    return this.overlays.commit(this.host.pageScale) || areFramesDue;
  }

  private create(tag: Tag): void {
    const embed = new LiveEmbed(tag, this.host, () => this.tracker.markStale([tag]));
    this.embeds.set(tag, embed);
    embed.create();
  }

  /** Puts the embed's surface where its tag says: inside the tag, above the page, or nowhere. */
  private draw(embed: LiveEmbed, phase: Phase): void {
    const { tag, surface } = embed;
    const frame = this.frames.stateOf(tag.element);
    const isUnsized = tag.isUnsized && !this.host.settings.nativeEmbedOptions?.supportDefaultIntrinsicSize;
    if (isUnsized && phase === 'settled') noteUnsized(embed);
    if (tag.style.isLevelSpaced) noteSpacedLevel(embed);
    if (frame === 'refused') noteFrameRefused(embed);

    const isDrawn = frame !== undefined && !isUnsized;
    // Nothing of the host's shows over a page in full screen, so an overlay goes back into its tag.
    const isOverlay = tag.style.level !== 'page' && !tag.page.fullscreenElement;
    const isRaised = isDrawn && (isOverlay || frame === 'refused');
    const inTag = isDrawn && typeof frame === 'object' ? frame : undefined;
    if (!isRaised) surface.leaveEmpty(undefined);
    surface.showIn(isRaised ? this.overlays.place(tag) : inTag);
    if (isRaised) surface.leaveEmpty(inTag);
    else this.overlays.remove(tag);
  }
}
