import { shorthand } from '../../attributes/attribute-table.js';
import type { Alignment } from '../../base/alignment.js';
import { defineContainer } from '../../building/define-component.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';

const stackAttributes = {
  alignContent: shorthand((align: Alignment | undefined) => ({ align })),
};

class StackNode extends UINode<object, [options?: { alignContent?: Alignment }]> {
  override readonly mirrorsChildren = true;

  protected override defaults(): CommonValues {
    return { align: this.args[0]?.alignContent };
  }
}

/** Children on top of each other, centered, the last uppermost. */
export const Stack = defineContainer('Stack', StackNode, stackAttributes, [['alignContent']]);
