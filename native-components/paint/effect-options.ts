import { shallowReactive } from '@vue/reactivity';
import type { Edges } from '../base/box-options.js';
import type { ResourceColor } from '../base/color.js';
import type { Length } from '../base/length.js';
import type { ResourceStr } from '../base/resource.js';
import type { GradientDirection, LinearGradientOptions } from './appearance.js';

export enum BlurStyle {
  NONE = 0,
  Thin = 1,
  Regular = 2,
  Thick = 3,
  BACKGROUND_THIN = 4,
  BACKGROUND_REGULAR = 5,
  BACKGROUND_THICK = 6,
  BACKGROUND_ULTRA_THICK = 7,
  COMPONENT_ULTRA_THIN = 8,
  COMPONENT_THIN = 9,
  COMPONENT_REGULAR = 10,
  COMPONENT_THICK = 11,
  COMPONENT_ULTRA_THICK = 12,
}

export enum ThemeColorMode {
  SYSTEM = 0,
  LIGHT = 1,
  DARK = 2,
}

export enum AdaptiveColor {
  DEFAULT = 0,
  AVERAGE = 1,
}

export enum BlurStyleActivePolicy {
  FOLLOWS_WINDOW_ACTIVE_STATE = 0,
  ALWAYS_ACTIVE = 1,
  ALWAYS_INACTIVE = 2,
}

export enum BlendMode {
  NONE = 0,
  CLEAR = 1,
  SRC = 2,
  DST = 3,
  SRC_OVER = 4,
  DST_OVER = 5,
  SRC_IN = 6,
  DST_IN = 7,
  SRC_OUT = 8,
  DST_OUT = 9,
  SRC_ATOP = 10,
  DST_ATOP = 11,
  XOR = 12,
  PLUS = 13,
  MODULATE = 14,
  SCREEN = 15,
  OVERLAY = 16,
  DARKEN = 17,
  LIGHTEN = 18,
  COLOR_DODGE = 19,
  COLOR_BURN = 20,
  HARD_LIGHT = 21,
  SOFT_LIGHT = 22,
  DIFFERENCE = 23,
  EXCLUSION = 24,
  MULTIPLY = 25,
  HUE = 26,
  SATURATION = 27,
  COLOR = 28,
  LUMINOSITY = 29,
}

export enum BlendApplyType {
  FAST = 0,
  OFFSCREEN = 1,
}

export enum RepeatMode {
  Repeat = 'Repeat',
  Stretch = 'Stretch',
  Round = 'Round',
  Space = 'Space',
}

export enum OutlineStyle {
  SOLID = 0,
  DASHED = 1,
  DOTTED = 2,
}

export enum ColoringStrategy {
  INVERT = 'invert',
  AVERAGE = 'average',
  PRIMARY = 'primary',
}

export enum ObscuredReasons {
  PLACEHOLDER = 0,
}

/** The window always counts as active. */
interface ActivePolicy {
  policy?: BlurStyleActivePolicy;
  inactiveColor?: ResourceColor;
}

export interface BlurStyleOptions extends ActivePolicy {
  colorMode?: ThemeColorMode;
  /** A material's color is fixed here, whatever lies behind it. */
  adaptiveColor?: AdaptiveColor;
  /** From 0 to 1. */
  scale?: number;
}

export interface BackgroundEffectOptions extends ActivePolicy {
  /** In vp. */
  radius: number;
  saturation?: number;
  brightness?: number;
  color?: ResourceColor;
}

export interface InvertOptions {
  low: number;
  high: number;
  threshold: number;
  thresholdRange: number;
}

export interface LinearGradientBlurOptions {
  /** Pairs of how much of the blur applies, and where. Both run from 0 to 1. */
  fractionStops: readonly (readonly [degree: number, position: number])[];
  direction: GradientDirection;
}

export interface BorderImageOption {
  source?: ResourceStr | LinearGradientOptions;
  slice?: Length | Edges;
  width?: Length | Edges;
  outset?: Length | Edges;
  repeat?: RepeatMode;
  fill?: boolean;
}

/** What `uiEffect.createFilter()` gives. */
export interface Filter {
  /** In px. */
  readonly blurRadius: number;
}

export interface MaskProgress {
  value: number;
  total: number;
  color: ResourceColor;
  breathes: boolean;
}

/** Shades the part of a component that a clock hand, going from `value` to `total`, has yet to pass. */
export class ProgressMask {
  /** A build that uses the mask depends on it. */
  readonly progress: MaskProgress;

  constructor(value: number, total: number, color: ResourceColor) {
    this.progress = shallowReactive({ value, total, color, breathes: false });
  }

  updateProgress(value: number): void {
    this.progress.value = value;
  }

  updateColor(color: ResourceColor): void {
    this.progress.color = color;
  }

  /** A glow comes and goes once the progress is complete. */
  enableBreathingAnimation(breathes: boolean): void {
    this.progress.breathes = breathes;
  }
}
