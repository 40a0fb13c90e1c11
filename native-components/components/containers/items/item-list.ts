import type { Instance } from '../../../building/instance.js';
import type { UINode } from '../../../tree/ui-node.js';
import { LazyItems, ownNodeOf } from '../lazy-for-each.js';

function partsUnder({ children }: Instance): (UINode | LazyItems)[] {
  return children.flatMap((child) =>
    child instanceof LazyItems ? child : (ownNodeOf(child) ?? partsUnder(child)),
  );
}

/** A container's children as one numbered run, built or not. It is good for one layout. */
export class ItemList {
  readonly count: number = 0;
  private readonly eager = new Map<number, UINode>();
  private readonly lazy: { readonly first: number; readonly items: LazyItems }[] = [];

  constructor(container: UINode) {
    for (const part of partsUnder(container.instance!)) {
      if (part instanceof LazyItems) {
        part.refresh();
        this.lazy.push({ first: this.count, items: part });
        this.count += part.count;
      } else this.eager.set(this.count++, part);
    }
  }

  get isLazy(): boolean {
    return this.lazy.length > 0;
  }

  /** The items that exist whether or not they are in view, by index. */
  get permanent(): ReadonlyMap<number, UINode> {
    return this.eager;
  }

  /** Builds the item if need be. Undefined where its generator makes nothing. */
  nodeAt(index: number): UINode | undefined {
    const run = this.lazy.find(({ first, items }) => index >= first && index < first + items.count);
    return run ? run.items.nodeAt(index - run.first) : this.eager.get(index);
  }

  indexOf(node: UINode): number | undefined {
    for (const [index, other] of this.eager) if (other === node) return index;
    for (const { first, items } of this.lazy) {
      const index = items.indexOf(node);
      if (index !== undefined) return first + index;
    }
    return undefined;
  }

  /** Disposes the lazy items that are not among these. */
  keepOnly(wanted: { has(index: number): boolean }): void {
    for (const { first, items } of this.lazy)
      items.keepOnly((index) => index < items.count && wanted.has(first + index));
  }
}
