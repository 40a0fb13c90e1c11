// A RenderNode's properties, and the attributes that draw the same.
import type { Point, Rect } from '../../../geometry/plane.js';
import { LengthMetricsUnit } from '../../components/custom/canvas-units.js';
import type { BorderStyle } from '../../paint/appearance.js';
import { PathShape } from '../../paint/shapes/shape-values.js';
import {
  borderRadiuses,
  type Corners,
  edgeColors,
  edgeWidths,
  ShapeClip,
  ShapeMask,
  type Sides,
} from './shapes.js';

type Axes = Point & { z: number };

/** Colors are 0xAARRGGBB. */
export interface RenderProperties {
  backgroundColor: number;
  clipToFrame: boolean;
  opacity: number;
  frame: Rect;
  /** As fractions of the size. */
  pivot: Point;
  scale: Point;
  /** In px. */
  translation: Point;
  /** In degrees. */
  rotation: Axes;
  transform: number[];
  shadowColor: number;
  /** In px. */
  shadowOffset: Point;
  shadowAlpha: number;
  shadowElevation: number;
  shadowRadius: number;
  borderStyle: Sides<BorderStyle> | undefined;
  borderWidth: Sides<number>;
  borderColor: Sides<number>;
  borderRadius: Corners<number>;
  shapeMask: ShapeMask;
  shapeClip: ShapeClip;
  /** The unit of the frame and the border. */
  lengthMetricsUnit: LengthMetricsUnit;
  /** These two are for a device's tools and cache, and change no pixel. */
  label: string;
  markNodeGroup: boolean;
}

export const defaultProperties = (): RenderProperties => ({
  backgroundColor: 0,
  clipToFrame: true,
  opacity: 1,
  frame: { x: 0, y: 0, width: 0, height: 0 },
  pivot: { x: 0.5, y: 0.5 },
  scale: { x: 1, y: 1 },
  translation: { x: 0, y: 0 },
  rotation: { x: 0, y: 0, z: 0 },
  transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
  shadowColor: 0,
  shadowOffset: { x: 0, y: 0 },
  shadowAlpha: 0,
  shadowElevation: 0,
  shadowRadius: 0,
  borderStyle: undefined,
  borderWidth: edgeWidths(0),
  borderColor: edgeColors(0xff000000),
  borderRadius: borderRadiuses(0),
  shapeMask: new ShapeMask(),
  shapeClip: new ShapeClip(),
  lengthMetricsUnit: LengthMetricsUnit.DEFAULT,
  label: '',
  markNodeGroup: false,
});

/** As a number, a color with no alpha would count as opaque. */
const hex = (color: number): string => `#${(color >>> 0).toString(16).padStart(8, '0')}`;

const each = <From, To>(parts: Record<string, From>, convert: (part: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, convert(part)]));

/** The one turn that does what turns about x, y and z do in that order. */
function axisAndAngle({ x, y, z }: Axes): Axes & { angle: number } {
  if (!x && !y) return { x: 0, y: 0, z: 1, angle: z };
  const halves = [x, y, z].map((degrees) => (degrees * Math.PI) / 360);
  const [cx = 1, cy = 1, cz = 1] = halves.map(Math.cos);
  const [sx = 0, sy = 0, sz = 0] = halves.map(Math.sin);
  const angle = (Math.acos(cx * cy * cz + sx * sy * sz) * 360) / Math.PI;
  return {
    x: sx * cy * cz - cx * sy * sz,
    y: cx * sy * cz + sx * cy * sz,
    z: cx * cy * sz - sx * sy * cz,
    angle,
  };
}

function shadowOf({
  shadowColor = 0,
  shadowAlpha,
  shadowOffset,
  shadowRadius,
  shadowElevation = 0,
}: Partial<RenderProperties>): object | undefined {
  const radius = shadowRadius || shadowElevation;
  const alpha =
    shadowAlpha === undefined ? shadowColor >>> 24 : Math.round(Math.min(1, Math.max(0, shadowAlpha)) * 255);
  const color = hex((alpha << 24) | (shadowColor & 0xffffff));
  return radius > 0
    ? { radius, color, offsetX: shadowOffset?.x ?? 0, offsetY: shadowOffset?.y ?? 0 }
    : undefined;
}

/** Only the properties that are given become attributes. */
export function attributesFor(given: Partial<RenderProperties>): Record<string, unknown> {
  const { frame, pivot = { x: 0.5, y: 0.5 }, shapeClip, shapeMask, translation } = given;
  const length = (amount: number): number | string =>
    given.lengthMetricsUnit === LengthMetricsUnit.PX ? `${amount}px` : amount;
  const center = { centerX: `${pivot.x * 100}%`, centerY: `${pivot.y * 100}%` };
  const attributes = {
    backgroundColor: given.backgroundColor === undefined ? undefined : hex(given.backgroundColor),
    clip: given.clipToFrame,
    opacity: given.opacity,
    position: frame && { x: length(frame.x), y: length(frame.y) },
    size: frame && { width: length(Math.max(0, frame.width)), height: length(Math.max(0, frame.height)) },
    scale: given.scale && { ...given.scale, ...center },
    rotate: given.rotation && { ...axisAndAngle(given.rotation), ...center },
    translate: translation && { x: `${translation.x}px`, y: `${translation.y}px` },
    transform: given.transform && { matrix4x4: given.transform },
    shadow: shadowOf(given),
    borderStyle: given.borderStyle,
    borderWidth: given.borderWidth && each(given.borderWidth, length),
    borderColor: given.borderColor && each(given.borderColor, hex),
    borderRadius: given.borderRadius && each(given.borderRadius, length),
    clipShape: shapeClip?.commands && new PathShape({ commands: shapeClip.commands }),
    maskShape:
      shapeMask?.commands && new PathShape({ commands: shapeMask.commands }).fill(hex(shapeMask.fillColor)),
  };
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}
