import { Alignment } from '../../base/alignment.js';
import { Visibility } from '../../base/box-options.js';
import { type Constraints, within } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { arrangeStacked } from '../../tree/stack-layout.js';
import { UINode } from '../../tree/ui-node.js';

/** Lays a node out to fill a rectangle of its parent. */
export function fitInto(node: UINode, { x, y, width, height }: Rect): void {
  const size = { width: Math.max(0, width), height: Math.max(0, height) };
  node.layout({ ...within(size), ...size });
  node.place({ x, y });
}

/**
 * Holds a page for a container that shows some of its pages at a time. The container hides and moves the pane,
 * so the page keeps its own attributes, its layout and its state.
 */
export class Pane extends UINode<object, []> {
  present(isShown: boolean, look: CommonValues = {}): void {
    this.declare([], { ...look, visibility: isShown ? undefined : Visibility.Hidden });
  }

  protected override measure(room: Constraints): Size {
    const sizes = this.flowChildren.map((child) => child.layout(room));
    return {
      width: Math.max(0, ...sizes.map(({ width }) => width)),
      height: Math.max(0, ...sizes.map(({ height }) => height)),
    };
  }

  protected override arrange(area: Rect): void {
    arrangeStacked(this.flowChildren, area, Alignment.TopStart);
  }
}
