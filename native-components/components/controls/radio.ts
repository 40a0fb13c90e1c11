import { withContentModifier, contentModifierAttributes } from './content-modifier.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import type { Radii } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import { options, value } from '../../attributes/attribute-table.js';
import type { ResourceColor } from '../../base/color.js';
import { type CustomBuilder, defineComponent } from '../../building/define-component.js';
import { paintCheck } from './check-mark.js';
import { checkableAttributes } from './checkable-node.js';
import { fullyRounded } from './control-look.js';
import { MarkedNode } from './marked-node.js';
import { NamedGroups } from './named-groups.js';

export enum RadioIndicatorType {
  TICK = 0,
  DOT = 1,
  CUSTOM = 2,
}

export interface RadioOptions {
  value: string;
  group: string;
  indicatorType?: RadioIndicatorType;
  /** For CUSTOM, which without it shows a tick. */
  indicatorBuilder?: CustomBuilder;
}

export interface RadioStyle {
  checkedBackgroundColor?: ResourceColor;
  uncheckedBorderColor?: ResourceColor;
  indicatorColor?: ResourceColor;
}

const radioAttributes = {
  ...contentModifierAttributes,
  ...checkableAttributes,
  checked: value<boolean>('paint'),
  radioStyle: options<RadioStyle>(
    ['checkedBackgroundColor', 'uncheckedBorderColor', 'indicatorColor'],
    'paint',
  ),
};

class Radios extends NamedGroups<RadioNode> {}

class RadioNode extends MarkedNode<typeof radioAttributes, [options: RadioOptions]> {
  protected readonly boundName = 'checked';

  override get input(): BuiltInInput {
    return { ...super.input, click: () => this.change(true) };
  }

  get configuration(): object {
    return {
      value: this.args[0]?.value,
      checked: this.isOn,
      triggerChange: (isOn: boolean) => this.change(isOn),
    };
  }

  override get semantics(): Semantics {
    return { role: 'radio', name: this.args[0]?.value, aria: { checked: this.isOn } };
  }

  override get radii(): Radii {
    return fullyRounded(this.size);
  }

  protected get given(): boolean | undefined {
    return this.values.checked;
  }

  protected get indicatorBuilder(): CustomBuilder | undefined {
    const [given] = this.args;
    return given?.indicatorType === RadioIndicatorType.CUSTOM ? given.indicatorBuilder : undefined;
  }

  override paint(brush: Brush): void {
    const { checkedBackgroundColor, uncheckedBorderColor, indicatorColor } = this.values.radioStyle ?? {};
    const sign = this.args[0]?.indicatorType === RadioIndicatorType.DOT ? 'dot' : 'tick';
    paintCheck(brush, this, {
      sign: this.indicatorBuilder ? undefined : sign,
      on: this.shownOn.value,
      selectedColor: checkedBackgroundColor,
      unselectedColor: uncheckedBorderColor,
      mark: { strokeColor: indicatorColor },
    });
  }

  protected override created(): void {
    super.created();
    this.runtime.service(Radios).assign(this, this.args[0]?.group);
    this.switched();
  }

  protected override updated(): void {
    this.runtime.service(Radios).assign(this, this.args[0]?.group);
    super.updated();
    this.switched();
  }

  protected override disposed(): void {
    super.disposed();
    this.runtime.service(Radios).assign(this, undefined);
  }

  protected override switched(): void {
    if (!this.isOn) return;
    for (const other of this.runtime.service(Radios).membersOf(this.args[0]?.group)) {
      if (other !== this) other.change(false);
    }
  }
}

/** One of a group, of which at most one is checked. */
export const Radio = /* @__PURE__ */ defineComponent(
  'Radio',
  /* @__PURE__ */ withContentModifier(RadioNode),
  radioAttributes,
  [['value', 'group', 'indicatorType', 'indicatorBuilder']],
);
