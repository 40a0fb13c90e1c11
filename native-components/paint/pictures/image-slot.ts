import type { Rect } from '../../../geometry/plane.js';
import type { Brush } from '../brush.js';
import { type ResourceColor, toCssColor } from '../../base/color.js';
import { describeError } from '../../base/diagnostics.js';
import type { ResourceStr } from '../../base/resource.js';
import type { UINode } from '../../tree/ui-node.js';
import { PixelMap } from './pixel-map.js';
import { fitImage, type ImageFit } from './image-fit.js';
import { ImageLoader, type Picture } from './image-loader.js';
import { drawPicture, type ImageLook, showPicture } from './paint-image.js';

export type ImageSource = ResourceStr | PixelMap;

/** Each runs after the layout that follows the outcome. */
export interface LoadListener {
  loaded?(picture: Picture): void;
  failed(message: string): void;
}

const LONGEST_QUOTED_URL = 200;

/** One image of a node: its source, and what has come of it. Without a listener, a failure is reported. */
export class ImageSlot {
  picture: Picture | undefined;
  hasFailed = false;
  /** Its `source` is a URL, which is empty for no image, or the pixels themselves. */
  private request: { readonly source: string | PixelMap } = { source: '' };
  private browserBox: HTMLElement | undefined;

  constructor(
    private readonly node: UINode,
    private readonly listener: LoadListener = {
      failed: (message) => node.report('image-failed', message, 'Check the address.', 'error'),
    },
  ) {}

  /** The old picture stays until the new one is ready, so that a change does not flicker. */
  load(given: ImageSource | undefined, atOnce = false): void {
    const { node, listener } = this;
    const source = given instanceof PixelMap ? given : given ? node.runtime.resolveMediaUrl(given) : '';
    if (source === this.request.source) return;
    const request = (this.request = { source });
    this.hasFailed = false;
    if (!source) return void (this.picture = undefined);
    const settle = (picture: Picture | undefined, tell: () => void): void => {
      if (node.isDisposed || this.request !== request) return;
      [this.picture, this.hasFailed] = [picture, !picture];
      node.invalidate('layout');
      node.runtime.afterLayout(tell);
    };
    const succeed = (picture: Picture): void => settle(picture, () => listener.loaded?.(picture));
    const fail = (cause: unknown): void => {
      const what = typeof source === 'string' ? source.slice(0, LONGEST_QUOTED_URL) : 'A PixelMap';
      settle(undefined, () => listener.failed(`${what} could not be loaded: ${describeError(cause)}`));
    };
    const loader = node.runtime.service(ImageLoader);
    try {
      const ready = atOnce ? loader.loadNow(source) : undefined;
      if (ready) succeed(ready);
      else loader.load(source).then(succeed, fail);
    } catch (cause) {
      fail(cause);
    }
  }

  /** Only an SVG takes a color. */
  tintOf(color: ResourceColor | undefined): string | undefined {
    return color !== undefined && this.picture?.isSvg ? toCssColor(this.node.color(color)) : undefined;
  }

  paint(brush: Brush, look: ImageLook): void {
    const { picture } = this;
    if (!picture) return;
    if (picture.drawable) return drawPicture(brush, picture, look);
    const lost =
      (look.tint && 'fillColor') ?? (look.colorMatrix && 'colorFilter') ?? (look.slice && 'resizable');
    if (lost) {
      this.node.report(
        'image-not-readable',
        `${lost} has no effect on ${picture.url.slice(0, LONGEST_QUOTED_URL)}, which is a GIF or from another origin.`,
        'Serve a still image from this origin, or with CORS headers.',
      );
    }
    showPicture(brush, (this.browserBox ??= document.createElement('div')), picture, look);
  }

  /** For an icon or a thumb. */
  paintFitted(brush: Brush, area: Rect, fit: ImageFit, color?: ResourceColor): void {
    if (this.picture)
      this.paint(brush, { area, place: fitImage(this.picture, area, fit), tint: this.tintOf(color) });
  }
}
