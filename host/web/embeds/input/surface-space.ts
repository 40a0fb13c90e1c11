import { IDENTITY, invert, type Matrix, multiply } from '../../../../geometry/plane.js';
import { Ruler } from '../../../../web-content/tags/measure.js';

/** Whether a surface lies in its tag, as opposed to above the page. */
export function isInPage(surface: Document, tag: Element): boolean {
  return surface.defaultView?.parent === tag.ownerDocument.defaultView;
}

/**
 * From a surface's viewport to that of `page`, which is the tag's document or holds it.
 * An overlay is measured itself: during a scroll it can be a frame behind its tag.
 */
export function surfaceToPage(surface: Document, tag: Element, page: Document): Matrix {
  const ruler = new Ruler();
  const common = isInPage(surface, tag) ? page : (surface.defaultView?.parent.document ?? page);
  const toCommon = (inner: Document): Matrix => ruler.framesRound(inner, common)[0]?.matrix ?? IDENTITY;
  return multiply(invert(toCommon(page)) ?? IDENTITY, toCommon(surface));
}
