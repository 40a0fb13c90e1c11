import { markRaw } from '@vue/reactivity';
import type { Size } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { resolveMediaUrl } from '../../base/url-aliases.js';
import { PixelMap, toCanvas } from '../../paint/pictures/pixel-map.js';
import { type LengthMetricsUnit, pxPer } from './canvas-units.js';

/** Something to draw, and its size in px. The source may have fewer pixels than that. */
export interface Pixels extends Size {
  readonly source: HTMLImageElement | HTMLCanvasElement;
}

/** A picture, or why there is none. */
interface Content {
  pixels?: Pixels;
  problem?: string;
}

/** Files are kept so that making a bitmap again, as `onReady` does, has its pixels at once. */
const MOST_KEPT_FILES = 200;

const contents = new WeakMap<ImageBitmap, Content>();
const files = new Map<string, Content>();
const loads = new Set<Promise<unknown>>();

const whole = (source: HTMLCanvasElement): Pixels => ({ source, width: source.width, height: source.height });

function load(address: string): Content {
  const content: Content = { problem: `${address} is still loading` };
  const source = Object.assign(new Image(), { crossOrigin: 'anonymous', src: resolveMediaUrl(address) });
  const loading = source
    .decode()
    .then(
      () => (content.pixels = { source, width: source.naturalWidth, height: source.naturalHeight }),
      () => (content.problem = `${address} is missing, not a picture, or from another origin without CORS`),
    )
    .finally(() => loads.delete(loading));
  loads.add(loading);
  return content;
}

function fileAt(address: string): Content {
  if (!files.has(address)) {
    if (files.size >= MOST_KEPT_FILES) files.delete(files.keys().next().value!);
    files.set(address, load(address));
  }
  return files.get(address)!;
}

/** Settles when the files that are loading now have come or failed. Undefined if there are none. */
export const bitmapsLoading = (): Promise<unknown> | undefined =>
  loads.size > 0 ? Promise.all(loads) : undefined;

/** A picture for a Canvas. A device reads its file at once; here it has no size until the file has come. */
export class ImageBitmap {
  /** `Pixels` are what an offscreen canvas gives. */
  constructor(
    from: ResourceStr | PixelMap | Pixels,
    private readonly unit?: LengthMetricsUnit,
  ) {
    const pixels =
      from instanceof PixelMap
        ? whole(toCanvas(from))
        : typeof from === 'object' && 'source' in from
          ? from
          : undefined;
    contents.set(markRaw(this), pixels ? { pixels } : fileAt(toText(from as ResourceStr)));
  }

  get width(): number {
    return (contents.get(this)!.pixels?.width ?? 0) / pxPer(this.unit);
  }

  get height(): number {
    return (contents.get(this)!.pixels?.height ?? 0) / pxPer(this.unit);
  }

  close(): void {
    contents.set(this, { problem: 'the ImageBitmap has been closed' });
  }
}

export function contentOf(picture: ImageBitmap | PixelMap): Readonly<Content> {
  if (picture instanceof PixelMap) return { pixels: whole(toCanvas(picture)) };
  if (picture instanceof ImageBitmap) return contents.get(picture)!;
  throw new TypeError('A Canvas draws an ImageBitmap or a PixelMap.');
}
