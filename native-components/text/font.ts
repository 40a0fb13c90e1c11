import { clamp } from '../../geometry/plane.js';
import type { Length } from '../base/length.js';
import { type ResourceStr, toText, unwrap, type Resource } from '../base/resource.js';
import type { UINode } from '../tree/ui-node.js';

export enum FontWeight {
  Lighter = 'lighter',
  Normal = 'normal',
  Regular = 'regular',
  Medium = 'medium',
  Bold = 'bold',
  Bolder = 'bolder',
}

export enum FontStyle {
  Normal = 0,
  Italic = 1,
}

export enum TextAlign {
  Start = 0,
  Center = 1,
  End = 2,
  JUSTIFY = 3,
  LEFT = 4,
  RIGHT = 5,
}

export interface Font {
  size?: Length | undefined;
  weight?: FontWeight | number | ResourceStr | undefined;
  /** One name, or several with commas between them. */
  family?: ResourceStr | undefined;
  style?: FontStyle | undefined;
}

/** A font that is ready to measure and draw with. Lengths are in vp. */
export interface Typeface {
  /** For a canvas's `font` or the CSS `font` property. */
  readonly css: string;
  readonly size: number;
  readonly letterSpacing: number;
  readonly ascent: number;
  readonly descent: number;
}

export const FONT_OPTIONS = ['size', 'weight', 'family', 'style'] as const;

export const DEFAULT_FONT_SIZE = 16;
const DEFAULT_FAMILIES = '"HarmonyOS Sans", sans-serif';
/** Those of HarmonyOS Sans, in ems. They hold for every font, so lines are as tall as on a device without it. */
const [ASCENT, DESCENT] = [0.928, 0.244];
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/i;
const WEIGHTS = new Map([
  ['lighter', 100],
  ['light', 300],
  ['normal', 400],
  ['regular', 400],
  ['medium', 500],
  ['bold', 700],
  ['bolder', 900],
]);

export function cssWeight(node: UINode, weight: Font['weight']): number {
  const given = toText(weight ?? 400).toLowerCase();
  const numeric = WEIGHTS.get(given) ?? Number(given);
  if (numeric >= 100 && numeric <= 900) return numeric;
  node.report(
    'bad-value',
    `${given} is not a font weight.`,
    'Give a FontWeight or a number from 100 to 900.',
  );
  return 400;
}

function cssFamilies(family: Font['family']): string {
  const names = toText(family)
    .split(',')
    .map((name) => name.replace(/["'\\\p{Cc}]/gu, '').trim())
    .filter(Boolean);
  return [...names.map((name) => (GENERIC_FAMILY.test(name) ? name : `"${name}"`)), DEFAULT_FAMILIES].join(
    ', ',
  );
}

/** A font size with no unit is in fp. */
const isInFp = (size: Font['size']): boolean => !/(vp|px|%)$/i.test(String(unwrap(size) ?? ''));

interface FontScaleLimits {
  readonly minFontScale?: number | Resource;
  readonly maxFontScale?: number | Resource;
  readonly allowScale?: boolean;
}

/** The system's font scale, within the limits of the node, or of the Text that it is a span of. */
function fontScaleOf(node: UINode): number {
  if (node.parent && node.typeName.endsWith('Span')) return fontScaleOf(node.parent);
  const { minFontScale = 0, maxFontScale = Infinity, allowScale } = node.values as FontScaleLimits;
  if (allowScale === false) return 1;
  const least = clamp(Number(unwrap(minFontScale)) || 0, 0, 1);
  const most = Math.max(1, Number(unwrap(maxFontScale)) || 1);
  return clamp(node.runtime.configuration.current.fontScale, least, most);
}

/** Fills in the defaults. What cannot be read is reported on `node`. */
export function resolveFont(node: UINode, font: Font, letterSpacing?: Length): Typeface {
  const given = node.vp(font.size, DEFAULT_FONT_SIZE);
  const unscaled = given !== undefined && given >= 0 && given < Infinity ? given : DEFAULT_FONT_SIZE;
  const size = isInFp(font.size) ? unscaled * fontScaleOf(node) : unscaled;
  const style = font.style === FontStyle.Italic ? 'italic ' : '';
  const spacing = node.vp(letterSpacing) ?? 0;
  return {
    css: `${style}${cssWeight(node, font.weight)} ${size}px ${cssFamilies(font.family)}`,
    size,
    letterSpacing: Number.isFinite(spacing) ? spacing : 0,
    ascent: size * ASCENT,
    descent: size * DESCENT,
  };
}
