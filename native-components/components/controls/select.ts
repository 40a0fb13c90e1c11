import { shallowRef } from '@vue/reactivity';
import { reference, value } from '../../attributes/attribute-table.js';
import { fontAttributes, fontOf } from '../../attributes/font-attributes.js';
import type { Constraints } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { type Resource, type ResourceStr, toText, unwrap } from '../../base/resource.js';
import { sameValue } from '../../base/snapshot.js';
import { theme } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import { Popups } from '../../building/popups.js';
import { focusNode } from '../../focus/request-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HoverEffect } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import { FontWeight, TextAlign } from '../../text/font.js';
import { TextBlock } from '../../text/text-block.js';
import { type Values, type Attribute } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { type Previous, UINode } from '../../tree/ui-node.js';
import { ControlSize } from './button.js';
import { CONTROL_FOCUS, fadedWhenDisabled, paintPress } from './control-look.js';
import { buildSelectMenu, menuAttributes, type MenuContent, type SelectOption } from './select-menu.js';

export enum ArrowPosition {
  END = 0,
  START = 1,
}

/** Left out, nothing is selected. Given undefined or null, the first option is. */
const selected: Attribute<[index: number | Resource | undefined], number | Resource> = {
  ...value<number | Resource>(),
  write: (declared, name, [index]) => (declared[name] = index ?? 0),
};

const selectAttributes = {
  ...fontAttributes,
  ...menuAttributes,
  selected,
  /** The text on the button, until an option is chosen. */
  value: value<ResourceStr>(),
  controlSize: value<ControlSize>(),
  /** Between the text and the arrow. */
  space: value<Length>(),
  arrowPosition: value<ArrowPosition>(),
  onSelect: reference<(index: number, value: string) => void>(),
};

const [ARROW_WIDTH, LEAST_SPACE] = [10, 8];

class SelectNode extends UINode<typeof selectAttributes, [options: readonly SelectOption[]]> {
  override readonly focus = CONTROL_FOCUS;
  override readonly input: BuiltInInput = { click: () => this.open(), hoverEffect: HoverEffect.Highlight };
  private readonly block: TextBlock = new TextBlock(this);
  /** What the user chose, until the app says something new. */
  private chosen: number | undefined;
  /** What the open menu is built from. */
  private readonly menu = shallowRef<MenuContent>();
  private closeMenu: (() => void) | undefined;

  override get semantics(): Semantics {
    const aria = { haspopup: 'listbox', expanded: this.closeMenu !== undefined };
    return { role: 'combobox', name: this.label, text: this.label, aria };
  }

  private get options(): readonly SelectOption[] {
    return this.args[0] ?? [];
  }

  private get index(): number {
    return this.chosen ?? Number(unwrap(this.values.selected ?? -1));
  }

  private get label(): string {
    const ofOption = this.options[this.index]?.value;
    return toText(
      this.chosen === undefined ? (this.values.value ?? ofOption) : (ofOption ?? this.values.value),
    );
  }

  private get arrowRoom(): number {
    return ARROW_WIDTH + Math.max(LEAST_SPACE, this.vp(this.values.space) ?? 0);
  }

  override paint(brush: Brush): void {
    const { x, y, width, height } = this.contentArea;
    const left = this.values.arrowPosition === ArrowPosition.START ? x : x + width - ARROW_WIDTH;
    const top = y + height / 2 - 3;
    paintPress(brush, this);
    this.block.paintLabel(brush, this.values.fontColor);
    brush
      .shapes()
      .poly([left, top, left + ARROW_WIDTH, top, left + ARROW_WIDTH / 2, top + 6])
      .fill(this.color(theme.fontPrimary));
  }

  protected override defaults(): CommonValues & Values<typeof selectAttributes> {
    const [height, side, fontSize] =
      this.declared.controlSize === ControlSize.SMALL ? [28, 12, 14] : [40, 16, 16];
    return {
      ...fadedWhenDisabled(this),
      fontSize,
      fontWeight: FontWeight.Medium,
      fontColor: theme.fontPrimary,
      backgroundColor: theme.componentBackground,
      borderRadius: height / 2,
      padding: { left: side, right: side },
      constraintSize:
        this.declared.height === undefined || this.declared.controlSize !== undefined
          ? { minHeight: height }
          : undefined,
    };
  }

  protected override measure(room: Constraints): Size {
    const width = Math.max(0, room.maxWidth - this.arrowRoom);
    const text = this.block.layOutLabel(this.label, fontOf(this.values), width);
    return { width: text.width + this.arrowRoom, height: text.height };
  }

  protected override arrange(area: Rect): void {
    const x = area.x + (this.values.arrowPosition === ArrowPosition.START ? this.arrowRoom : 0);
    this.block.place({ ...area, x, width: area.width - this.arrowRoom }, TextAlign.Start);
  }

  protected override created(): void {
    this.noteMissingValue();
  }

  protected override updated({ values }: Previous<this>): void {
    if (!sameValue([values.selected, values.value], [this.values.selected, this.values.value]))
      this.followApp(values);
    this.noteMissingValue();
    if (this.closeMenu) this.runtime.afterLayout(() => (this.menu.value = this.menuContent()));
  }

  protected override detached(): void {
    this.close();
  }

  private noteMissingValue(): void {
    if (this.chosen !== undefined || this.values.value !== undefined || !this.options[this.index]) return;
    this.report(
      'select-without-value',
      'it shows the text of its selected option, but on a device only value() sets the text.',
      'Give that text to value() too.',
      'portability',
    );
  }

  /** An app that only echoes the chosen text into `value` keeps the choice marked. */
  private followApp(before: Values<typeof selectAttributes>): void {
    const echoes = toText(this.values.value) === toText(this.options[this.index]?.value);
    if (!echoes || !sameValue(before.selected, this.values.selected)) this.chosen = undefined;
  }

  private open(): void {
    const { scene } = this;
    if (this.closeMenu || !scene || this.options.length === 0) return;
    focusNode(this, 'pointer');
    this.menu.value = this.menuContent();
    const remove = this.runtime
      .service(Popups)
      .open(() => buildSelectMenu(this.menu.value!), 'The menu of a Select');
    const closeIfOutOfReach = (): void => {
      if (!this.enabled || !this.shown || !scene.visible) this.close();
    };
    const stops = [
      remove,
      scene.laidOut.subscribe(closeIfOutOfReach),
      scene.visibilityChanged.subscribe(closeIfOutOfReach),
    ];
    this.closeMenu = () => stops.forEach((stop) => stop());
    this.invalidate('paint');
  }

  private menuContent(): MenuContent {
    return {
      anchor: this,
      name: this.label,
      look: this.values,
      options: this.options,
      selected: this.index,
      choose: (index) => this.choose(index),
      dismiss: () => this.dismiss(),
    };
  }

  private choose(index: number): void {
    const text = toText(this.options[index]?.value);
    this.chosen = index;
    this.dismiss();
    this.invalidate('layout');
    this.writeBack('selected', index);
    this.writeBack('value', text);
    this.emit('onSelect', this.values.onSelect, index, text);
  }

  /** The focus comes back first, so that `onSelect` may send it on. */
  private dismiss(): void {
    focusNode(this, 'pointer');
    this.close();
  }

  private close(): void {
    const { closeMenu } = this;
    this.closeMenu = undefined;
    closeMenu?.();
    this.invalidate('paint');
  }
}

/** A button that opens a menu of options. The menu lies over the whole app, so it may reach past a tag. */
export const Select = /* @__PURE__ */ defineComponent('Select', SelectNode, selectAttributes, [
  ['value', 'icon'],
]);
