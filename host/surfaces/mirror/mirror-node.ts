import { IDENTITY, invert, type Matrix, multiply } from '../../../geometry/plane.js';
import type { MirrorElement } from '../../../native-components/components/editing/mirror-element.js';
import { HitTestMode } from '../../../native-components/input/hit-test-options.js';
import type { Placement } from '../../../native-components/paint/node-painter.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { zIndexOfLayer } from '../islands.js';
import type { MirrorNodeDescription } from './describe-mirror-node.js';
import { clipPathOf, px } from '../clip-path.js';

type Declarations = Readonly<Record<string, string | undefined>>;

/** Writes only what differs from last time. */
function patch(
  before: Declarations,
  after: Declarations,
  write: (name: string, value?: string) => void,
): void {
  for (const name in before) if (!(name in after)) write(name);
  for (const name in after) if (after[name] !== before[name]) write(name, after[name]);
}

function styleOf(node: UINode, placement: Placement, parentToScene: Matrix): Declarations {
  const { size, layer } = placement;
  const { a, b, c, d, e, f } = multiply(invert(parentToScene) ?? IDENTITY, placement.toScene);
  const mode = node.values.hitTestBehavior;
  // Over a page, a mirror node must let through what its component does.
  const passesInput =
    layer > 0 && (mode === HitTestMode.None || mode === HitTestMode.Transparent || !node.enabled);
  return {
    left: px(e),
    top: px(f),
    width: px(size.width),
    height: px(size.height),
    transform: a === 1 && b === 0 && c === 0 && d === 1 ? undefined : `matrix(${[a, b, c, d].join()},0,0)`,
    // One that is scrolled out of sight stays for screen readers, and is cut so that it covers nothing else.
    'clip-path': clipPathOf(placement),
    // With no z-index a mirror node is no stacking context, so those under it can stand on either side of a page.
    'z-index': layer > 0 ? String(zIndexOfLayer(layer) + 1) : undefined,
    'pointer-events': passesInput ? 'none' : 'auto',
  };
}

/** The invisible element that stands over one component's pixels. */
export class MirrorNode {
  readonly element: HTMLElement;
  private readonly own: MirrorElement | undefined;
  private next: HTMLElement | undefined;
  private label: Text | undefined;
  private attributes: Declarations = {};
  private style: Declarations = {};

  constructor(
    private readonly node: UINode,
    document: Document,
  ) {
    this.own = node.createMirrorElement?.(document);
    this.element = this.own?.element ?? document.createElement('div');
    this.element.style.cssText +=
      ';position:absolute;box-sizing:border-box;transform-origin:0 0;outline:none';
  }

  /** A text field can hold no other mirror nodes, so those of its buttons go beside it. */
  get holdsMirrorNodes(): boolean {
    return !this.own;
  }

  get isFocusable(): boolean {
    return this.attributes['tabindex'] !== undefined;
  }

  update({ text, attributes }: MirrorNodeDescription, placement: Placement, parentToScene: Matrix): void {
    const { element } = this;
    patch(this.attributes, attributes, (name, value) =>
      value === undefined ? element.removeAttribute(name) : element.setAttribute(name, value),
    );
    const style = { ...styleOf(this.node, placement, parentToScene), ...(text && { overflow: 'clip' }) };
    patch(this.style, style, (name, value) => element.style.setProperty(name, value ?? null));
    [this.attributes, this.style] = [attributes, style];
    if (text && !this.label) element.prepend((this.label = element.ownerDocument.createTextNode(text)));
    else if (this.label && this.label.data !== text) this.label.data = text;
    this.own?.update(this.isFocusable);
  }

  /** Where a screen reader goes next, in place of what follows in the document. */
  leadTo(next: HTMLElement | undefined): void {
    if (next === this.next) return;
    this.next = next;
    this.element.ariaFlowToElements = next ? [next] : null;
  }

  dispose(): void {
    this.own?.release();
    this.element.remove();
  }
}
