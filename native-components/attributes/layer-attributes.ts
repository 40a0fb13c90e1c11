import { Alignment } from '../base/alignment.js';
import type { Position } from '../base/box-options.js';
import type { ResourceColor } from '../base/color.js';
import { isResource, type ResourceStr } from '../base/resource.js';
import { snapshot } from '../base/snapshot.js';
import { HitTestMode } from '../input/hit-test-options.js';
import type { Attribute, Declared } from '../tree/attribute.js';
import { UINode } from '../tree/ui-node.js';

type Builder = () => unknown;

/** Content that was built elsewhere, such as a `ComponentContent`. */
export interface Buildable {
  asBuilder(): Builder;
}

export interface LayerOptions {
  align?: Alignment;
  offset?: Position;
}

/** Builds content for the attributes here, which lie below `building/`. `createRuntime` fills it in. */
export class LayerBuilder {
  create!: (
    owner: UINode,
    name: string,
    built: (nodes: readonly UINode[]) => void,
  ) => { build(builder: Builder): void; dispose(): void };
  text!: (content: ResourceStr) => unknown;
}

/** Each build makes a new one, which so counts as a change: a builder may read anything that that build did. */
class Layer {
  constructor(
    readonly content: Builder | Buildable | ResourceStr,
    readonly options: LayerOptions | undefined,
  ) {}
}

function builderOf(node: UINode, name: string, { content }: Layer): Builder {
  if (typeof content === 'function') return content;
  if (typeof content !== 'object' || isResource(content))
    return () => node.runtime.service(LayerBuilder).text(content);
  if ('asBuilder' in content) return content.asBuilder();
  node.report('unsupported-option', `${name} cannot show this object.`, 'Give it a text or a builder.');
  return () => {};
}

/** `look` is that of the node that holds the content, and has the owner's size. */
function layer<Content>(
  name: string,
  side: 'underlays' | 'overlays',
  look: Declared,
): Attribute<[content: Content | undefined, options?: LayerOptions], Layer> {
  const updaters = new WeakMap<UINode, () => void>();
  return {
    effect: 'none',
    takes: ['value', side === 'overlays' ? ['align', 'offset'] : ['align']],
    write: (declared, _name, [content, options]) =>
      (declared[name] = content ? new Layer(content as Layer['content'], snapshot(options)) : undefined),
    update: (node) => updaters.get(node)?.(),
    attach(node) {
      const { runtime, instance } = node;
      const holder = new UINode({ runtime, typeName: name, table: {}, instance });
      const part = runtime.service(LayerBuilder).create(node, name, (nodes) => holder.setChildren(nodes));
      let shown: Layer | undefined;
      const update = (): void => {
        const wanted = (node.values as Declared)[name] as Layer;
        if (wanted === shown) return;
        shown = wanted;
        const { align = look['align'], offset } = wanted.options ?? {};
        holder.declare([], { ...look, align, offset });
        part.build(builderOf(node, name, wanted));
        holder.invalidate('layout');
      };
      holder.parent = node;
      node[side] = [...(node[side] ?? []), holder];
      updaters.set(node, update);
      update();
      holder.changeScene(node.scene);
      return () => {
        const others = node[side]!.filter((other) => other !== holder);
        node[side] = others.length > 0 ? others : undefined;
        holder.changeScene(undefined);
        part.dispose();
        holder.dispose();
        node.invalidate('paint');
      };
    },
  };
}

const UNTOUCHABLE = { hitTestBehavior: HitTestMode.BLOCK_DESCENDANTS, focusable: false };
const builtBackground = layer<Builder | ResourceColor>('background', 'underlays', {
  ...UNTOUCHABLE,
  align: Alignment.Center,
});

/** Content that lies under or over a component, and takes no part in its layout. */
export const layerAttributes = {
  overlay: layer<Builder | Buildable | ResourceStr>('overlay', 'overlays', {
    hitTestBehavior: HitTestMode.None,
    align: Alignment.TopStart,
  }),
  background: {
    ...builtBackground,
    write(declared, name, given, capture) {
      if (typeof given[0] === 'function') builtBackground.write(declared, name, given, capture);
      else declared['backgroundColor'] = given[0] ?? declared['backgroundColor'];
    },
  } satisfies typeof builtBackground as typeof builtBackground,
  accessibilityVirtualNode: layer<Builder>('accessibilityVirtualNode', 'overlays', {
    ...UNTOUCHABLE,
    align: Alignment.TopStart,
    opacity: 0,
  }),
};
