import type { AttributeTable, Declared, Tween } from '../tree/attribute.js';
import { type Animator, changedNames, type NodeTweens } from '../tree/node-values.js';
import type { Runtime } from '../tree/runtime.js';
import type { UINode } from '../tree/ui-node.js';
import { blendFor } from './blend.js';
import { type AnimateParam, Timeline } from './timeline.js';
import { Signal } from '../base/signal.js';
import { KeyframeTrack } from './keyframe-track.js';
import { playTransition, startExit } from './transitions.js';

/** Starts a tween for each attribute that changes under `animation` or `animateTo`. */
export class AttributeAnimator implements Animator {
  /** Set while `animateTo` runs. */
  timeline: Timeline | undefined;
  /** Fires as `animateTo` begins, before its changes. */
  readonly starting = new Signal<[Timeline]>();

  entered(node: UINode): void {
    // A transition of its own was started by the attribute.
    if (this.timeline && !node.values.transition && !node.values.visibility)
      playTransition(node, 'appear', this.timeline);
  }

  keeps(node: UINode): boolean {
    return startExit(node, this.timeline);
  }

  tweensFor(
    node: UINode,
    target: Declared,
    table: AttributeTable,
    stepped: () => void,
  ): NodeTweens | undefined {
    return node.scene && (target['animation'] ?? this.timeline)
      ? new Tweens(node, table, stepped)
      : undefined;
  }
}

export function createTimeline(runtime: Runtime, param: AnimateParam): Timeline {
  return new Timeline(param, () => {
    if (param.onFinish) runtime.afterLayout(() => runtime.diagnostics.guard('onFinish', param.onFinish!));
  });
}

class Tweens implements NodeTweens {
  readonly current: Declared = {};
  private readonly stoppers = new Map<string, () => void>();
  private readonly tracks = new WeakMap<Timeline, Map<string, KeyframeTrack>>();

  constructor(
    private readonly node: UINode,
    private readonly table: AttributeTable,
    private readonly stepped: () => void,
  ) {}

  retarget(before: Declared, target: Declared, shown: Declared): void {
    const { runtime, scene, parent } = this.node;
    const animations = target['animation'] as AnimationsByAttribute | undefined;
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
      this.stop(name);
      // The path takes the node to its new place.
      if (target['motionPath'] && (name === 'position' || name === 'margin')) continue;
      const [tween, param] = [this.table[name]?.tween, animations?.[name]];
      const timeline =
        tween && scene && (param ? timelineFor(param) : runtime.service(AttributeAnimator).timeline);
      if (!timeline || (isHidden && !timeline.isEndless)) continue;
      this.start(
        name,
        tween,
        [this.tracks.get(timeline)?.has(name) ? before[name] : shown[name], target[name]],
        timeline,
      );
    }
    for (const release of releases) release();
  }

  private start(name: string, tween: Tween, ends: [unknown, unknown], timeline: Timeline): void {
    const [from, to] = ends.map((end) => end ?? tween.from);
    const direct = blendFor(tween, from, to);
    const blend =
      direct && timeline.keyframe ? this.trackFor(name, timeline).add(timeline.keyframe, direct) : direct;
    const progress = timeline.progressAt(0);
    if (!blend || progress === undefined) return;
    this.current[name] = blend(progress);
    const release = timeline.hold();
    const stopTicking = this.node.animate((elapsed) => {
      const reached = timeline.progressAt(elapsed);
      if (reached === undefined) this.stop(name);
      else this.current[name] = blend(reached);
      this.stepped();
    });
    this.stoppers.set(name, () => {
      stopTicking();
      release();
    });
  }

  private trackFor(name: string, timeline: Timeline): KeyframeTrack {
    const tracks = this.tracks.get(timeline) ?? new Map<string, KeyframeTrack>();
    this.tracks.set(timeline, tracks.set(name, tracks.get(name) ?? new KeyframeTrack()));
    return tracks.get(name)!;
  }

  stopAll(): void {
    for (const name of [...this.stoppers.keys()]) this.stop(name);
  }

  stop(name: string): void {
    this.stoppers.get(name)?.();
    this.stoppers.delete(name);
    delete this.current[name];
  }
}

export type AnimationsByAttribute = Readonly<Record<string, AnimateParam | undefined>>;
