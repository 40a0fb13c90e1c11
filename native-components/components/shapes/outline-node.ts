import { NO_SIZE, scaling, type Size, transformRect } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import { movedOutline, outlineBounds } from '../../paint/shapes/outlines.js';
import type { ShapeSize } from '../../paint/shapes/shape-values.js';
import type { Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { drawingAttributes, DrawingNode } from './drawing-node.js';

/** A shape with an outline of its own. The stroke is centered on the outline, so half of it lies outside. */
export abstract class OutlineNode<Table, Options extends ShapeSize> extends DrawingNode<
  Table,
  [options?: Options]
> {
  /** SVG path data in vp, from the top left of a content box of this size. */
  abstract outline(size: Size): string;

  override paint(brush: Brush): void {
    const { contentArea, pen, zoom } = this;
    const outline = movedOutline(this.outline(contentArea), contentArea);
    if (!outline || !(zoom > 0)) return;
    const { left, top, right, bottom } = outlineBounds(outline);
    const reach = (pen.lineWidth / 2) * Math.max(pen.miterLimit, Math.SQRT2) + 1 / zoom;
    const inked = {
      x: left - reach,
      y: top - reach,
      width: right - left + 2 * reach,
      height: bottom - top + 2 * reach,
    };
    if (!Number.isFinite(inked.width + inked.height)) return;
    // Drawn at the size that it shows in, so that a view port does not blur it.
    const sprite = brush.raster([outline, pen, zoom], transformRect(scaling(zoom), inked), (context) => {
      const { dashes, ...settings } = pen;
      const path = new Path2D(outline);
      Object.assign(context, settings).scale(zoom, zoom);
      context.setLineDash(dashes);
      context.fill(path);
      if (pen.lineWidth > 0) context.stroke(path);
    });
    sprite.position.set(sprite.x / zoom, sprite.y / zoom);
    sprite.scale.set(sprite.scale.x / zoom, sprite.scale.y / zoom);
  }

  protected override defaults(): Partial<CommonValues & Values<Table & typeof drawingAttributes>> {
    const { width, height } = this.args[0] ?? {};
    return { width, height } as Partial<CommonValues & Values<Table & typeof drawingAttributes>>;
  }

  /** With no size, a shape that is made of points reaches as far as they do. */
  protected override measure(): Size {
    const outline = this.outline(NO_SIZE);
    if (!outline) return NO_SIZE;
    const { right, bottom } = outlineBounds(outline);
    const { lineWidth } = this.pen;
    return { width: Math.max(right, lineWidth), height: Math.max(bottom, lineWidth) };
  }
}
