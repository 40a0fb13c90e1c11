import {
  type AnimatorOptions,
  AnimatorResult,
  type AnimatorSource,
} from '../../native-components/animation/animator.js';
import type { FillMode } from '../../native-components/animation/fill-mode.js';
import type { PlayMode } from '../../native-components/animation/timeline.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';

const FILLS = ['none', 'forwards', 'backwards', 'both'] as const;

export class SimpleAnimatorOptions {
  readonly options: AnimatorOptions;

  constructor(begin: number, end: number) {
    this.options = { begin, end, duration: 1000, fill: 'forwards' };
  }

  duration(duration: number): this {
    return this.set({ duration });
  }

  easing(easing: string): this {
    return this.set({ easing });
  }

  delay(delay: number): this {
    return this.set({ delay });
  }

  fill(fill: FillMode): this {
    return this.set({ fill: FILLS[fill] });
  }

  direction(direction: PlayMode): this {
    return this.set({ direction });
  }

  iterations(iterations: number): this {
    return this.set({ iterations });
  }

  private set(options: AnimatorOptions): this {
    Object.assign(this.options, options);
    return this;
  }
}

export function create(options: AnimatorSource): AnimatorResult {
  return new AnimatorResult(activeRuntime('Animator.create'), options);
}

export const createAnimator = create;
