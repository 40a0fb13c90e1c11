// The shapes that cut a RenderNode, and the helpers for its borders.
import type { Point } from '../../../geometry/plane.js';
import type { BorderStyle } from '../../paint/appearance.js';
import { type Bounds, circleBounds, ovalData, rectangleData } from '../../paint/canvas/values.js';

export type Sides<T> = Record<'left' | 'top' | 'right' | 'bottom', T>;
export type Corners<T> = Record<'topLeft' | 'topRight' | 'bottomLeft' | 'bottomRight', T>;

/** The last shape that is set counts. Lengths are in px. Assign it to the RenderNode again after a change. */
export class ShapeClip {
  /** SVG path data. Undefined until a shape is set. */
  commands: string | undefined;

  setRectShape(rect: Bounds): void {
    this.commands = rectangleData(rect);
  }

  setRoundRectShape({ rect, corners }: { rect: Bounds; corners: Corners<Point> }): void {
    this.commands = rectangleData(rect, [
      corners.topLeft,
      corners.topRight,
      corners.bottomRight,
      corners.bottomLeft,
    ]);
  }

  setCircleShape({ centerX, centerY, radius }: { centerX: number; centerY: number; radius: number }): void {
    this.commands = ovalData(circleBounds(centerX, centerY, radius));
  }

  setOvalShape(oval: Bounds): void {
    this.commands = ovalData(oval);
  }

  setCommandPath({ commands }: { commands: string }): void {
    this.commands = commands;
  }
}

/** Lets through as much as its color is bright and opaque. Colors are 0xAARRGGBB. */
export class ShapeMask extends ShapeClip {
  fillColor = 0xff000000;
  strokeColor = 0xff000000;
  strokeWidth = 0;
}

const allSides = <T>(all: T): Sides<T> => ({ left: all, top: all, right: all, bottom: all });

export const edgeColors = (all: number): Sides<number> => allSides(all);
export const edgeWidths = (all: number): Sides<number> => allSides(all);
export const borderStyles = (all: BorderStyle): Sides<BorderStyle> => allSides(all);
export const borderRadiuses = (all: number): Corners<number> => ({
  topLeft: all,
  topRight: all,
  bottomLeft: all,
  bottomRight: all,
});
