import { shorthand } from '../../attributes/attribute-table.js';
import { ItemAlign } from '../../base/alignment.js';
import type { ResourceColor } from '../../base/color.js';
import { NO_SIZE, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { defineComponent } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { isHorizontal } from '../../layout/flex-layout.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { FlexNode } from '../basic/flex-node.js';

const blankAttributes = {
  color: shorthand((backgroundColor: ResourceColor | undefined) => ({ backgroundColor })),
};

class BlankNode extends UINode<object, [min?: Length]> {
  override readonly focus: BuiltInFocus = { focusable: false };

  private get mainSide(): keyof Size | undefined {
    if (!(this.parent instanceof FlexNode)) return undefined;
    return isHorizontal(this.parent.flexRules.direction) ? 'width' : 'height';
  }

  private get least(): number {
    return Math.max(0, this.vp(this.args[0]) ?? 0);
  }

  /** A size that the app gives holds, down to `min`: along the main axis it stops the filling, and across it the stretching. */
  protected override defaults(): CommonValues {
    const main = this.mainSide;
    if (!main) return {};
    const [along, across] = [this.declared[main], this.declared[main === 'width' ? 'height' : 'width']];
    return {
      flexGrow: along === undefined ? 1 : 0,
      flexShrink: 0,
      constraintSize: { [main === 'width' ? 'minWidth' : 'minHeight']: this.least },
      alignSelf: across === undefined ? ItemAlign.Stretch : undefined,
    };
  }

  protected override attached(): void {
    this.refreshValues();
  }

  protected override measure(): Size {
    const main = this.mainSide;
    return main ? { ...NO_SIZE, [main]: this.least } : NO_SIZE;
  }
}

/** Takes up what is left of the main axis of its Row, Column or Flex, and at least `min`. */
export const Blank = /* @__PURE__ */ defineComponent('Blank', BlankNode, blankAttributes, ['value']);
