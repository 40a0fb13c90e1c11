import { alignWithin } from '../base/alignment.js';
import type { Point, Rect, Size } from '../../geometry/plane.js';
import type { UINode } from '../tree/ui-node.js';
import { ImageSize } from './appearance.js';
import type { Brush } from './brush.js';
import { fitImage, ImageFit } from './pictures/image-fit.js';
import type { Picture } from './pictures/image-loader.js';
import { ImageSlot, type ImageSource } from './pictures/image-slot.js';
import { drawPicture, type ImageLook } from './pictures/paint-image.js';
import { toInsets } from '../tree/box-layout.js';

const slots = /* @__PURE__ */ new WeakMap<UINode, ImageSlot>();

/** Starts loading where need be. */
export function backgroundPicture(node: UINode): Picture | undefined {
  const [source, options] = node.values.backgroundImage ?? [];
  if (!source) return undefined;
  if (!slots.has(node)) slots.set(node, new ImageSlot(node));
  const slot = slots.get(node)!;
  slot.load(source as ImageSource, typeof options === 'object' && options?.syncLoad);
  if (slot.picture?.drawable !== false) return slot.picture;
  node.report(
    'image-not-readable',
    'a background cannot be a GIF, or come from another origin without CORS headers.',
    'Put an Image under the component, in a Stack.',
  );
  return undefined;
}

function sizeOf(node: UINode, picture: Picture, box: Rect): Size {
  const given = node.values.backgroundImageSize ?? ImageSize.Auto;
  const scaled = (scale: number): Size => ({ width: picture.width * scale, height: picture.height * scale });
  const fitted = (fit: ImageFit): Size => fitImage(picture, box, fit);
  if (given === ImageSize.FILL) return box;
  if (given === ImageSize.Cover) return fitted(ImageFit.Cover);
  if (given === ImageSize.Contain) return fitted(ImageFit.Contain);
  if (typeof given !== 'object') return scaled(1 / node.runtime.density);
  const [width, height] = [node.vp(given.width, box.width) ?? 0, node.vp(given.height, box.height) ?? 0];
  if (width > 0 && height > 0) return { width, height };
  return scaled(Math.max(0, width / picture.width, height / picture.height));
}

function positionOf(node: UINode, { bounds }: Brush, size: Size): Point {
  const given = node.values.backgroundImagePosition ?? {};
  if (typeof given === 'number') return alignWithin(bounds, size, given);
  return { x: node.vp(given.x, bounds.width) ?? 0, y: node.vp(given.y, bounds.height) ?? 0 };
}

function sliceOf(node: UINode): ImageLook['slice'] {
  const slice = node.values.backgroundImageResizable?.slice;
  return slice && { ...toInsets(node, slice, node.size.width, 0), density: node.runtime.density };
}

export function paintBackgroundImage(brush: Brush, node: UINode): void {
  const picture = backgroundPicture(node);
  const size = picture && sizeOf(node, picture, brush.bounds);
  if (!size?.width) return;
  const repeat = node.values.backgroundImage![1];
  drawPicture(brush, picture!, {
    area: brush.bounds,
    place: { ...size, ...positionOf(node, brush, size) },
    radii: node.radii,
    repeat: typeof repeat === 'number' ? repeat : repeat?.repeat,
    slice: sliceOf(node),
  });
}
