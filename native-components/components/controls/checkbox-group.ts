import { reference, value } from '../../attributes/attribute-table.js';
import type { Constraints } from '../../base/constraints.js';
import type { Radii, Size } from '../../../geometry/plane.js';
import { sameValue } from '../../base/snapshot.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HoverEffect } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { type Previous, UINode } from '../../tree/ui-node.js';
import {
  type CheckBoxShape,
  checkDefaults,
  checkLookAttributes,
  checkRadii,
  measureCheck,
  paintCheck,
} from './check-mark.js';
import type { CheckboxNode } from './checkbox.js';
import { CONTROL_FOCUS } from './control-look.js';
import { NamedGroups } from './named-groups.js';

export enum SelectStatus {
  All = 0,
  Part = 1,
  None = 2,
}

export interface CheckboxGroupResult {
  /** Those of the selected boxes. */
  name: string[];
  status: SelectStatus;
}

const groupAttributes = {
  ...checkLookAttributes,
  selectAll: value<boolean>('paint'),
  checkboxShape: value<CheckBoxShape>('paint'),
  onChange: reference<(result: CheckboxGroupResult) => void>(),
};

export class Boxes extends NamedGroups<CheckboxNode> {}
export class Heads extends NamedGroups<CheckboxGroupNode> {}

export class CheckboxGroupNode extends UINode<typeof groupAttributes, [options?: { group?: string }]> {
  override readonly focus = CONTROL_FOCUS;
  override readonly input: BuiltInInput = {
    click: () => this.selectAll(this.status !== SelectStatus.All),
    hoverEffect: HoverEffect.Highlight,
  };
  selectsNewBoxes = false;
  /** Undefined until the boxes of the first build are counted. */
  private result: CheckboxGroupResult | undefined;
  private isRecountDue = false;

  override get semantics(): Semantics {
    const checked = this.status === SelectStatus.Part ? 'mixed' : this.status === SelectStatus.All;
    return { role: 'checkbox', name: this.args[0]?.group, aria: { checked } };
  }

  override get radii(): Radii {
    return checkRadii(this.size, this.values.checkboxShape);
  }

  private get status(): SelectStatus {
    return this.result?.status ?? SelectStatus.None;
  }

  private get boxes(): CheckboxNode[] {
    return [...this.runtime.service(Boxes).membersOf(this.args[0]?.group)];
  }

  /** However many boxes change at once, the app hears one result. */
  recountSoon(): void {
    if (this.isRecountDue) return;
    this.isRecountDue = true;
    this.runtime.afterLayout(() => this.isDisposed || this.recount());
  }

  override paint(brush: Brush): void {
    const sign = this.status === SelectStatus.Part ? 'dash' : 'tick';
    const on = Number(this.status !== SelectStatus.None);
    paintCheck(brush, this, { ...this.values, shape: this.values.checkboxShape, sign, on });
  }

  protected override defaults(): CommonValues {
    return checkDefaults(this);
  }

  protected override measure(room: Constraints): Size {
    return measureCheck(room);
  }

  protected override created(): void {
    this.runtime.service(Heads).assign(this, this.args[0]?.group);
    this.selectsNewBoxes = Boolean(this.values.selectAll);
    for (const box of this.boxes)
      if (this.selectsNewBoxes && box.values.select === undefined) box.startAs(true);
    this.recountSoon();
  }

  protected override updated({ values }: Previous<this>): void {
    this.runtime.service(Heads).assign(this, this.args[0]?.group);
    const wanted = Boolean(this.values.selectAll);
    // A bound value goes false when one box is cleared, which is no order to clear the rest.
    if (wanted !== Boolean(values.selectAll) && wanted !== (this.status === SelectStatus.All))
      this.selectAll(wanted);
    if (values.checkboxShape !== this.values.checkboxShape)
      for (const box of this.boxes) box.invalidate('paint');
    this.recountSoon();
  }

  protected override disposed(): void {
    this.runtime.service(Heads).assign(this, undefined);
  }

  private selectAll(selected: boolean): void {
    this.selectsNewBoxes = selected;
    for (const box of this.boxes) if (box.enabled) box.change(selected);
    this.recountSoon();
  }

  private recount(): void {
    this.isRecountDue = false;
    const { boxes, result: before } = this;
    const name = boxes.filter((box) => box.isOn).map((box) => box.args[0]?.name ?? '');
    const usable = boxes.filter((box) => box.enabled);
    const isAll = usable.length > 0 ? usable.every((box) => box.isOn) : this.selectsNewBoxes;
    this.result = {
      name,
      status: isAll ? SelectStatus.All : name.length > 0 ? SelectStatus.Part : SelectStatus.None,
    };
    this.selectsNewBoxes &&= isAll;
    if (sameValue(before, this.result)) return;
    this.invalidate('paint');
    if (!before) return;
    this.writeBack('selectAll', isAll);
    this.emit('onChange', this.values.onChange, { ...this.result, name: [...name] });
  }
}

/** Selects or clears every Checkbox of its group, and shows whether all, some or none are selected. */
export const CheckboxGroup = /* @__PURE__ */ defineComponent(
  'CheckboxGroup',
  CheckboxGroupNode,
  groupAttributes,
  [['group']],
);
