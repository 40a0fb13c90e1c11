// The effects that change a node's own picture. Each gives a pass, or undefined where the node does not use it.
import { toCssColor } from '../../base/color.js';
import { clamp, invert, type Matrix, multiply } from '../../../geometry/plane.js';
import { sameValue } from '../../base/snapshot.js';
import { toInsets } from '../../tree/box-layout.js';
import type { UINode } from '../../tree/ui-node.js';
import { GradientDirection } from '../appearance.js';
import { linearGradientEnds } from '../gradients.js';
import { borrow, copy, giveBack, type Sheet2D, withSettings } from '../scratch.js';
import { ShapeValue } from '../shapes/shape-values.js';
import { foregroundFrost, sigmaOfPixels, spreadingSigma, toCssFilter, within } from './filters.js';
import { BLUR_REACH, grown, type Region, remap, stretchEdges } from './region.js';

export interface EffectPass {
  /** The attribute, for one that CSS cannot do to a DOM element. */
  readonly canvasOnly?: string;
  /** How far it draws beyond the picture, in pixels. Set, be it to 0, if a pixel depends on its neighbours. */
  readonly spread?: number;
  /** Changes the sheet in place. */
  apply(sheet: Sheet2D): void;
}

/** Clears the sheet, and has `draw` fill it again from a copy of what it held. */
function redraw(sheet: Sheet2D, draw: (before: Sheet2D) => void): void {
  const before = borrow(sheet.area);
  const { x, y, width, height } = sheet.area;
  copy(before, sheet);
  sheet.context.clearRect(x, y, width, height);
  draw(before);
  giveBack(before);
}

function boxBlur(region: Region): EffectPass | undefined {
  const frost = foregroundFrost(region.node);
  return (
    frost && {
      spread: 0,
      apply: (sheet) => region.replace(sheet, 1, (result) => region.frost(result, sheet, frost)),
    }
  );
}

function spreadingBlur({ node, scale }: Region): EffectPass | undefined {
  const sigma = spreadingSigma(node);
  if (sigma === 0) return undefined;
  const filter = toCssFilter({ sigma, colors: '' }, scale);
  return {
    spread: BLUR_REACH * sigma * scale,
    apply: (sheet) => redraw(sheet, (before) => withSettings(sheet, { filter }, () => copy(sheet, before))),
  };
}

/** The picture is blurred to this many degrees, and each place is a mix of the nearest two. */
const BLUR_LEVELS = 4;
const GRADIENT_STOPS = 32;

function gradientBlur(region: Region): EffectPass | undefined {
  const { node, placement, toPixels } = region;
  const [radius, { fractionStops = [], direction = GradientDirection.Bottom } = {}] =
    node.values.linearGradientBlur ?? [];
  const sigma = sigmaOfPixels(node, Math.min(1000, radius ?? 0));
  const stops = fractionStops.map(([degree, at]) => ({ degree: within(degree, 0, 1), at: within(at, 0, 1) }));
  if (
    sigma === 0 ||
    stops.length < 2 ||
    stops.some(({ at }, index) => index > 0 && at <= stops[index - 1]!.at)
  )
    return undefined;
  const degreeAt = (place: number): number => {
    const next = Math.max(1, stops.findLastIndex(({ at }) => at < place) + 1);
    const [from, to = from] = [stops[next - 1]!, stops[next]];
    return from.degree + (to.degree - from.degree) * clamp((place - from.at) / (to.at - from.at) || 0, 0, 1);
  };
  const addLevel = (result: Sheet2D, sheet: Sheet2D, level: number): void => {
    const blurred = borrow(result.area);
    const { context } = blurred;
    region.frost(blurred, sheet, { sigma: (sigma * level) / BLUR_LEVELS, colors: '' });
    const weights = context.createLinearGradient(...linearGradientEnds({ direction }, placement.size));
    for (let stop = 0; stop <= GRADIENT_STOPS; stop++) {
      const weight = Math.max(0, 1 - Math.abs(degreeAt(stop / GRADIENT_STOPS) * BLUR_LEVELS - level));
      weights.addColorStop(stop / GRADIENT_STOPS, `rgba(0,0,0,${weight})`);
    }
    withSettings(blurred, { fillStyle: weights, globalCompositeOperation: 'destination-in' }, () => {
      transformBy(blurred, toPixels);
      context.fillRect(-1, -1, placement.size.width + 2, placement.size.height + 2);
    });
    withSettings(result, { globalCompositeOperation: 'lighter' }, () => copy(result, blurred));
    giveBack(blurred);
  };
  return {
    canvasOnly: 'linearGradientBlur',
    spread: 0,
    apply: (sheet) =>
      region.replace(sheet, 1, (result) => {
        for (let level = 0; level <= BLUR_LEVELS; level++) addLevel(result, sheet, level);
      }),
  };
}

