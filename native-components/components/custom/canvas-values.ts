// From ArkUI's way of writing a canvas's values to the browser's.
import { parseColor, type ResourceColor, toCssColor } from '../../base/color.js';

/** ArkUI puts alpha first in hexadecimal, and takes numbers. Anything else is left to the browser. */
export function cssPaint<Other>(given: ResourceColor | Other): string | Other {
  const color =
    typeof given === 'string' || typeof given === 'number' || isColorObject(given)
      ? parseColor(given as ResourceColor)
      : undefined;
  return color ? toCssColor(color) : (given as string | Other);
}

const isColorObject = (given: unknown): boolean =>
  typeof given === 'object' && given !== null && ('value' in given || 'red' in given);

/** Rewrites every length in `text` as CSS px, of which one device px makes `perPx`. */
export function cssLengths(text: string, density: number, perPx: number): string {
  return text.replace(
    /(\d*\.?\d+)(px|vp|fp)\b/g,
    (_, size: string, unit: string) => `${Number(size) * (unit === 'px' ? 1 : density) * perPx}px`,
  );
}

const FONT_SIZE = /^\d*\.?\d+(?:e-?\d+)?px(?=$|\/)/;
const FONT_LOOK = /^(normal|italic|oblique|bold|bolder|lighter|[1-9]00)$/;
const WEIGHT_NAMES: Record<string, string> = { medium: '500', regular: '400' };

/** ArkUI takes a font's words in any order, and keeps the size if there is none. Sizes are CSS px already. */
export function cssFont(font: string, current: string): string {
  const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);
  const given = words(font).map((word) => WEIGHT_NAMES[word] ?? word);
  const size = [...given, ...words(current)].find((word) => FONT_SIZE.test(word));
  const looks = given.filter((word) => FONT_LOOK.test(word) && word !== 'normal');
  const family = given.filter((word) => !FONT_LOOK.test(word) && !FONT_SIZE.test(word)).join(' ');
  // A browser falls back on a serif face for a family that it lacks, and a device on its own.
  const families = family.endsWith('sans-serif') ? family : family ? `${family}, sans-serif` : 'sans-serif';
  return [...looks, size, families].join(' ');
}

export function withArkColors(gradient: CanvasGradient): CanvasGradient {
  const add = gradient.addColorStop.bind(gradient);
  gradient.addColorStop = (offset, color) => add(offset, cssPaint(color));
  return gradient;
}
