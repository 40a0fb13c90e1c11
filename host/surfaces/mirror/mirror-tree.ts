import { IDENTITY, type Matrix } from '../../../geometry/plane.js';
import { sameValue } from '../../../native-components/base/snapshot.js';
import type { Placement } from '../../../native-components/paint/node-painter.js';
import { LARGE_SUBTREE } from '../../../native-components/paint/resting-subtree.js';
import { reachableChildren } from '../../../native-components/tree/node-extras.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { AT_THE_ROOT, describeMirrorNode, inside, type Surroundings } from './describe-mirror-node.js';
import { MirrorNode } from './mirror-node.js';
import { isPageNode, type PageNode } from './page-node.js';

/** A mirror node, or the root, with the elements that belong directly in it. */
interface Holder {
  readonly element: HTMLElement;
  readonly toScene: Matrix;
  readonly children: HTMLElement[];
}

/** The mirror nodes of the whole scene, or of the children of one long container, less those of its own branches. */
interface Branch {
  readonly element: HTMLElement;
  readonly members: UINode[];
  readonly branches: Map<UINode, Branch>;
  hasFocusable: boolean;
  /** While these stay the same it need not be visited. Undefined where it depends on the rest of the scene. */
  rest?: { readonly placement?: Placement | undefined; readonly key: unknown } | undefined;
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

const emptyBranch = (element: HTMLElement): Branch => ({
  element,
  members: [],
  branches: new Map(),
  hasFocusable: false,
});

/** The mirror nodes of one scene, nested as their components are. */
export class MirrorTree {
  readonly root: HTMLElement;
  /** The Web components that Tab can reach, as of the last `sync`. */
  pages: PageNode[] = [];
  private readonly mirrorNodes = new Map<UINode, MirrorNode>();
  private readonly nodes = new WeakMap<EventTarget, UINode>();
  private trunk: Branch;
  /** What the running `sync` has come to. */
  private visited = new Set<UINode>();
  private holders: Holder[] = [];

  constructor(
    document: Document,
    private readonly placementOf: (node: UINode) => Placement | undefined,
  ) {
    this.root = document.createElement('div');
    this.root.tabIndex = -1;
    this.root.style.cssText =
      'position:absolute;inset:0;pointer-events:none;outline:none;color:transparent;forced-color-adjust:none;' +
      'font:12px/1 sans-serif;text-shadow:none;white-space:pre-wrap';
    this.trunk = emptyBranch(this.root);
  }

  get hasFocusable(): boolean {
    return this.trunk.hasFocusable;
  }

  elementOf(node: UINode): HTMLElement | undefined {
    return this.mirrorNodes.get(node)?.element;
  }

  nodeOf(target: EventTarget | null): UINode | undefined {
    return target ? this.nodes.get(target) : undefined;
  }

  sync(sceneRoot: UINode): void {
    const before = this.trunk;
    [this.visited, this.holders, this.pages] = [new Set(), [], []];
    this.trunk = this.visitBranch([sceneRoot], AT_THE_ROOT, IDENTITY, before);
    this.prune(before, this.trunk);
    for (const holder of this.holders) arrange(holder);
    for (const node of this.visited) this.mirrorNodes.get(node)!.leadTo(this.nextAfter(node));
  }

  dispose(): void {
    for (const mirrorNode of this.mirrorNodes.values()) mirrorNode.dispose();
    this.mirrorNodes.clear();
    this.trunk = emptyBranch(this.root);
    this.root.remove();
  }

  private visitBranch(
    tops: readonly UINode[],
    surroundings: Surroundings,
    toScene: Matrix,
    before: Branch,
  ): Branch {
    const branch = emptyBranch(before.element);
    let standsAlone = true;
    const visit = (node: UINode, outer: Surroundings, holder: Holder): void => {
      const description = describeMirrorNode(node, outer);
      const placement = description && this.placementOf(node);
      if (description && placement) {
        const mirrorNode = this.mirrorNodes.get(node) ?? this.create(node);
        this.visited.add(node);
        branch.members.push(node);
        mirrorNode.update(description, placement, holder.toScene);
        branch.hasFocusable ||= mirrorNode.isFocusable;
        standsAlone &&= placement.layer === 0 && node.values.accessibilityNextFocusId === undefined;
        holder.children.push(mirrorNode.element);
        if (mirrorNode.holdsMirrorNodes && (node.children.length > 0 || node.overlays))
          this.holders.push(
            (holder = { element: mirrorNode.element, toScene: placement.toScene, children: [] }),
          );
      }
      if (isPageNode(node)) standsAlone = false;
      if (isPageNode(node) && outer.admitsFocus && node.enabled) this.pages.push(node);
      if (node.children.length === 0 && !node.overlays) return;
      const within = inside(node, outer);
      if (node.children.length < LARGE_SUBTREE && !before.branches.has(node)) {
        for (const child of reachableChildren(node)) visit(child, within, holder);
        return;
      }
      const long = this.longBranch(node, within, holder.toScene, before.branches.get(node));
      branch.branches.set(node, long);
      branch.hasFocusable ||= long.hasFocusable;
      standsAlone &&= long.rest !== undefined;
      holder.children.push(long.element);
    };
    const holder: Holder = { element: branch.element, toScene, children: [] };
    this.holders.push(holder);
    for (const top of tops) visit(top, surroundings, holder);
    if (standsAlone) branch.rest = { key: [surroundings, toScene] };
    return branch;
  }

  /** The children of a long container get an element round them, so that the browser too can pass them over. */
  private longBranch(
    node: UINode,
    surroundings: Surroundings,
    toScene: Matrix,
    before: Branch | undefined,
  ): Branch {
    const { placement, key } = before?.rest ?? {};
    // The painter gives a node a new placement whenever it walks it, so one that is still the same has rested.
    const [first] = node.children;
    if (
      before &&
      placement &&
      first &&
      placement === this.placementOf(first) &&
      sameValue(key, [surroundings, toScene])
    )
      return before;
    const element = before?.element ?? this.root.ownerDocument.createElement('div');
    const branch = this.visitBranch(
      [...reachableChildren(node)],
      surroundings,
      toScene,
      before ?? emptyBranch(element),
    );
    if (branch.rest) branch.rest = { ...branch.rest, placement: first && this.placementOf(first) };
    // Containment makes a stacking context, which mirror nodes over a page must not be in.
    element.style.cssText = `position:absolute;inset:0;pointer-events:none;${branch.rest ? 'contain:size layout style' : ''}`;
    return branch;
  }

  /** Disposes the mirror nodes that `before` had, and that this `sync` has neither visited nor left to rest. */
  private prune(before: Branch, now: Branch | undefined): void {
    if (before === now) return;
    for (const node of before.members.filter((member) => !this.visited.has(member))) {
      this.mirrorNodes.get(node)?.dispose();
      this.mirrorNodes.delete(node);
    }
    for (const [node, branch] of before.branches) this.prune(branch, now?.branches.get(node));
    if (!now) before.element.remove();
  }

  private nextAfter({ values: { accessibilityNextFocusId: id } }: UINode): HTMLElement | undefined {
    return id === undefined
      ? undefined
      : [...this.mirrorNodes].find(([node]) => node.values.id === id)?.[1].element;
  }

  private create(node: UINode): MirrorNode {
    const mirrorNode = new MirrorNode(node, this.root.ownerDocument);
    this.mirrorNodes.set(node, mirrorNode);
    this.nodes.set(mirrorNode.element, node);
    return mirrorNode;
  }
}
