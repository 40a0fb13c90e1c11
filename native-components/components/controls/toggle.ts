import { contentModifierAttributes, withContentModifier } from './content-modifier.js';
import { options, value } from '../../attributes/attribute-table.js';
import { mixColors, type ResourceColor } from '../../base/color.js';
import type { Constraints } from '../../base/constraints.js';
import { clamp, evenRadii, type Radii, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { theme } from '../../base/theme.js';
import { defineContainer } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import { PanDirection } from '../../gestures/gesture-events.js';
import { PanGesture } from '../../gestures/gestures.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import type { Brush } from '../../paint/brush.js';
import { roundedRect } from '../../paint/rounded-rect.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { measureCheck, paintCheck } from './check-mark.js';
import { checkableAttributes, CheckableNode } from './checkable-node.js';
import { fadedWhenDisabled, fullyRounded, paintPress } from './control-look.js';

export enum ToggleType {
  Checkbox = 0,
  Switch = 1,
  Button = 2,
}

export interface ToggleOptions {
  type: ToggleType;
  isOn?: boolean;
}

export interface SwitchStyle {
  pointRadius?: Length;
  unselectedColor?: ResourceColor;
  pointColor?: ResourceColor;
  trackBorderRadius?: Length;
}

const toggleAttributes = {
  ...contentModifierAttributes,
  ...checkableAttributes,
  selectedColor: value<ResourceColor>('paint'),
  switchPointColor: value<ResourceColor>('paint'),
  switchStyle: options<SwitchStyle>(
    ['pointRadius', 'unselectedColor', 'pointColor', 'trackBorderRadius'],
    'paint',
  ),
};

const SWITCH: Size = { width: 36, height: 20 };
const SWITCH_OFF = '#337f7f7f';
const BUTTON_HEIGHT = 28;

class ToggleNode extends CheckableNode<typeof toggleAttributes, [options: ToggleOptions]> {
  protected readonly boundName = 'isOn';
  private readonly drag = PanGesture({ direction: PanDirection.Horizontal })
    .onActionUpdate(({ offsetX }) => {
      const { width, height } = this.contentArea;
      this.shownOn.jumpTo(clamp(Number(this.isOn) + offsetX / Math.max(1, width - height), 0, 1));
    })
    .onActionEnd(() => this.settle(this.shownOn.value >= 0.5))
    .onActionCancel(() => this.settle(this.isOn));

  override get input(): BuiltInInput {
    return { ...super.input, gestures: this.type === ToggleType.Switch ? [this.drag] : [] };
  }

  get configuration(): object {
    return { isOn: this.isOn, triggerChange: (isOn: boolean) => this.change(isOn) };
  }

  override get semantics(): Semantics {
    if (this.type === ToggleType.Button) return { role: 'button', aria: { pressed: this.isOn } };
    return { role: this.type === ToggleType.Switch ? 'switch' : 'checkbox', aria: { checked: this.isOn } };
  }

  override get radii(): Radii {
    return this.values.borderRadius === undefined ? fullyRounded(this.size) : super.radii;
  }

  protected get given(): boolean | undefined {
    return this.args[0]?.isOn;
  }

  private get type(): ToggleType {
    return this.args[0]?.type ?? ToggleType.Switch;
  }

  override paint(brush: Brush): void {
    const { selectedColor } = this.values;
    const on = this.shownOn.value;
    if (this.type === ToggleType.Checkbox)
      return paintCheck(brush, this, { sign: 'tick', on, selectedColor });
    if (this.type === ToggleType.Switch) return this.paintSwitch(brush, on);
    const { color, alpha } = this.color(selectedColor ?? theme.brandWash);
    roundedRect(brush.shapes(), brush.bounds, this.radii).fill({ color, alpha: alpha * on });
    paintPress(brush, this);
  }

  protected override defaults(): CommonValues {
    const faded = fadedWhenDisabled(this);
    if (this.type === ToggleType.Checkbox) return { ...faded, margin: 4 };
    // The reference gives 14 px at the sides and 6 px above and below, which is this on a phone.
    if (this.type !== ToggleType.Button)
      return { ...faded, margin: { left: 4, right: 4, top: 2, bottom: 2 } };
    return {
      ...faded,
      height: BUTTON_HEIGHT,
      padding: { left: 8, right: 8 },
      backgroundColor: theme.componentBackground,
    };
  }

  protected override measure(room: Constraints): Size {
    const ofChildren = super.measure(room);
    if (this.type === ToggleType.Button) return ofChildren;
    return this.type === ToggleType.Checkbox ? measureCheck(room) : SWITCH;
  }

  private settle(isOn: boolean): void {
    this.change(isOn);
    this.shownOn.glideTo(Number(isOn));
  }

  private paintSwitch(brush: Brush, on: number): void {
    const { selectedColor = theme.brand, switchPointColor, switchStyle: style = {} } = this.values;
    const track = this.contentArea;
    const half = Math.min(track.width, track.height) / 2;
    const orUsual = (length: Length | undefined, usual: number): number => {
      const given = this.vp(length) ?? -1;
      return given < 0 ? usual : given;
    };
    const corner = Math.min(half, orUsual(style.trackBorderRadius, half));
    const radii = evenRadii(corner);
    const color = mixColors(this.color(style.unselectedColor ?? SWITCH_OFF), this.color(selectedColor), on);
    roundedRect(brush.shapes(), track, radii).fill(color);
    paintPress(brush, this, track, radii);
    brush
      .shapes()
      .circle(
        track.x + half + (track.width - 2 * half) * on,
        track.y + track.height / 2,
        orUsual(style.pointRadius, 0.8 * half),
      )
      .fill(this.color(style.pointColor ?? switchPointColor ?? theme.thumb));
  }
}

/** A switch, a check box, or a button that stays down. Only the button takes a child. */
export const Toggle = /* @__PURE__ */ defineContainer(
  'Toggle',
  /* @__PURE__ */ withContentModifier(ToggleNode),
  toggleAttributes,
  [['type', 'isOn']],
);