const transformBy = ({ context }: Sheet2D, { a, b, c, d, e, f }: Matrix): void =>
  context.transform(a, b, c, d, e, f);

const MOTION_SAMPLES = 8;
/** With this radius the blur is as long as one frame's movement. */
const FULL_MOTION_RADIUS = 50;
const lastPlaces = /* @__PURE__ */ new WeakMap<UINode, Matrix>();

/** Smears the picture back towards where it was in the last frame. */
function motionBlur({ node, toPixels, bounds }: Region): EffectPass | undefined {
  const length = within(node.values.motionBlur?.radius, 0, 2 * FULL_MOTION_RADIUS) / FULL_MOTION_RADIUS;
  if (!node.values.motionBlur) return undefined;
  const [last = toPixels, inverse] = [lastPlaces.get(node), invert(toPixels)];
  lastPlaces.set(node, toPixels);
  if (length === 0 || !inverse || sameValue(last, toPixels)) return undefined;
  // One more frame makes it sharp again once it has stopped.
  node.invalidate('paint');
  const { a, b, c, d, e, f } = multiply(last, inverse);
  const back = (part: number): Matrix => ({
    a: 1 + (a - 1) * part,
    b: b * part,
    c: c * part,
    d: 1 + (d - 1) * part,
    e: e * part,
    f: f * part,
  });
  const travel = Math.hypot(last.e - toPixels.e, last.f - toPixels.f);
  return {
    canvasOnly: 'motionBlur',
    spread: length * (travel + Math.max(bounds.width, bounds.height) * Math.hypot(a - 1, b, c, d - 1)),
    apply: (sheet) =>
      redraw(sheet, (before) => {
        for (let sample = 0; sample < MOTION_SAMPLES; sample++)
          withSettings(
            sheet,
            { globalAlpha: 1 / MOTION_SAMPLES, globalCompositeOperation: 'lighter' },
            () => {
              transformBy(sheet, back((length * sample) / MOTION_SAMPLES));
              copy(sheet, before);
            },
          );
      }),
  };
}

function colorBlend({ node }: Region): EffectPass | undefined {
  const color = node.color(node.values.colorBlend);
  if (color.alpha === 0) return undefined;
  return {
    canvasOnly: 'colorBlend',
    apply: (sheet) =>
      redraw(sheet, (before) => {
        const { x, y, width, height } = sheet.area;
        copy(sheet, before);
        withSettings(sheet, { fillStyle: toCssColor(color), globalCompositeOperation: 'source-in' }, () =>
          sheet.context.fillRect(x, y, width, height),
        );
        withSettings(sheet, { globalCompositeOperation: 'lighter' }, () => copy(sheet, before));
      }),
  };
}

