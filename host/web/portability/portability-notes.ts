import type { Runtime } from '../../../native-components/tree/runtime.js';
import type { Scene } from '../../../native-components/tree/scene.js';
import { descendantsOf, type UINode } from '../../../native-components/tree/ui-node.js';
import { NativeEmbedStatus } from '../embeds/embed-events.js';
import type { EmbedHost } from '../embeds/embed-host.js';
import { EmbedRegistry } from '../embeds/embed-registry.js';
import type { Embed } from '../embeds/embed.js';
import { alignmentNotes, geometryNotes, markupNotes, type Note } from './tag-notes.js';

const MOST_TAGS_ADVISED = 5;
const DEEPEST_WEB_SUPPORTED = 1;
/** Long enough for the app to answer an event, and for a burst of changes to cost one style read. */
const SETTLING_MS = 150;

/** The NodeContainers beside these tags' Web components, by the scene that each stands for. */
function containersByScene(embeds: readonly Embed[]): Map<Scene | undefined, UINode> {
  const scenes = new Set(embeds.flatMap(({ host }) => host.node.scene ?? []));
  const nodes = [...scenes].flatMap((scene) => [...descendantsOf(scene.root)]);
  return new Map(nodes.map((node) => [node.textureScene, node]));
}

/** A per-app service that notes where a page goes past ArkWeb's limits. Everything noted still works here. */
export class PortabilityNotes {
  private readonly shownTags = new WeakMap<EmbedHost, Set<Embed>>();
  private readonly embedOf = new WeakMap<Node, Embed>();
  private readonly unchecked = new Set<Embed>();
  private readonly restyling = new MutationObserver((records) => {
    for (const { target } of records) this.checkSoon(this.embedOf.get(target));
  });
  private readonly unsubscribe: () => void;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly runtime: Runtime) {
    this.unsubscribe = runtime.service(EmbedRegistry).subscribe((entry) => {
      if (entry.kind === 'lifecycle') this.follow(entry.embed, entry.event.status);
      else if (entry.kind === 'visibility') this.checkSoon(entry.embed);
      else if (entry.kind === 'page' && entry.name === 'onPageBegin') this.checkNesting(entry.host);
    });
  }

  dispose(): void {
    this.unsubscribe();
    this.restyling.disconnect();
    clearTimeout(this.timer);
  }

  private follow(embed: Embed, status: NativeEmbedStatus): void {
    const tags = this.shownTags.get(embed.host) ?? new Set();
    this.shownTags.set(embed.host, tags);
    if (status === NativeEmbedStatus.DESTROY || status === NativeEmbedStatus.ENTER_BFCACHE) {
      tags.delete(embed);
      this.unchecked.delete(embed);
      return;
    }
    if (status === NativeEmbedStatus.CREATE) {
      this.embedOf.set(embed.element, embed);
      this.restyling.observe(embed.element, { attributeFilter: ['style', 'class'] });
    }
    if (!tags.has(embed) && tags.add(embed).size === MOST_TAGS_ADVISED + 1) {
      this.report({
        code: 'too-many-tags',
        message: `A page has more than ${MOST_TAGS_ADVISED} same-layer tags. Rendering slows down on a device.`,
        cure: 'Merge neighbouring tags into one component, or create tags only while they are near the viewport.',
      });
    }
    for (const note of geometryNotes(embed)) this.report(note, embed);
    this.checkSoon(embed);
  }

  private checkNesting({ depth }: EmbedHost): void {
    if (depth <= DEEPEST_WEB_SUPPORTED) return;
    this.report({
      code: 'nested-too-deep',
      message:
        'A Web is inside the tag of a Web that is itself inside a tag. A device supports one level of nesting.',
      cure: 'Move the innermost Web up a level, or use an iframe for it.',
    });
  }

  /** Tags out of view wait until they come into it, so a long page costs no more than a short one. */
  private checkSoon(embed: Embed | undefined): void {
    if (!embed?.visible || !this.shownTags.get(embed.host)?.has(embed)) return;
    this.unchecked.add(embed);
    this.timer ??= setTimeout(() => this.checkSettled(), SETTLING_MS);
  }

  private checkSettled(): void {
    this.timer = undefined;
    // The app's answer to the last UPDATE may still be waiting for a frame.
    this.runtime.flush();
    const embeds = [...this.unchecked];
    this.unchecked.clear();
    const containers = containersByScene(embeds);
    for (const embed of embeds) {
      for (const note of markupNotes(embed)) this.report(note, embed);
      const container = embed.scene && containers.get(embed.scene);
      for (const note of container ? alignmentNotes(embed, container) : []) this.report(note, embed);
    }
  }

  private report(note: Note, embed?: Embed): void {
    this.runtime.diagnostics.report({ ...note, kind: 'portability', tag: embed?.diagnosticTag });
  }
}
