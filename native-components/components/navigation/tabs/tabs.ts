import { SafeAreaEdge, SafeAreaType } from '../../../base/box-options.js';
import { biggest, type Constraints, within } from '../../../base/constraints.js';
import type { Rect, Size } from '../../../../geometry/plane.js';
import { theme } from '../../../base/theme.js';
import { defineContainer } from '../../../building/define-component.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import type { Brush } from '../../../paint/brush.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import type { Previous, UINode } from '../../../tree/ui-node.js';
import { type Axes, exactly, HORIZONTAL, VERTICAL } from '../../containers/axes.js';
import { SlottedNode } from '../../parts/slotted-node.js';
import { barSizeOf } from './tab-bar-layout.js';
import { TabBarNode } from './tab-bar.js';
import { TabContentNode } from './tab-content.js';
import { TabPagesNode } from './tab-pages.js';
import { TabSwitcher } from './tab-switcher.js';
import { AnimationMode, BarPosition, tabsAttributes } from './tabs-attributes.js';
import { type TabsController, tabsControllers } from './tabs-controller.js';
import { announce, TabContentState } from '../../../tree/observations.js';

export interface TabsOptions {
  barPosition?: BarPosition;
  index?: number;
  controller?: TabsController;
}

/** In ms. */
const USUAL_DURATION = 300;

/** A custom component with attributes puts a node of its own in between. */
const tabContentIn = (child: UINode): TabContentNode | undefined =>
  [child, child.children[0]].find((node) => node instanceof TabContentNode);

class TabsNode extends SlottedNode<typeof tabsAttributes, [options?: TabsOptions]> {
  pages: readonly TabContentNode[] = [];
  private readonly switcher: TabSwitcher = new TabSwitcher(this, (from, to) =>
    this.selectionChanged(from, to),
  );
  private readonly bar: TabBarNode = this.innerNode(TabBarNode, 'TabBar', [this, this.switcher]);
  private readonly viewport: TabPagesNode = this.innerNode(TabPagesNode, 'TabPages', [this, this.switcher]);
  private barLook: CommonValues = {};
  /** Set by the app, and applied by the next layout, which knows how many pages there are. */
  private wantedIndex: number | undefined;

  override get focus(): BuiltInFocus {
    return { traversal: this.axes.vertical ? 'column' : 'row' };
  }

  /** The bar lies over the pages, wherever it stands in the Tab order. */
  override get paintOrder(): UINode[] {
    return [this.viewport, this.bar];
  }

  changeIndex(wanted: number): void {
    const index = this.pages[wanted] ? wanted : 0;
    if (this.switcher.count === 0) this.wantedIndex = wanted;
    else if (this.switcher.allows(index)) this.switcher.switchTo(index, this.duration);
  }

  restyleBar(look: CommonValues): void {
    this.barLook = { ...this.barLook, ...look };
    this.buildSlots();
  }

  override paint(brush: Brush): void {
    const { axes, bar, dividerWidth } = this;
    const { color = theme.divider, startMargin, endMargin } = this.values.divider ?? {};
    if (dividerWidth === 0) return;
    const [before, after] = [this.vp(startMargin) ?? 0, this.vp(endMargin) ?? 0];
    const area = this.contentArea;
    const along = axes.along(bar.offset) + (this.isBarAtEnd ? -dividerWidth : axes.length(bar.size));
    const { x, y, width, height } = axes.rect(
      along,
      axes.across(area) + before,
      dividerWidth,
      Math.max(0, axes.breadth(area) - before - after),
    );
    brush.shapes().rect(x, y, width, height).fill(this.color(color));
  }

  protected override defaults(): CommonValues {
    return { expandSafeArea: [[SafeAreaType.SYSTEM], [SafeAreaEdge.BOTTOM]] };
  }

  protected override created(): void {
    tabsControllers.bind(this, this.args[0]?.controller);
    this.wantedIndex = this.args[0]?.index;
  }

  protected override updated({ args: [before] }: Previous<this>): void {
    const { index, controller } = this.args[0] ?? {};
    tabsControllers.bind(this, controller);
    // An app that keeps `index` in step with the events is not asking for a page.
    if (index !== before?.index)
      this.wantedIndex = index === this.switcher.selected && this.switcher.count > 0 ? undefined : index;
  }

  protected override detached(): void {
    this.switcher.finish();
  }

  protected override disposed(): void {
    super.disposed();
    tabsControllers.bind(this, undefined);
  }

  protected override buildSlots(): void {
    const expandSafeArea = this.isBarAtEnd && this.axes.vertical ? this.values.expandSafeArea : undefined;
    this.bar.declare(this.bar.args, {
      backgroundColor: this.values.barBackgroundColor,
      backgroundBlurStyle: this.values.barBackgroundBlurStyle,
      expandSafeArea,
      ...this.barLook,
    });
  }

