import { type Constraints } from '../../../base/constraints.js';
import type { Rect, Size } from '../../../../geometry/plane.js';
import { PanGesture } from '../../../gestures/gestures.js';
import type { BuiltInInput } from '../../../input/built-in-input.js';
import type { Brush } from '../../../paint/brush.js';
import { UINode } from '../../../tree/ui-node.js';
import { type Axes, HORIZONTAL, VERTICAL } from '../../containers/axes.js';
import { paintEdgeGlow } from '../../containers/scrolling/edge-glow.js';
import { panDirectionOf, panOffset, panVelocity } from '../../containers/scrolling/scroll-input.js';
import { Pane } from '../../parts/pane.js';
import { createInnerNode } from '../../parts/slotted-node.js';
import type { TabSwitcher } from './tab-switcher.js';
import type { TabsHost } from './tabs-attributes.js';

/** The viewport of a Tabs. It holds each page in a pane, and takes the swipes. */
export class TabPagesNode extends UINode<object, [tabs: TabsHost, switcher: TabSwitcher]> {
  private panes = new Map<UINode, Pane>();

  override get input(): BuiltInInput | undefined {
    const { axes } = this;
    const [{ values }, switcher] = this.args;
    if (values.scrollable === false || values.customContentTransition || switcher.count === 0)
      return undefined;
    const pan = PanGesture({ direction: panDirectionOf(axes) })
      .onActionStart(() => switcher.grab())
      .onActionUpdate((event) => switcher.drag(-panOffset(axes, event)))
      .onActionEnd((event) => switcher.release(panVelocity(axes, event)))
      .onActionCancel(() => switcher.release(0));
    return { gestures: [pan] };
  }

  /** At rest each TabContent clips itself, or not. */
  override get clips(): boolean {
    return this.args[1].shift !== 0;
  }

  private get axes(): Axes {
    return this.args[0].values.vertical ? VERTICAL : HORIZONTAL;
  }

  setPages(pages: readonly UINode[]): void {
    const old = this.panes;
    this.panes = new Map(
      pages.map((page) => [page, old.get(page) ?? createInnerNode(this, Pane, 'Pane', [])]),
    );
    for (const [page, pane] of this.panes) pane.setChildren([page]);
    this.setChildren([...this.panes.values()]);
    for (const [page, pane] of old) if (!this.panes.has(page)) pane.dispose();
  }

  override paintOver(brush: Brush): void {
    paintEdgeGlow(brush, this.axes, this.size, this.args[1].pull);
  }

  protected override disposed(): void {
    for (const pane of this.panes.values()) pane.dispose();
  }

  /** Where its size is not decided, it is that of the pages that show. */
  protected override measure(room: Constraints): Size {
    const size = { width: 0, height: 0 };
    [...this.panes].forEach(([page, pane], index) => {
      const isShown = this.args[1].placeOf(index) !== undefined;
      pane.present(isShown, { zIndex: page.values.zIndex });
      const { width, height } = pane.layout(room);
      if (isShown) [size.width, size.height] = [Math.max(size.width, width), Math.max(size.height, height)];
    });
    return size;
  }

  protected override arrange(area: Rect): void {
    const [, switcher] = this.args;
    switcher.pitch = Math.max(1, this.axes.length(area));
    this.children.forEach((pane, index) =>
      pane.place(this.axes.point((switcher.placeOf(index) ?? 0) * switcher.pitch)),
    );
  }
}
