import { sameValue } from '../base/snapshot.js';
import type { AttributeTable, Declared, Effect } from './attribute.js';
import { STYLE_STATES, type StylesByState, type StyleState } from './style-state.js';
import type { UINode } from './ui-node.js';

/** The attributes of one node that are on their way to a new value. */
export interface NodeTweens {
  /** Where each has got to. */
  readonly current: Declared;
  /** Runs each time the node's values are worked out. `shown` is what the node shows now. */
  retarget(before: Declared, target: Declared, shown: Declared): void;
  stopAll(): void;
}

/** Lets the kernel animate values without knowing curves or timing. */
export interface Animator {
  /** Asked at each change until it gives tweens, which the node then keeps. They call `stepped` on each frame. */
  tweensFor(
    node: UINode,
    target: Declared,
    table: AttributeTable,
    stepped: () => void,
  ): NodeTweens | undefined;
  /** The node, with all that is under it, has been put in a parent that is in a scene. */
  entered(node: UINode): void;
  /** Asked as a node is taken out of its scene. True if it stays for now, in which case it has an `exit` over it. */
  keeps(node: UINode): boolean;
}

export function changedNames(before: Declared, after: Declared): string[] {
  const names = Object.keys(after).filter((name) => !sameValue(before[name], after[name]));
  for (const name in before) if (!(name in after) && before[name] !== undefined) names.push(name);
  return names;
}

/** Works out a node's values: its defaults, then what was declared, then state styles, then running tweens. */
export class NodeValues {
  declared: Declared = {};
  current: Declared = {};
  private target: Declared = {};
  private configurationVersion: number;
  private tweens: NodeTweens | undefined;
  private teardowns: Map<string, (() => void) | void> | undefined;

  constructor(
    private readonly node: UINode,
    private readonly table: AttributeTable,
    private readonly stepped: () => void,
  ) {
    this.configurationVersion = node.runtime.configuration.version;
  }

  /** Follows a change of color mode, language or font scale. A node that was in no scene does so as it joins one. */
  restyle(): void {
    const { node } = this;
    if (this.configurationVersion === node.runtime.configuration.version) return;
    this.configurationVersion = node.runtime.configuration.version;
    node.refreshValues();
    node.invalidate('layout');
  }

  /** Brings `current` up to date, and gives the greatest effect of what changed. */
  resolve(defaults: object | undefined, inState: (state: StyleState) => boolean): Effect | undefined {
    const target: Declared = { ...defaults };
    const styles = this.declared['stylesByState'] as StylesByState | undefined;
    const styled = styles ? STYLE_STATES.filter(inState).map((state) => styles[state]) : [];
    for (const layer of [this.declared, ...styled]) {
      for (const name in layer) if (layer[name] !== undefined) target[name] = layer[name];
    }
    this.retarget(target);
    const before = this.current;
    this.current = this.tweens ? { ...target, ...this.tweens.current } : target;
    const effects = changedNames(before, this.current).map((name) => this.table[name]?.effect ?? 'none');
    return (['layout', 'paint', 'none'] as const).find((effect) => effects.includes(effect));
  }

  /** Starts and ends the `attach` hooks of attributes, as the node or the attribute comes and goes. */
  syncHooks(isJoining = false): void {
    for (const [name, teardown] of this.teardowns ?? []) {
      if (this.node.scene && name in this.current) continue;
      this.teardowns!.delete(name);
      teardown?.();
    }
    if (!this.node.scene) return;
    for (const name in this.current) {
      const attribute = this.table[name];
      if (!attribute?.attach) continue;
      if (this.teardowns?.has(name)) attribute.update?.(this.node);
      else (this.teardowns ??= new Map()).set(name, attribute.attach(this.node, isJoining));
    }
  }

  /** Ends the tweens, so that their animations can finish. */
  dispose(): void {
    this.tweens?.stopAll();
  }

  private retarget(target: Declared): void {
    const before = this.target;
    this.target = target;
    this.tweens ??= this.node.runtime.animator.tweensFor(this.node, target, this.table, this.stepped);
    this.tweens?.retarget(before, target, this.current);
  }
}
