import { shallowRef } from '@vue/reactivity';
import { options, reference, value } from '../../../attributes/attribute-table.js';
import { Visibility } from '../../../base/box-options.js';
import type { ResourceColor } from '../../../base/color.js';
import { type Constraints, loosen } from '../../../base/constraints.js';
import type { Rect, Size } from '../../../../geometry/plane.js';
import { LengthMetrics } from '../../../base/length.js';
import type { ResourceStr } from '../../../base/resource.js';
import { theme } from '../../../base/theme.js';
import { type CustomBuilder, defineComponent } from '../../../building/define-component.js';
import { state } from '../../../building/state.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import { KeyCode } from '../../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../../focus/key-event.js';
import type { Semantics } from '../../../focus/semantics.js';
import type { BuiltInInput } from '../../../input/built-in-input.js';
import { HoverEffect } from '../../../input/events.js';
import type { Brush } from '../../../paint/brush.js';
import { type Font, FONT_OPTIONS, FontWeight } from '../../../text/font.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import { measureStacked } from '../../../tree/stack-layout.js';
import type { UINode } from '../../../tree/ui-node.js';
import { Row } from '../../basic/row-and-column.js';
import { Stack } from '../../basic/stack.js';
import { fadedWhenDisabled, paintPress } from '../../controls/control-look.js';
import { Glyph } from '../../parts/glyph.js';
import { SlottedNode } from '../../parts/slotted-node.js';
import { Text, TextOverflow } from '../../text/text.js';
import { Placement, SubMenuExpandingMode } from '../options.js';
import { buildMenuIcon, ICON_SIZE, type MenuIcon, type SymbolModifier } from './menu-icons.js';
import { ITEM_PADDING, type MenuLook, menuOf } from './menu.js';
import { OpenMenu, openMenuOf } from './open-menu.js';

export interface MenuItemOptions {
  content?: ResourceStr;
  startIcon?: ResourceStr | undefined;
  symbolStartIcon?: SymbolModifier | undefined;
  endIcon?: ResourceStr;
  symbolEndIcon?: SymbolModifier;
  labelInfo?: ResourceStr;
  /** Its submenu. */
  builder?: CustomBuilder;
}

const menuItemAttributes = {
  selected: value<boolean>('none'),
  selectIcon: value<boolean | MenuIcon>(),
  contentFont: options<Font>(FONT_OPTIONS),
  contentFontColor: value<ResourceColor>(),
  labelFont: options<Font>(FONT_OPTIONS),
  labelFontColor: value<ResourceColor>(),
  onChange: reference<(selected: boolean) => void>(),
};

const [HEIGHT, GAP] = [48, 8];

class MenuItemNode extends SlottedNode<
  typeof menuItemAttributes,
  [value?: MenuItemOptions | CustomBuilder, content?: CustomBuilder]
