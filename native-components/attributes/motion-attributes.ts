import { followMotionPath, type MotionPathOptions } from '../animation/motion-path.js';
import { SharedGeometry } from '../animation/shared-geometry.js';
import { type AnimateParam, Timeline } from '../animation/timeline.js';
import type { TransitionEffect, TransitionOptions } from '../animation/transition-effect.js';
import { playTransition, stepsOf, type Transition } from '../animation/transitions.js';
import { AttributeAnimator } from '../animation/tweens.js';
import type { TransformParts } from '../base/box-options.js';
import type { Attribute } from '../tree/attribute.js';
import type { UINode } from '../tree/ui-node.js';
import { args, options } from './attribute-table.js';

const runningTimeline = (node: UINode): Timeline | undefined =>
  node.runtime.service(AttributeAnimator).timeline;
const wasHidden = /* @__PURE__ */ new WeakMap<UINode, boolean>();

type TransitionArgs = [
  effect: TransitionEffect | TransitionOptions | undefined,
  onFinish?: Transition['onFinish'],
];

const transition: Attribute<TransitionArgs, Transition> = {
  effect: 'none',
  write(declared, name, [given, onFinish]) {
    if (!given) return void (declared[name] = undefined);
    // The older form may be chained twice: once for insertion, and once for deletion.
    const earlier = 'stepsFor' in given ? undefined : (declared[name] as Transition | undefined);
    const [appear, disappear] = (['appear', 'disappear'] as const).map((phase) => {
      const steps = stepsOf(given, phase);
      return steps.length > 0 ? steps : (earlier?.[phase] ?? steps);
    });
    declared[name] = { appear, disappear, onFinish };
  },
  attach(node, isJoining) {
    wasHidden.set(node, Boolean(node.values.visibility));
    if (isJoining && !node.values.visibility) playTransition(node, 'appear', runningTimeline(node));
  },
  update(node) {
    const isHidden = Boolean(node.values.visibility);
    if (isHidden === wasHidden.get(node)) return;
    wasHidden.set(node, isHidden);
    playTransition(node, isHidden ? 'disappear' : 'appear', runningTimeline(node));
  },
};

const NO_TRANSFORM: TransformParts = { x: 0, y: 0, angle: 0, shear: 0, scaleX: 1, scaleY: 1 };

/** `matrix` has 16 numbers, column by column. */
function splitMatrix(matrix: readonly number[]): TransformParts {
  const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = [0, 1, 4, 5, 12, 13].map(
    (index) => matrix[index]! / (matrix[15] || 1),
  );
  const angle = Math.atan2(b, a);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const hasPerspective = matrix[3] !== 0 || matrix[7] !== 0;
  return {
    x,
    y,
    angle,
    shear: c * cos + d * sin,
    scaleX: Math.hypot(a, b),
    scaleY: d * cos - c * sin,
    hasPerspective,
  };
}

function reportPerspective(node: UINode): void {
  if (!node.values.transform?.hasPerspective) return;
  const cure = 'The rest of the matrix applies. Check this effect on a device.';
  node.report('unsupported-option', 'the perspective of transform is not drawn.', cure);
}

/** Takes a matrix of the matrix4 kit. Anything else counts as no transform. */
const transform: Attribute<[matrix: object | undefined], TransformParts> = {
  effect: 'paint',
  tween: { from: NO_TRANSFORM },
  attach: reportPerspective,
  update: reportPerspective,
  write(declared, _name, [given]) {
    const matrix = (given as { matrix4x4?: number[] } | undefined)?.matrix4x4;
    declared['transform'] =
      matrix?.length === 16 && matrix.every(Number.isFinite) ? splitMatrix(matrix) : undefined;
  },
};

const shareGeometry = (node: UINode, isJoining: boolean): (() => void) =>
  node.runtime.service(SharedGeometry).join(
    node,
    {
      id: () => node.values.geometryTransition?.[0],
      timeline: () => runningTimeline(node),
      follows: () => node.values.geometryTransition?.[1]?.follow === true,
    },
    isJoining,
  );

const shareAcrossPages = (node: UINode, isJoining: boolean): (() => void) =>
  node.runtime.service(SharedGeometry).join(
    node,
    {
      id: () => node.values.sharedTransition?.[0] && `page ${node.values.sharedTransition[0]}`,
      timeline: () =>
        node.emit(
          'sharedTransition',
          () => new Timeline({ curve: 'linear', ...node.values.sharedTransition?.[1] }, () => {}),
        ),
      follows: () => true,
    },
    isJoining,
  );

export const motionAttributes = {
  transition,
  transform,
  transform3D: transform,
  geometryTransition: args<[id: string | undefined, options?: { follow?: boolean }]>('none', {
    attach: shareGeometry,
    takes: ['value', ['follow']],
  }),
  sharedTransition: args<[id: string, options?: Pick<AnimateParam, 'duration' | 'curve' | 'delay'>]>('none', {
    attach: shareAcrossPages,
    takes: ['value', ['duration', 'curve', 'delay']],
  }),
  motionPath: options<MotionPathOptions>(['path', 'from', 'to', 'rotatable'], 'none', {
    attach: followMotionPath,
  }),
};
