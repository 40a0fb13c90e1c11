import type { ResourceColor } from '../../base/color.js';
import { theme } from '../../base/theme.js';
import type { Brush } from '../../paint/brush.js';
import { roundedRect } from '../../paint/rounded-rect.js';
import { TextAlign } from '../../text/font.js';
import { TextBlock } from '../../text/text-block.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { UINode } from '../../tree/ui-node.js';
import type { InputCounterOptions } from './editing-options.js';
import type { Editor } from './editor.js';

/** The margin that a field leaves for it, unless the app sets its own. */
export const FOOTER_ROOM: CommonValues = { margin: { bottom: 22 } };
const GAP = 6;

export interface FooterValues {
  readonly error?: string | undefined;
  /** That of the counter when input was cut off. */
  readonly overflowColor?: ResourceColor | undefined;
  readonly maxLength?: number | undefined;
  readonly showCounter?: [shown: boolean, options?: InputCounterOptions] | undefined;
}

/** The line under a field: its error, or else its counter. */
export class FieldFooter {
  private readonly block: TextBlock;

  constructor(
    private readonly node: UINode,
    private readonly editor: Editor,
  ) {
    this.block = new TextBlock(node);
  }

  /** Also draws the red outline that goes with an error, unless `outlined` is false. */
  paint(brush: Brush, values: FooterValues, outlined = true): void {
    const { node, block } = this;
    const { error, showCounter: [, options] = [] } = values;
    const text = error || this.count(values);
    if (!text) return;
    const warns = Boolean(error) || (this.editor.overflowed && options?.highlightBorder !== false);
    const { x, width } = node.contentArea;
    block.layOutLabel(text, { size: error ? 12 : 10 }, width);
    block.place(
      { x, y: node.size.height + GAP, width, height: 0 },
      error ? TextAlign.Start : TextAlign.End,
      0,
    );
    const warning = (error ? undefined : values.overflowColor) ?? theme.warning;
    block.paintLabel(brush, warns ? warning : theme.fontSecondary);
    if (warns && outlined)
      roundedRect(brush.shapes(), brush.bounds, node.radii).stroke({
        ...node.color(theme.warning),
        width: 1,
        alignment: 1,
      });
  }

  private count({ maxLength, showCounter }: FooterValues): string | undefined {
    const [shown, options] = showCounter ?? [];
    if (!shown) return undefined;
    if (maxLength === undefined) {
      this.node.report(
        'counter-without-limit',
        'showCounter shows nothing without maxLength.',
        'Set maxLength.',
      );
      return undefined;
    }
    const { length } = this.editor.text;
    const threshold = options?.thresholdPercentage;
    if (threshold !== undefined && !(threshold >= 1 && threshold <= 100)) return undefined;
    return length >= Math.floor((maxLength * Math.floor(threshold ?? 0)) / 100)
      ? `${length}/${maxLength}`
      : undefined;
  }
}
