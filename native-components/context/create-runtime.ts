import { AttributeAnimator } from '../animation/tweens.js';
import type { Clock } from '../base/clock.js';
import { Runtime } from '../tree/runtime.js';
import { UIContext } from './ui-context.js';

/** Gives the kernel the parts that higher folders supply. */
export function createRuntime(clock: Clock): Runtime {
  return new Runtime({
    clock,
    createContext: (runtime) => new UIContext(runtime),
    createAnimator: (runtime) => runtime.service(AttributeAnimator),
  });
}
