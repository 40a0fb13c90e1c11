import type { AnimateParam } from '../animation/timeline.js';
import type { AnimationsByAttribute } from '../animation/tweens.js';
import type { Attribute } from '../tree/attribute.js';

/** `animation` covers the attributes chained before it that no earlier `animation` covers. */
export const animationAttribute: Attribute<[value: AnimateParam | undefined], AnimationsByAttribute> = {
  effect: 'none',
  takes: [
    [
      'duration',
      'tempo',
      'curve',
      'delay',
      'iterations',
      'playMode',
      'onFinish',
      'finishCallbackType',
      'expectedFrameRateRange',
    ],
  ],
  write(declared, name, [param]) {
    const covered = Object.fromEntries(Object.keys(declared).map((before) => [before, param]));
    declared[name] = { ...covered, ...(declared[name] as AnimationsByAttribute | undefined) };
  },
};
