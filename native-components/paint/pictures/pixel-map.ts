import { markRaw } from '@vue/reactivity';
import type { Size } from '../../base/geometry.js';
import { BusinessError, INVALID_PARAMETER } from '../../base/business-error.js';

export enum PixelMapFormat {
  UNKNOWN = 0,
  RGBA_8888 = 3,
  BGRA_8888 = 4,
}

export interface InitializationOptions {
  /** In px. */
  size: Size;
  /** The order of the bytes that are handed in. Default BGRA_8888. */
  srcPixelFormat?: PixelMapFormat;
  /** These four choose how a device stores the pixels, which does not change how they look. */
  pixelFormat?: number;
  alphaType?: number;
  scaleMode?: number;
  editable?: boolean;
}

/** No browser has a longer canvas. */
const LONGEST_SIDE = 32_767;

const rgbaOf = new WeakMap<PixelMap, Uint8ClampedArray<ArrayBuffer>>();

function refuse(problem: string): never {
  throw new BusinessError(INVALID_PARAMETER, `createPixelMap: ${problem}.`);
}

/** A picture made from raw bytes, four to a pixel. */
export class PixelMap {
  private readonly size: Size;

  constructor(
    colors: ArrayBuffer,
    { size, srcPixelFormat = PixelMapFormat.BGRA_8888 }: InitializationOptions,
  ) {
    const isSide = (side: number): boolean => Number.isInteger(side) && side > 0 && side <= LONGEST_SIDE;
    if (!isSide(size?.width) || !isSide(size.height))
      refuse(`size needs whole sides from 1 to ${LONGEST_SIDE}`);
    if (!(srcPixelFormat in PixelMapFormat)) refuse('srcPixelFormat must be RGBA_8888 or BGRA_8888');
    this.size = { width: size.width, height: size.height };
    const length = this.getPixelBytesNumber();
    if (!(colors instanceof ArrayBuffer) || colors.byteLength < length) {
      refuse(`${size.width} by ${size.height} pixels need an ArrayBuffer of ${length} bytes`);
    }
    const bytes = new Uint8ClampedArray(colors.slice(0, length));
    if (srcPixelFormat !== PixelMapFormat.RGBA_8888) {
      for (let at = 0; at < length; at += 4) [bytes[at], bytes[at + 2]] = [bytes[at + 2]!, bytes[at]!];
    }
    rgbaOf.set(markRaw(this), bytes);
  }

  getImageInfoSync(): { size: Size } {
    return { size: { ...this.size } };
  }

  async getImageInfo(): Promise<{ size: Size }> {
    return this.getImageInfoSync();
  }

  getPixelBytesNumber(): number {
    return 4 * this.size.width * this.size.height;
  }

  /** Frees the pixels. What already shows them keeps its copy. */
  async release(): Promise<void> {
    rgbaOf.delete(this);
  }
}

/** Draws a pixel map on a new canvas of its size. */
export function toCanvas(pixelMap: object): HTMLCanvasElement {
  if (!(pixelMap instanceof PixelMap)) throw new TypeError('Expected a PixelMap from image.createPixelMap.');
  const bytes = rgbaOf.get(pixelMap);
  if (!bytes) throw new Error('The PixelMap has been released.');
  const { size } = pixelMap.getImageInfoSync();
  const canvas = Object.assign(document.createElement('canvas'), size);
  canvas.getContext('2d')!.putImageData(new ImageData(bytes, size.width), 0, 0);
  return canvas;
}
