import { interpolatingSpring } from '../animation/springs.js';
import { clamp, scaledAboutCenter } from '../../geometry/plane.js';
import { type Motion, setMotion } from '../tree/node-extras.js';
import type { UINode } from '../tree/ui-node.js';

export enum ClickEffectLevel {
  LIGHT = 0,
  MIDDLE = 1,
  HEAVY = 2,
}

export interface ClickEffect {
  level?: ClickEffectLevel;
  /** From 0 to 1. By default 0.9 for LIGHT, and else 0.95. */
  scale?: number;
}

/** Velocity, mass, stiffness and damping, by level. */
const SPRINGS = [
  [10, 1, 410, 38],
  [10, 1, 350, 35],
  [0, 1, 240, 28],
] as const;

const shown = /* @__PURE__ */ new WeakMap<UINode, { isPressed: boolean; scale: number; stop?: () => void }>();

/** Shrinks a node with a `clickEffect` while it is pressed, and lets it spring back. */
export function showClickEffect(node: UINode, isPressed: boolean): void {
  const effect = node.values.clickEffect;
  const state = shown.get(node) ?? (effect && { isPressed: false, scale: 1 });
  if (!state || state.isPressed === isPressed) return;
  shown.set(node, Object.assign(state, { isPressed }));
  const { level = ClickEffectLevel.LIGHT, scale = NaN } = effect ?? {};
  const pressed = scale >= 0 && scale <= 1 ? scale : level ? 0.95 : 0.9;
  const [velocity, mass, stiffness, damping] = SPRINGS[level] ?? SPRINGS[0];
  const [from, to, spring] = [
    state.scale,
    isPressed ? pressed : 1,
    interpolatingSpring(velocity, mass, stiffness, damping),
  ];
  const motion = (): Motion => ({ matrix: scaledAboutCenter(node.size, state.scale) });
  state.stop?.();
  state.stop = node.animate((elapsed) => {
    const fraction = clamp(elapsed / spring.settlingTime!, 0, 1);
    state.scale = from + (to - from) * spring.interpolate(fraction);
    setMotion(node, 'press', fraction < 1 || isPressed ? motion : undefined);
    return fraction < 1;
  });
}
