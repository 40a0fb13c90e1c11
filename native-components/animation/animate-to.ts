import { activeRuntime } from '../tree/active-runtime.js';
import type { Runtime } from '../tree/runtime.js';
import type { AnimateParam } from './timeline.js';
import { AttributeAnimator, createTimeline } from './tweens.js';

export function animateIn(runtime: Runtime, param: AnimateParam, change: () => void): void {
  const timeline = createTimeline(runtime, param);
  const release = timeline.hold();
  // Changes made earlier are not part of this animation.
  runtime.builds.flush();
  const animator = runtime.service(AttributeAnimator);
  const outer = animator.timeline;
  animator.timeline = timeline;
  try {
    change();
    runtime.builds.flush();
  } finally {
    animator.timeline = outer;
    release();
  }
}

/** Animates every attribute that changes because of the state that `change` sets. */
export function animateTo(param: AnimateParam, change: () => void): void {
  animateIn(activeRuntime('animateTo'), param, change);
}
