import { BusinessError, INVALID_PARAMETER } from '../base/business-error.js';
import type { Runtime } from '../tree/runtime.js';
import { Curve, type ICurve, toCurve } from './curves.js';
import { markRaw } from '@vue/reactivity';

export interface AnimatorOptions {
  /** In ms. */
  duration?: number;
  easing?: string;
  delay?: number;
  fill?: 'none' | 'forwards' | 'backwards' | 'both';
  direction?: 'normal' | 'reverse' | 'alternate' | 'alternate-reverse';
  /** -1 repeats for ever. */
  iterations?: number;
  begin?: number;
  end?: number;
}

/** Options, or something that holds them, as `SimpleAnimatorOptions` does. */
export type AnimatorSource = AnimatorOptions | { readonly options: AnimatorOptions };

type Settings = Required<Omit<AnimatorOptions, 'easing'>> & { readonly curve: ICurve };

function curveOrEase(easing: string | undefined): ICurve {
  try {
    return toCurve(easing ?? Curve.Ease);
  } catch {
    return toCurve(Curve.Ease);
  }
}

function settingsOf(source: AnimatorSource): Settings {
  if (!(source instanceof Object))
    throw new BusinessError(INVALID_PARAMETER, 'An animator needs an object of options.');
  const given = 'options' in source ? source.options : source;
  const {
    duration = 0,
    delay = 0,
    fill = 'none',
    direction = 'normal',
    iterations = 1,
    begin = 0,
    end = 1,
  } = given;
  const curve = curveOrEase(given.easing);
  const common = { curve, delay, begin, end };
  // A spring takes its own time, and runs once, forwards.
  if (curve.settlingTime)
    return { ...common, duration: curve.settlingTime, fill: 'forwards', direction: 'normal', iterations: 1 };
  const rounds = iterations === -1 ? Infinity : iterations >= 0 ? iterations : 1;
  return { ...common, duration: Math.max(0, duration) || 0, fill, direction, iterations: rounds };
}

/** Calls `onFrame` on every frame with a number on its way from `begin` to `end`. */
export class AnimatorResult {
  onFrame?: (progress: number) => void;
  onFinish?: () => void;
  onCancel?: () => void;
  onRepeat?: () => void;
  // The older names of the four.
  onframe?: (progress: number) => void;
  onfinish?: () => void;
  oncancel?: () => void;
  onrepeat?: () => void;

  private settings: Settings;
  /** In ms, and below zero during the delay. Undefined when it has not started, or has ended. */
  private time: number | undefined;
  private isBackwards = false;
  private stopTicking: (() => void) | undefined;

  constructor(
    private readonly runtime: Runtime,
    options: AnimatorSource,
  ) {
    markRaw(this);
    this.settings = settingsOf(options);
  }

  /** Stops it, with no callback, and gives it other options. */
  reset(options: AnimatorSource): void {
    this.settings = settingsOf(options);
    this.halt();
  }

  update(options: AnimatorSource): void {
    this.reset(options);
  }

  /** Starts it, or goes on after `pause`. */
  play(): void {
    if (this.time === undefined) [this.time, this.isBackwards] = [-this.settings.delay, false];
    this.stopTicking ??= this.runtime.hostScene.root.animate((_, step) => this.advance(step));
  }

  pause(): void {
    this.stopTicking?.();
    this.stopTicking = undefined;
  }

  /** Turns round where it is, or plays from the end if it is not under way. */
  reverse(): void {
    const { curve, duration, iterations, delay } = this.settings;
    if (curve.settlingTime) return;
    if (this.time === undefined) [this.time, this.isBackwards] = [-delay, true];
    else {
      const whole = duration * (iterations < Infinity ? iterations : Math.floor(this.time / duration) + 1);
      [this.time, this.isBackwards] = [whole - Math.max(0, this.time), !this.isBackwards];
    }
    this.play();
  }

  /** Jumps to the end. */
  finish(): void {
    if (this.time === undefined) return;
    const { iterations, fill } = this.settings;
    this.halt();
    const rounds = iterations < Infinity ? iterations : 1;
    if (rounds > 0) this.show(Math.ceil(rounds) - 1, rounds % 1 || 1);
    if (rounds > 0 && fill !== 'forwards' && fill !== 'both') this.show(0, 0);
    this.call('onFinish', this.onFinish ?? this.onfinish);
  }

  /** Stops where it is. */
  cancel(): void {
    if (this.time === undefined) return;
    this.halt();
    this.call('onCancel', this.onCancel ?? this.oncancel);
  }

  /** A wish only: the browser sets the frame rate. */
  setExpectedFrameRateRange(_range: { min: number; max: number; expected: number }): void {}

  private halt(): void {
    this.pause();
    this.time = undefined;
  }

  private advance(step: number): void {
    const { duration, iterations, fill } = this.settings;
    const before = Math.max(0, this.time!) / duration;
    const time = (this.time! += step);
    if (time < 0) return fill === 'backwards' || fill === 'both' ? this.show(0, 0) : undefined;
    const rounds = time / duration;
    if (!(rounds < iterations)) return this.finish();
    if (Math.floor(rounds) > Math.floor(before)) this.call('onRepeat', this.onRepeat ?? this.onrepeat);
    if (this.time === time) this.show(Math.floor(rounds), rounds % 1);
  }

  private show(round: number, fraction: number): void {
    const { curve, begin, end, direction, iterations } = this.settings;
    const forwardRound =
      this.isBackwards && iterations < Infinity ? Math.ceil(iterations) - 1 - round : round;
    const turns = [
      this.isBackwards,
      direction.endsWith('reverse'),
      direction.startsWith('alternate') && forwardRound % 2 === 1,
    ];
    const progress = curve.interpolate(turns.filter(Boolean).length % 2 === 1 ? 1 - fraction : fraction);
    const callback = this.onFrame ?? this.onframe;
    this.call('onFrame', () => callback?.(begin + (end - begin) * progress));
  }

  private call(name: string, callback: (() => void) | undefined): void {
    if (callback) this.runtime.diagnostics.guard(`An animator's ${name}`, callback);
  }
}
