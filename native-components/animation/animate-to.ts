import { activeRuntime } from '../tree/active-runtime.js';
import type { Runtime } from '../tree/runtime.js';
import { type AnimateParam, Timeline } from './timeline.js';

export function createTimeline(runtime: Runtime, param: AnimateParam): Timeline {
  return new Timeline(param, () => {
    if (param.onFinish) runtime.afterLayout(() => runtime.diagnostics.guard('onFinish', param.onFinish!));
  });
}

export function animateIn(runtime: Runtime, param: AnimateParam, change: () => void): void {
  const timeline = createTimeline(runtime, param);
  const release = timeline.hold();
  // Changes made earlier are not part of this animation.
  runtime.builds.flush();
  const outer = runtime.timeline;
  runtime.timeline = timeline;
  try {
    change();
    runtime.builds.flush();
  } finally {
    runtime.timeline = outer;
    release();
  }
}

/** Animates every attribute that changes because of the state that `change` sets. */
export function animateTo(param: AnimateParam, change: () => void): void {
  animateIn(activeRuntime('animateTo'), param, change);
}
