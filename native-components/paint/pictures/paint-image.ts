import { type Insets, intersect, type Radii, type Rect, type Size } from '../../../geometry/plane.js';
import type { Brush } from '../brush.js';
import { applyColorMatrix } from './color-filter.js';
import type { Picture } from './image-loader.js';

export enum ImageRepeat {
  NoRepeat = 0,
  X = 1,
  Y = 2,
  XY = 3,
}

export interface ImageLook {
  readonly area: Rect;
  /** Where the picture goes, before it is repeated or cut to `area`. */
  readonly place: Rect;
  /** Those of the node. */
  readonly radii?: Radii | undefined;
  readonly repeat?: ImageRepeat | undefined;
  readonly pixelated?: boolean | undefined;
  readonly grey?: boolean | undefined;
  /** A CSS color for all that is opaque in it. */
  readonly tint?: string | undefined;
  readonly colorMatrix?: readonly number[] | undefined;
  /** In px: the picture is first made this coarse. */
  readonly reducedTo?: Size | undefined;
  /** The edges that keep their size while the middle stretches, and the picture's px in one of their vp. */
  readonly slice?: (Insets & { readonly density: number }) | undefined;
}

type Pixels = Pick<Picture, 'element' | 'width' | 'height'>;

export function coveredArea({ area, place, repeat }: ImageLook): Rect {
  const across = repeat === ImageRepeat.X || repeat === ImageRepeat.XY ? area : place;
  const down = repeat === ImageRepeat.Y || repeat === ImageRepeat.XY ? area : place;
  return intersect(area, { x: across.x, width: across.width, y: down.y, height: down.height });
}

function reduce(picture: Pixels, size: Size): Pixels {
  const element = Object.assign(document.createElement('canvas'), size);
  element.getContext('2d')!.drawImage(picture.element, 0, 0, size.width, size.height);
  return { element, ...size };
}

/** The four lines that cut a length in three. Ends that would overlap share it. */
function thirds(start: number, length: number, near: number, far: number): number[] {
  const scale = Math.min(1, length / (near + far));
  return [start, start + near * scale, start + length - far * scale, start + length];
}

function drawSliced(
  context: CanvasRenderingContext2D,
  { element, width, height }: Pixels,
  { top, right, bottom, left, density }: NonNullable<ImageLook['slice']>,
  [xs, ys]: number[][],
): void {
  const fromXs = thirds(0, width, left * density, right * density);
  const fromYs = thirds(0, height, top * density, bottom * density);
  const cell = (across: number[], down: number[], index: number): [number, number, number, number] => {
    const [column, row] = [index % 3, Math.floor(index / 3)];
    return [across[column]!, down[row]!, across[column + 1]! - across[column]!, down[row + 1]! - down[row]!];
  };
  for (let index = 0; index < 9; index++)
    context.drawImage(element, ...cell(fromXs, fromYs, index), ...cell(xs!, ys!, index));
}

function drawPixels(brush: Brush, context: CanvasRenderingContext2D, pixels: Pixels, look: ImageLook): void {
  const { place, slice } = look;
  const { x, y, width, height } = coveredArea(look);
  if (slice) {
    // On whole pixels, the nine parts meet with no seam.
    const lines = [thirds(x, width, slice.left, slice.right), thirds(y, height, slice.top, slice.bottom)];
    return drawSliced(
      context,
      pixels,
      slice,
      lines.map((cuts) => cuts.map((cut) => brush.snap(cut))),
    );
  }
  if (!look.repeat) return context.drawImage(pixels.element, place.x, place.y, place.width, place.height);
  const pattern = context.createPattern(pixels.element, 'repeat')!;
  pattern.setTransform({
    a: place.width / pixels.width,
    d: place.height / pixels.height,
    e: place.x,
    f: place.y,
  });
  context.fillStyle = pattern;
  context.fillRect(x, y, width, height);
}

/** Drawn afresh at the size it shows in, which keeps an SVG sharp and a large photo out of GPU memory. */
export function drawPicture(brush: Brush, picture: Picture, look: ImageLook): void {
  const { reducedTo, tint, colorMatrix, radii } = look;
  const covered = coveredArea(look);
  if (covered.width <= 0 || covered.height <= 0) return;
  brush.raster([picture.element, look], covered, (context) => {
    [context.imageSmoothingEnabled, context.imageSmoothingQuality] = [!look.pixelated, 'high'];
    if (look.grey) context.filter = 'grayscale(1)';
    drawPixels(brush, context, reducedTo ? reduce(picture, reducedTo) : picture, look);
    if (tint) {
      [context.globalCompositeOperation, context.fillStyle] = ['source-in', tint];
      context.fillRect(covered.x - 1, covered.y - 1, covered.width + 2, covered.height + 2);
    }
    if (colorMatrix) {
      const drawn = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
      applyColorMatrix(drawn.data, colorMatrix);
      context.putImageData(drawn, 0, 0);
    }
    if (!radii?.some(Boolean)) return;
    [context.globalCompositeOperation, context.fillStyle] = ['destination-in', '#000'];
    context.roundRect(0, 0, brush.size.width, brush.size.height, [...radii]);
    context.fill();
  });
}

/** Has the browser show a picture whose pixels we may not read, as the background of `box`. */
export function showPicture(brush: Brush, box: HTMLElement, picture: Picture, look: ImageLook): void {
  const { area, place } = look;
  Object.assign(box.style, {
    width: '100%',
    height: '100%',
    backgroundImage: `url("${CSS.escape(picture.url)}")`,
    backgroundPosition: `${place.x - area.x}px ${place.y - area.y}px`,
    backgroundSize: `${place.width}px ${place.height}px`,
    backgroundRepeat: ['no-repeat', 'repeat-x', 'repeat-y', 'repeat'][look.repeat ?? ImageRepeat.NoRepeat],
    imageRendering: look.pixelated ? 'pixelated' : 'auto',
    filter: look.grey ? 'grayscale(1)' : 'none',
  });
  brush.element(box, { area, interactive: false });
}
