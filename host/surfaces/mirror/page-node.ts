import type { UINode } from '../../../native-components/tree/ui-node.js';

/** A node whose `focus.page` is set: a Web, or an XComponent that shows components. What it shows takes the DOM focus. */
export interface PageNode extends UINode {
  /** Holds what it shows. */
  readonly pageElement: HTMLElement;
  /** Without it, the DOM focus waits at the way in. */
  focusPage?(): void;
}

export function isPageNode(node: UINode | undefined): node is PageNode {
  return node !== undefined && node.focus?.page === true;
}
