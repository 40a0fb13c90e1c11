import { Curve, type ICurve, toCurve } from './curves.js';

export enum PlayMode {
  Normal = 'normal',
  Reverse = 'reverse',
  Alternate = 'alternate',
  AlternateReverse = 'alternate-reverse',
}

export interface AnimateParam {
  /** In ms; 1,000 by default. */
  duration?: number;
  /** Speed, as a multiple; 1 by default. */
  tempo?: number;
  /** EaseInOut by default. */
  curve?: Curve | ICurve | string;
  delay?: number;
  /** 1 by default; -1 repeats for ever. */
  iterations?: number;
  playMode?: PlayMode;
  onFinish?: () => void;
  /** A spring has no long tail here, so both kinds of finish come together. */
  finishCallbackType?: FinishCallbackType;
  /** A wish only: the browser sets the frame rate. */
  expectedFrameRateRange?: { min: number; max: number; expected: number };
}

export enum FinishCallbackType {
  REMOVED = 0,
  LOGICALLY = 1,
}

/** A part of a timeline, between two fractions of it. */
export interface Keyframe {
  readonly start: number;
  readonly end: number;
  readonly curve: ICurve;
}

/** The timing of one animation, shared by every attribute that it moves. */
export class Timeline {
  /** The one whose changes are being made, in a keyframe animation. */
  keyframe: Keyframe | undefined;
  private readonly curve: ICurve;
  private readonly period: number;
  private readonly iterations: number;
  private holders = 0;

  constructor(
    private readonly param: AnimateParam,
    private readonly finished: () => void,
  ) {
    this.curve = toCurve(param.curve ?? Curve.EaseInOut);
    this.period = this.curve.settlingTime ?? (param.duration ?? 1000) / (param.tempo ?? 1);
    this.iterations = param.iterations === -1 ? Infinity : (param.iterations ?? 1);
  }

  get isEndless(): boolean {
    return this.iterations === Infinity;
  }

  /** The fraction of the way done after `elapsed` ms, or undefined once the animation is over. */
  progressAt(elapsed: number): number | undefined {
    const rounds = Math.max(0, elapsed - (this.param.delay ?? 0)) / this.period;
    if (!(this.period > 0) || rounds >= this.iterations) return undefined;
    const mode = this.param.playMode ?? PlayMode.Normal;
    const alternates = mode === PlayMode.Alternate || mode === PlayMode.AlternateReverse;
    const turned = alternates && Math.floor(rounds) % 2 === 1;
    const reversed = mode === PlayMode.Reverse || mode === PlayMode.AlternateReverse;
    return this.curve.interpolate(turned === reversed ? rounds % 1 : 1 - (rounds % 1));
  }

  /** The animation finishes when everything that called this has called what it returned. */
  hold(): () => void {
    this.holders++;
    return () => {
      if (--this.holders === 0) this.finished();
    };
  }
}
