import { shallowRef } from '@vue/reactivity';
import { SafeAreaEdge, SafeAreaType } from '../../../base/box-options.js';
import { biggest, type Constraints } from '../../../base/constraints.js';
import type { Rect, Size } from '../../../../geometry/plane.js';
import { toText } from '../../../base/resource.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import { state } from '../../../building/state.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import { HitTestMode } from '../../../input/hit-test-options.js';
import { SafeArea } from '../../../layout/safe-area.js';
import { UINode } from '../../../tree/ui-node.js';
import { Eased } from '../../controls/eased.js';
import { ColumnNode } from '../../parts/column-node.js';
import { fitInto } from '../../parts/pane.js';
import { SlottedNode } from '../../parts/slotted-node.js';
import { LayoutSafeAreaEdge } from '../navigation-options.js';
import { buildToolbarItems } from './bar-items.js';
import { BarStyle, type BarValues, type ToolbarItem } from './bar-options.js';
import { BAR_HEIGHT, buildTitleBar, titleHeights, titleOf } from './title-bar.js';

type Items = readonly ToolbarItem[] | CustomBuilder | undefined;

/** A builder may come wrapped, as `{ builder }`. An empty list is no bar. */
function itemsOf(given: Items | { builder: CustomBuilder }): Items {
  if (!given || typeof given === 'function') return given;
  return 'builder' in given ? given.builder : given.length > 0 ? given : undefined;
}

/** A title bar, a body and a toolbar: the home page of a Navigation, or a NavDestination. */
export abstract class BarredPage<
  Table = object,
  Args extends readonly unknown[] = readonly unknown[],
