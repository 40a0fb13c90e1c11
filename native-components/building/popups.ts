import type { Runtime } from '../tree/runtime.js';
import type { Instance } from './instance.js';
import { Fragment } from './scope.js';
import type { UINode } from '../tree/ui-node.js';

export interface LayerPlace {
  /** Lets custom components in it find their ancestors. */
  readonly parent?: Instance | undefined;
  /** A higher one lies on top, and the app lies under all. Default 0. */
  readonly order?: number | undefined;
}

/** Fills the host scene: the app first, and over it the menus, toasts and previews that are open. */
export class Popups {
  private readonly layers = new Map<Fragment, { nodes: readonly UINode[]; readonly order: number }>();

  constructor(private readonly runtime: Runtime) {
    runtime.hostScene.disposing.subscribe(() => {
      for (const fragment of [...this.layers.keys()].reverse()) fragment.dispose();
    });
  }

  /**
   * Shows what `build` describes above everything so far, pages included, until the returned function is called.
   * It is laid out from the app's top left, with the app's size as 100%.
   */
  open(build: () => unknown, name = 'A popup', { parent, order = 0 }: LayerPlace = {}): () => void {
    const layer = { nodes: [] as readonly UINode[], order };
    const fragment: Fragment = new Fragment(this.runtime, {
      name,
      build,
      parent,
      built: (nodes) => {
        layer.nodes = nodes;
        this.restack();
      },
    });
    this.layers.set(fragment, layer);
    fragment.rebuild();
    return () => {
      if (!this.layers.delete(fragment)) return;
      fragment.dispose();
      this.restack();
    };
  }

  private restack(): void {
    const [app, ...popups] = this.layers.values();
    popups.sort((one, other) => one.order - other.order);
    this.runtime.hostScene.root.setChildren([app, ...popups].flatMap((layer) => layer?.nodes ?? []));
  }
}
