import type { Point } from '../../../../geometry/plane.js';

/** The innermost element at a point of the screen, through frames and open shadow roots. */
export interface Spot {
  readonly element: Element;
  /** The outermost page on the way there. Undefined on the host's own components. */
  readonly page: Window | undefined;
}

/** From the viewport round a frame to the one inside it. A frame is taken to be scaled at most, not turned. */
function intoFrame(frame: Element, inner: Window, { x, y }: Point): Point {
  const bounds = frame.getBoundingClientRect();
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = frame as HTMLElement;
  const { paddingLeft, paddingTop } = inner.parent.getComputedStyle(frame);
  return {
    x: ((x - bounds.x) * offsetWidth) / bounds.width - clientLeft - parseFloat(paddingLeft),
    y: ((y - bounds.y) * offsetHeight) / bounds.height - clientTop - parseFloat(paddingTop),
  };
}

/** From the inspector's viewport to that of a window inside it. */
export function toViewportOf(view: Window, point: Point): Point {
  if (view === window || !view.frameElement) return point;
  return intoFrame(view.frameElement, view, toViewportOf(view.parent, point));
}

/** An `<embed>` has no `contentDocument`, so its frame is found through what is drawn in it. */
function windowIn(element: Element, surfaces: readonly Window[]): Window | undefined {
  return (
    (element as HTMLIFrameElement).contentDocument?.defaultView ??
    surfaces.find((view) => view.frameElement === element)
  );
}

/** `surfaces` are the windows that components are drawn in. */
export function spotAt(screen: Element, point: Point, surfaces: readonly Window[]): Spot | undefined {
  let element = document.elementsFromPoint(point.x, point.y).find((candidate) => screen.contains(candidate));
  let page: Window | undefined;
  while (element) {
    const inner = windowIn(element, surfaces);
    page ??= inner;
    const { x, y } = toViewportOf(inner ?? element.ownerDocument.defaultView!, point);
    const deeper = (inner?.document ?? element.shadowRoot)?.elementFromPoint(x, y);
    if (!deeper || deeper === element) return { element, page };
    element = deeper;
  }
  return undefined;
}
