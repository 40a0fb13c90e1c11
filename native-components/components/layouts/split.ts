import { options, value } from '../../attributes/attribute-table.js';
import { type Constraints, loosen } from '../../base/constraints.js';
import { clamp, type Rect, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { UINode } from '../../tree/ui-node.js';
import { type Axes, exactly, HORIZONTAL, VERTICAL } from '../containers/axes.js';
import { SlottedNode } from '../parts/slotted-node.js';
import { SplitHandle } from '../parts/split-handle.js';

/** In vp. */
const THICKNESS = 1;

const rowSplitAttributes = { resizeable: value<boolean>() };
const columnSplitAttributes = {
  ...rowSplitAttributes,
  divider: options<{ startMargin?: Length; endMargin?: Length } | null>(['startMargin', 'endMargin']),
};

class SplitNode extends SlottedNode<typeof columnSplitAttributes, []> {
  private readonly handles: SplitHandle[] = [];
  /** A child's own length counts at first. After that only a drag changes it, as on a device. */
  private lengths = new Map<UINode, number>();

  override get focus(): BuiltInFocus {
    return { traversal: this.axes.vertical ? 'column' : 'row' };
  }

  /** The handles reach over both their neighbours. */
  override get paintOrder(): UINode[] {
    const drawn = super.paintOrder.filter((child) => !(child instanceof SplitHandle));
    return [...drawn, ...this.handles.slice(0, Math.max(0, this.lengths.size - 1))];
  }

  private get axes(): Axes {
    return this.typeName === 'ColumnSplit' ? VERTICAL : HORIZONTAL;
  }

  private get margins(): [number, number] {
    const { startMargin, endMargin } = this.values.divider ?? {};
    return [Math.max(0, this.vp(startMargin) ?? 0), Math.max(0, this.vp(endMargin) ?? 0)];
  }

  protected override defaults(): CommonValues {
    return { clip: true };
  }

  protected assemble(): readonly UINode[] {
    return this.content.flatMap((child, index) =>
      index === 0
        ? [child]
        : [(this.handles[index - 1] ??= this.innerNode(SplitHandle, 'Divider', [])), child],
    );
  }

  protected override measure(room: Constraints): Size {
    const { axes, lengths: known, margins } = this;
    const [along, across] = axes.split(loosen(room));
    const panes = this.inFlow(this.content);
    const isSameRun = panes.length === known.size && panes.every((pane) => known.has(pane));
    const sizes = panes.map((pane) =>
      pane.layout(
        axes.join(isSameRun ? { ...exactly(known.get(pane)!), whole: along.whole } : along, across),
      ),
    );
    this.lengths = new Map(panes.map((pane, index) => [pane, axes.length(sizes[index]!)]));
    const gaps = Math.max(0, panes.length - 1) * (margins[0] + THICKNESS + margins[1]);
    return axes.size(
      sizes.reduce((sum, size) => sum + axes.length(size), gaps),
      Math.max(0, ...sizes.map((size) => axes.breadth(size))),
    );
  }

  protected override arrange(area: Rect): void {
    const { axes, margins } = this;
    const panes = [...this.lengths.keys()];
    let next = axes.along(area);
    panes.forEach((pane, index) => {
      pane.place(axes.point(next, axes.across(area)));
      const [at, after] = [next + this.lengths.get(pane)! + margins[0], panes[index + 1]];
      next = at + THICKNESS + margins[1];
      if (!after) return;
      const [length, both] = [this.lengths.get(pane)!, this.lengths.get(pane)! + this.lengths.get(after)!];
      const moveTo = (wanted: number): void => this.resize(pane, after, length + wanted - at, both);
      this.handles[index]!.show(
        { axes, at, thickness: THICKNESS, moveTo: this.values.resizeable ? moveTo : undefined },
        axes.across(area),
        axes.breadth(area),
      );
    });
  }

  private resize(pane: UINode, after: UINode, wanted: number, both: number): void {
    const [[least, most], [leastAfter, mostAfter]] = [this.limitsOf(pane), this.limitsOf(after)];
    const length = clamp(wanted, Math.max(least, both - mostAfter), Math.min(most, both - leastAfter));
    this.lengths.set(pane, length).set(after, both - length);
    this.invalidate('layout');
  }

  /** With its margins. */
  private limitsOf(pane: UINode): [least: number, most: number] {
    const { axes } = this;
    const { minWidth, maxWidth, minHeight, maxHeight } = pane.values.constraintSize ?? {};
    const [whole, margins] = [
      axes.length(this.contentArea),
      axes.length(pane.outerSize) - axes.length(pane.size),
    ];
    const insets = axes.length(pane.size) - axes.length(pane.contentArea);
    return [
      margins + Math.max(insets, pane.vp(axes.vertical ? minHeight : minWidth, whole) ?? 0),
      margins + (pane.vp(axes.vertical ? maxHeight : maxWidth, whole) ?? Infinity),
    ];
  }
}

/** Children from top to bottom, with a line between each two. `resizeable` lets the user move the lines. */
export const ColumnSplit = /* @__PURE__ */ defineContainer(
  'ColumnSplit',
  SplitNode,
  columnSplitAttributes,
  [],
);
/** As ColumnSplit, from left to right. */
export const RowSplit = /* @__PURE__ */ defineContainer('RowSplit', SplitNode, rowSplitAttributes, []);
