import { byColorMode } from '../base/theme.js';
import type { UINode } from '../tree/ui-node.js';
import { HoverEffect } from './events.js';

/** Scale grows a component by this much, and Highlight tints it by this much. */
const FULL_EFFECT = 0.05;
const FADE_TIME = 250;

interface Fade {
  readonly effect: HoverEffect;
  /** From 0 to 1. */
  progress: number;
  stop?: () => void;
}

const fades = new WeakMap<UINode, Fade>();

export function hoverEffectOf(node: UINode): HoverEffect {
  const { hoverEffect = HoverEffect.Auto } = node.values;
  return hoverEffect === HoverEffect.Auto ? (node.input?.hoverEffect ?? HoverEffect.None) : hoverEffect;
}

function draw(node: UINode, { effect, progress }: Fade): void {
  const amount = FULL_EFFECT * progress * (2 - progress);
  if (effect === HoverEffect.Scale) node.adorn({ scale: amount > 0 ? 1 + amount : undefined });
  else
    node.adorn({ tint: amount > 0 ? { color: byColorMode(0x000000, 0xffffff), alpha: amount } : undefined });
}

/** Fades the node's effect in or out, from wherever it has got to. */
export function showHoverEffect(node: UINode, shown: boolean): void {
  const fade = fades.get(node) ?? { effect: hoverEffectOf(node), progress: 0 };
  fades.set(node, fade);
  fade.stop?.();
  const from = fade.progress;
  fade.stop = node.animate((elapsed) => {
    const step = elapsed / FADE_TIME;
    fade.progress = shown ? Math.min(1, from + step) : Math.max(0, from - step);
    draw(node, fade);
    const finished = fade.progress === (shown ? 1 : 0);
    if (finished && !shown) fades.delete(node);
    return !finished;
  });
}
