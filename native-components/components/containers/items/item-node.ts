import { value } from '../../../attributes/attribute-table.js';
import { Visibility } from '../../../base/box-options.js';
import type { Semantics } from '../../../focus/semantics.js';
import type { BuiltInInput } from '../../../input/built-in-input.js';
import { HoverEffect } from '../../../input/events.js';
import type { Brush } from '../../../paint/brush.js';
import type { Values } from '../../../tree/attribute.js';
import { UINode } from '../../../tree/ui-node.js';
import { paintPress } from '../../controls/control-look.js';

export const takesRoom = (node: UINode | undefined): node is UINode =>
  node !== undefined && node.values.visibility !== Visibility.None;

export const itemAttributes = { selected: value<boolean>('paint') };

/** A container that numbers its items. */
interface Numbering {
  readonly itemCount: number;
  indexOf(child: UINode): number | undefined;
}

const numbers = (node: UINode | undefined): node is UINode & Numbering =>
  node !== undefined && 'itemCount' in node;

/** An item of a List, a Grid or a WaterFlow. It says where it stands among all, since only a few may be in the mirror. */
export class ItemNode<
  Table = object,
  Args extends readonly [{ style?: number }?] = [options?: { style?: number }],
> extends UINode<Table, Args> {
  override get semantics(): Semantics {
    // A custom component with attributes puts a node of its own in between.
    const cell: UINode = numbers(this.parent) ? this : (this.parent ?? this);
    if (!numbers(cell.parent)) return {};
    return {
      role: 'listitem',
      aria: { posinset: (cell.parent.indexOf(cell) ?? 0) + 1, setsize: cell.parent.itemCount },
    };
  }

  /** Any style but NONE shows hover and press. */
  override get input(): BuiltInInput | undefined {
    return this.args[0]?.style ? { hoverEffect: HoverEffect.Highlight, touch: () => {} } : undefined;
  }

  override inState(state: Parameters<UINode['inState']>[0]): boolean {
    return state === 'selected'
      ? (this.declared as Values<typeof itemAttributes>).selected === true
      : super.inState(state);
  }

  override paint(brush: Brush): void {
    if (this.args[0]?.style) paintPress(brush, this);
  }
}
