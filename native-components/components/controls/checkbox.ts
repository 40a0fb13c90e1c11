import { withContentModifier, contentModifierAttributes } from './content-modifier.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Radii } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import { value } from '../../attributes/attribute-table.js';
import { type CustomBuilder, defineComponent } from '../../building/define-component.js';
import { type CheckBoxShape, checkLookAttributes, checkRadii, paintCheck } from './check-mark.js';
import { checkableAttributes } from './checkable-node.js';
import { Boxes, type CheckboxGroupNode, Heads } from './checkbox-group.js';
import { MarkedNode } from './marked-node.js';

export interface CheckboxOptions {
  name?: string;
  group?: string;
  /** Builds what shows in place of the tick. */
  indicatorBuilder?: CustomBuilder;
}

const checkboxAttributes = {
  ...contentModifierAttributes,
  ...checkableAttributes,
  ...checkLookAttributes,
  select: value<boolean>('paint'),
  shape: value<CheckBoxShape>('paint'),
};

export class CheckboxNode extends MarkedNode<typeof checkboxAttributes, [options?: CheckboxOptions]> {
  protected readonly boundName = 'select';
  private group: string | undefined;

  get configuration(): object {
    return {
      name: this.args[0]?.name ?? '',
      selected: this.isOn,
      triggerChange: (isOn: boolean) => this.change(isOn),
    };
  }

  override get semantics(): Semantics {
    return { role: 'checkbox', name: this.args[0]?.name, aria: { checked: this.isOn } };
  }

  override get radii(): Radii {
    return checkRadii(this.size, this.shape);
  }

  protected get given(): boolean | undefined {
    return this.values.select;
  }

  protected get indicatorBuilder(): CustomBuilder | undefined {
    return this.args[0]?.indicatorBuilder;
  }

  /** Of several with one name, the first counts. */
  private get head(): CheckboxGroupNode | undefined {
    const [first] = this.runtime.service(Heads).membersOf(this.group);
    return first;
  }

  private get shape(): CheckBoxShape | undefined {
    return this.values.shape ?? this.head?.values.checkboxShape;
  }

  override paint(brush: Brush): void {
    const sign = this.indicatorBuilder ? undefined : 'tick';
    paintCheck(brush, this, { ...this.values, shape: this.shape, sign, on: this.shownOn.value });
  }

  protected override created(): void {
    super.created();
    this.join(this.args[0]?.group);
    if (this.given === undefined && this.head?.selectsNewBoxes) this.startAs(true);
  }

  protected override updated(): void {
    this.join(this.args[0]?.group);
    super.updated();
  }

  protected override disposed(): void {
    super.disposed();
    this.join(undefined);
  }

  protected override switched(): void {
    this.head?.recountSoon();
  }

  /** Both the group that it leaves and the one that it joins count again. */
  private join(group: string | undefined): void {
    this.head?.recountSoon();
    this.group = group;
    this.runtime.service(Boxes).assign(this, group);
    this.head?.recountSoon();
  }
}

export const Checkbox = /* @__PURE__ */ defineComponent(
  'Checkbox',
  /* @__PURE__ */ withContentModifier(CheckboxNode),
  checkboxAttributes,
  [['name', 'group', 'indicatorBuilder']],
);
