// What a Pen or a Brush can be given besides a color.
import type { Point } from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { BlurType, TileMode } from './enums.js';
import { type Channels, channelsOf, cssOf, invalid, unsupported } from './values.js';

type Style = (context: CanvasRenderingContext2D) => string | CanvasGradient;

function gradient(
  create: (context: CanvasRenderingContext2D) => CanvasGradient,
  colors: number[],
  mode: TileMode,
  stops?: number[] | null,
  matrix?: unknown,
): ShaderEffect {
  if (mode !== TileMode.CLAMP || matrix)
    unsupported('a gradient with a matrix, or with a TileMode other than CLAMP,');
  if (stops && stops.length !== colors.length) invalid('a gradient needs one position for each color.');
  return new ShaderEffect((context) => {
    const made = create(context);
    for (const [index, color] of colors.entries())
      made.addColorStop(
        Math.min(1, Math.max(0, stops?.[index] ?? index / Math.max(1, colors.length - 1))),
        cssOf(channelsOf([color])),
      );
    return made;
  });
}

type Rest = [stops?: number[] | null, matrix?: unknown];

export class ShaderEffect {
  static {
    nameMissingMethods(this, 'drawing.ShaderEffect');
  }

  constructor(readonly style: Style) {}

  static createColorShader(color: number): ShaderEffect {
    return new ShaderEffect(() => cssOf(channelsOf([color])));
  }

  static createLinearGradient(
    from: Point,
    to: Point,
    colors: number[],
    mode: TileMode,
    ...rest: Rest
  ): ShaderEffect {
    return gradient(
      (context) => context.createLinearGradient(from.x, from.y, to.x, to.y),
      colors,
      mode,
      ...rest,
    );
  }

  static createRadialGradient(
    { x, y }: Point,
    radius: number,
    colors: number[],
    mode: TileMode,
    ...rest: Rest
  ): ShaderEffect {
    return gradient(
      (context) => context.createRadialGradient(x, y, 0, x, y, Math.max(0, radius)),
      colors,
      mode,
      ...rest,
    );
  }

  static createSweepGradient(
    { x, y }: Point,
    colors: number[],
    mode: TileMode,
    start: number,
    end: number,
    ...[stops, matrix]: Rest
  ): ShaderEffect {
    const turns = (stops ?? colors.map((_, index) => index / Math.max(1, colors.length - 1))).map(
      (stop) => (start + stop * (end - start)) / 360,
    );
    return gradient((context) => context.createConicGradient(0, x, y), colors, mode, turns, matrix);
  }
}

export class PathEffect {
  static {
    nameMissingMethods(this, 'drawing.PathEffect');
  }

  constructor(
    readonly intervals: readonly number[],
    readonly phase: number,
  ) {}

  static createDashPathEffect(intervals: number[], phase: number): PathEffect {
    if (!(intervals?.length >= 2) || intervals.length % 2 === 1)
      invalid('a dash needs an even number of lengths.');
    return new PathEffect([...intervals], phase);
  }
}

export class ShadowLayer {
  constructor(
    readonly radius: number,
    readonly offset: Point,
    readonly color: Channels,
  ) {}

  static create(radius: number, x: number, y: number, color: Channels | number): ShadowLayer {
    return new ShadowLayer(radius, { x, y }, channelsOf([color]));
  }
}

export class MaskFilter {
  constructor(readonly sigma: number) {}

  static createBlurMaskFilter(type: BlurType, sigma: number): MaskFilter {
    if (type !== BlurType.NORMAL) unsupported('a BlurType other than NORMAL');
    return new MaskFilter(sigma);
  }
}

export class SamplingOptions {
  constructor(readonly filterMode = 0) {}
}
