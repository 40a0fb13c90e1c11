// The effects that are drawn with a brush, like any other part of a node.
import { toCssColor } from '../../base/color.js';
import type { UINode } from '../../tree/ui-node.js';
import type { Brush } from '../brush.js';
import type { MaskProgress } from '../effect-options.js';
import { roundedRect } from '../rounded-rect.js';
import { paintBorderImage } from './border-image.js';
import { backgroundFrost, foregroundFrost, type Frost, within } from './filters.js';

const BREATH_MS = 2400;
const breaths = /* @__PURE__ */ new WeakMap<UINode, { elapsed: number }>();

function paintTint(brush: Brush, node: UINode, frost: Frost | undefined): void {
  if (frost?.tint !== undefined)
    roundedRect(brush.shapes(), brush.bounds, node.radii).fill(node.color(frost.tint));
}

const isBreathing = ({ values: { mask } }: UINode): boolean =>
  mask?.breathes === true && mask.value >= mask.total;

function paintBreath(brush: Brush, node: UINode): void {
  const breath = breaths.get(node) ?? { elapsed: 0 };
  if (!breaths.has(node)) {
    breaths.set(node, breath);
    node.animate((elapsed) => {
      breath.elapsed = elapsed;
      node.invalidate('paint');
      return isBreathing(node) || !breaths.delete(node);
    });
  }
  const alpha = 0.25 * Math.sin((Math.PI * breath.elapsed) / BREATH_MS) ** 2;
  roundedRect(brush.shapes(), brush.bounds, node.radii).fill({ color: 0xffffff, alpha });
}

function paintProgressMask(brush: Brush, node: UINode, { value, total, color }: MaskProgress): void {
  const done = within(value / (total > 0 ? total : 100), 0, 1);
  if (isBreathing(node)) paintBreath(brush, node);
  if (done === 1) return;
  const [{ width, height }, { radii }, fill] = [brush.size, node, toCssColor(node.color(color))];
  brush.raster([done, fill, radii], brush.bounds, (context) => {
    context.roundRect(0, 0, width, height, [...radii]);
    context.clip();
    context.beginPath();
    context.moveTo(width / 2, height / 2);
    context.arc(width / 2, height / 2, Math.hypot(width, height), 2 * Math.PI * (done - 0.25), 1.5 * Math.PI);
    context.fillStyle = fill;
    context.fill();
  });
}

/** Under the background. */
export function paintMaterial(brush: Brush, node: UINode): void {
  paintTint(brush, node, backgroundFrost(node));
}

/** Over the border. */
export function paintDecoration(brush: Brush, node: UINode): void {
  const { borderImage, mask } = node.values;
  if (brush.size.width <= 0 || brush.size.height <= 0) return;
  if (borderImage) paintBorderImage(brush, node, borderImage);
  if (mask) paintProgressMask(brush, node, mask);
  paintTint(brush, node, foregroundFrost(node));
}
