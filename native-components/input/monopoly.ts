import type { UINode } from '../tree/ui-node.js';

/**
 * `monopolizeEvents`, over the whole window. From the first finger down to the last one up, the component that
 * responds first decides: if it monopolizes, no other responds, and if not, none that monopolizes does.
 */
export class Monopoly {
  /** The routers that have a finger down. */
  private readonly touched = new Set<object>();
  private first: { readonly node: UINode; readonly monopolizes: boolean } | undefined;

  setTouched(router: object, isTouched: boolean): void {
    if (isTouched) this.touched.add(router);
    else if (this.touched.delete(router) && this.touched.size === 0) this.first = undefined;
  }

  /** Ask just before a node responds. */
  admits(node: UINode): boolean {
    if (this.touched.size === 0) return true;
    const monopolizes = node.values.monopolizeEvents === true;
    this.first ??= { node, monopolizes };
    return this.first.monopolizes ? node === this.first.node : !monopolizes;
  }
}
