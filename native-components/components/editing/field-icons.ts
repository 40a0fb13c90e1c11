import { Alignment, alignWithin } from '../../base/alignment.js';
import type { Brush } from '../../paint/brush.js';
import { type ResourceColor, toCssColor } from '../../base/color.js';
import type { ResourceStr } from '../../base/resource.js';
import type { UINode } from '../../tree/ui-node.js';
import { ImageFit } from '../../paint/pictures/image-fit.js';
import type { ImageSlot } from '../../paint/pictures/image-slot.js';
import { theme } from '../../base/theme.js';
import type { IconOptions } from './editing-options.js';

const USUAL_SIZE = 16;
const EYE = 'M2 12Q12 -1 22 12Q12 25 2 12ZM15 12a3 3 0 1 0 -6 0a3 3 0 1 0 6 0';

/** Strokes on a grid of 24. */
const PATHS = {
  search: 'M18 10.5a7.5 7.5 0 1 0 -15 0a7.5 7.5 0 1 0 15 0M16 16L21.5 21.5',
  cancel: 'M5 5L19 19M19 5L5 19',
  shown: EYE,
  hidden: `${EYE}M4 4L20 20`,
};

export interface FieldIcon {
  /** Drawn unless there is a `src`. */
  readonly builtIn: keyof typeof PATHS;
  readonly size: number;
  readonly color?: ResourceColor | undefined;
  readonly src?: ResourceStr | undefined;
}

export function iconOf(
  node: UINode,
  builtIn: FieldIcon['builtIn'],
  options: IconOptions | undefined,
): FieldIcon {
  return {
    builtIn,
    size: Math.max(0, node.vp(options?.size) ?? USUAL_SIZE),
    color: options?.color,
    src: options?.src,
  };
}

/** Draws an icon in the middle of the node. `image` holds its `src`; if that has failed, the built-in one stands in. */
export function paintIcon(brush: Brush, node: UINode, icon: FieldIcon, image: ImageSlot): void {
  const { builtIn, size, color, src } = icon;
  const square = { width: size, height: size };
  const box = { ...alignWithin(brush.bounds, square, Alignment.Center), ...square };
  if (src && !image.hasFailed) return image.paintFitted(brush, box, ImageFit.Contain, color);
  const strokeStyle = toCssColor(node.color(color ?? theme.fontSecondary));
  brush.raster([builtIn, strokeStyle, box], box, (context) => {
    context.transform(size / 24, 0, 0, size / 24, box.x, box.y);
    Object.assign(context, { strokeStyle, lineWidth: 2, lineCap: 'round', lineJoin: 'round' });
    context.stroke(new Path2D(PATHS[builtIn]));
  });
}
