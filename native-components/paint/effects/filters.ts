// The blurs and color filters of a node, as CSS filters, which both a 2D canvas and a DOM element take.
import type { ResourceColor } from '../../base/color.js';
import { clamp } from '../../../geometry/plane.js';
import { byColorMode } from '../../base/theme.js';
import { toDegrees } from '../../tree/node-transform.js';
import type { UINode } from '../../tree/ui-node.js';
import {
  BlurStyle,
  BlurStyleActivePolicy,
  type BlurStyleOptions,
  ThemeColorMode,
} from '../effect-options.js';

/** A blur, then changes of color. */
export interface Frost {
  /** The Gaussian's standard deviation, in vp. */
  readonly sigma: number;
  readonly colors: string;
  /** Painted over the result. */
  readonly tint?: ResourceColor | undefined;
}

/** A larger blur looks no different, and only costs more. In vp. */
const LARGEST_SIGMA = 100;

/** In px. */
const SYSTEM_BAR_BLUR = 24;

/** Radius in vp, saturation, and the tint's opacity. They approximate the system's materials. */
const MATERIALS: Partial<Record<number, [number, number, number]>> = {
  [BlurStyle.Thin]: [20, 1.2, 0.4],
  [BlurStyle.Regular]: [30, 1.5, 0.6],
  [BlurStyle.Thick]: [50, 1.9, 0.8],
  [BlurStyle.BACKGROUND_THIN]: [8, 1, 0.1],
  [BlurStyle.BACKGROUND_REGULAR]: [25, 1.2, 0.2],
  [BlurStyle.BACKGROUND_THICK]: [45, 1.4, 0.3],
  [BlurStyle.BACKGROUND_ULTRA_THICK]: [80, 1.5, 0.4],
  [BlurStyle.COMPONENT_ULTRA_THIN]: [12, 1.1, 0.2],
  [BlurStyle.COMPONENT_THIN]: [25, 1.3, 0.45],
  [BlurStyle.COMPONENT_REGULAR]: [40, 1.5, 0.65],
  [BlurStyle.COMPONENT_THICK]: [50, 1.7, 0.8],
  [BlurStyle.COMPONENT_ULTRA_THICK]: [60, 1.8, 0.9],
};

/** Anything but a number counts as `otherwise`. */
export const within = (given: unknown, least: number, most: number, otherwise = least): number =>
  typeof given === 'number' && !Number.isNaN(given) ? clamp(given, least, most) : otherwise;

/** As Skia converts a radius. Both are in vp. */
const sigmaOf = (radius: unknown): number => Math.min(LARGEST_SIGMA, 0.57735 * within(radius, 0, Infinity));

/** For a radius in px. */
export const sigmaOfPixels = (node: UINode, radius: unknown): number =>
  sigmaOf(within(radius, 0, Infinity) / node.runtime.density);

const call = (name: string, amount: number, neutral: number, unit = ''): string =>
  amount === neutral ? '' : `${name}(${amount}${unit}) `;

/** ArkUI adds `brightness - 1` to each channel, where CSS multiplies. A contrast and a product together make a sum. */
function brighten(brightness: number): string {
  const stretch = 1 + 2 * Math.abs(brightness - 1);
  const add = call('contrast', 1 / stretch, 1) + call('brightness', stretch, 1);
  return brightness < 1 ? `invert(1) ${add}invert(1) ` : add;
}

export function colorFilters({ values }: UINode): string {
  return (
    call('grayscale', within(values.grayscale, 0, 1), 0) +
    brighten(within(values.brightness, 0, 2, 1)) +
    call('contrast', within(values.contrast, 0, 1000, 1), 1) +
    call('saturate', within(values.saturate, 0, 1000, 1), 1) +
    call('sepia', within(values.sepia, 0, 1), 0) +
    call('invert', within(values.invert, 0, 1), 0) +
    call('hue-rotate', toDegrees(values.hueRotate ?? 0) % 360, 0, 'deg') +
    call('brightness', within(values.lightUpEffect, 0, 1, 1), 1)
  );
}

function material([style, options]: [BlurStyle | undefined, BlurStyleOptions?]): Frost | undefined {
  const [radius, saturation = 1, cover = 0] = MATERIALS[style ?? BlurStyle.NONE] ?? [];
  if (radius === undefined) return undefined;
  if (options?.policy === BlurStyleActivePolicy.ALWAYS_INACTIVE)
    return { sigma: 0, colors: '', tint: options.inactiveColor };
  const scale = within(options?.scale, 0, 1, 1);
  const isDark = options?.colorMode ? options.colorMode === ThemeColorMode.DARK : byColorMode(false, true);
  return {
    sigma: sigmaOf(radius * scale),
    colors: call('saturate', 1 + (saturation - 1) * scale, 1),
    tint: `rgba(${isDark ? '26,26,26' : '255,255,255'},${(cover * scale).toFixed(3)})`,
  };
}

function plainBlur(node: UINode, ...radii: (number | undefined)[]): Frost | undefined {
  const sigma = Math.hypot(...radii.map((radius) => sigmaOfPixels(node, radius)));
  return sigma > 0 ? { sigma, colors: '' } : undefined;
}

/** What is done to all that lies behind the node's box. */
export function backgroundFrost(node: UINode): Frost | undefined {
  const {
    backgroundEffect: effect,
    backgroundBlurStyle,
    backdropBlur,
    backgroundFilter,
    compositingFilter,
  } = node.values;
  if (effect?.policy === BlurStyleActivePolicy.ALWAYS_INACTIVE)
    return { sigma: 0, colors: '', tint: effect.inactiveColor };
  if (!effect)
    return (
      (backgroundBlurStyle && material(backgroundBlurStyle)) ??
      plainBlur(
        node,
        backdropBlur,
        backgroundFilter,
        compositingFilter,
        node.values.materialFilter,
        node.values.systemBarEffect && SYSTEM_BAR_BLUR,
      )
    );
  const colors =
    call('saturate', within(effect.saturation, 0, 1000, 1), 1) + brighten(within(effect.brightness, 0, 2, 1));
  return { sigma: sigmaOf(effect.radius), colors, tint: effect.color };
}

/** What is done to the node itself, within its box. */
export function foregroundFrost(node: UINode): Frost | undefined {
  const { foregroundBlurStyle, blur, compositingFilter } = node.values;
  return (foregroundBlurStyle && material(foregroundBlurStyle)) ?? plainBlur(node, blur, compositingFilter);
}

/** The blur that also spreads beyond the box. */
export function spreadingSigma(node: UINode): number {
  return plainBlur(node, node.values.foregroundEffect?.radius, node.values.foregroundFilter)?.sigma ?? 0;
}

/** `scale` is in pixels per vp. */
export function toCssFilter(frost: Frost | undefined, scale = 1): string {
  return frost ? call('blur', frost.sigma * scale, 0, 'px') + frost.colors : '';
}
