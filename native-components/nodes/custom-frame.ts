import { Alignment } from '../base/alignment.js';
import type { Constraints } from '../base/constraints.js';
import { clamp, type Point, type Rect, type Size } from '../../geometry/plane.js';
import { defineContainer } from '../building/define-component.js';
import type { Brush } from '../paint/brush.js';
import { type DrawContext, paintDrawing } from '../paint/canvas/draw-context.js';
import type { CommonValues } from '../tree/open-interfaces.js';
import { UINode } from '../tree/ui-node.js';

/** In px. */
export interface LayoutConstraint {
  maxSize: Size;
  minSize: Size;
  percentReference: Size;
}

/** What a subclass of FrameNode may supply. */
export interface FrameHooks {
  onDraw?(context: DrawContext): void;
  onMeasure?(constraint: LayoutConstraint): void;
  onLayout?(position: Point): void;
}

const scaled = (size: Partial<Size>, by: number): Size => ({
  width: (size.width ?? 0) * by,
  height: (size.height ?? 0) * by,
});

/** Lays a node out as `FrameNode.measure` asks. */
export function measureWithin(node: UINode, { minSize, maxSize, percentReference }: LayoutConstraint): void {
  const toVp = 1 / node.runtime.density;
  const [least, most, whole] = [scaled(minSize, toVp), scaled(maxSize, toVp), scaled(percentReference, toVp)];
  const offer = {
    maxWidth: most.width,
    maxHeight: most.height,
    percentWidth: whole.width,
    percentHeight: whole.height,
  };
  const natural = node.layout(offer);
  // A size that the node was given by attribute stands.
  const forced = (side: keyof Size): number | undefined =>
    natural[side] < least[side] && node.values[side] === undefined
      ? clamp(least[side], 0, most[side])
      : undefined;
  node.layout({ ...offer, width: forced('width'), height: forced('height') });
}

/** The component of a plain `new FrameNode(context)`. It stacks its children unless the app lays them out. */
export class CustomFrameNode extends UINode<object, [hooks: FrameHooks]> {
  /** In px, from `setMeasuredSize`. */
  measuredSize: Size | undefined;
  drawVersion = 0;

  override paint(brush: Brush): void {
    const [hooks] = this.args;
    if (hooks.onDraw)
      paintDrawing(this, brush, 'onDraw', this.drawVersion, (context) => hooks.onDraw?.(context), true);
  }

  protected override defaults(): CommonValues {
    return { align: Alignment.TopStart };
  }

  protected override measure(room: Constraints): Size {
    const [hooks] = this.args;
    if (!hooks.onMeasure) return super.measure(room);
    const { density } = this.runtime;
    const constraint = {
      minSize: scaled({ width: 0, height: 0 }, density),
      maxSize: scaled({ width: room.maxWidth, height: room.maxHeight }, density),
      percentReference: scaled({ width: room.percentWidth, height: room.percentHeight }, density),
    };
    this.emit('onMeasure', () => hooks.onMeasure?.(constraint));
    return scaled(this.measuredSize ?? {}, 1 / density);
  }

  protected override arrange(area: Rect): void {
    const [hooks] = this.args;
    if (!hooks.onLayout) return super.arrange(area);
    const { density } = this.runtime;
    this.emit('onLayout', () => hooks.onLayout?.({ x: this.offset.x * density, y: this.offset.y * density }));
  }
}

export const CustomFrame = /* @__PURE__ */ defineContainer('CustomFrameNode', CustomFrameNode, {});