> extends SlottedNode<Table, Args> {
  override readonly focus: BuiltInFocus = { traversal: 'column' };
  /** From 0 for a mini title to 1 for a full one. */
  protected readonly openness = shallowRef(0);
  private readonly body = this.innerNode(ColumnNode, 'PageBody', []);
  private readonly titleBar = this.innerNode(UINode, 'TitleBar', []);
  private readonly toolBar = this.innerNode(UINode, 'ToolBar', []);
  private readonly title = this.slot('title');
  private readonly tools = this.slot('toolbarConfiguration');
  private readonly activatedTools = state(new Set<number>());
  /** How much of each bar shows, from 0 to 1. */
  private readonly reveals = { title: new Eased(this, 1, 'layout'), tools: new Eased(this, 1, 'layout') };
  private isLandscape = false;

  protected abstract get bars(): BarValues;
  protected abstract get bodyNodes(): readonly UINode[];
  /** What the back button does. Undefined where there is none. */
  protected abstract get goBack(): (() => void) | undefined;
  protected abstract get isBesideAnother(): boolean;

  override get paintOrder(): UINode[] {
    return [this.body, ...this.children.filter((child) => child !== this.body)];
  }

  /** Builds the bars again, for a change in what the getters above give. */
  buildBars(): void {
    const { bars: values, goBack, isLandscape } = this;
    let [menus, tools] = [itemsOf(values.menus), itemsOf(values.toolbarConfiguration?.[0])];
    if (
      isLandscape &&
      !this.isBesideAnother &&
      typeof menus === 'object' &&
      typeof tools === 'object' &&
      !values.hideToolBar?.[0]
    )
      [menus, tools] = [[...menus, ...tools], undefined];
    const { main, sub, builder } = titleOf(values);
    const hasTitle = Boolean(toText(main) || toText(sub) || builder || menus || goBack);
    const content = { values, menus, mostMenus: isLandscape ? 5 : 3, goBack };
    this.title.build(
      hasTitle ? () => buildTitleBar({ ...content, openness: this.openness.value }) : undefined,
    );
    const items = tools;
    const hidesText = values.toolbarConfiguration?.[1]?.hideItemValue ?? false;
    this.tools.build(
      typeof items === 'object' ? () => buildToolbarItems(items, hidesText, this.activatedTools) : items,
    );
    this.reveal(this.reveals.title, values.hideTitleBar);
    this.reveal(this.reveals.tools, values.hideToolBar);
    this.reassemble();
    this.invalidate('layout');
  }

  protected override buildSlots(): void {
    this.buildBars();
  }

  protected assemble(): readonly UINode[] {
    this.body.setChildren(this.bodyNodes);
    this.titleBar.setChildren(this.title.nodes);
    this.toolBar.setChildren(this.tools.nodes);
    const shown = (bar: UINode, { value }: Eased, hide: BarValues['hideTitleBar']): UINode[] =>
      bar.children.length > 0 && (value > 0 || !hide?.[0]) ? [bar] : [];
    return [
      ...shown(this.titleBar, this.reveals.title, this.bars.hideTitleBar),
      this.body,
      ...shown(this.toolBar, this.reveals.tools, this.bars.hideToolBar),
    ];
  }

  protected override measure(room: Constraints): Size {
    const { width, height } = this.runtime.screen;
    if (width > height !== this.isLandscape) {
      this.isLandscape = width > height;
      this.buildBars();
    }
    // A bar that has slid out of sight goes.
    this.reassemble();
    return biggest(room);
  }

  protected override arrange(area: Rect): void {
    const { bars, titleBar, toolBar, reveals } = this;
    const [mini, full] = titleHeights(this, bars);
    const titleHeight = mini + (full - mini) * this.openness.value;
    const top = titleBar.parent ? titleHeight * reveals.title.value : 0;
    const bottom = toolBar.parent ? BAR_HEIGHT * reveals.tools.value : 0;
    const [titleOptions, toolOptions] = [bars.title?.[1], bars.toolbarConfiguration?.[1]];
    const present = (bar: UINode, options: typeof toolOptions, edge: SafeAreaEdge, reveal: Eased): void =>
      bar.declare([], {
        backgroundColor: options?.backgroundColor,
        backgroundBlurStyle: options?.backgroundBlurStyle ? [options.backgroundBlurStyle] : undefined,
        opacity: reveal.value < 1 ? reveal.value : undefined,
        expandSafeArea: [[SafeAreaType.SYSTEM], [edge]],
        hitTestBehavior: options?.barStyle === BarStyle.STACK ? HitTestMode.Transparent : undefined,
      });
    present(titleBar, titleOptions, SafeAreaEdge.TOP, reveals.title);
    present(toolBar, toolOptions, SafeAreaEdge.BOTTOM, reveals.tools);
    fitInto(titleBar, { ...area, y: area.y + top - titleHeight, height: titleHeight });
    fitInto(toolBar, { ...area, y: area.y + area.height - bottom, height: BAR_HEIGHT });
    const above =
      (titleOptions?.barStyle === BarStyle.STACK ? 0 : top) || -this.ignoredInset(LayoutSafeAreaEdge.TOP);
    const below =
      (toolOptions?.barStyle === BarStyle.STACK ? 0 : bottom) ||
      -this.ignoredInset(LayoutSafeAreaEdge.BOTTOM);
    fitInto(this.body, { ...area, y: area.y + above, height: area.height - above - below });
  }

  /** How far `ignoreLayoutSafeArea` lets the body go under a system bar. That needs a page of the full height. */
  private ignoredInset(edge: LayoutSafeAreaEdge): number {
    const given = this.bars.ignoreLayoutSafeArea;
    if (!given || given[0]?.length === 0 || given[1]?.includes(edge) === false) return 0;
    const { top, bottom } = this.runtime.service(SafeArea).insets;
    if (this.size.height + top + bottom < this.runtime.screen.height - 0.5) return 0;
    return edge === LayoutSafeAreaEdge.TOP ? top : bottom;
  }

  private reveal(eased: Eased, [hide, animated]: BarValues['hideTitleBar'] = [false]): void {
    if (animated) eased.glideTo(hide ? 0 : 1);
    else eased.jumpTo(hide ? 0 : 1);
  }
}
