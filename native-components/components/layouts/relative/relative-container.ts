import { value } from '../../../attributes/attribute-table.js';
import { biggest, type Constraints, within } from '../../../base/constraints.js';
import type { Point, Rect, Size } from '../../../../geometry/plane.js';
import { defineContainer } from '../../../building/define-component.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import { UINode } from '../../../tree/ui-node.js';
import { Anchors } from './anchors.js';
import type { BarrierStyle, Dimension, GuideLineStyle } from './rules.js';
import { RelativeSolver } from './solver.js';

const relativeContainerAttributes = {
  guideLine: value<GuideLineStyle[]>('layout', { takes: [['id', 'direction', 'position']] }),
  barrier: value<BarrierStyle[]>('layout', {
    takes: [['id', 'direction', 'localizedDirection', 'referencedId']],
  }),
};

class RelativeContainerNode extends UINode<typeof relativeContainerAttributes, []> {
  override readonly focus: BuiltInFocus = { traversal: 'projection' };
  private places = new Map<UINode, Point>();
  private hasCircle = false;

  override get paintOrder(): UINode[] {
    return this.hasCircle ? [] : super.paintOrder;
  }

  protected override measure(room: Constraints): Size {
    const whole = biggest(room);
    const children = this.children.filter(({ values }) => !values.position);
    const anchors = new Anchors(children, this.values.guideLine, this.values.barrier);
    const circle = anchors.findCircle();
    this.hasCircle = circle !== undefined;
    this.places = new Map();
    if (circle) {
      const ids = [...circle, circle[0]!].map(({ values }) => values.id).join(' → ');
      this.report(
        'circular-anchors',
        `the anchors go in a circle (${ids}), so no child is drawn.`,
        'Anchor one of them to the container, or give the first of a chain a chainMode.',
      );
      return whole;
    }
    const solver = new RelativeSolver(this, anchors, whole, within(whole));
    for (const child of children)
      this.places.set(child, { x: solver.startOf(child, 'width'), y: solver.startOf(child, 'height') });
    const lengthOf = (dimension: Dimension): number =>
      this.values[dimension] === 'auto' && !anchors.usesContainer(dimension)
        ? children.reduce(
            (most, child) =>
              Math.max(most, solver.startOf(child, dimension) + solver.sizeOf(child)[dimension]),
            0,
          )
        : whole[dimension];
    return { width: lengthOf('width'), height: lengthOf('height') };
  }

  protected override arrange(area: Rect): void {
    for (const [child, { x, y }] of this.places) child.place({ x: area.x + x, y: area.y + y });
  }
}

/** Places each child by its `alignRules`. It fills its parent, unless its width or height is `'auto'`. */
export const RelativeContainer = /* @__PURE__ */ defineContainer(
  'RelativeContainer',
  RelativeContainerNode,
  relativeContainerAttributes,
  [],
);
