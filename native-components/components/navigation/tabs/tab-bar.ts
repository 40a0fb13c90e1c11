import { clamp, type Rect, type Size } from '../../../../geometry/plane.js';
import type { Constraints } from '../../../base/constraints.js';
import { theme } from '../../../base/theme.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import { KeyCode } from '../../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../../focus/key-event.js';
import { focusNode } from '../../../focus/request-focus.js';
import type { Semantics } from '../../../focus/semantics.js';
import type { Brush } from '../../../paint/brush.js';
import type { UINode } from '../../../tree/ui-node.js';
import { type Axes, exactly, HORIZONTAL, upTo, VERTICAL } from '../../containers/axes.js';
import { arrowStep } from '../../containers/scrolling/scroll-input.js';
import {
  BarState,
  EdgeEffect,
  type ScrollableValues,
  ScrollSource,
} from '../../containers/scrolling/scroll-options.js';
import { ScrollableNode } from '../../containers/scrolling/scrollable-node.js';
import { divideBar } from './tab-bar-layout.js';
import type { TabNode } from './tab-content.js';
import { SelectedMode } from './tab-styles.js';
import type { TabSwitcher } from './tab-switcher.js';
import type { TabsHost } from './tabs-attributes.js';

/** In vp. */
const [FADE_LENGTH, FADE_STEP] = [32, 2];

/** The nearest background color at or above a node. */
function backdropOf(node: UINode): ReturnType<UINode['color']> {
  const own = node.color(node.values.backgroundColor);
  if (own.alpha > 0) return own;
  return node.parent ? backdropOf(node.parent) : node.color(theme.background);
}

/** The strip of tabs. It scrolls when they do not fit, and draws the line under the selected one. */
export class TabBarNode extends ScrollableNode<object, [tabs: TabsHost, switcher: TabSwitcher]> {
  private lead = 0;
  private lengths: number[] = [];

  get axes(): Axes {
    return this.args[0].values.vertical ? VERTICAL : HORIZONTAL;
  }

  override get settings(): ScrollableValues {
    return { scrollBar: BarState.Off, edgeEffect: [EdgeEffect.Spring] };
  }

  /** A raised button in a fixed bar may stand out of it. */
  override get clips(): boolean {
    return this.range > 0;
  }

  override get semantics(): Semantics {
    return { role: 'tablist', aria: { orientation: this.axes.vertical ? 'vertical' : undefined } };
  }

  override get focus(): BuiltInFocus {
    return { key: (event) => event.type === KeyType.Down && this.chooseByKey(event) };
  }

  private get tabs(): readonly TabNode[] {
    return this.children as readonly TabNode[];
  }

  /** Scrolls a tab to the middle. */
  center(index: number, isAnimated: boolean): void {
    const { axes } = this;
    const tab = this.tabs[index];
    if (!tab || this.range === 0) return;
    const target = (): number => axes.along(tab.offset) + (axes.length(tab.size) - this.viewport) / 2;
    if (isAnimated) this.motion.glide({ target, source: ScrollSource.SCROLLER_ANIMATION });
    else this.move(target() - this.scrolled, ScrollSource.SCROLLER);
  }

  override paintOver(brush: Brush): void {
    this.paintIndicator(brush);
    if (this.args[0].values.fadingEdge === false) return;
    if (this.scrolled > 0) this.paintFade(brush, (into) => into);
    if (!this.isAtEnd) this.paintFade(brush, (into) => this.viewport - into - FADE_STEP);
  }

  protected readonly scroller = undefined;

  protected willScroll(): undefined {
    return undefined;
  }

  protected didScroll(): void {}

  protected override measure(room: Constraints): Size {
    const { axes, tabs } = this;
    const [along, across] = axes.split(room);
    const naturalOf = (tab: TabNode): number =>
      axes.length(tab.layout(axes.join({ most: Infinity, whole: along.whole }, across)));
    [this.lead, this.lengths] = divideBar(this.args[0], tabs, along.most, naturalOf);
    const layOut = (offered: typeof across): number[] =>
      tabs.map((tab, index) => axes.breadth(tab.layout(axes.join(exactly(this.lengths[index]!), offered))));
    const breadth = across.exact ?? Math.max(0, ...layOut(upTo(across.whole)));
    layOut(exactly(breadth));
    return axes.size(along.most, breadth);
  }

  protected override arrange(area: Rect): void {
    let at = this.lead;
    this.tabs.forEach((tab, index) => {
      tab.place(this.axes.point(at));
      at += this.lengths[index]!;
    });
    this.setExtent(this.axes.length(area), at + this.lead);
  }

  private chooseByKey(event: KeyEvent): boolean {
    const { tabs } = this;
    const [, switcher] = this.args;
    const ends: Partial<Record<KeyCode, number>> = {
      [KeyCode.KEYCODE_MOVE_HOME]: 0,
      [KeyCode.KEYCODE_MOVE_END]: tabs.length - 1,
    };
    const index = ends[event.keyCode] ?? switcher.selected + arrowStep(this.axes, event);
    const tab = index === switcher.selected ? undefined : tabs[index];
    tab?.choose?.();
    if (tab && switcher.selected === index) focusNode(tab, 'key');
    return tab !== undefined;
  }

  /** Undefined for a tab whose style has no line. */
  private indicatorOf(tab: TabNode | undefined): Rect | undefined {
    const label = tab?.children[0];
    if (!label) return undefined;
    const [{ kind, builder, icon, selectedMode, indicator = {} }] = tab.args;
    if (kind === 'bottom' || builder || icon || selectedMode === SelectedMode.BOARD) return undefined;
    const width = Math.max(0, this.vp(indicator.width) ?? 0) || label.size.width;
    return {
      x: tab.offset.x + label.offset.x + (label.size.width - width) / 2 - this.shownOffset,
      y: label.offset.y + label.size.height + Math.max(0, this.vp(indicator.marginTop) ?? 8),
      width,
      height: Math.max(0, this.vp(indicator.height) ?? 2),
    };
  }

  private paintIndicator(brush: Brush): void {
    const [, { index, coming = index, selected, shift }] = this.args;
    const [from, to = from] = [this.indicatorOf(this.tabs[index]), this.indicatorOf(this.tabs[coming])];
    if (this.axes.vertical || !from || !to) return;
    const between = (name: keyof Rect): number =>
      from[name] + (to[name] - from[name]) * clamp(Math.abs(shift), 0, 1);
    const { color = theme.brand, borderRadius } = this.tabs[selected]?.args[0].indicator ?? {};
    brush
      .shapes()
      .roundRect(between('x'), between('y'), between('width'), between('height'), this.vp(borderRadius) ?? 0)
      .fill(this.color(color));
  }

  private paintFade(brush: Brush, placeOf: (into: number) => number): void {
    const { axes } = this;
    const { color, alpha } = backdropOf(this);
    const shapes = brush.shapes();
    for (let into = 0; into < FADE_LENGTH; into += FADE_STEP) {
      const { x, y, width, height } = axes.rect(placeOf(into), 0, FADE_STEP, axes.breadth(this.size));
      shapes.rect(x, y, width, height).fill({ color, alpha: alpha * (1 - into / FADE_LENGTH) });
    }
  }
}
