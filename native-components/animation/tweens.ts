import type { Declared, Tween } from '../tree/attribute.js';
import type { UINode } from '../tree/ui-node.js';
import { blendFor } from './blend.js';
import type { AnimateParam, Timeline } from './timeline.js';

/** The attributes of one node that are on their way to a new value. */
export class Tweens {
  /** Where each has got to. */
  readonly current: Declared = {};
  private readonly stoppers = new Map<string, () => void>();

  constructor(
    private readonly node: UINode,
    private readonly stepped: () => void,
  ) {}

  start(name: string, tween: Tween, ends: [unknown, unknown], timeline: Timeline): void {
    const [from, to] = ends.map((end) => end ?? tween.from);
    const blend = blendFor(tween, from, to);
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
