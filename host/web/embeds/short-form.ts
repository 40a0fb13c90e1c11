import { shallowReactive } from '@vue/reactivity';
import { BuilderNode, NodeRenderType, wrapBuilder } from '../../../native-components/nodes/builder-node.js';
import { readParams } from '../../../web-content/tags/params.js';
import {
  type NativeComponents,
  type NativeEmbedDataInfo,
  NativeEmbedStatus,
  type NativeTag,
} from './embed-events.js';
import type { EmbedHost } from './embed-host.js';
import type { Embed } from './embed.js';
import { TagRoot } from './short-form-root.js';

interface Content {
  readonly builder: NativeComponents[string];
  readonly tag: NativeTag;
}

type ContentNode = BuilderNode<[Content]>;

const nodes = /* @__PURE__ */ new WeakMap<Embed, ContentNode>();

/** What `nativeComponents` has built for a tag, if anything. Input is posted to it. */
export function shortFormNodeOf(embed: Embed): ContentNode | undefined {
  return nodes.get(embed);
}

function buildContent({ builder, tag }: Content): void {
  TagRoot(() => builder(tag))
    .width(`${tag.width}px`)
    .height(`${tag.height}px`);
}

/** `nativeComponents`: does for each tag of one Web what the long form's lifecycle callback does. */
export class ShortForm {
  /**
   * Every live tag, since a builder for it may come with a later build. Each is state, so that a scroll runs
   * only the builders that read `position`.
   */
  private readonly tags = new Map<Embed, NativeTag>();
  private builders: NativeComponents | undefined;

  constructor(private readonly host: EmbedHost) {}

  handleLifecycle(embed: Embed, { status, embedId, surfaceId, info }: NativeEmbedDataInfo): void {
    if (status === NativeEmbedStatus.DESTROY) {
      this.tags.delete(embed);
      return this.remove(embed);
    }
    const { width, height, position } = info;
    const known = this.tags.get(embed);
    if (known) return void Object.assign(known, { width, height, position });
    const tag = shallowReactive({ ...info, embedId, surfaceId, params: { ...info.params } });
    this.tags.set(embed, tag);
    this.show(embed, tag);
  }

  /** Unlike `info.params`, a builder's follow the page. */
  handleParams(embed: Embed): void {
    const tag = this.tags.get(embed);
    if (tag) Object.assign(tag, { params: readParams(embed.element) });
  }

  settingsChanged(): void {
    if (this.builders === this.host.settings.nativeComponents) return;
    this.builders = this.host.settings.nativeComponents;
    for (const [embed, tag] of this.tags) this.show(embed, tag);
  }

  private show(embed: Embed, tag: NativeTag): void {
    const builder = this.builderFor(embed, tag.type);
    if (!builder) return this.remove(embed);
    const built = nodes.get(embed);
    if (built) return built.update({ builder, tag });
    const options = { type: NodeRenderType.RENDER_TYPE_TEXTURE, surfaceId: tag.surfaceId };
    const node: ContentNode = new BuilderNode(this.host.runtime.context, options);
    nodes.set(embed, node);
    node.build(wrapBuilder(buildContent), { builder, tag });
  }

  private remove(embed: Embed): void {
    nodes.get(embed)?.dispose();
    nodes.delete(embed);
  }

  private builderFor(embed: Embed, type: string): Content['builder'] | undefined {
    const { nativeComponents, onNativeEmbedLifecycleChange } = this.host.settings;
    if (!nativeComponents) return undefined;
    const keys = Object.keys(nativeComponents);
    // A tag's type is lower-cased, so a key is too.
    const key =
      keys.find((candidate) => candidate.toLowerCase() === type) ??
      keys.find((candidate) => candidate === '*');
    const builder = key === undefined ? undefined : nativeComponents[key];
    if (typeof builder === 'function') return builder;
    const report = (message: string, cure: string): void =>
      this.host.runtime.diagnostics.report({
        code: 'no-builder',
        kind: 'mistake',
        message,
        cure,
        tag: embed.diagnosticTag,
      });
    if (key !== undefined) {
      report(
        `nativeComponents["${key}"] is not a function.`,
        'Give a function that calls components: (tag) => { Text(tag.src); }.',
      );
      return undefined;
    }
    const reportMissing = (): void =>
      report(
        `nativeComponents has no builder for the type "${type}", so the tag stays empty. It has: ${keys.join(', ') || 'none'}.`,
        `Add the key "${type}", or "*" for every other type. A key is a whole type, not a prefix.`,
      );
    // The app's own callback may yet fill the tag in the long form.
    if (!onNativeEmbedLifecycleChange) reportMissing();
    else this.host.runtime.afterLayout(() => this.tags.has(embed) && !embed.scene && reportMissing());
    return undefined;
  }
}
