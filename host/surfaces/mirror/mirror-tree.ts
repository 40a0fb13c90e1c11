import { IDENTITY, type Matrix } from '../../../native-components/base/geometry.js';
import type { Placement } from '../../../native-components/paint/node-painter.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { AT_THE_ROOT, describeMirrorNode, inside, type Surroundings } from './describe-mirror-node.js';
import { MirrorNode } from './mirror-node.js';
import { isPageNode, type PageNode } from './page-node.js';
import { reachableChildren } from '../../../native-components/tree/node-extras.js';

/** A mirror node, or the root, with the elements that belong directly in it. */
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

/** The mirror nodes of one scene, nested as their components are. */
export class MirrorTree {
  readonly root: HTMLElement;
  /** The Web components that Tab can reach, as of the last `sync`. */
  pages: PageNode[] = [];
  private mirrorNodes = new Map<UINode, MirrorNode>();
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
    return [...this.mirrorNodes.values()].some((mirrorNode) => mirrorNode.isFocusable);
  }

  elementOf(node: UINode): HTMLElement | undefined {
    return this.mirrorNodes.get(node)?.element;
  }

  nodeOf(target: EventTarget | null): UINode | undefined {
    return target ? this.nodes.get(target) : undefined;
  }

  sync(sceneRoot: UINode): void {
    const before = this.mirrorNodes;
    [this.mirrorNodes, this.pages] = [new Map(), []];
    const holders: Holder[] = [{ element: this.root, toScene: IDENTITY, children: [] }];
    const visit = (node: UINode, outer: Surroundings, holder: Holder): void => {
      const description = describeMirrorNode(node, outer);
      const placement = description && this.placementOf(node);
      if (description && placement) {
        const mirrorNode = before.get(node) ?? this.create(node);
        this.mirrorNodes.set(node, mirrorNode);
        mirrorNode.update(description, placement, holder.toScene);
        holder.children.push(mirrorNode.element);
        if (mirrorNode.holdsMirrorNodes && (node.children.length > 0 || node.overlays))
          holders.push((holder = { element: mirrorNode.element, toScene: placement.toScene, children: [] }));
      }
      if (isPageNode(node) && outer.admitsFocus && node.enabled) this.pages.push(node);
      if (node.children.length === 0 && !node.overlays) return;
      const surroundings = inside(node, outer);
      for (const child of reachableChildren(node)) visit(child, surroundings, holder);
    };
    visit(sceneRoot, AT_THE_ROOT, holders[0]!);
    for (const [node, mirrorNode] of before) if (!this.mirrorNodes.has(node)) mirrorNode.dispose();
    for (const holder of holders) arrange(holder);
    for (const [node, mirrorNode] of this.mirrorNodes) mirrorNode.leadTo(this.nextAfter(node));
  }

  dispose(): void {
    for (const mirrorNode of this.mirrorNodes.values()) mirrorNode.dispose();
    this.mirrorNodes.clear();
    this.root.remove();
  }

  private nextAfter({ values: { accessibilityNextFocusId: id } }: UINode): HTMLElement | undefined {
    return id === undefined
      ? undefined
      : [...this.mirrorNodes].find(([node]) => node.values.id === id)?.[1].element;
  }

  private create(node: UINode): MirrorNode {
    const mirrorNode = new MirrorNode(node, this.root.ownerDocument);
    this.nodes.set(mirrorNode.element, node);
    return mirrorNode;
  }
}
