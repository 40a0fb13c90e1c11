import { extent } from '../../tree/extent.js';
import { options } from '../../attributes/attribute-table.js';
import type { Constraints } from '../../base/constraints.js';
import {
  IDENTITY,
  type Matrix,
  multiply,
  type Rect,
  scaling,
  type Size,
  translation,
} from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { defineContainer } from '../../building/define-component.js';
import { descendantsOf } from '../../tree/ui-node.js';
import { drawingAttributes, DrawingNode } from './drawing-node.js';

interface ViewPort {
  x?: Length;
  y?: Length;
  width?: Length;
  height?: Length;
}

const shapeAttributes = { ...drawingAttributes, viewPort: options<ViewPort>(['x', 'y', 'width', 'height']) };

class ShapeNode extends DrawingNode<typeof shapeAttributes, []> {
  /** Fits the view port in the middle of the content box, and keeps its proportions. */
  override get viewPortTransform(): Matrix {
    const { viewPort, contentArea: area } = this;
    if (!viewPort) return IDENTITY;
    const scale = Math.min(area.width / viewPort.width, area.height / viewPort.height);
    const shift = (axis: 'x' | 'y', side: keyof Size): number =>
      area[axis] + (area[side] - viewPort[side] * scale) / 2 - (viewPort[axis] + area[axis]) * scale;
    return multiply(translation(shift('x', 'width'), shift('y', 'height')), scaling(scale));
  }

  private get viewPort(): Rect | undefined {
    const { x, y, ...size } = this.values.viewPort ?? {};
    const [width, height] = [extent(this, size.width), extent(this, size.height)];
    return width > 0 && height > 0 ? { x: this.vp(x) ?? 0, y: this.vp(y) ?? 0, width, height } : undefined;
  }

  protected override measure(room: Constraints): Size {
    const content = super.measure(room);
    return this.viewPort ?? content;
  }

  protected override arrange(area: Rect): void {
    for (const child of this.flowChildren) child.place(area);
    for (const node of descendantsOf(this)) node.paintVersion++;
    if (this.viewPort && this.children.some((child) => !(child instanceof DrawingNode))) {
      this.report(
        'unsupported-option',
        'its viewPort moves and scales only the shapes in it, and not its other children.',
        'Put the other children beside the Shape, in a Stack.',
      );
    }
  }

  /** The shapes in it draw with its fill and stroke. */
  protected override updated(): void {
    for (const child of this.children) for (const node of descendantsOf(child)) node.invalidate('layout');
  }
}

/** Groups shapes, as an SVG does. */
export const Shape = /* @__PURE__ */ defineContainer('Shape', ShapeNode, shapeAttributes, []);
