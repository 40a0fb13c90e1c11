import { IDENTITY, type Matrix, multiply, type Rect } from '../../geometry/plane.js';
import { contentGeometry, type TagGeometry } from './geometry.js';
import { layoutParent, quiet } from './quiet.js';

/** Turns a computed `rotate`, such as `30deg`, `x 30deg` or `1 1 0 30deg`, into a transform function. */
function rotateFunction(value: string): string {
  const parts = value.split(' ');
  if (parts.length === 1) return `rotate(${value})`;
  return parts.length === 2 ? `rotate${parts[0]}(${parts[1]})` : `rotate3d(${parts.join()})`;
}

function ownTurn({ rotate, scale, transform }: CSSStyleDeclaration): Matrix {
  const functions = [
    rotate === 'none' ? '' : rotateFunction(rotate),
    scale === 'none' ? '' : `scale(${scale.split(' ').slice(0, 2).join()})`,
    transform === 'none' ? '' : transform,
  ].join('');
  if (!functions) return IDENTITY;
  try {
    const { a, b, c, d } = new DOMMatrixReadOnly(functions);
    return { a, b, c, d, e: 0, f: 0 };
  } catch {
    // An element without a box keeps percentages in its computed transform, which then has no effect.
    return IDENTITY;
  }
}

/** Ancestors neither transform nor clip an element of the top layer. */
export const isInTopLayer = (element: Element): boolean => quiet(element).matches(':modal, :popover-open');

/** The frame elements that hold `inner` within `page`, innermost first. */
export function framesBetween(inner: Document, page: Document): Element[] {
  const frame = inner === page ? null : inner.defaultView?.frameElement;
  return frame ? [frame, ...framesBetween(frame.ownerDocument, page)] : [];
}

/** Without its scrollbars, in quirks mode too. */
export function viewportOf(page: Document): Rect {
  const root: Element | null = page.scrollingElement ?? page.documentElement;
  return { x: 0, y: 0, width: root?.clientWidth ?? 0, height: root?.clientHeight ?? 0 };
}

/** Reads boxes at one instant. What tags share, their ancestors and frames, is read once. */
export class Ruler {
  private readonly turns = new Map<Element, Matrix>();
  private readonly frames = new Map<Element, TagGeometry>();

  /** The content box of an element that has one, in the viewport of its own document. */
  inOwnDocument(element: Element): TagGeometry {
    const style = getComputedStyle(element);
    // Each read of a computed value costs, and most boxes have neither border nor padding.
    const isBare = style.borderWidth === '0px' && style.padding === '0px';
    const edge = (side: string): number =>
      isBare
        ? 0
        : (parseFloat(style.getPropertyValue(`border-${side}-width`)) || 0) +
          (parseFloat(style.getPropertyValue(`padding-${side}`)) || 0);
    const inset = { x: edge('left'), y: edge('top') };
    const [across, down] = [inset.x + edge('right'), inset.y + edge('bottom')];
    const bounds = quiet(element).getBoundingClientRect();
    const includesEdges = style.boxSizing === 'border-box';
    const contentLength = (computed: string, edges: number, bound: number): number => {
      // An inline box that is not replaced has no width or height of its own.
      if (!computed.endsWith('px')) return Math.max(0, bound - edges);
      return Math.max(0, parseFloat(computed) - (includesEdges ? edges : 0));
    };
    const width = contentLength(style.width, across, bounds.width);
    const height = contentLength(style.height, down, bounds.height);
    return contentGeometry({
      content: { width, height },
      border: { width: width + across, height: height + down },
      inset,
      turn: multiply(this.turnAbove(element), ownTurn(style)),
      bounds,
    });
  }

  /** The content box in the viewport of `page`, which is the element's document or holds it in frames. */
  inPage(element: Element, page: Document): TagGeometry {
    const own = this.inOwnDocument(element);
    const [frame] = this.framesRound(quiet(element).ownerDocument, page);
    return frame ? { ...own, matrix: multiply(frame.matrix, own.matrix) } : own;
  }

  /** The content boxes, in the viewport of `page`, of the frames that hold `inner`. Innermost first. */
  framesRound(inner: Document, page: Document): TagGeometry[] {
    return framesBetween(inner, page).map((frame) => {
      if (!this.frames.has(frame)) this.frames.set(frame, this.inPage(frame, page));
      return this.frames.get(frame)!;
    });
  }

  private turnAbove(element: Element): Matrix {
    const parent = isInTopLayer(element) ? null : layoutParent(element);
    if (!parent) return IDENTITY;
    let turn = this.turns.get(parent);
    if (!turn) {
      const style = getComputedStyle(parent);
      const transformable = style.display !== 'inline' && style.display !== 'contents';
      turn = multiply(this.turnAbove(parent), transformable ? ownTurn(style) : IDENTITY);
      this.turns.set(parent, turn);
    }
    return turn;
  }
}

/** From the inside of an element's content box to the viewport of its own document. */
export function contentBoxMatrix(element: Element): Matrix {
  return new Ruler().inOwnDocument(element).matrix;
}
