import { value } from '../../attributes/attribute-table.js';
import type { ResourceColor } from '../../base/color.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { clamp, type Point, type Rect, type Size } from '../../../geometry/plane.js';
import { sameValue } from '../../base/snapshot.js';
import { theme } from '../../base/theme.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import { PanGesture } from '../../gestures/gestures.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { measureStacked } from '../../tree/stack-layout.js';
import { UINode } from '../../tree/ui-node.js';
import { type Axes, HORIZONTAL, VERTICAL } from '../containers/axes.js';
import { distribute } from '../containers/scrolling/nested-scroll.js';
import { BarFade, thumbLengthOf } from '../containers/scrolling/scroll-bar.js';
import { panDirectionOf, panOffset } from '../containers/scrolling/scroll-input.js';
import { BarState, ScrollSource } from '../containers/scrolling/scroll-options.js';
import { type ScrollableNode, scrollers } from '../containers/scrolling/scrollable-node.js';
import type { Scroller } from '../containers/scrolling/scroller.js';

export enum ScrollBarDirection {
  Vertical = 0,
  Horizontal = 1,
  None = 2,
}

export interface ScrollBarOptions {
  scroller: Scroller;
  direction?: ScrollBarDirection;
  state?: BarState;
}

/** In vp, with no child. */
const [THUMB_WIDTH, THUMB_MARGIN] = [4, 4];

const scrollBarAttributes = {
  enableNestedScroll: value<boolean>('none'),
  scrollBarColor: value<ResourceColor>('paint'),
};

class ScrollBarNode extends UINode<typeof scrollBarAttributes, [options?: ScrollBarOptions]> {
  private readonly fade: BarFade = new BarFade(this, () => this.refreshValues());
  private followed: readonly [scrolled: number, range: number] = [0, 0];
  private dragged: number | undefined;
  private stopFollowing: (() => void) | undefined;

  override get input(): BuiltInInput | undefined {
    const { axes, target } = this;
    if (!target || this.state === BarState.Off) return undefined;
    const end = (): void => {
      this.dragged = undefined;
      target.rest();
      this.fade.fadeSoon();
    };
    const pan = PanGesture({ direction: panDirectionOf(axes), distance: 1 })
      .onActionStart(() => {
        target.motion.stop();
        this.dragged = 0;
      })
      .onActionUpdate((event) => this.drag(target, panOffset(axes, event)))
      .onActionEnd(end)
      .onActionCancel(end);
    return {
      gestures: [pan],
      hover: (isHover) => (isHover ? this.fade.show() : this.fade.fadeSoon()),
      click: (point) => this.turnPage(target, point),
    };
  }

  override get focus(): BuiltInFocus {
    return { key: (event) => this.target?.input.key(event, true) ?? false };
  }

  override get semantics(): Semantics {
    const orientation = this.axes.vertical ? 'vertical' : 'horizontal';
    return { role: 'scrollbar', aria: { orientation, valuenow: Math.round(100 * this.fraction) } };
  }

  override paint(brush: Brush): void {
    const { axes, contentArea: area, thumbLength } = this;
    if (this.children.length > 0 || !this.target?.range) return;
    const across = axes.across(area) + axes.breadth(area) - THUMB_MARGIN - THUMB_WIDTH;
    const { x, y, width, height } = axes.rect(
      axes.along(area) + this.travel * this.fraction,
      across,
      thumbLength,
      THUMB_WIDTH,
    );
    brush
      .shapes()
      .roundRect(x, y, width, height, THUMB_WIDTH / 2)
      .fill(this.color(this.values.scrollBarColor ?? theme.fontTertiary));
  }

  protected override defaults(): CommonValues {
    return { opacity: this.state === BarState.Auto ? this.fade.opacity : Number(this.state === BarState.On) };
  }

  protected override attached(): void {
    this.stopFollowing = this.scene!.laidOut.subscribe(() => this.follow());
  }

  protected override detached(): void {
    this.stopFollowing?.();
    this.fade.hide();
  }

  protected override measure(room: Constraints): Size {
    const { axes, flowChildren } = this;
    const breadth =
      flowChildren.length > 0
        ? axes.breadth(measureStacked(flowChildren, room))
        : THUMB_WIDTH + 2 * THUMB_MARGIN;
    return axes.size(axes.length(biggest(room)), breadth);
  }

  protected override arrange(area: Rect): void {
    for (const child of this.flowChildren) child.place(area);
    this.childShift = this.axes.point(this.travel * this.fraction);
  }

  private get axes(): Axes {
    return this.args[0]?.direction === ScrollBarDirection.Horizontal ? HORIZONTAL : VERTICAL;
  }

  private get state(): BarState {
    return this.args[0]?.state ?? BarState.Auto;
  }

  /** Only one that scrolls the same way counts. */
  private get target(): ScrollableNode | undefined {
    const { scroller, direction } = this.args[0] ?? {};
    return scroller && direction !== ScrollBarDirection.None
      ? scrollers.boundTo(scroller).find(({ axes }) => axes === this.axes)
      : undefined;
  }

  private get fraction(): number {
    const { scrolled = 0, range = 0 } = this.target ?? {};
    return range > 0 ? clamp(scrolled / range, 0, 1) : 0;
  }

  private get thumbLength(): number {
    const {
      axes,
      target,
      flowChildren: [child],
    } = this;
    return child
      ? axes.length(child.outerSize)
      : target
        ? thumbLengthOf(target, axes.length(this.contentArea))
        : 0;
  }

  private get travel(): number {
    return Math.max(0, this.axes.length(this.contentArea) - this.thumbLength);
  }

  private follow(): void {
    const [before, { scrolled = 0, range = 0 } = {}] = [this.followed, this.target];
    this.followed = [scrolled, range];
    if (sameValue(before, this.followed)) return;
    this.childShift = this.axes.point(this.travel * this.fraction);
    this.invalidate('paint');
    if (scrolled === before[0]) return;
    this.fade.show();
    if (this.dragged === undefined) this.fade.fadeSoon();
  }

  private drag(target: ScrollableNode, offset: number): void {
    const delta = this.travel > 0 ? ((offset - (this.dragged ?? 0)) / this.travel) * target.range : 0;
    this.dragged = offset;
    if (this.values.enableNestedScroll) distribute(target, delta, ScrollSource.SCROLL_BAR);
    else target.move(delta, ScrollSource.SCROLL_BAR);
  }

  /** A click beside the thumb goes one page that way. */
  private turnPage(target: ScrollableNode, point: Point): void {
    const into = this.axes.along(point) - this.axes.along(this.contentArea) - this.travel * this.fraction;
    if (into >= 0 && into <= this.thumbLength) return;
    target.move(Math.sign(into) * target.viewport, ScrollSource.SCROLL_BAR);
    target.rest();
  }
}

/** A bar for the component that has the same Scroller. Its child, if it has one, is the thumb. */
export const ScrollBar = /* @__PURE__ */ defineContainer('ScrollBar', ScrollBarNode, scrollBarAttributes, [
  ['scroller', 'direction', 'state'],
]);
