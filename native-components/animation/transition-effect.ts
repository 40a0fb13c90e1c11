import type { RotateOptions, ScaleOptions, TranslateOptions } from '../base/box-options.js';
import type { AnimateParam } from './timeline.js';

export enum TransitionEdge {
  TOP = 0,
  BOTTOM = 1,
  START = 2,
  END = 3,
}

export enum TransitionType {
  All = 'All',
  Insert = 'Insert',
  Delete = 'Delete',
}

/** How a component looks before it has appeared, and after it has gone. */
export interface TransitionStep {
  readonly opacity?: number;
  readonly translate?: TranslateOptions;
  readonly scale?: ScaleOptions;
  readonly rotate?: RotateOptions;
  /** It lies just beyond this edge of the screen. */
  readonly edge?: TransitionEdge;
  /** The scale that it passes through half way. */
  readonly dip?: number;
  readonly animation?: AnimateParam | undefined;
}

/** The older form of a transition. */
export interface TransitionOptions extends Pick<
  TransitionStep,
  'opacity' | 'translate' | 'scale' | 'rotate'
> {
  readonly type?: TransitionType;
}

export type TransitionPhase = 'appear' | 'disappear';

type Steps = (phase: TransitionPhase, animation: AnimateParam | undefined) => TransitionStep[];

const SLIDE_SWITCH_TIMING = { duration: 600, curve: 'cubic-bezier(0.24,0,0.5,1)' };

export class TransitionEffect {
  private timing: AnimateParam | undefined;
  private readonly combined: TransitionEffect[] = [];

  private constructor(private readonly own: Steps) {}

  static get IDENTITY(): TransitionEffect {
    return new TransitionEffect(() => []);
  }

  static get OPACITY(): TransitionEffect {
    return TransitionEffect.opacity(0);
  }

  static get SLIDE(): TransitionEffect {
    const [start, end] = [TransitionEdge.START, TransitionEdge.END];
    return TransitionEffect.asymmetric(TransitionEffect.move(start), TransitionEffect.move(end));
  }

  static get SLIDE_SWITCH(): TransitionEffect {
    return new TransitionEffect((phase, animation = SLIDE_SWITCH_TIMING) => [
      { edge: phase === 'appear' ? TransitionEdge.END : TransitionEdge.START, dip: 0.8, animation },
    ]);
  }

  static opacity(opacity: number): TransitionEffect {
    return TransitionEffect.of({ opacity });
  }

  static translate(translate: TranslateOptions): TransitionEffect {
    return TransitionEffect.of({ translate });
  }

  static scale(scale: ScaleOptions): TransitionEffect {
    return TransitionEffect.of({ scale });
  }

  static rotate(rotate: RotateOptions): TransitionEffect {
    return TransitionEffect.of({ rotate });
  }

  static move(edge: TransitionEdge): TransitionEffect {
    return TransitionEffect.of({ edge });
  }

  static asymmetric(appear: TransitionEffect, disappear: TransitionEffect): TransitionEffect {
    return new TransitionEffect(
      (phase, animation) => (phase === 'appear' ? appear : disappear)?.stepsFor(phase, animation) ?? [],
    );
  }

  private static of(step: TransitionStep): TransitionEffect {
    return new TransitionEffect((_, animation) => [{ ...step, animation }]);
  }

  /** Also times the effects that are combined after this one, unless they have their own. */
  animation(param: AnimateParam): this {
    this.timing = param;
    return this;
  }

  combine(effect: TransitionEffect | null | undefined): this {
    // An effect that is kept in a field may be combined again by every build.
    if (effect && effect !== this && !this.combined.includes(effect)) this.combined.push(effect);
    return this;
  }

  /** For the `transition` attribute. */
  stepsFor(phase: TransitionPhase, inherited?: AnimateParam): TransitionStep[] {
    let animation = this.timing ?? inherited;
    const steps = this.own(phase, animation);
    for (const effect of this.combined) {
      steps.push(...effect.stepsFor(phase, animation));
      animation = effect.timing ?? animation;
    }
    return steps;
  }
}
