import { markRaw } from '@vue/reactivity';
import type { Size } from '../../../geometry/plane.js';
import { promiseOrCallback } from '../../base/async-forms.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { type AsyncCallback, BusinessError, INVALID_PARAMETER } from '../../base/business-error.js';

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

/** In px. */
export interface Region {
  x: number;
  y: number;
  size: Size;
}

type Done = AsyncCallback<void>;

/** No browser has a longer canvas. */
const LONGEST_SIDE = 32_767;

const rgbaOf = new WeakMap<PixelMap, Uint8ClampedArray<ArrayBuffer>>();

function refuse(problem: string): never {
  throw new BusinessError(INVALID_PARAMETER, `createPixelMap: ${problem}.`);
}

/** A picture made from raw bytes, four to a pixel. */
export class PixelMap {
  static {
    nameMissingMethods(this, 'PixelMap');
  }

  private size: Size;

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

  async getImageInfo(callback?: AsyncCallback<{ size: Size }>): Promise<{ size: Size }> {
    const info = await Promise.resolve(this.getImageInfoSync());
    callback?.(null, info);
    return info;
  }

  getPixelBytesNumber(): number {
    return 4 * this.size.width * this.size.height;
  }

  getBytesNumberPerRow(): number {
    return 4 * this.size.width;
  }

  /** In the order red, green, blue, alpha. */
  readPixelsToBufferSync(target: ArrayBuffer): void {
    if (!(target instanceof ArrayBuffer) || target.byteLength < this.getPixelBytesNumber())
      throw new BusinessError(
        INVALID_PARAMETER,
        `The pixels need an ArrayBuffer of ${this.getPixelBytesNumber()} bytes.`,
      );
    new Uint8Array(target).set(pixelsOf(this));
  }

  scaleSync(x: number, y: number): void {
    this.redraw(this.size.width * x, this.size.height * y, (context) => context.scale(x, y));
  }

  /** In degrees, clockwise. It grows to hold its corners. */
  rotateSync(angle: number): void {
    const radians = (angle * Math.PI) / 180;
    const [cos, sin, { width, height }] = [
      Math.abs(Math.cos(radians)),
      Math.abs(Math.sin(radians)),
      this.size,
    ];
    this.redraw(width * cos + height * sin, width * sin + height * cos, (context) => context.rotate(radians));
  }

  flipSync(horizontal: boolean, vertical: boolean): void {
    this.scaleSync(horizontal ? -1 : 1, vertical ? -1 : 1);
  }

  cropSync({ x, y, size }: Region): void {
    const { width, height } = this.size;
    if (!(x >= 0 && y >= 0 && x + size.width <= width && y + size.height <= height))
      throw new BusinessError(INVALID_PARAMETER, 'The region must be inside the PixelMap.');
    this.redraw(size.width, size.height, (context) =>
      context.translate((width - size.width) / 2 - x, (height - size.height) / 2 - y),
    );
  }

  readPixelsToBuffer(target: ArrayBuffer, callback?: Done): Promise<void> | undefined {
    return promiseOrCallback(async () => this.readPixelsToBufferSync(target), callback);
  }
  scale(x: number, y: number, callback?: Done): Promise<void> | undefined {
    return promiseOrCallback(
      async () => this.scaleSync(x, y),
      typeof callback === 'function' ? callback : undefined,
    );
  }
  rotate(angle: number, callback?: Done): Promise<void> | undefined {
    return promiseOrCallback(async () => this.rotateSync(angle), callback);
  }
  flip(horizontal: boolean, vertical: boolean, callback?: Done): Promise<void> | undefined {
    return promiseOrCallback(async () => this.flipSync(horizontal, vertical), callback);
  }
  crop(region: Region, callback?: Done): Promise<void> | undefined {
    return promiseOrCallback(async () => this.cropSync(region), callback);
  }

  /** Frees the pixels. What already shows them keeps its copy. */
  async release(): Promise<void> {
    rgbaOf.delete(this);
  }

  /** Gives it a new size, and draws it there about its center, after `transform`. */
  private redraw(wide: number, high: number, transform: (context: CanvasRenderingContext2D) => void): void {
    const [width, height] = [wide, high].map((side) => Math.round(Math.abs(side))) as [number, number];
    if (![width, height].every((side) => side > 0 && side <= LONGEST_SIDE))
      throw new BusinessError(INVALID_PARAMETER, `A PixelMap's sides must be from 1 to ${LONGEST_SIDE}.`);
    const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
    context.translate(width / 2, height / 2);
    transform(context);
    context.drawImage(toCanvas(this), -this.size.width / 2, -this.size.height / 2);
    this.size = { width, height };
    rgbaOf.set(this, context.getImageData(0, 0, width, height).data);
  }
}

function pixelsOf(pixelMap: PixelMap): Uint8ClampedArray<ArrayBuffer> {
  const bytes = rgbaOf.get(pixelMap);
  if (!bytes) throw new Error('The PixelMap has been released.');
  return bytes;
}

export function pixelMapOfCanvas(canvas: HTMLCanvasElement): PixelMap {
  const { width, height, data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
  return new PixelMap(data.buffer, { size: { width, height }, srcPixelFormat: PixelMapFormat.RGBA_8888 });
}

/** Draws a pixel map on a new canvas of its size. */
export function toCanvas(pixelMap: object): HTMLCanvasElement {
  if (!(pixelMap instanceof PixelMap)) throw new TypeError('Expected a PixelMap from image.createPixelMap.');
  const bytes = pixelsOf(pixelMap);
  const { size } = pixelMap.getImageInfoSync();
  const canvas = Object.assign(document.createElement('canvas'), size);
  canvas.getContext('2d')!.putImageData(new ImageData(bytes, size.width), 0, 0);
  return canvas;
}