  protected assemble(): readonly UINode[] {
    const given = this.content.filter(tabContentIn);
    if (given.length < this.content.length)
      this.report(
        'wrong-child',
        'its children must be TabContent. The others are not shown.',
        'Wrap each page in a TabContent.',
      );
    this.pages = given.map((child) => tabContentIn(child)!);
    this.viewport.setPages(given);
    this.bar.setChildren(this.pages.map(({ tab }) => tab));
    this.pages.forEach(({ tab }, index) => (tab.choose = () => this.choose(index)));
    return this.isBarAtEnd ? [this.viewport, this.bar] : [this.bar, this.viewport];
  }

  protected override measure(room: Constraints): Size {
    const { axes, bar, viewport, values } = this;
    const whole = biggest(room);
    this.followPages();
    // Both show the switcher's state, which their constraints say nothing of.
    bar.invalidate('layout');
    viewport.invalidate('layout');
    bar.layout({ ...within(whole), ...barSizeOf(this, whole, this.isBottomStyle) });
    const taken = values.barOverlap ? 0 : axes.length(bar.size) + this.dividerWidth;
    const [along] = axes.split(room);
    const left = Math.max(0, axes.length(whole) - taken);
    const wraps = values[axes.vertical ? 'height' : 'width'] === 'auto' && along.exact === undefined;
    const pages = viewport.layout(
      axes.join(
        wraps ? { most: along.most - taken, whole: left } : exactly(left),
        exactly(axes.breadth(whole)),
      ),
    );
    return axes.size(axes.length(pages) + taken, axes.breadth(whole));
  }

  protected override arrange(area: Rect): void {
    const { axes, bar, viewport, isBarAtEnd } = this;
    const place = (node: UINode, isAtEnd: boolean): void =>
      node.place(
        axes.point(
          axes.along(area) + (isAtEnd ? axes.length(area) - axes.length(node.size) : 0),
          axes.across(area) + (axes.breadth(area) - axes.breadth(node.size)) / 2,
        ),
      );
    place(bar, isBarAtEnd);
    place(viewport, !isBarAtEnd);
  }

  /** From the bar to the pages. */
  private get axes(): Axes {
    return this.values.vertical ? HORIZONTAL : VERTICAL;
  }

  private get isBarAtEnd(): boolean {
    return (this.values.barPosition ?? this.args[0]?.barPosition) === BarPosition.End;
  }

  private get isBottomStyle(): boolean {
    return this.pages.length > 0 && this.pages.every(({ tab }) => tab.args[0].kind === 'bottom');
  }

  private get dividerWidth(): number {
    return Math.max(0, this.vp(this.values.divider?.strokeWidth) ?? 0);
  }

  private get duration(): number {
    const { animationMode, animationDuration = -1 } = this.values;
    if (animationMode === AnimationMode.NO_ANIMATION) return 0;
    return animationDuration >= 0 ? animationDuration : this.isBottomStyle ? 0 : USUAL_DURATION;
  }

  private choose(index: number): void {
    if (!this.switcher.allows(index)) return;
    this.emit('onTabBarClick', this.values.onTabBarClick, index);
    this.switcher.switchTo(index, this.duration);
  }

  /** Takes up the wanted index and the number of pages, and builds those that show. */
  private followPages(): void {
    const { switcher, pages, wantedIndex, runtime } = this;
    const isFirst = switcher.count === 0;
    switcher.count = pages.length;
    if (pages.length === 0) return;
    this.wantedIndex = undefined;
    const wanted = wantedIndex ?? switcher.selected;
    const index = pages[wanted] ? wanted : 0;
    if (isFirst) {
      switcher.index = switcher.selected = index;
      pages[index]!.emit('onWillShow', pages[index]!.values.onWillShow);
      runtime.afterLayout(() => this.bar.center(index, false));
    } else if (index !== switcher.selected)
      runtime.afterLayout(
        () => (!pages[switcher.selected] || switcher.allows(index)) && switcher.switchTo(index, 0),
      );
    pages.forEach((page, each) => {
      page.tab.select(each === switcher.selected);
      if (switcher.placeOf(each) !== undefined) page.load();
    });
  }

  private selectionChanged(from: number, to: number): void {
    const [left, entered] = [this.pages[from], this.pages[to]];
    left?.tab.select(false);
    entered?.tab.select(true);
    left?.emit('onWillHide', left.values.onWillHide);
    entered?.emit('onWillShow', entered.values.onWillShow);
    entered?.load();
    this.bar.center(to, true);
    this.announceTab(from, TabContentState.ON_HIDE);
    this.announceTab(to, TabContentState.ON_SHOW);
  }

  private announceTab(index: number, state: TabContentState): void {
    const page = this.pages[index];
    if (!page) return;
    const content = { tabContentId: page.values.id ?? '', tabContentUniqueId: page.uniqueId };
    announce(this.runtime, 'tabContentUpdate', () => [
      { ...content, state, index, id: this.values.id ?? '', uniqueId: this.uniqueId },
    ]);
  }
}

/** Shows one of its TabContent children at a time, with a bar of tabs to choose from. */
export const Tabs = /* @__PURE__ */ defineContainer('Tabs', TabsNode, tabsAttributes, [
  ['barPosition', 'index', 'controller'],
]);
