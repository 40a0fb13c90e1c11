import { createPageObserver } from '../../../web-content/tags/page-observer.js';
import { WebLayoutMode } from '../web-switches.js';
import type { FeaturePage } from './feature-page.js';

/** ArkWeb's limit, in px. */
const TALLEST = 500_000;

/** Tells the Web how tall its page is, for `WebLayoutMode.FIT_CONTENT`. */
export function equip(page: FeaturePage): void {
  if (!page.isMain) return;
  const { window, document, web } = page;
  let last = { view: 0, height: 0 };
  let frame = 0;

  function measure(): void {
    frame = 0;
    const { documentElement: root, scrollingElement } = document;
    if (!root || !page.isShown || page.settings.layoutMode !== WebLayoutMode.FIT_CONTENT) return;
    const [view, scrolled] = [window.innerHeight, scrollingElement?.scrollHeight ?? 0];
    const height = Math.ceil(scrolled > view ? scrolled : root.getBoundingClientRect().height);
    // A page that is `100vh` and a little more would grow for ever.
    const followsView =
      view > last.view && height > view && height - last.height >= view - last.view - 1 && last.height > 0;
    if (followsView || (view === last.view && height === last.height)) return void (last = { view, height });
    last = { view, height };
    web.setContentHeight(Math.min(height * web.navigator.shown!.scale, TALLEST / web.runtime.density));
  }

  const measureSoon = (): void => void (frame ||= window.requestAnimationFrame(measure));
  const [sizes, changes] = [
    new window.ResizeObserver(measureSoon),
    createPageObserver(document, measureSoon),
  ];
  page.whenParsed(() => {
    sizes.observe(document.documentElement);
    changes.observe(document, { subtree: true, childList: true, attributes: true });
    page.follow(measureSoon);
  });
  page.on('load', measure);
  page.on('pageshow', () => ((last = { view: 0, height: 0 }), measureSoon()));
  page.onClose(() => [sizes, changes].forEach((observer) => observer.disconnect()));
}
