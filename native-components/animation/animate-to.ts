import { activeRuntime } from '../tree/active-runtime.js';
import type { Runtime } from '../tree/runtime.js';
import { Curve, toCurve } from './curves.js';
import type { AnimateParam, Timeline } from './timeline.js';
import { AttributeAnimator, createTimeline } from './tweens.js';

function during(runtime: Runtime, timeline: Timeline, changes: readonly (() => void)[]): void {
  const release = timeline.hold();
  // Changes made earlier are not part of this animation.
  runtime.builds.flush();
  const animator = runtime.service(AttributeAnimator);
  const outer = animator.timeline;
  animator.timeline = timeline;
  animator.starting.emit(timeline);
  try {
    for (const change of changes) {
      change();
      runtime.builds.flush();
    }
  } finally {
    animator.timeline = outer;
    // What follows a move that only layout can show joins the timeline then.
    runtime.afterLayout(release);
  }
}

export function animateIn(runtime: Runtime, param: AnimateParam, change: () => void): void {
  during(runtime, createTimeline(runtime, param), [change]);
}

export type KeyframeAnimateParam = Pick<AnimateParam, 'delay' | 'iterations' | 'onFinish'>;

export interface KeyframeState {
  duration: number;
  curve?: AnimateParam['curve'];
  /** Sets the state that is reached at the end of this keyframe. */
  event: () => void;
}

/** As on a device, every `event` runs at once, and what is shown then passes through those states in turn. */
export function animateKeyframes(
  runtime: Runtime,
  param: KeyframeAnimateParam | undefined,
  keyframes: readonly KeyframeState[],
): void {
  const lengths = keyframes.map(({ duration }) => Math.max(0, Math.floor(duration) || 0));
  const duration = lengths.reduce((sum, length) => sum + length, 0);
  const timeline = createTimeline(runtime, { ...param, duration, curve: Curve.Linear });
  let reached = 0;
  const changes = keyframes.map(({ curve = Curve.EaseInOut, event }, index) => () => {
    const start = reached / duration;
    reached += lengths[index]!;
    timeline.keyframe = { start, end: reached / duration, curve: toCurve(curve) };
    event();
  });
  during(runtime, timeline, changes);
}

/** Animates every attribute that changes because of the state that `change` sets. */
export function animateTo(param: AnimateParam, change: () => void): void {
  animateIn(activeRuntime('animateTo'), param, change);
}

/** The same as `animateTo`: every animation here starts with the next frame. */
export function animateToImmediately(param: AnimateParam, change: () => void): void {
  animateIn(activeRuntime('animateToImmediately'), param, change);
}
