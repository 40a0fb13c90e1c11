import { createTimeline } from '../animation/animate-to.js';
import type { AnimateParam, Timeline } from '../animation/timeline.js';
import { type AnimationsByAttribute, Tweens } from '../animation/tweens.js';
import { sameValue } from '../base/snapshot.js';
import type { AttributeTable, Declared, Effect } from './attribute.js';
import { STYLE_STATES, type StylesByState, type StyleState } from './style-state.js';
import type { UINode } from './ui-node.js';

function changedNames(before: Declared, after: Declared): string[] {
  const names = Object.keys(after).filter((name) => !sameValue(before[name], after[name]));
  for (const name in before) if (!(name in after) && before[name] !== undefined) names.push(name);
  return names;
}

/** Works out a node's values: its defaults, then what was declared, then state styles, then running tweens. */
export class NodeValues {
  declared: Declared = {};
  current: Declared = {};
  private target: Declared = {};
  private tweens: Tweens | undefined;
  private teardowns: Map<string, (() => void) | void> | undefined;

  constructor(
    private readonly node: UINode,
    private readonly table: AttributeTable,
    private readonly stepped: () => void,
  ) {}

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
  syncHooks(): void {
    for (const [name, teardown] of this.teardowns ?? []) {
      if (this.node.scene && name in this.current) continue;
      this.teardowns!.delete(name);
      teardown?.();
    }
    if (!this.node.scene) return;
    for (const name in this.current) {
      const attach = this.table[name]?.attach;
      if (attach && !this.teardowns?.has(name)) (this.teardowns ??= new Map()).set(name, attach(this.node));
    }
  }

  /** Ends the tweens, so that their animations can finish. */
  dispose(): void {
    this.tweens?.stopAll();
  }

  private retarget(target: Declared): void {
    const { runtime, scene, parent } = this.node;
    const animations = target['animation'] as AnimationsByAttribute | undefined;
    const before = this.target;
    this.target = target;
    if (!this.tweens && !(scene && (animations ?? runtime.timeline))) return;
    const timelines = new Map<AnimateParam, Timeline | undefined>();
    const releases: (() => void)[] = [];
    const timelineFor = (param: AnimateParam): Timeline | undefined => {
      if (!timelines.has(param)) {
        const timeline = runtime.diagnostics.guard('animation', () => createTimeline(runtime, param));
        timelines.set(param, timeline);
        if (timeline) releases.push(timeline.hold());
      }
      return timelines.get(param);
    };
    // A hidden node's clock stands still, so a tween there would keep its animation from finishing.
    const isHidden = Boolean(target['visibility']) || parent?.shown === false;
    for (const name of changedNames(before, target)) {
      this.tweens?.stop(name);
      const [tween, param] = [this.table[name]?.tween, animations?.[name]];
      const timeline = tween && scene && (param ? timelineFor(param) : runtime.timeline);
      if (!timeline || (isHidden && !timeline.isEndless)) continue;
      this.tweens ??= new Tweens(this.node, this.stepped);
      this.tweens.start(name, tween, [this.current[name], target[name]], timeline);
    }
    for (const release of releases) release();
  }
}
