import { type Constraints, within } from '../../base/constraints.js';
import type { Size } from '../../../geometry/plane.js';
import { BuiltPart } from '../../building/built-part.js';
import type { CustomBuilder } from '../../building/define-component.js';
import type { Declared, Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { UINode } from '../../tree/ui-node.js';
import { checkDefaults, measureCheck } from './check-mark.js';
import { CheckableNode } from './checkable-node.js';

/** What Checkbox and Radio share: a small box with a mark, which the app may build itself. */
export abstract class MarkedNode<Table, Args extends readonly unknown[]> extends CheckableNode<Table, Args> {
  private readonly indicator = new BuiltPart(this, 'indicatorBuilder', (nodes) => this.setChildren(nodes));

  protected abstract get indicatorBuilder(): CustomBuilder | undefined;

  override get paintOrder(): UINode[] {
    return this.isOn ? super.paintOrder : [];
  }

  override declare(args: Args, declared: Declared): void {
    super.declare(args, declared);
    this.indicator.build(this.indicatorBuilder);
  }

  protected override defaults(): Partial<CommonValues & Values<Table>> {
    return checkDefaults(this) as Partial<CommonValues & Values<Table>>;
  }

  protected override measure(room: Constraints): Size {
    const size = measureCheck(room);
    super.measure(within(size));
    return size;
  }

  protected override disposed(): void {
    this.indicator.dispose();
  }
}
