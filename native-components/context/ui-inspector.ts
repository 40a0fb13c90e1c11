import { BusinessError, NOT_SUPPORTED } from '../base/business-error.js';
import { Listeners } from '../base/listeners.js';
import { findNode } from '../focus/focus-tree.js';
import type { Runtime } from '../tree/runtime.js';
import type { UINode } from '../tree/ui-node.js';

/** Tells when the component with an id has been laid out and drawn: when it appears, and when its box changes. */
export class ComponentObserver {
  private readonly listeners = new Listeners();
  private last: { node: UINode; box: string } | undefined;
  private stopFollowing: (() => void) | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly id: string | number,
  ) {}

  on(type: string, callback: () => void): void {
    if (type !== 'layout' && type !== 'draw')
      throw new BusinessError(
        NOT_SUPPORTED,
        `ComponentObserver.on('${type}') is not supported by same-layer.`,
      );
    this.listeners.add(type, callback);
    this.stopFollowing ??= this.runtime.presenting.subscribe(() => this.announce());
  }

  off(type: string, callback?: () => void): void {
    this.listeners.remove(type, callback);
    if (this.listeners.count('layout') + this.listeners.count('draw') > 0) return;
    this.stopFollowing?.();
    this.stopFollowing = undefined;
  }

  private announce(): void {
    const { scenes, diagnostics } = this.runtime;
    const node = this.last?.node.scene ? this.last.node : findNode(scenes, this.id);
    if (!node?.shown) return void (this.last = undefined);
    const box = JSON.stringify([node.size, node.offset]);
    if (node === this.last?.node && box === this.last.box) return;
    this.last = { node, box };
    for (const type of ['layout', 'draw'])
      diagnostics.guard(`ComponentObserver.on('${type}')`, () => this.listeners.call(type, []));
  }
}

/** What `UIContext.getUIInspector()` gives. */
export class UIInspector {
  constructor(private readonly runtime: Runtime) {}

  createComponentObserver(id: string | number): ComponentObserver {
    return new ComponentObserver(this.runtime, id);
  }
}
