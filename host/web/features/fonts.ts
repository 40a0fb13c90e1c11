// A page cannot be given other font settings. So defaults are a style sheet below the page's own, and limits and
// generic families are put on each element that has text, by animations, which leave no trace in the markup.
import { clamp } from '../../../geometry/plane.js';
import { createPageObserver } from '../../../web-content/tags/page-observer.js';
import type { FeaturePage } from './feature-page.js';

type Settings = FeaturePage['settings'];

const DEFAULT_SIZE = 16;
const inRange = (size: number): number => clamp(Math.trunc(size), 1, 72);
const familyName = (name: string): string => (/^[a-z-]+$/.test(name) ? name : JSON.stringify(name));

function defaultsCss(
  { defaultFontSize, defaultFixedFontSize, webStandardFont }: Settings,
  scale = 1,
): string {
  const size =
    defaultFontSize === undefined && scale === 1
      ? ''
      : `font-size:${inRange(defaultFontSize ?? DEFAULT_SIZE) * scale}px;`;
  const family = webStandardFont ? `font-family:${familyName(webStandardFont)}` : '';
  const fixed =
    defaultFixedFontSize === undefined ? '' : `font-size:${inRange(defaultFixedFontSize) * scale}px`;
  return `@layer { :where(html) { ${size}${family} } :where(pre, code, kbd, samp, tt) { ${fixed} } }`;
}

function genericFamilies(settings: Settings): Map<string, string> {
  const { webSerifFont, webSansSerifFont, webFixedFont, webFantasyFont, webCursiveFont } = settings;
  const chosen = {
    serif: webSerifFont,
    'sans-serif': webSansSerifFont,
    monospace: webFixedFont,
    fantasy: webFantasyFont,
    cursive: webCursiveFont,
  };
  return new Map(
    Object.entries(chosen).flatMap(([generic, name]) =>
      name && name !== generic ? [[generic, familyName(name)] as const] : [],
    ),
  );
}

function elementsWithText(document: Document): Element[] {
  const elements = new Set<Element>(document.querySelectorAll('input, textarea, select'));
  const walker = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { parentElement, nodeValue } = walker.currentNode;
    if (parentElement && nodeValue?.trim()) elements.add(parentElement);
  }
  return [...elements];
}

export function equip(page: FeaturePage): void {
  const { window, document } = page;
  const sheet = page.addStyleSheet();
  let overrides: Animation[] = [];
  let [applied, frame] = ['', 0];
  const sizeOf = (element: Element): number => parseFloat(window.getComputedStyle(element).fontSize);

  /** A size is logical if it follows the default size. */
  function findLogical(elements: Element[], sizes: number[]): boolean[] {
    sheet.replaceSync(defaultsCss(page.settings, 2));
    const isLogical = elements.map((element, at) => sizeOf(element) !== sizes[at]);
    sheet.replaceSync(defaultsCss(page.settings));
    return isLogical;
  }

  function restyle(): void {
    frame = 0;
    for (const override of overrides) override.cancel();
    overrides = [];
    const {
      textZoomAtio = 100,
      textZoomRatio = textZoomAtio,
      minFontSize,
      minLogicalFontSize,
    } = page.settings;
    const zoom = textZoomRatio > 0 ? textZoomRatio / 100 : 1;
    const families = genericFamilies(page.settings);
    if (zoom === 1 && !minFontSize && !minLogicalFontSize && families.size === 0) return;
    const elements = elementsWithText(document);
    const sizes = elements.map(sizeOf);
    const isLogical = minLogicalFontSize ? findLogical(elements, sizes) : [];
    const styles = elements.map((element, at) => {
      const least = Math.max(
        minFontSize ? inRange(minFontSize) : 0,
        isLogical[at] ? inRange(minLogicalFontSize!) : 0,
      );
      const names = window.getComputedStyle(element).fontFamily.split(', ');
      return {
        // Pages hide text with a size of zero.
        fontSize: `${sizes[at] && Math.max(sizes[at] * zoom, least)}px`,
        fontFamily: names.flatMap((name) => [families.get(name) ?? [], name].flat()).join(', '),
      };
    });
    overrides = elements.map((element, at) =>
      element.animate([styles[at]!, styles[at]!], { fill: 'forwards' }),
    );
  }

  const restyleSoon = (): void => void (frame ||= window.requestAnimationFrame(restyle));
  const observer = createPageObserver(document, restyleSoon);
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['class', 'style'] });
  page.onClose(() => observer.disconnect());
  page.on('resize', restyleSoon);
  page.on('readystatechange', restyle);
  page.follow(() => {
    const fonts = JSON.stringify(
      Object.entries(page.settings).filter(([name]) => /Font|textZoom/.test(name)),
    );
    if (fonts === applied) return;
    applied = fonts;
    sheet.replaceSync(defaultsCss(page.settings));
    restyle();
  });
}
