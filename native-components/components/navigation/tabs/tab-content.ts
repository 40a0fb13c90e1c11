import { shallowRef } from '@vue/reactivity';
import { reference, shorthand, value } from '../../../attributes/attribute-table.js';
import { Alignment, VerticalAlign } from '../../../base/alignment.js';
import type { Rect } from '../../../../geometry/plane.js';
import { theme } from '../../../base/theme.js';
import { type Children, defineComponent } from '../../../building/define-component.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import type { Semantics } from '../../../focus/semantics.js';
import type { BuiltInInput } from '../../../input/built-in-input.js';
import { HoverEffect } from '../../../input/events.js';
import type { Brush } from '../../../paint/brush.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import { UINode } from '../../../tree/ui-node.js';
import { paintPress } from '../../controls/control-look.js';
import { SlottedNode } from '../../parts/slotted-node.js';
import { buildTabLabel } from './tab-label.js';
import { LayoutMode, SelectedMode, type TabBarContent, type TabLook, toTabLook } from './tab-styles.js';

/** From this width, in vp, `LayoutMode.AUTO` puts the label beside the icon. */
const WIDE_TAB = 104;

const tabContentAttributes = {
  tabBar: {
    ...shorthand((given: TabBarContent | undefined) => ({ tabLook: toTabLook(given) })),
    takes: [['icon', 'text', 'builder']],
  },
  /** What `tabBar` sets. */
  tabLook: value<TabLook>(),
  onWillShow: reference<() => void>(),
  onWillHide: reference<() => void>(),
};

/** One tab in the bar. Its TabContent builds and owns it, and the Tabs places it. */
export class TabNode extends UINode<object, [look: TabLook]> {
  readonly isSelected = shallowRef(false);
  readonly isWide = shallowRef(false);
  /** Set by the bar. */
  choose: (() => void) | undefined;

  /** The bar is one stop for the Tab key, and the arrows move within it. */
  override get focus(): BuiltInFocus {
    return { focusable: this.isSelected.value, leaf: true };
  }

  override get input(): BuiltInInput {
    return {
      click: () => this.choose?.(),
      hoverEffect: this.args[0].builder ? HoverEffect.None : HoverEffect.Highlight,
    };
  }

  override get semantics(): Semantics {
    return { role: 'tab', aria: { selected: this.isSelected.value } };
  }

  select(isSelected: boolean): void {
    if (this.isSelected.value === isSelected) return;
    this.isSelected.value = isSelected;
    this.invalidate('paint');
  }

  override paint(brush: Brush): void {
    const [{ selectedMode, board, indicator, builder }] = this.args;
    const [label] = this.children;
    if (label && selectedMode === SelectedMode.BOARD && this.isSelected.value) {
      const height = Math.min(this.size.height, label.size.height + 12);
      const width = Math.min(this.size.width, label.size.width + 16);
      brush
        .shapes()
        .roundRect(
          (this.size.width - width) / 2,
          (this.size.height - height) / 2,
          width,
          height,
          this.vp(board?.borderRadius) ?? 8,
        )
        .fill(this.color(indicator?.color ?? theme.brand));
    }
    if (!builder) paintPress(brush, this);
  }

  protected override defaults(): CommonValues {
    const [{ kind, id, padding, builder, verticalAlign }] = this.args;
    const side = kind === 'bottom' ? 4 : 8;
    const align =
      verticalAlign === VerticalAlign.Top
        ? Alignment.Top
        : verticalAlign === VerticalAlign.Bottom
          ? Alignment.Bottom
          : undefined;
    return builder ? {} : { id, align, padding: padding ?? { left: side, right: side }, borderRadius: 8 };
  }

  protected override arrange(area: Rect): void {
    super.arrange(area);
    if (this.args[0].layoutMode === LayoutMode.AUTO) this.isWide.value = this.size.width > WIDE_TAB;
  }
}

export class TabContentNode extends SlottedNode<typeof tabContentAttributes, [children?: Children]> {
  override readonly semantics: Semantics = { role: 'tabpanel' };
  readonly tab: TabNode = this.innerNode(TabNode, 'Tab', [{ kind: 'plain' }]);
  private readonly page = this.slot('build');
  private readonly label = this.slot('tabBar');
  private isLoaded = false;

  /** Builds its children, which then stay. */
  load(): void {
    if (this.isLoaded) return;
    this.isLoaded = true;
    this.page.build(this.args[0]);
  }

  protected override defaults(): CommonValues {
    return { clip: true };
  }

  protected override buildSlots(): void {
    const { tab } = this;
    const look = this.values.tabLook ?? { kind: 'plain' };
    tab.declare([look], {});
    this.label.build(
      look.builder ?? (() => buildTabLabel(this, look, tab.isSelected.value, tab.isWide.value)),
    );
    if (this.isLoaded) this.page.build(this.args[0]);
  }

  protected assemble(): readonly UINode[] {
    this.tab.setChildren(this.label.nodes);
    return this.page.nodes;
  }
}

/** One page of a Tabs. Its children are built when it is first shown, and kept from then on. */
export const TabContent = /* @__PURE__ */ defineComponent(
  'TabContent',
  TabContentNode,
  tabContentAttributes,
  ['value'],
);
