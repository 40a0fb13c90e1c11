import type { Size } from '../../../geometry/plane.js';
import { type PixelMap, toCanvas } from './pixel-map.js';

/** A decoded image. Its size is in px. */
export interface Picture extends Size {
  /** Absolute. Empty for a PixelMap. */
  readonly url: string;
  readonly element: HTMLImageElement | HTMLCanvasElement;
  /** False where only the browser can show it: it is from another origin without CORS, or it may be animated. */
  readonly drawable: boolean;
  readonly isSvg: boolean;
}

/** What the browser gives an image that states no size. */
const UNSTATED: Size = { width: 300, height: 150 };

const hasFormat = (url: string, format: string): boolean =>
  new RegExp(`^data:image/${format}|^[^?#]*\\.${format}([?#]|$)`, 'i').test(url);

function startLoading(url: string, withCors: boolean): HTMLImageElement {
  const element = document.createElement('img');
  if (withCors) element.crossOrigin = 'anonymous';
  element.src = url;
  return element;
}

function pictureOfImage(element: HTMLImageElement): Picture {
  const { src: url } = element;
  return {
    url,
    element,
    width: element.naturalWidth || UNSTATED.width,
    height: element.naturalHeight || UNSTATED.height,
    drawable: element.crossOrigin !== null && !hasFormat(url, 'gif'),
    isSvg: hasFormat(url, 'svg'),
  };
}

function pictureOfPixels(pixels: PixelMap): Picture {
  const element = toCanvas(pixels);
  return { url: '', element, width: element.width, height: element.height, drawable: true, isSvg: false };
}

function request(url: string, withCors: boolean): Promise<Picture> {
  const element = startLoading(url, withCors);
  return new Promise((resolve, reject) => {
    element.onerror = () => reject(new Error('it is missing, or not in a format that the browser reads.'));
    element.onload = () => resolve(pictureOfImage(element));
  });
}

/** Fetches the images of one app. */
export class ImageLoader {
  /** Asking these again would only add a request and a console error for each image. */
  private readonly originsWithoutCors = new Set<string>();

  async load(source: string | PixelMap): Promise<Picture> {
    return typeof source === 'string' ? this.fetch(source) : pictureOfPixels(source);
  }

  /** Gives what needs no waiting: a PixelMap, or an image that the browser holds already. */
  loadNow(source: string | PixelMap): Picture | undefined {
    if (typeof source !== 'string') return pictureOfPixels(source);
    const element = startLoading(
      source,
      !this.originsWithoutCors.has(new URL(source, document.baseURI).origin),
    );
    return element.complete && element.naturalWidth > 0 ? pictureOfImage(element) : undefined;
  }

  private async fetch(url: string): Promise<Picture> {
    const { origin } = new URL(url, document.baseURI);
    if (this.originsWithoutCors.has(origin)) return request(url, false);
    try {
      return await request(url, true);
    } catch {
      const picture = await request(url, false);
      if (origin !== location.origin) this.originsWithoutCors.add(origin);
      return picture;
    }
  }
}
