import { value } from '../../attributes/attribute-table.js';
import { Alignment } from '../../base/alignment.js';
import type { ResourceColor } from '../../base/color.js';
import type { Constraints } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { TextDecorationType } from '../../text/decoration.js';
import { TextAlign } from '../../text/font.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { arrangeStacked, measureStacked } from '../../tree/stack-layout.js';
import { CONTROL_FOCUS, fadedWhenDisabled } from '../controls/control-look.js';
import { LabelNode } from './label-node.js';
import { openLink } from './open-link.js';
import type { RunStyle } from './run-style.js';

const hyperlinkAttributes = { color: value<ResourceColor>('paint') };

class HyperlinkNode extends LabelNode<
  typeof hyperlinkAttributes,
  [address: ResourceStr, content?: ResourceStr]
> {
  override readonly focus: BuiltInFocus = CONTROL_FOCUS;
  override readonly input: BuiltInInput = {
    click: () => openLink(this, toText(this.args[0])),
    cursor: () => 'pointer',
    hover: (isHovered) => {
      this.isHovered = isHovered;
      this.invalidate('paint');
    },
  };
  private isHovered = false;

  /** Children stand in for the text. */
  get label(): string {
    return this.children.length > 0 ? '' : toText(this.args[1]) || toText(this.args[0]);
  }

  override get semantics(): Semantics {
    return { role: 'link', text: this.label || undefined };
  }

  protected override get style(): RunStyle {
    const { color = theme.brand } = this.values;
    const isUnderlined = this.isHovered || this.inState('pressed');
    return {
      fontColor: color,
      decoration: isUnderlined ? { type: TextDecorationType.Underline, color } : undefined,
    };
  }

  protected override defaults(): CommonValues {
    return fadedWhenDisabled(this);
  }

  protected override measure(room: Constraints): Size {
    const text = super.measure(room);
    return this.children.length > 0 ? measureStacked(this.flowChildren, room) : text;
  }

  protected override arrange(area: Rect): void {
    this.block.place(area, TextAlign.Start);
    arrangeStacked(this.flowChildren, area, Alignment.Center);
  }
}

/** Text, or an Image, that opens an address in the browser. */
export const Hyperlink = /* @__PURE__ */ defineContainer('Hyperlink', HyperlinkNode, hyperlinkAttributes, [
  'value',
  'value',
]);
