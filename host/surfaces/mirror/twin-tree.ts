import { IDENTITY, type Matrix } from '../../../native-components/base/geometry.js';
import type { Placement } from '../../../native-components/paint/node-painter.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { AT_THE_ROOT, describeTwin, inside, type Surroundings } from './describe-twin.js';
import { Twin } from './twin.js';
import { isPageNode, type PageNode } from './page-node.js';

/** A twin, or the root, with the elements that belong directly in it. */
interface Holder {
  readonly element: HTMLElement;
  readonly toScene: Matrix;
  readonly children: HTMLElement[];
}

/** Moves as few elements as it can: moving a field would end its composition. */
function arrange({ element: parent, children }: Holder): void {
  const wanted = new Set<Element>(children);
  let next = parent.firstElementChild;
  for (const child of children) {
    while (next && !wanted.has(next)) next = next.nextElementSibling;
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** The twins of one scene, nested as their components are. */
export class TwinTree {
  readonly root: HTMLElement;
  /** The Web components that Tab can reach, as of the last `sync`. */
  pages: PageNode[] = [];
  private twins = new Map<UINode, Twin>();
  private readonly nodes = new WeakMap<EventTarget, UINode>();

  constructor(
    document: Document,
    private readonly placementOf: (node: UINode) => Placement | undefined,
  ) {
    this.root = document.createElement('div');
    this.root.tabIndex = -1;
    this.root.style.cssText =
      'position:absolute;inset:0;pointer-events:none;outline:none;color:transparent;forced-color-adjust:none;' +
      'font:12px/1 sans-serif;text-shadow:none;white-space:pre-wrap';
  }

  get hasFocusable(): boolean {
    return [...this.twins.values()].some((twin) => twin.isFocusable);
  }

  elementOf(node: UINode): HTMLElement | undefined {
    return this.twins.get(node)?.element;
  }

  nodeOf(target: EventTarget | null): UINode | undefined {
    return target ? this.nodes.get(target) : undefined;
  }

  sync(sceneRoot: UINode): void {
    const before = this.twins;
    [this.twins, this.pages] = [new Map(), []];
    const holders: Holder[] = [{ element: this.root, toScene: IDENTITY, children: [] }];
    const visit = (node: UINode, outer: Surroundings, holder: Holder): void => {
      const description = describeTwin(node, outer);
      const placement = description && this.placementOf(node);
      if (description && placement) {
        const twin = before.get(node) ?? this.create(node);
        this.twins.set(node, twin);
        twin.update(description, placement, holder.toScene);
        holder.children.push(twin.element);
        if (twin.holdsTwins && node.children.length > 0)
          holders.push((holder = { element: twin.element, toScene: placement.toScene, children: [] }));
      }
      if (isPageNode(node) && outer.admitsFocus && node.enabled) this.pages.push(node);
      if (node.children.length === 0) return;
      const surroundings = inside(node, outer);
      for (const child of node.paintOrder) visit(child, surroundings, holder);
    };
    visit(sceneRoot, AT_THE_ROOT, holders[0]!);
    for (const [node, twin] of before) if (!this.twins.has(node)) twin.dispose();
    for (const holder of holders) arrange(holder);
  }

  dispose(): void {
    for (const twin of this.twins.values()) twin.dispose();
    this.twins.clear();
    this.root.remove();
  }

  private create(node: UINode): Twin {
    const twin = new Twin(node, this.root.ownerDocument);
    this.nodes.set(twin.element, node);
    return twin;
  }
}
