import { IDENTITY, type Matrix, multiply, translation } from '../../geometry/plane.js';
import { exitOver, type Motion } from '../tree/node-extras.js';
import { boundsInWindow, toDegrees, turnAndScale } from '../tree/node-transform.js';
import { descendantsOf, type UINode } from '../tree/ui-node.js';
import { play } from './play.js';
import { Timeline } from './timeline.js';
import {
  TransitionEdge,
  type TransitionEffect,
  type TransitionOptions,
  type TransitionPhase,
  type TransitionStep,
  TransitionType,
} from './transition-effect.js';

export interface Transition extends Record<TransitionPhase, readonly TransitionStep[]> {
  readonly onFinish?: ((transitionIn: boolean) => void) | undefined;
}

/** What `animateTo` gives a component that comes or goes with no transition of its own. */
const FADE: Transition = { appear: [{ opacity: 0 }], disappear: [{ opacity: 0 }] };

export function stepsOf(
  given: TransitionEffect | TransitionOptions,
  phase: TransitionPhase,
): TransitionStep[] {
  if ('stepsFor' in given) return given.stepsFor(phase);
  const { type, opacity, translate, scale, rotate } = given;
  if (type === (phase === 'appear' ? TransitionType.Delete : TransitionType.Insert)) return [];
  return [{ opacity: opacity ?? ((translate ?? scale ?? rotate) ? 1 : 0), translate, scale, rotate }];
}

function beyond(node: UINode, edge: TransitionEdge): [x: number, y: number] {
  const [{ x, y, width, height }, { screen }] = [boundsInWindow(node), node.runtime];
  if (edge === TransitionEdge.TOP) return [0, -y - height];
  if (edge === TransitionEdge.BOTTOM) return [0, screen.height - y];
  return [edge === TransitionEdge.END ? screen.width - x : -x - width, 0];
}

/** `away` is 0 where the node rests, and 1 where it looks as the step says. */
function matrixAt(node: UINode, step: TransitionStep, away: number): Matrix {
  const { translate, rotate, edge, dip } = step;
  const [x, y] =
    edge === undefined
      ? [node.vp(translate?.x, node.size.width) ?? 0, node.vp(translate?.y, node.size.height) ?? 0]
      : beyond(node, edge);
  const scale = dip ? { x: dip, y: dip } : step.scale;
  const factor = (end = 1): number => 1 + (end - 1) * (dip ? Math.sin(Math.PI * away) : away);
  return multiply(
    translation(x * away, y * away),
    turnAndScale(
      node,
      rotate && { ...rotate, angle: toDegrees(rotate.angle ?? 0) * away },
      scale && { ...scale, x: factor(scale.x), y: factor(scale.y) },
    ),
  );
}

function motionAt(node: UINode, steps: readonly TransitionStep[], aways: readonly number[]): Motion {
  let [matrix, opacity] = [IDENTITY, 1];
  for (const [index, step] of steps.entries()) {
    const end = step.opacity !== undefined && step.opacity >= 0 ? Math.min(1, step.opacity) : 1;
    opacity *= 1 + (end - 1) * aways[index]!;
    matrix = multiply(matrix, matrixAt(node, step, aways[index]!));
  }
  return { matrix, opacity };
}

/**
 * Plays a node's transition, timed by its own `animation` or else by `outer`. Gives what ends it early, or
 * undefined where nothing is played; then `ended` is never called.
 */
export function playTransition(
  node: UINode,
  phase: TransitionPhase,
  outer: Timeline | undefined,
  ended?: () => void,
): (() => void) | undefined {
  if (!node.values.transition && !outer) return undefined;
  if (!node.parent?.shown || !node.scene?.visible || node.scene.isDisposed) return undefined;
  const transition = node.values.transition ?? FADE;
  const timed = transition[phase].flatMap((step) => {
    const { animation } = step;
    const timeline = animation ? node.emit('transition', () => new Timeline(animation, () => {})) : outer;
    const takesTime = timeline && !timeline.isEndless && timeline.progressAt(0) !== undefined;
    return takesTime ? [{ step, timeline }] : [];
  });
  if (timed.length === 0) return undefined;
  const [steps, isIn] = [timed.map(({ step }) => step), phase === 'appear'];
  return play(
    node,
    'transition',
    timed.map(({ timeline }) => timeline),
    (progress) => motionAt(node, steps, isIn ? progress.map((done) => 1 - done) : progress),
    () => {
      ended?.();
      if (transition.onFinish)
        node.runtime.afterLayout(() => node.emit('transition', transition.onFinish, isIn));
    },
  );
}

/** Keeps a removed node drawn while its transition plays. False if it can go at once. */
export function startExit(node: UINode, outer: Timeline | undefined): boolean {
  const running = exitOver(node);
  if (running) return running.deferred.push(() => node.changeScene(undefined)) > 0;
  const { parent, scene } = node;
  if (!parent || !scene || node.values.visibility) return false;
  const deferred: (() => void)[] = [];
  const stop = playTransition(node, 'disappear', outer, () => {
    stopWatching();
    node.exit = undefined;
    parent.leavers = parent.leavers!.filter((other) => other !== node);
    node.changeScene(undefined);
    if (!parent.children.includes(node)) node.parent = undefined;
    for (const work of deferred) work();
    scene.invalidate();
  });
  if (!stop) return false;
  node.exit = { deferred, finish: stop };
  parent.leavers = [...(parent.leavers ?? []), node];
  const stopWatching = scene.nodeLeaving.subscribe((leaving) => leaving === parent && stop());
  for (const inner of descendantsOf(node)) {
    if (inner !== node && inner.values.transition) playTransition(inner, 'disappear', outer);
    scene.nodeExiting.emit(inner);
  }
  return true;
}
