import { layoutParent } from '../../../../web-content/tags/quiet.js';

/** An element, then its ancestors as they are laid out, within one document. */
export function* selfAndAncestors(start: Element): Generator<Element> {
  for (let element: Element | null = start; element; element = layoutParent(element)) yield element;
}
