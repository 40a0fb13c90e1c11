import { selfAndAncestors } from './ancestors.js';

export type Axis = 'x' | 'y';

const PROPERTIES = {
  x: { overflow: 'overflowX', overscroll: 'overscrollBehaviorX', offset: 'scrollLeft', by: 'left' },
  y: { overflow: 'overflowY', overscroll: 'overscrollBehaviorY', offset: 'scrollTop', by: 'top' },
} as const;

const styleOf = (element: Element): CSSStyleDeclaration =>
  element.ownerDocument.defaultView!.getComputedStyle(element);

/** The element whose `overflow` applies to the viewport. */
function viewportStyleSource({ documentElement, body }: Document): Element {
  return styleOf(documentElement).overflow === 'visible' && body ? body : documentElement;
}

/** The boxes that a user could scroll from `start`, innermost first, out through the page's own iframes. */
function* scrollersFrom(start: Element, axis: Axis, pageWindow: Window): Generator<Element> {
  const { overflow } = PROPERTIES[axis];
  const document = start.ownerDocument;
  const source = viewportStyleSource(document);
  for (const element of selfAndAncestors(start)) {
    if (element === source || element === document.documentElement) break;
    if (/auto|scroll/.test(styleOf(element)[overflow])) yield element;
  }
  if (!/hidden|clip/.test(styleOf(source)[overflow]) && document.scrollingElement)
    yield document.scrollingElement;
  const frame = document.defaultView === pageWindow ? null : document.defaultView?.frameElement;
  if (frame) yield* scrollersFrom(frame, axis, pageWindow);
}

/** Scrolls one box at once, whatever its `scroll-behavior`. Returns whether it moved. */
export function scrollBox(box: Element, axis: Axis, distance: number): boolean {
  const { offset, by } = PROPERTIES[axis];
  const before = box[offset];
  box.scrollBy({ [by]: distance, behavior: 'instant' });
  return box[offset] !== before;
}

export const offsetOf = (box: Element, axis: Axis): number => box[PROPERTIES[axis].offset];

function hasRoom(box: Element, axis: Axis, distance: number): boolean {
  const range = axis === 'x' ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight;
  // A right-to-left box counts from minus its range up to 0.
  const least = axis === 'x' && styleOf(box).direction === 'rtl' ? -range : 0;
  return distance > 0 ? offsetOf(box, axis) < least + range - 1 : offsetOf(box, axis) >= least + 1;
}

/** The nearest box round `start` that can move that way. */
export function nearestScroller(
  start: Element,
  axis: Axis,
  distance: number,
  pageWindow: Window = start.ownerDocument.defaultView!,
): Element | undefined {
  if (distance === 0 || !start.isConnected) return undefined;
  for (const box of scrollersFrom(start, axis, pageWindow)) {
    if (hasRoom(box, axis, distance)) return box;
    if (styleOf(box)[PROPERTIES[axis].overscroll] !== 'auto') break;
  }
  return undefined;
}

/** Scrolls the nearest box round `start` that can move that way, and returns it. */
export function scrollNearest(
  start: Element,
  axis: Axis,
  distance: number,
  pageWindow: Window,
): Element | undefined {
  const box = nearestScroller(start, axis, distance, pageWindow);
  if (box) scrollBox(box, axis, distance);
  return box;
}

/**
 * Whether the page's `touch-action` lets a finger that starts on `start` scroll along `axis`. The browser
 * sees only the tag's frame, which has its own.
 */
export function touchActionAllows(start: Element, axis: Axis): boolean {
  const allowing =
    axis === 'x' ? /auto|manipulation|pan-(x|left|right)/ : /auto|manipulation|pan-(y|up|down)/;
  for (const element of selfAndAncestors(start)) {
    const style = styleOf(element);
    if (!allowing.test(style.touchAction)) return false;
    // Whatever lies outside a scroller has no say.
    if (element !== start && /auto|scroll/.test(style.overflow)) break;
  }
  return true;
}
