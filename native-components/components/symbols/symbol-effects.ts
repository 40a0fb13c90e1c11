export enum SymbolEffectStrategy {
  NONE = 0,
  SCALE = 1,
  HIERARCHICAL = 2,
}

export enum EffectDirection {
  DOWN = 0,
  UP = 1,
}

export enum EffectScope {
  LAYER = 0,
  WHOLE = 1,
}

export enum EffectFillStyle {
  CUMULATIVE = 0,
  ITERATIVE = 1,
}

// oxlint-disable-next-line no-extraneous-class -- ArkUI's base class, which stands for no effect
export class SymbolEffect {}

export class ScaleSymbolEffect extends SymbolEffect {
  constructor(
    public scope: EffectScope = EffectScope.LAYER,
    public direction: EffectDirection = EffectDirection.DOWN,
  ) {
    super();
  }
}

export class BounceSymbolEffect extends ScaleSymbolEffect {}

export class HierarchicalSymbolEffect extends SymbolEffect {
  constructor(public fillStyle: EffectFillStyle = EffectFillStyle.CUMULATIVE) {
    super();
  }
}

class ScopedSymbolEffect extends SymbolEffect {
  constructor(public scope: EffectScope = EffectScope.LAYER) {
    super();
  }
}

export class AppearSymbolEffect extends ScopedSymbolEffect {}
export class DisappearSymbolEffect extends ScopedSymbolEffect {}
export class ReplaceSymbolEffect extends ScopedSymbolEffect {}
export class PulseSymbolEffect extends SymbolEffect {}

export interface SymbolPose {
  readonly scale: number;
  readonly alpha: number;
}

export const AT_REST: SymbolPose = { scale: 1, alpha: 1 };

/** Whether an effect repeats for as long as it is active. The others play once. */
export function isContinuous(effect: SymbolEffect): boolean {
  return effect instanceof HierarchicalSymbolEffect || effect instanceof PulseSymbolEffect;
}

/** `progress` runs from 0 to 1. A look-alike has other layers than the real symbol, so it moves as a whole. */
export function poseOf(effect: SymbolEffect, progress: number): SymbolPose {
  const swell = Math.sin(Math.PI * progress);
  if (effect instanceof ScaleSymbolEffect)
    return { scale: 1 + (effect.direction === EffectDirection.UP ? 0.2 : -0.2) * swell, alpha: 1 };
  if (isContinuous(effect)) return { scale: 1, alpha: 1 - 0.7 * swell };
  if (!(effect instanceof ScopedSymbolEffect)) return AT_REST;
  const shown = effect instanceof DisappearSymbolEffect ? 1 - progress : progress;
  return { scale: 0.5 + shown / 2, alpha: shown };
}
