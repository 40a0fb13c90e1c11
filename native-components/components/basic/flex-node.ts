import type { Constraints } from '../../base/constraints.js';
import { arrangeFlex, type FlexRules, measureFlex } from '../../layout/flex-layout.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { UINode } from '../../tree/ui-node.js';
import { fitByPriority } from '../../layout/display-priority.js';

/** What Row, Column and Flex share. Focus traversal reads `flexRules` too. */
export abstract class FlexNode<
  Table = object,
  Args extends readonly unknown[] = readonly unknown[],
> extends UINode<Table, Args> {
  override readonly mirrorsChildren = true;

  abstract override get flexRules(): FlexRules;

  protected override measure(room: Constraints): Size {
    return measureFlex(fitByPriority(this.flowChildren, this.flexRules, room), this.flexRules, room);
  }

  protected override arrange(area: Rect): void {
    arrangeFlex(
      this.flowChildren.filter((child) => !child.isCrowdedOut),
      this.flexRules,
      area,
    );
  }
}
