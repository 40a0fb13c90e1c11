import type { Runtime } from '../tree/runtime.js';
import { Fragment } from './scope.js';
import type { UINode } from '../tree/ui-node.js';

/** Fills the host scene: the app first, and over it the menus, toasts and previews that are open. */
export class Popups {
  private readonly layers = new Map<Fragment, readonly UINode[]>();

  constructor(private readonly runtime: Runtime) {
    runtime.hostScene.disposing.subscribe(() => {
      for (const fragment of [...this.layers.keys()].reverse()) fragment.dispose();
    });
  }

  /**
   * Shows what `build` describes above everything so far, pages included, until the returned function is called.
   * It is laid out from the app's top left, with the app's size as 100%.
   */
  open(build: () => unknown, name = 'A popup'): () => void {
    const fragment: Fragment = new Fragment(this.runtime, {
      name,
      build,
      built: (nodes) => {
        this.layers.set(fragment, nodes);
        this.restack();
      },
    });
    this.layers.set(fragment, []);
    fragment.rebuild();
    return () => {
      if (!this.layers.delete(fragment)) return;
      fragment.dispose();
      this.restack();
    };
  }

  private restack(): void {
    this.runtime.hostScene.root.setChildren([...this.layers.values()].flat());
  }
}
