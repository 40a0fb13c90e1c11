import { DEEPEST_TREE, type DescribedType, type Description } from './description.js';
import type { Diagnostic } from '../base/diagnostics.js';
import type { Runtime } from '../tree/runtime.js';
import type { UINode } from '../tree/ui-node.js';

/**
 * The live counterpart of a description. As it stands it is a group, such as a ForEach item:
 * it has no node of its own, and its children's nodes go to the nearest ancestor that has one.
 */
export class Instance {
  readonly depth: number;
  /** How many components it is in, as the app would count them. */
  readonly level: number;
  children: Instance[] = [];
  /** The same-layer tag that this is drawn in, for diagnostics. */
  tag: Diagnostic['tag'];
  isDisposed = false;
  protected type: DescribedType | undefined;
  protected key: string | undefined;
  protected isReconciling = false;

  constructor(
    readonly runtime: Runtime,
    public parent?: Instance,
    addsLevel = true,
  ) {
    this.level = parent ? parent.level + Number(addsLevel) : 0;
    this.depth = parent ? parent.depth + 1 : 0;
    this.tag = parent?.tag;
  }

  /** The nodes that this gives its parent. */
  get nodes(): readonly UINode[] {
    return this.childNodes;
  }

  get place(): string | undefined {
    return this.parent?.place;
  }

  protected get childNodes(): UINode[] {
    return this.children.flatMap((child) => child.nodes);
  }

  update(description: Description): void {
    this.reconcile(description.children);
  }

  dispose(): void {
    this.isDisposed = true;
    for (const child of this.children) child.dispose();
    this.children = [];
  }

  /** Called when `childNodes` may have changed. A group passes the news up. */
  protected childNodesChanged(): void {
    if (this.parent && !this.parent.isReconciling) this.parent.childNodesChanged();
  }

  /** Matches descriptions with children of the same type and key, in order. The rest are made or disposed. */
  protected reconcile(descriptions: readonly Description[]): void {
    if (this.isDisposed || (descriptions.length === 0 && this.children.length === 0) || !this.hasRoomBelow())
      return;
    const unmatched = new Map<DescribedType | undefined, Map<string | undefined, Instance[]>>();
    for (const child of this.children.toReversed()) {
      if (!unmatched.has(child.type)) unmatched.set(child.type, new Map());
      const byKey = unmatched.get(child.type)!;
      if (byKey.has(child.key)) byKey.get(child.key)!.push(child);
      else byKey.set(child.key, [child]);
    }
    const matches = descriptions.map(({ type, key }) => unmatched.get(type)?.get(key)?.pop());
    const kept = new Set(matches);
    this.isReconciling = true;
    try {
      // The old go first: what they hold, such as a controller, may be wanted by the new.
      for (const child of this.children) if (!kept.has(child)) child.dispose();
      this.children = descriptions.map(
        ({ type, key }, index) => matches[index] ?? Object.assign(type.instantiate(this), { type, key }),
      );
      for (const [index, child] of this.children.entries())
        if (!child.isDisposed) child.update(descriptions[index]!);
    } finally {
      this.isReconciling = false;
    }
    if (!this.isDisposed) this.childNodesChanged();
  }

  /** Changes several instances under this one. Each ancestor then lists its nodes once, not once for each. */
  protected changeTogether<Part extends Instance>(
    parts: readonly Part[],
    change: (part: Part) => void,
  ): void {
    const held = new Set<Instance>();
    for (const part of parts)
      for (let above = part.parent; above && above !== this.parent && !held.has(above); above = above.parent)
        held.add(above);
    const deepestFirst = [...held]
      .filter((above) => !above.isReconciling)
      .sort((one, other) => other.depth - one.depth);
    for (const above of deepestFirst) above.isReconciling = true;
    try {
      for (const part of parts) change(part);
    } finally {
      for (const above of deepestFirst) {
        above.isReconciling = false;
        if (!above.isDisposed) above.childNodesChanged();
      }
    }
  }

  protected hasRoomBelow(): boolean {
    const { builds, diagnostics } = this.runtime;
    if (this.level >= DEEPEST_TREE && !builds.abandoned) {
      builds.abandoned = true;
      diagnostics.report({
        code: 'tree-too-deep',
        kind: 'error',
        message: `Components nest more than ${DEEPEST_TREE} deep; the rest were not built.`,
        cure: 'Look for a component that builds itself with no end.',
        tag: this.tag,
      });
    }
    return !builds.abandoned;
  }
}

declare module '../tree/open-interfaces.js' {
  interface NodeInstance extends Instance {}
}
