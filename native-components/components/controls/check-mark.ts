import { extent } from '../../tree/extent.js';
import { options, value } from '../../attributes/attribute-table.js';
import { Alignment, alignWithin } from '../../base/alignment.js';
import type { ResourceColor } from '../../base/color.js';
import type { Constraints } from '../../base/constraints.js';
import { evenRadii, type Radii, type Rect, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { theme } from '../../base/theme.js';
import type { Brush } from '../../paint/brush.js';
import { grow, roundedRect } from '../../paint/rounded-rect.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { UINode } from '../../tree/ui-node.js';
import { fadedWhenDisabled, fullyRounded, paintPress } from './control-look.js';

export enum CheckBoxShape {
  CIRCLE = 0,
  ROUNDED_SQUARE = 1,
}

export interface MarkStyle {
  strokeColor?: ResourceColor | undefined;
  /** The side of the square that the mark is drawn in. By default that of the box. */
  size?: Length;
  strokeWidth?: Length;
}

export interface CheckLook {
  /** Left out where the app builds its own. */
  readonly sign: 'tick' | 'dash' | 'dot' | undefined;
  /** From 0 for off to 1 for on. */
  readonly on: number;
  readonly shape?: CheckBoxShape | undefined;
  readonly selectedColor?: ResourceColor | undefined;
  readonly unselectedColor?: ResourceColor | undefined;
  readonly mark?: MarkStyle | undefined;
}

const USUAL_SIDE = 20;

export const checkLookAttributes = {
  selectedColor: value<ResourceColor>('paint'),
  unselectedColor: value<ResourceColor>('paint'),
  mark: options<MarkStyle>(['strokeColor', 'size', 'strokeWidth'], 'paint'),
};

/** The margin keeps a small control apart from its label. */
export function checkDefaults(node: UINode): CommonValues {
  return { margin: 2, ...fadedWhenDisabled(node) };
}

/** The square that is drawn: of the shorter side that is given. */
export function measureCheck({ width, height }: Constraints): Size {
  const side = Math.min(width ?? height ?? USUAL_SIDE, height ?? Infinity);
  return { width: side, height: side };
}

export function checkRadii(size: Size, shape: CheckBoxShape | undefined): Radii {
  if (shape !== CheckBoxShape.ROUNDED_SQUARE) return fullyRounded(size);
  const radius = Math.min(size.width, size.height) / 5;
  return evenRadii(radius);
}

function squareIn(area: Rect, side = Math.min(area.width, area.height)): Rect {
  const size = { width: side, height: side };
  return { ...alignWithin(area, size, Alignment.Center), ...size };
}

function paintSign(brush: Brush, node: UINode, box: Rect, { sign, on, mark }: CheckLook): void {
  const color = node.color(mark?.strokeColor ?? theme.fontOnBrand);
  const ink = { color: color.color, alpha: color.alpha * on };
  const { x, y, width: side } = squareIn(box, Math.min(box.width, extent(node, mark?.size) || Infinity));
  const at = (across: number, down: number): [number, number] => [x + across * side, y + down * side];
  const shapes = brush.shapes();
  if (sign === 'dot') return void shapes.circle(...at(0.5, 0.5), side / 4).fill(ink);
  if (sign === 'dash') shapes.moveTo(...at(0.28, 0.5)).lineTo(...at(0.72, 0.5));
  else
    shapes
      .moveTo(...at(0.27, 0.51))
      .lineTo(...at(0.44, 0.67))
      .lineTo(...at(0.74, 0.35));
  shapes.stroke({ ...ink, width: extent(node, mark?.strokeWidth) || side / 10, cap: 'round', join: 'round' });
}

/** Draws the box of a Checkbox or the disc of a Radio, in the middle of the node. */
export function paintCheck(brush: Brush, node: UINode, look: CheckLook): void {
  const box = squareIn(node.contentArea);
  const radii = checkRadii(box, look.shape);
  if (look.on < 1) {
    const { color, alpha } = node.color(look.unselectedColor ?? theme.fontTertiary);
    roundedRect(brush.shapes(), ...grow(box, radii, -0.5)).stroke({
      color,
      alpha: alpha * (1 - look.on),
      width: 1,
    });
  }
  if (look.on > 0) {
    const { color, alpha } = node.color(look.selectedColor, node.color(theme.brand));
    roundedRect(brush.shapes(), box, radii).fill({ color, alpha: alpha * look.on });
    if (look.sign) paintSign(brush, node, box, look);
  }
  paintPress(brush, node, box, radii);
}