function sphere(region: Region): EffectPass | undefined {
  const degree = within(region.node.values.sphericalEffect, 0, 1);
  if (degree === 0) return undefined;
  const { bounds } = region;
  const warp = (bytes: Uint8ClampedArray, { x, y, width, height }: Sheet2D['area']): void => {
    const pixels = new Uint32Array(bytes.buffer);
    const flat = pixels.slice();
    const [halfWidth, halfHeight] = [bounds.width / 2, bounds.height / 2];
    const [centerX, centerY] = [bounds.x + halfWidth - x, bounds.y + halfHeight - y];
    for (let at = 0; at < pixels.length; at++) {
      const [u, v] = [
        ((at % width) + 0.5 - centerX) / halfWidth,
        (Math.floor(at / width) + 0.5 - centerY) / halfHeight,
      ];
      const [round, square] = [Math.hypot(u, v), Math.max(Math.abs(u), Math.abs(v))];
      // The outline goes from the box to the ellipse in it, and the middle swells as on a globe.
      const out = square + (round - square) * degree;
      const from = out + ((2 * Math.asin(Math.min(1, out))) / Math.PI - out) * degree;
      const column = Math.floor(centerX + (u * halfWidth * from) / (out || 1));
      const row = Math.floor(centerY + (v * halfHeight * from) / (out || 1));
      pixels[at] = out > 1 ? 0 : flat[clamp(row, 0, height - 1) * width + clamp(column, 0, width - 1)]!;
    }
  };
  return {
    canvasOnly: 'sphericalEffect',
    spread: 0,
    apply: (sheet) => remap(sheet, sheet, region.seenIn(sheet), (bytes) => warp(bytes, region.seenIn(sheet))),
  };
}

/** Lengths above zero add to the picture's edges. Those below shrink it, and fill the room from its edges. */
function pixelStretch(region: Region): EffectPass | undefined {
  const { node, scale } = region;
  const given = node.values.pixelStretchEffect;
  if (!given) return undefined;
  const [across, down] = [node.size.width, node.size.height].map((whole) =>
    toInsets(node, given, whole, -Infinity),
  );
  const lengths = [down!.top, across!.right, down!.bottom, across!.left].map((length) =>
    Math.round(length * scale),
  );
  const [top = 0, right = 0, bottom = 0, left = 0] = lengths;
  const [grows, shrinks] = [lengths.some((length) => length > 0), lengths.some((length) => length < 0)];
  if (grows === shrinks) return undefined;
  return {
    canvasOnly: 'pixelStretchEffect',
    spread: Math.max(0, ...lengths),
    apply: (sheet) =>
      redraw(sheet, (before) => {
        const seen = region.seenIn(before);
        const changed = grown(seen, { top, right, bottom, left });
        stretchEdges(sheet, before, seen, grows ? seen : changed, grows ? changed : seen);
      }),
  };
}

function cutTo(region: Region, name: 'clipShape' | 'maskShape'): EffectPass | undefined {
  const { node } = region;
  const shape = node.values[name];
  if (!(shape instanceof ShapeValue)) return undefined;
  const path = region.placed(new Path2D(ShapeValue.outlineOf(shape, node)));
  // A mask lets through as much as its color is bright.
  const { color, alpha } = node.color(name === 'maskShape' ? (ShapeValue.fillOf(shape) ?? '#000') : '#fff');
  const brightness = (0.2126 * (color >> 16) + 0.7152 * ((color >> 8) & 255) + 0.0722 * (color & 255)) / 255;
  const settings = {
    globalCompositeOperation: 'destination-in',
    fillStyle: toCssColor({ color: 0, alpha: alpha * brightness }),
  } as const;
  return {
    canvasOnly: name,
    apply: (sheet) => withSettings(sheet, settings, () => sheet.context.fill(path)),
  };
}

/** In the order in which they apply. */
export function passesOf(region: Region): EffectPass[] {
  return [
    ...[boxBlur, gradientBlur, colorBlend, sphere, pixelStretch].map((passFor) => passFor(region)),
    cutTo(region, 'clipShape'),
    cutTo(region, 'maskShape'),
    spreadingBlur(region),
    motionBlur(region),
  ].filter((pass) => pass !== undefined);
}
