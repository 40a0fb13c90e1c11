import type { UINode } from '../tree/ui-node.js';
import { backgroundPicture, paintBackgroundImage } from './background-image.js';
import type { Brush } from './brush.js';
import { paintLinearGradient, paintRadialGradient, paintSweepGradient } from './gradients.js';
import { roundedRect } from './rounded-rect.js';
import { paintShadow } from './shadow.js';

/** What `paintBackground` depends on besides the size, or undefined where it draws nothing. */
export function backgroundKey(node: UINode): unknown {
  const { shadow, backgroundColor, backgroundImage, linearGradient, radialGradient, sweepGradient } =
    node.values;
  const layers = [shadow, backgroundColor, backgroundImage, linearGradient, radialGradient, sweepGradient];
  if (layers.every((layer) => layer === undefined)) return undefined;
  const { borderRadius, backgroundImageSize, backgroundImagePosition } = node.values;
  return [
    ...layers,
    borderRadius,
    backgroundPicture(node)?.element,
    backgroundImageSize,
    backgroundImagePosition,
    node.values.backgroundImageResizable,
    node.parent?.values.useShadowBatching,
  ];
}

export function paintBackground(brush: Brush, node: UINode): void {
  const { shadow, backgroundColor, linearGradient, radialGradient, sweepGradient } = node.values;
  if (brush.size.width <= 0 || brush.size.height <= 0) return;
  if (shadow !== undefined && !node.parent?.values.useShadowBatching) paintShadow(brush, node, shadow);
  const color = node.color(backgroundColor);
  if (color.alpha > 0) roundedRect(brush.shapes(), brush.bounds, node.radii).fill(color);
  paintBackgroundImage(brush, node);
  if (linearGradient) paintLinearGradient(brush, node, linearGradient);
  if (radialGradient) paintRadialGradient(brush, node, radialGradient);
  if (sweepGradient) paintSweepGradient(brush, node, sweepGradient);
}
