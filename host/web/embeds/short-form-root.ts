import { Alignment } from '../../../native-components/base/alignment.js';
import { type Constraints, loosen } from '../../../native-components/base/constraints.js';
import { NO_SIZE, type Size } from '../../../geometry/plane.js';
import { defineContainer } from '../../../native-components/building/define-component.js';
import type { CommonValues } from '../../../native-components/tree/open-interfaces.js';
import { UINode } from '../../../native-components/tree/ui-node.js';

class TagRootNode extends UINode<object, []> {
  protected override defaults(): CommonValues {
    return { align: Alignment.TopStart };
  }

  protected override measure(room: Constraints): Size {
    for (const child of this.flowChildren) {
      const { width, height } = child.declared;
      child.layout({
        ...loosen(room),
        width: width === undefined ? room.width : undefined,
        height: height === undefined ? room.height : undefined,
      });
    }
    return NO_SIZE;
  }
}

/** Stands at the tag's size round what a builder makes, which fills it unless it has a size of its own. */
export const TagRoot = /* @__PURE__ */ defineContainer('TagRoot', TagRootNode, {});
