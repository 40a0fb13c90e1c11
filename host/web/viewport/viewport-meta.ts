import { clamp, type Size } from '../../../geometry/plane.js';
import { ViewportFit } from '../web-switches.js';

/** How a page is laid out in its Web component. */
export interface PageViewport {
  /** The layout viewport, in CSS px. */
  readonly width: number;
  readonly height: number;
  /** vp per CSS px. */
  readonly scale: number;
}

export interface ViewportMeta {
  readonly width?: number | 'device-width' | 'device-height';
  readonly initialScale?: number;
  readonly minimumScale?: number;
  readonly maximumScale?: number;
}

/** What a handheld assumes of a page that was written for a desktop. */
const DESKTOP_PAGE_WIDTH = 980;
const WIDEST_LAYOUT = 10_000;
const SCALE_RANGE = [0.1, 10] as const;

function positive(text: string | undefined): number | undefined {
  const value = Number.parseFloat(text ?? '');
  return value > 0 ? value : undefined;
}

/** Reads the `content` of a viewport meta as leniently as browsers do: any case, any separator, units ignored. */
export function parseViewportMeta(content: string): ViewportMeta {
  const pairs = content.toLowerCase().matchAll(/(?<![\w-])([\w-]+)\s*=\s*([^\s,;]+)/g);
  const values = new Map([...pairs].map(([, key, value]) => [key, value]));
  const width = values.get('width');
  return {
    width: width === 'device-width' || width === 'device-height' ? width : positive(width),
    initialScale: positive(values.get('initial-scale')),
    minimumScale: positive(values.get('minimum-scale')),
    maximumScale: positive(values.get('maximum-scale')),
  };
}

function layoutWidth(meta: ViewportMeta, view: Size): number {
  const { initialScale, minimumScale = SCALE_RANGE[0], maximumScale = SCALE_RANGE[1] } = meta;
  const asked =
    meta.width === 'device-width' ? view.width : meta.width === 'device-height' ? view.height : meta.width;
  const width = asked ?? (initialScale === undefined ? DESKTOP_PAGE_WIDTH : 0);
  // The layout always fills the view, so a small scale widens it.
  const largestScale = clamp(clamp(initialScale ?? Infinity, minimumScale, maximumScale), ...SCALE_RANGE);
  return clamp(Math.max(width, view.width / largestScale), 1, WIDEST_LAYOUT);
}

/** Fits a page to a view of this size in vp. Without `meta`, as on a desktop, one CSS px is one vp. */
export function fitViewport(view: Size, meta?: ViewportMeta): PageViewport {
  if (!meta || view.width <= 0) return { width: view.width, height: view.height, scale: 1 };
  const width = Math.round(layoutWidth(meta, view));
  const scale = view.width / width;
  return { width, height: Math.ceil(view.height / scale - 1e-6), scale };
}

/** Undefined where the meta does not say. */
export function parseViewportFit(content: string): ViewportFit | undefined {
  const name = /viewport-fit\s*=\s*(\w+)/i.exec(content)?.[1]?.toLowerCase();
  return name === 'cover'
    ? ViewportFit.COVER
    : name === 'contain'
      ? ViewportFit.CONTAINS
      : name
        ? ViewportFit.AUTO
        : undefined;
}

/** The page is laid out again in what is left of the viewport. */
export function zoomViewport({ width, height, scale }: PageViewport, factor: number): PageViewport {
  return { width: width / factor, height: height / factor, scale: scale * factor };
}
