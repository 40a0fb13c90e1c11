export {
  AppearSymbolEffect,
  BounceSymbolEffect,
  DisappearSymbolEffect,
  EffectDirection,
  EffectFillStyle,
  EffectScope,
  HierarchicalSymbolEffect,
  PulseSymbolEffect,
  ReplaceSymbolEffect,
  ScaleSymbolEffect,
  SymbolEffect,
  SymbolEffectStrategy,
} from './symbol-effects.js';
export { SymbolGlyph, SymbolRenderingStrategy, SymbolSpan } from './symbol-glyph.js';