> {
  override readonly input: BuiltInInput = {
    click: () => this.choose(),
    hover: (isHover) => isHover && this.mode === SubMenuExpandingMode.SIDE_EXPAND && this.showSubmenu(),
    hoverEffect: HoverEffect.Highlight,
  };
  private readonly leading = this.slot('content');
  private readonly trailing = this.slot('labelInfo');
  private readonly embedded = this.slot('builder');
  private readonly menu = shallowRef<ReturnType<typeof menuOf>>();
  private readonly isSelected = state(false);
  private readonly isExpanded = state(false);
  private lastGiven: boolean | undefined;
  private rowHeight = 0;

  override get focus(): BuiltInFocus {
    return { focusable: true, leaf: this.embedded.nodes.length === 0, key: (event) => this.key(event) };
  }

  override get semantics(): Semantics {
    if (this.options.builder)
      return { role: 'menuitem', aria: { haspopup: 'menu', expanded: this.isExpanded.value } };
    return this.values.selectIcon
      ? { role: 'menuitemcheckbox', aria: { checked: this.isSelected.value } }
      : { role: 'menuitem' };
  }

  private get options(): MenuItemOptions {
    return (typeof this.args[0] === 'object' && this.args[0]) || {};
  }

  private get look(): MenuLook {
    return this.menu.value?.look.value ?? {};
  }

  private get mode(): SubMenuExpandingMode {
    return this.look.subMenuExpandingMode ?? SubMenuExpandingMode.SIDE_EXPAND;
  }

  override paint(brush: Brush): void {
    paintPress(brush, this);
  }

  protected override defaults(): CommonValues {
    const padding = this.args.some((arg) => typeof arg === 'function')
      ? 0
      : { left: ITEM_PADDING, right: ITEM_PADDING };
    return {
      ...fadedWhenDisabled(this),
      padding,
      borderRadius: 16,
      focusBox: { margin: LengthMetrics.vp(-2) },
    };
  }

  protected override attached(): void {
    this.menu.value = menuOf(this);
  }

  protected assemble(): readonly UINode[] {
    return [...this.leading.nodes, ...this.trailing.nodes, ...this.embedded.nodes];
  }

  protected override buildSlots(): void {
    if (this.values.selected !== this.lastGiven) this.isSelected.value = this.values.selected === true;
    this.lastGiven = this.values.selected;
    const custom = this.args.find((arg) => typeof arg === 'function');
    this.leading.build(custom ?? (() => this.buildLeading()));
    this.trailing.build(custom ? undefined : () => this.buildTrailing());
    this.embedded.build(
      () =>
        this.isExpanded.value &&
        this.mode === SubMenuExpandingMode.EMBEDDED_EXPAND &&
        this.options.builder?.(),
    );
  }

  protected override measure(room: Constraints): Size {
    const offered = loosen(room);
    const end = measureStacked(this.trailing.nodes, { ...offered, maxWidth: room.maxWidth / 2 });
    const taken = end.width > 0 ? end.width + GAP : 0;
    const start = measureStacked(this.leading.nodes, {
      ...offered,
      maxWidth: Math.max(0, room.maxWidth - taken),
    });
    const below = this.embedded.nodes.map((node) => node.layout({ ...offered, width: room.width }).height);
    this.rowHeight =
      room.height ?? Math.max(this.trailing.nodes.length > 0 ? HEIGHT : 0, start.height, end.height);
    return { width: start.width + taken, height: this.rowHeight + Math.max(0, ...below) };
  }

  protected override arrange({ x, y, width }: Rect): void {
    const middle = (node: UINode): number => y + (this.rowHeight - node.outerSize.height) / 2;
    for (const node of this.leading.nodes) node.place({ x, y: middle(node) });
    for (const node of this.trailing.nodes)
      node.place({ x: x + width - node.outerSize.width, y: middle(node) });
    for (const node of this.embedded.nodes) node.place({ x, y: y + this.rowHeight });
  }

  private label(
    text: ResourceStr | undefined,
    font: Font | undefined,
    color: ResourceColor | undefined,
  ): ReturnType<typeof Text> {
    const { look } = this;
    return Text(text)
      .font({ size: look.fontSize ?? 16, weight: FontWeight.Medium, ...look.font, ...font })
      .fontColor(color)
      .maxLines(1)
      .textOverflow({ overflow: TextOverflow.Ellipsis });
  }

  private buildLeading(): void {
    const { options: given, values } = this;
    const { selectIcon } = values;
    Row({ space: GAP }, () => {
      if (selectIcon)
        Stack(() => (selectIcon === true ? Glyph('check') : buildMenuIcon(selectIcon)))
          .size(ICON_SIZE)
          .visibility(this.isSelected.value ? Visibility.Visible : Visibility.Hidden);
      buildMenuIcon(given.symbolStartIcon ?? given.startIcon);
      this.label(
        given.content,
        values.contentFont,
        values.contentFontColor ?? this.look.fontColor,
      ).flexShrink(1);
    });
  }

  private buildTrailing(): void {
    const { options: given, values } = this;
    const icon = given.symbolEndIcon ?? given.endIcon;
    Row({ space: GAP }, () => {
      if (given.labelInfo)
        this.label(
          given.labelInfo,
          values.labelFont,
          values.labelFontColor ?? this.look.fontColor ?? theme.fontSecondary,
        );
      buildMenuIcon(icon);
      if (!icon && given.builder && this.mode !== SubMenuExpandingMode.SIDE_EXPAND)
        Glyph('next', theme.fontTertiary)
          .size({ width: 16, height: 16 })
          .rotate({ angle: this.isExpanded.value ? 90 : 0 });
    });
  }

  private choose(): void {
    this.isSelected.value = !this.isSelected.value;
    this.writeBack('selected', this.isSelected.value);
    this.emit('onChange', this.values.onChange, this.isSelected.value);
    if (!this.options.builder) openMenuOf(this)?.finish();
    else if (this.mode === SubMenuExpandingMode.EMBEDDED_EXPAND)
      this.isExpanded.value = !this.isExpanded.value;
    else this.showSubmenu();
  }

  private key({ type, keyCode }: KeyEvent): boolean {
    const opens =
      keyCode === KeyCode.KEYCODE_DPAD_RIGHT && this.mode !== SubMenuExpandingMode.EMBEDDED_EXPAND;
    if (opens && type === KeyType.Down) this.showSubmenu();
    return opens && this.options.builder !== undefined;
  }

  /** It also closes the submenu of any other item. */
  private showSubmenu(): void {
    const parent = openMenuOf(this);
    if (!parent?.popup.isOpen || this.isExpanded.value) return;
    parent.submenu?.popup.close();
    if (!this.options.builder) return;
    const placement = this.mode === SubMenuExpandingMode.STACK_EXPAND ? Placement.Bottom : Placement.RightTop;
    const content = (): unknown => this.options.builder?.();
    parent.submenu = new OpenMenu({
      api: 'MenuItem',
      owner: this,
      parent,
      options: () => ({ placement }),
      content,
    });
    const setExpanded = (isExpanded: boolean): void => {
      this.isExpanded.value = isExpanded;
      this.invalidate('paint');
    };
    setExpanded(true);
    parent.submenu.popup.open().whileOpen(() => setExpanded(false));
  }
}

export const MenuItem = /* @__PURE__ */ defineComponent('MenuItem', MenuItemNode, menuItemAttributes, [
  ['content', 'startIcon', 'symbolStartIcon', 'endIcon', 'symbolEndIcon', 'labelInfo', 'builder'],
  'value',
]);
