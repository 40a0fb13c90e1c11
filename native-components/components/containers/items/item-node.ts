import { Visibility } from '../../../base/box-options.js';
import type { Semantics } from '../../../focus/semantics.js';
import { UINode } from '../../../tree/ui-node.js';
import { ItemsNode } from './items-node.js';

export const takesRoom = (node: UINode | undefined): node is UINode =>
  node !== undefined && node.values.visibility !== Visibility.None;

/** A ListItem or a GridItem. It says where it stands among all the items, since only a few may be in the mirror. */
export class ItemNode<Table = object, Args extends readonly unknown[] = []> extends UINode<Table, Args> {
  override get semantics(): Semantics {
    // A custom component with attributes puts a node of its own in between.
    const cell: UINode = this.parent instanceof ItemsNode ? this : (this.parent ?? this);
    if (!(cell.parent instanceof ItemsNode)) return {};
    return {
      role: 'listitem',
      aria: { posinset: (cell.parent.indexOf(cell) ?? 0) + 1, setsize: cell.parent.itemCount },
    };
  }
}
