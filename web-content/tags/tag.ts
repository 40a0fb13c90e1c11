import {
  boundsOf,
  hasArea,
  IDENTITY,
  intersect,
  multiply,
  type Rect,
  translation,
} from '../../geometry/plane.js';
import { authoredAttribute } from './authored-attributes.js';
import { sameGeometry, type TagGeometry } from './geometry.js';
import { type Ruler, viewportOf } from './measure.js';
import { NATIVE_STYLE_ATTRIBUTE, type NativeStyle, parseNativeStyle } from './native-style.js';
import type { ParamChange } from './params.js';
import { quiet } from './quiet.js';
import { normaliseType } from './rule.js';
import type { VisibilityFacts } from './visibility.js';

/** What makes an element one tag. When any of it changes, that tag ends and another may begin. */
export interface TagIdentity {
  /** `embed` or `object`. */
  readonly name: string;
  readonly type: string;
  readonly src: string;
}

export function identityOf(element: Element): TagIdentity {
  const name = quiet(element).localName;
  const data = name === 'object' ? authoredAttribute(element, 'data') : null;
  const src = authoredAttribute(element, 'src') ?? data ?? '';
  return { name, type: normaliseType(authoredAttribute(element, 'type')), src };
}

/** Whether the box has the browser's default size only because nothing gave it another. */
function isUnsized(element: Element, { width, height }: TagGeometry): boolean {
  if (width !== 300 || height !== 150) return false;
  const dom = quiet(element);
  // Only the typed object model tells `auto` from the length that it resolved to.
  const styles = 'computedStyleMap' in Element.prototype ? dom.computedStyleMap() : undefined;
  return styles !== undefined && ['width', 'height'].every((side) => styles.get(side)?.toString() === 'auto');
}

/** One matching element, and what was last measured of it. The tracker writes it; others only read. */
export class Tag implements VisibilityFacts {
  readonly document: Document;
  /** In the viewport of the top page. */
  geometry: TagGeometry = { width: 0, height: 0, matrix: IDENTITY };
  style: NativeStyle = parseNativeStyle(null);
  hasBox = false;
  isUnsized = false;
  isStyledVisible = true;
  /** Within reach of a short scroll. Undefined, like the next two, until the browser has looked. */
  isNear: boolean | undefined;
  /** In the viewport of its own document, which may be that of a frame. */
  isInOwnView: boolean | undefined;
  isInView: boolean | undefined;
  /** Param changes that have yet to be reported. */
  paramChanges: ParamChange[] = [];
  private bounds: Rect | undefined;

  constructor(
    readonly element: HTMLElement,
    readonly identity: TagIdentity,
    /** The Web's top document. */
    readonly page: Document,
  ) {
    this.document = quiet(element).ownerDocument;
  }

  get takesRoom(): boolean {
    return this.hasBox && hasArea(this.geometry);
  }

  /** Reads everything again, and tells whether the box has changed. A tag with no box keeps its last one. */
  measure(ruler: Ruler): boolean {
    const { element, geometry: before } = this;
    this.style = parseNativeStyle(quiet(element).getAttribute(NATIVE_STYLE_ATTRIBUTE));
    if (!this.hasBox) return false;
    this.geometry = ruler.inPage(element, this.page);
    this.bounds = quiet(element).getBoundingClientRect();
    this.isUnsized = isUnsized(element, this.geometry);
    this.isStyledVisible = getComputedStyle(element).visibility === 'visible';
    this.isInView = this.isInOwnView && this.showsThroughFrames(ruler);
    return !sameGeometry(before, this.geometry);
  }

  /** The same at a tenth of the cost, for a tag that can at most have been shifted. */
  measureShift(ruler: Ruler): boolean {
    // Reading the bounds of a skipped tag would lay it out, and so build its placeholder.
    if (!this.hasBox) return false;
    const { bounds: before, geometry } = this;
    const bounds = quiet(this.element).getBoundingClientRect();
    const isSameSize =
      before && Math.abs(bounds.width - before.width) + Math.abs(bounds.height - before.height) < 0.01;
    if (!isSameSize || !hasArea(bounds) || this.document !== this.page) return this.measure(ruler);
    if (bounds.x === before.x && bounds.y === before.y) return false;
    const shift = translation(bounds.x - before.x, bounds.y - before.y);
    this.geometry = { ...geometry, matrix: multiply(shift, geometry.matrix) };
    this.bounds = bounds;
    return true;
  }

  private showsThroughFrames(ruler: Ruler): boolean {
    if (this.document === this.page) return true;
    const frames = ruler.framesRound(this.document, this.page).map((frame) => boundsOf(frame.matrix, frame));
    const own = boundsOf(this.geometry.matrix, this.geometry);
    return hasArea([...frames, viewportOf(this.page)].reduce(intersect, own));
  }
}
