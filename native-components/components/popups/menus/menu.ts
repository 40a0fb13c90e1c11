import { shallowRef } from '@vue/reactivity';
import { nullable, options, value } from '../../../attributes/attribute-table.js';
import type { ResourceColor } from '../../../base/color.js';
import { type Constraints, loosen } from '../../../base/constraints.js';
import { clamp, type Rect, type Size } from '../../../../geometry/plane.js';
import type { Length } from '../../../base/length.js';
import { type ResourceStr, toText } from '../../../base/resource.js';
import { theme } from '../../../base/theme.js';
import { type CustomBuilder, defineContainer } from '../../../building/define-component.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import type { Semantics } from '../../../focus/semantics.js';
import { lineage } from '../../../input/node-input.js';
import type { Brush } from '../../../paint/brush.js';
import { type Font, FONT_OPTIONS, FontWeight } from '../../../text/font.js';
import type { Values } from '../../../tree/attribute.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import type { UINode } from '../../../tree/ui-node.js';
import type { DividerOptions } from '../../controls/select-menu.js';
import { SlottedNode } from '../../parts/slotted-node.js';
import { Text } from '../../text/text.js';
import type { Radius } from '../look.js';
import type { SubMenuExpandingMode } from '../options.js';
import { MENU_RADIUS } from './open-menu.js';

const DIVIDER = ['strokeWidth', 'color', 'startMargin', 'endMargin'] as const;

const menuAttributes = {
  font: options<Font>(FONT_OPTIONS),
  fontSize: value<Length>(),
  fontColor: value<ResourceColor>(),
  radius: value<Radius>(),
  menuItemDivider: nullable<DividerOptions>(DIVIDER),
  menuItemGroupDivider: nullable<DividerOptions>(DIVIDER),
  subMenuExpandingMode: value<SubMenuExpandingMode>(),
};

export type MenuLook = Values<typeof menuAttributes>;

export const ITEM_PADDING = 12;
/** Two columns of a phone's grid, less the menu's padding. */
const USUAL_WIDTH = 152;

/** Stacks items, all as wide as the widest, with the menu's dividers between them. */
abstract class ItemColumnNode<Table, Args extends readonly unknown[]> extends SlottedNode<Table, Args> {
  override readonly focus: BuiltInFocus = { traversal: 'column' };

  override paintOver(brush: Brush): void {
    const { menuItemDivider, menuItemGroupDivider = {} } = menuOf(this)?.values ?? {};
    const items = this.inFlow(this.content);
    for (const [index, item] of items.slice(1).entries()) {
      const line =
        item instanceof GroupNode || items[index] instanceof GroupNode
          ? menuItemGroupDivider
          : menuItemDivider;
      if (!line) continue;
      const { x, width } = this.contentArea;
      const margins = [line.startMargin, line.endMargin].map(
        (margin) => this.vp(margin, width) ?? ITEM_PADDING,
      );
      const [start = 0, end = 0] = margins[0]! + margins[1]! > width ? [] : margins;
      const thickness = Math.max(0, this.vp(line.strokeWidth) ?? 1 / brush.resolution);
      const top = brush.snap(item.offset.y - thickness / 2);
      brush
        .shapes()
        .rect(x + start, top, width - start - end, thickness)
        .fill(this.color(line.color ?? theme.divider));
    }
  }

  protected override measure(room: Constraints): Size {
    const offered = { ...loosen(room), maxHeight: Infinity };
    const widest = (): number => Math.max(...this.flowChildren.map((child) => child.layout(offered).width));
    const width = room.width ?? clamp(widest(), Math.min(USUAL_WIDTH, room.maxWidth), room.maxWidth);
    const heights = this.flowChildren.map((child) => {
      const stretches = child.declared.width === undefined;
      return child.layout({
        ...offered,
        maxWidth: width,
        percentWidth: width,
        width: stretches ? width : undefined,
      }).height;
    });
    return { width, height: heights.reduce((sum, height) => sum + height, 0) };
  }

  protected override arrange({ x, y }: Rect): void {
    for (const child of this.flowChildren) {
      child.place({ x, y });
      y += child.outerSize.height;
    }
  }
}

class MenuNode extends ItemColumnNode<typeof menuAttributes, []> {
  /** Its items read this while building. */
  readonly look = shallowRef<MenuLook>({});

  protected assemble(): readonly UINode[] {
    return this.content;
  }

  protected override buildSlots(): void {
    this.look.value = this.values;
    for (const child of this.children) child.invalidate('paint');
  }

  protected override defaults(): CommonValues {
    return {
      padding: 4,
      borderRadius: this.declared.radius ?? MENU_RADIUS,
      constraintSize: { minWidth: 64 },
    };
  }
}

export function menuOf(node: UINode): MenuNode | undefined {
  return lineage(node).find((outer) => outer instanceof MenuNode);
}

export function buildMenuHeading(text: ResourceStr): void {
  Text(text).fontSize(18).fontWeight(FontWeight.Bold).padding(ITEM_PADDING);
}

type GroupOptions = Partial<Record<'header' | 'footer', ResourceStr | CustomBuilder>>;

class GroupNode extends ItemColumnNode<object, [options?: GroupOptions]> {
  private readonly header = this.slot('header');
  private readonly footer = this.slot('footer');

  override get semantics(): Semantics {
    const header = this.args[0]?.header;
    return { role: 'group', name: typeof header === 'function' ? undefined : toText(header) };
  }

  protected assemble(): readonly UINode[] {
    return [...this.header.nodes, ...this.content, ...this.footer.nodes];
  }

  protected override buildSlots(): void {
    const { header, footer } = this.args[0] ?? {};
    const note = (text: ResourceStr): unknown =>
      Text(text).fontSize(14).fontColor(theme.fontSecondary).padding(ITEM_PADDING);
    this.header.build(
      typeof header === 'function' ? header : header ? () => buildMenuHeading(header) : undefined,
    );
    this.footer.build(typeof footer === 'function' ? footer : footer ? () => note(footer) : undefined);
  }
}

/** The content of `bindMenu` or `bindContextMenu`: a column of `MenuItem` and `MenuItemGroup`. */
export const Menu = /* @__PURE__ */ defineContainer('Menu', MenuNode, menuAttributes, []);
export const MenuItemGroup = /* @__PURE__ */ defineContainer('MenuItemGroup', GroupNode, {}, [
  ['header', 'footer'],
]);
