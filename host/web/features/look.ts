import type { FeaturePage } from './feature-page.js';

const BAR_WIDTH = 6;
/** Applied twice, it gives the first colors back. */
const DARKEN = 'invert(1) hue-rotate(180deg)';

function scrollBarCss({ settings, web }: FeaturePage): string {
  const { verticalScrollBarAccess: vertical = true, horizontalScrollBarAccess: horizontal = true } = settings;
  // A handheld shows no bars unless they are forced.
  if (!settings.forceDisplayScrollBar && ((vertical && horizontal) || web.device?.mobile)) return '';
  return `html { scrollbar-width: auto !important; scrollbar-color: auto !important }
    html::-webkit-scrollbar { width: ${vertical ? BAR_WIDTH : 0}px !important; height: ${horizontal ? BAR_WIDTH : 0}px !important }
    html::-webkit-scrollbar-thumb { background: #8889; border-radius: ${BAR_WIDTH}px }`;
}

/** A page that declares a dark color scheme is left to show its own. */
function needsDarkening({ settings, window, document }: FeaturePage): boolean {
  if (!settings.forceDarkAccess || !document.documentElement) return false;
  const meta = document.querySelector<HTMLMetaElement>('meta[name=color-scheme i]')?.content ?? '';
  const declared = `${meta} ${window.getComputedStyle(document.documentElement).colorScheme}`;
  const { colorScheme } = (window.frameElement as HTMLElement).style;
  const isDark =
    colorScheme === 'dark' ||
    (colorScheme !== 'light' && window.matchMedia('(prefers-color-scheme: dark)').matches);
  return isDark && !/dark|only/.test(declared);
}

/** The main frame's scroll bars, and forced dark mode. */
export function equip(page: FeaturePage): void {
  if (!page.isMain) return;
  const sheet = page.addStyleSheet();
  let applied = '';
  const apply = (): void => {
    const isDarkened = needsDarkening(page);
    const css =
      scrollBarCss(page) +
      (isDarkened ? `@layer { img, video, canvas, embed, object { filter: ${DARKEN} } }` : '');
    if (css === applied) return;
    sheet.replaceSync((applied = css));
    (page.window.frameElement as HTMLElement).style.filter = isDarkened ? DARKEN : '';
  };
  page.follow(apply);
  page.on('readystatechange', apply);
  page.window.matchMedia('(prefers-color-scheme: dark)').addEventListener('change', apply);
}
