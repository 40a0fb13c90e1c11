import { fontAttributes } from '../../attributes/font-attributes.js';
import type { Constraints } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { theme } from '../../base/theme.js';
import type { Brush } from '../../paint/brush.js';
import { TextBlock } from '../../text/text-block.js';
import { UINode } from '../../tree/ui-node.js';
import { runAttributes, type RunStyle, toInk, toRun } from './run-style.js';

export const labelAttributes = { ...fontAttributes, textShadow: runAttributes.textShadow };

/** A component that shows one run of text, which it works out itself. */
export abstract class LabelNode<Table, Args extends readonly unknown[]> extends UINode<Table, Args> {
  readonly block: TextBlock = new TextBlock(this);

  abstract get label(): string;

  protected get style(): RunStyle {
    return { fontColor: theme.fontPrimary, ...this.values };
  }

  override paint(brush: Brush): void {
    this.block.paint(brush, [toInk(this, this.style)]);
  }

  protected override measure(room: Constraints): Size {
    return this.block.layOut([toRun(this, this.label, this.style)], {}, room.maxWidth);
  }

  protected override arrange(area: Rect): void {
    this.block.place(area);
  }
}
