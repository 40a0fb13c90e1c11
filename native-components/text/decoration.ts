import type { ResourceColor } from '../base/color.js';
import type { Fragment } from './place-fragments.js';

export enum TextDecorationType {
  None = 0,
  Underline = 1,
  Overline = 2,
  LineThrough = 3,
}

export enum TextDecorationStyle {
  SOLID = 0,
  DOUBLE = 1,
  DOTTED = 2,
  DASHED = 3,
  WAVY = 4,
}

export interface DecorationOptions {
  type: TextDecorationType;
  /** Black by default, whatever the color of the text. */
  color?: ResourceColor;
  style?: TextDecorationStyle;
  thicknessScale?: number;
}

export interface Decoration extends Omit<DecorationOptions, 'color'> {
  /** In CSS form. */
  readonly color: string;
}

/** From the baseline, in ems. */
const HEIGHTS = {
  [TextDecorationType.Underline]: 0.12,
  [TextDecorationType.Overline]: -0.88,
  [TextDecorationType.LineThrough]: -0.3,
};

export function drawDecoration(
  context: CanvasRenderingContext2D,
  { x, width, baseline, face }: Fragment,
  { type, color, style, thicknessScale = 1 }: Decoration,
  resolution: number,
): void {
  if (type === TextDecorationType.None || thicknessScale <= 0) return;
  const thickness = Math.max(1, Math.round((face.size / 16) * thicknessScale * resolution)) / resolution;
  const y = Math.round((baseline + face.size * HEIGHTS[type]) * resolution) / resolution + thickness / 2;
  const dash =
    style === TextDecorationStyle.DOTTED ? [1, 2] : style === TextDecorationStyle.DASHED ? [4, 2] : [];
  [context.strokeStyle, context.lineWidth] = [color, thickness];
  context.setLineDash(dash.map((length) => length * thickness));
  context.beginPath();
  if (style === TextDecorationStyle.WAVY) {
    for (let along = x; along <= x + width; along += thickness / 2) {
      context.lineTo(along, y + thickness * (1 + Math.sin(along / thickness)));
    }
  } else {
    for (const offset of style === TextDecorationStyle.DOUBLE ? [0, 2 * thickness] : [0]) {
      context.moveTo(x, y + offset);
      context.lineTo(x + width, y + offset);
    }
  }
  context.stroke();
}
