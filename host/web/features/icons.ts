import { pixelMapOfCanvas } from '../../../native-components/paint/pictures/pixel-map.js';
import { createPageObserver } from '../../../web-content/tags/page-observer.js';
import type { FeaturePage } from './feature-page.js';

/** A vector icon may have no size of its own. */
const DEFAULT_SIDE = 32;

async function receiveFavicon(page: FeaturePage, url: string): Promise<void> {
  const image = new page.window.Image();
  image.crossOrigin = url.startsWith(page.window.origin) ? null : 'anonymous';
  image.src = url;
  // As on a device, an icon that cannot be read is no event.
  if (
    !(await image.decode().then(
      () => true,
      () => false,
    ))
  )
    return;
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [image.naturalWidth || DEFAULT_SIDE, image.naturalHeight || DEFAULT_SIDE];
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  if (!page.isShown) return;
  const favicon = (page.web.navigator.shown!.favicon = pixelMapOfCanvas(canvas));
  page.tell('onFaviconReceived', { favicon });
}

export function equip(page: FeaturePage): void {
  if (!page.isMain) return;
  const { document } = page;
  const seen = new Set<string>();
  function look(): void {
    for (const { rel, href } of document.querySelectorAll<HTMLLinkElement>('link[rel*=icon i][href]')) {
      if (seen.has(rel + href)) continue;
      seen.add(rel + href);
      if (/apple-touch-icon/i.test(rel))
        page.tell('onTouchIconUrlReceived', { url: page.toApp(href), precomposed: /precomposed/i.test(rel) });
      else if (/(^|\s)icon(\s|$)/i.test(rel)) void receiveFavicon(page, href);
    }
  }
  const observer = createPageObserver(document, look);
  page.whenParsed(() => {
    if (document.head)
      observer.observe(document.head, { subtree: true, childList: true, attributeFilter: ['href'] });
    look();
  });
  page.onClose(() => observer.disconnect());
}
