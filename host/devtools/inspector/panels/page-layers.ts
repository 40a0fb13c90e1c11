import { intersect, type Rect, transformRect } from '../../../../geometry/plane.js';
import type { Embed } from '../../../web/embeds/embed.js';
import { compareTreeOrder, inPaintOrder } from './paint-order.js';

/** A tag, or a piece of web content. `rect` is in the CSS px of the page's viewport. */
export interface PageLayer {
  readonly element: Element;
  readonly rect: Rect;
  readonly embed?: Embed;
}

export interface PageLayers {
  /** Lowest first. */
  readonly layers: readonly PageLayer[];
  /** The part of the viewport that they are in. */
  readonly region: Rect;
  /** How many did not fit. */
  readonly omitted: number;
}

const MOST_TAGS = 12;
const MOST_CONTENT = 10;
/** Web content is looked for among this many of the page's elements. */
const MOST_SEARCHED = 3000;
const LEVELS = ['page', 'overlay', 'overlay-infinity'];

const overlap = (one: Rect, other: Rect): boolean => {
  const { width, height } = intersect(one, other);
  return width > 1 && height > 1;
};

export const ownText = (element: Element): string =>
  [...element.childNodes]
    .flatMap((node) => (node.nodeType === Node.TEXT_NODE ? node.textContent! : []))
    .join(' ')
    .trim();

function paintsAnything(element: Element): boolean {
  if (!element.checkVisibility({ visibilityProperty: true, opacityProperty: true })) return false;
  const { backgroundColor, backgroundImage } = element.ownerDocument.defaultView!.getComputedStyle(element);
  const hasBackground = backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage !== 'none';
  return hasBackground || element.matches('img, video, canvas, svg') || ownText(element) !== '';
}

function contentRound(tags: readonly PageLayer[], page: Document): PageLayer[] {
  const found: PageLayer[] = [];
  const isInside = (outer: PageLayer, element: Element): boolean => outer.element.contains(element);
  for (const element of [...page.querySelectorAll('body *')].slice(0, MOST_SEARCHED)) {
    const rect = element.getBoundingClientRect();
    if (!tags.some((tag) => overlap(tag.rect, rect)) || tags.some((tag) => isInside(tag, element))) continue;
    // What lies inside a piece of content moves with it, unless a tag is in there too.
    const whole = found.findLast((outer) => isInside(outer, element));
    if (whole && !tags.some((tag) => isInside(whole, tag.element))) continue;
    if (paintsAnything(element)) found.push({ element, rect });
  }
  return found;
}

/** The visible tags of one Web, with the web content that they overlap, in paint order. */
export function pageLayers(embeds: readonly Embed[], page: Document): PageLayers {
  const allTags = embeds.map((embed) => {
    const { matrix, width, height } = embed.measure();
    return { embed, element: embed.element, rect: transformRect(matrix, { x: 0, y: 0, width, height }) };
  });
  const tags = allTags.slice(0, MOST_TAGS);
  const allContent = contentRound(tags, page);
  const content = allContent.slice(0, MOST_CONTENT);
  const zIndexOf = ({ element }: PageLayer): number =>
    Number(element.ownerDocument.defaultView!.getComputedStyle(element).zIndex) || 0;
  const overlays = tags
    .filter(({ embed }) => embed.level !== 'page')
    .sort(
      (one, other) =>
        LEVELS.indexOf(one.embed.level) - LEVELS.indexOf(other.embed.level) ||
        zIndexOf(one) - zIndexOf(other) ||
        compareTreeOrder(one.element, other.element),
    );
  const layers = [
    ...inPaintOrder<PageLayer>([...content, ...tags.filter(({ embed }) => embed.level === 'page')]),
    ...overlays,
  ];
  const { innerWidth: width, innerHeight: height } = page.defaultView!;
  const top = Math.max(0, Math.min(...layers.map(({ rect }) => rect.y)) - 16);
  const bottom = Math.min(height, Math.max(...layers.map(({ rect }) => rect.y + rect.height)) + 16);
  const omitted = allTags.length + allContent.length - layers.length;
  return { layers, region: { x: 0, y: top, width, height: Math.max(1, bottom - top) }, omitted };
}
