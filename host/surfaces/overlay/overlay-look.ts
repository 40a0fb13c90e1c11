// What an overlay takes over from its tag, since it is outside the page and inherits nothing.
import { boundsOf, intersect, type Rect } from '../../../geometry/plane.js';
import { framesBetween, isInTopLayer, Ruler, viewportOf } from '../../../web-content/tags/measure.js';
import { layoutParent, quiet } from '../../../web-content/tags/quiet.js';
import type { Tag } from '../../../web-content/tags/tag.js';

export interface OverlayLook {
  /** What is left of the page's viewport by the scrollers and frames round the tag. */
  readonly clip: Rect;
  readonly opacity: number;
  readonly borderRadius: string;
  readonly takesInput: boolean;
  readonly zIndex: number;
}

/** Whether a box with this `position` moves with, and so is clipped by, an ancestor with this style. */
function contains(ancestor: CSSStyleDeclaration, position: string): boolean {
  if (position !== 'absolute' && position !== 'fixed') return true;
  const effects = [ancestor.transform, ancestor.translate, ancestor.scale, ancestor.rotate, ancestor.filter];
  return (
    effects.some((effect) => effect !== 'none') || (position === 'absolute' && ancestor.position !== 'static')
  );
}

/** The overflow of the root, or else of the body, belongs to the viewport. */
function clipsOverflow(element: Element, { overflow, display }: CSSStyleDeclaration): boolean {
  const { documentElement, body } = quiet(element).ownerDocument;
  if (overflow === 'visible' || display === 'inline' || display === 'contents' || element === documentElement)
    return false;
  return element !== body || getComputedStyle(documentElement).overflow !== 'visible';
}

function paddingBounds(element: Element, style: CSSStyleDeclaration, page: Document, ruler: Ruler): Rect {
  const { matrix } = ruler.inPage(element, page);
  const { x, y, width, height } = boundsOf(matrix, {
    width: element.clientWidth,
    height: element.clientHeight,
  });
  return {
    x: x - parseFloat(style.paddingLeft) * matrix.a,
    y: y - parseFloat(style.paddingTop) * matrix.d,
    width,
    height,
  };
}

function contentRadius(style: CSSStyleDeclaration): string {
  const inset = `${style.borderLeftWidth} - ${style.paddingLeft}`;
  return style.borderRadius.replaceAll(/[\d.]+(?:px|%)/g, (radius) => `calc(${radius} - ${inset})`);
}

function stackLevel(element: Element, { position, zIndex }: CSSStyleDeclaration): number {
  const parent = layoutParent(element);
  const applies =
    position !== 'static' || (parent !== null && /flex|grid/.test(getComputedStyle(parent).display));
  return applies ? Number(zIndex) || 0 : 0;
}

export function readOverlayLook({ element, document, page }: Tag): OverlayLook {
  const ruler = new Ruler();
  const clips = ruler.framesRound(document, page).map((frame) => boundsOf(frame.matrix, frame));
  let opacity = 1;
  for (const start of [element, ...framesBetween(document, page)]) {
    let { position } = getComputedStyle(start);
    for (let box: Element | null = start; box; box = isInTopLayer(box) ? null : layoutParent(box)) {
      const style = getComputedStyle(box);
      opacity *= Number(style.opacity);
      if (box === start || !contains(style, position)) continue;
      position = style.position;
      if (clipsOverflow(box, style)) clips.push(paddingBounds(box, style, page, ruler));
    }
  }
  const style = getComputedStyle(element);
  return {
    clip: clips.reduce(intersect, viewportOf(page)),
    opacity,
    borderRadius: contentRadius(style),
    takesInput: style.pointerEvents !== 'none',
    zIndex: stackLevel(element, style),
  };
}
