import type { LengthMetrics } from '../../base/length.js';
import type { ResourceColor } from '../../base/color.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { type Path2D, PATH_METHODS, toBrowserPath } from './canvas-path.js';
import { type CanvasSheet, sheetOf } from './canvas-sheet.js';
import { cssFont, cssLengths, cssPaint } from './canvas-values.js';

type BrowserContext = globalThis.CanvasRenderingContext2D;
type Paint = ResourceColor | CanvasGradient | CanvasPattern;

/** These are the browser's own, unchanged: the first change pixels, the second do not. */
const DRAWING = ['fillRect', 'strokeRect', 'clearRect', 'fillText', 'strokeText'] as const;
const QUIET = [
  'beginPath',
  'save',
  'restore',
  'translate',
  'rotate',
  'scale',
  'transform',
  'setLineDash',
  'getLineDash',
] as const;
const PLAIN = [
  'lineCap',
  'lineJoin',
  'miterLimit',
  'lineDashOffset',
  'textAlign',
  'textBaseline',
  'direction',
  'globalAlpha',
  'globalCompositeOperation',
  'imageSmoothingEnabled',
  'imageSmoothingQuality',
] as const;

interface BrowserParts extends Pick<
  BrowserContext,
  (typeof DRAWING | typeof QUIET | typeof PATH_METHODS | typeof PLAIN)[number]
> {
  fill(pathOrRule?: Path2D | CanvasFillRule, rule?: CanvasFillRule): void;
  clip(pathOrRule?: Path2D | CanvasFillRule, rule?: CanvasFillRule): void;
  stroke(path?: Path2D): void;
  fillStyle: Paint;
  strokeStyle: Paint;
  /** One px by default, and for anything that is not above 0. */
  lineWidth: number;
  shadowColor: ResourceColor;
  /** In px. */
  shadowBlur: number;
  shadowOffsetX: number;
  shadowOffsetY: number;
  /** Such as `bold 16vp sans-serif`. */
  font: string;
  /** Text with no unit is in vp. */
  letterSpacing: string | LengthMetrics;
  filter: string;
}

/** Gives each instance the members that pass straight to the browser's context, or with only their unit changed. */
export const Forwarding = class {
  static {
    nameMissingMethods(this, 'CanvasRenderingContext2D');
  }

  constructor() {
    const sheet = (): CanvasSheet => sheetOf(this);
    const method = (name: string, draws: boolean): unknown =>
      Object.defineProperty(this, name, {
        value(...given: unknown[]) {
          const context = draws ? sheet().drawing(name) : sheet().context;
          const args = given.map((arg) =>
            typeof arg === 'object' ? toBrowserPath(arg, sheet().pxPerUnit) : arg,
          );
          return Reflect.apply(Reflect.get(context, name), context, args) as unknown;
        },
      });
    const same = <T>(value: T): T => value;
    const property = <T>(
      name: string,
      write: (value: T) => unknown = same,
      read: (value: T) => unknown = same,
    ): unknown =>
      Object.defineProperty(this, name, {
        get: () => read(Reflect.get(sheet().context, name)),
        set(value: T) {
          Reflect.set(sheet().context, name, write(value));
        },
      });
    const inUnits = (text: string): string => cssLengths(text, sheet().density, 1 / sheet().pxPerUnit);
    const withUnits = (text: string): string =>
      sheet().pxPerUnit === 1 ? text : text.replace(/(\d)px/, '$1vp');
    // Shadows and filters ignore the transform, so their lengths are scaled here.
    const shadow = (name: string, unit: () => number): unknown =>
      property<number>(
        name,
        (length) => length * unit(),
        (length) => length / unit(),
      );
    for (const name of [...DRAWING, 'fill', 'stroke']) method(name, true);
    for (const name of [...QUIET, ...PATH_METHODS, 'clip']) method(name, false);
    for (const name of PLAIN) property(name);
    for (const name of ['fillStyle', 'strokeStyle', 'shadowColor']) property(name, cssPaint);
    property<number>('lineWidth', (width) => (width > 0 ? width : 1 / sheet().pxPerUnit));
    property<string>('font', (font) => cssFont(inUnits(font), sheet().context.font), withUnits);
    property<string>(
      'letterSpacing',
      (given: string | LengthMetrics) => inUnits(String(given).replace(/\d$/, '$&vp')),
      withUnits,
    );
    property<string>('filter', (filter) => cssLengths(filter, sheet().density, sheet().pixelsPerPx));
    shadow('shadowBlur', () => sheet().pixelsPerPx);
    for (const name of ['shadowOffsetX', 'shadowOffsetY']) shadow(name, () => sheet().pixelsPerUnit);
  }
} as new () => BrowserParts;
