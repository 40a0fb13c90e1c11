// The steps of a node's layout that are the same for every component.
import { Direction, Visibility } from '../base/box-options.js';
import { type Constraints, within } from '../base/constraints.js';
import { ORIGIN, type Rect } from '../../geometry/plane.js';
import { measureBox, positionWithin } from './box-layout.js';
import type { UINode } from './ui-node.js';

function mirror(child: UINode, area: Rect): void {
  const { left, right } = child.box.margin;
  const fromStart = child.offset.x - left - area.x;
  child.offset = { x: area.x + area.width - fromStart - right - child.size.width, y: child.offset.y };
}

/** What follows every component's own `arrange`: `direction`, children with a `position`, and overlays. */
export function finishLayout(node: UINode, area: Rect, offered: Constraints): void {
  if (node.values.direction === Direction.Rtl && node.mirrorsChildren)
    for (const child of node.flowChildren) mirror(child, area);
  for (const child of node.children) {
    if (!child.values.position || child.values.visibility === Visibility.None) continue;
    child.layout(
      within({ width: area.width || offered.percentWidth, height: area.height || offered.percentHeight }),
    );
    child.place(positionWithin(area, child));
  }
  if (!(node.underlays ?? node.overlays)) return;
  for (const layer of [...(node.underlays ?? []), ...(node.overlays ?? [])]) {
    layer.layout({ ...within(node.size), ...node.size });
    layer.place(ORIGIN);
  }
}

/** Under `renderFit`, content is laid out for the size at which an animation will rest. Undefined at other times. */
export function restingValues(node: UINode): UINode['values'] | undefined {
  const { values } = node;
  if (values.renderFit === undefined || node.children.length > 0) return undefined;
  const { width = values.width, height = values.height } = node.declared;
  return width === values.width && height === values.height ? undefined : { ...values, width, height };
}

/** Keeps the box that the content was laid out in, and gives the node the one that the animation has reached. */
export function leaveRest(node: UINode, offered: Constraints, isAnimating: boolean): void {
  node.restingBox = isAnimating ? node.box : undefined;
  const content = node.contentArea;
  if (isAnimating) node.box = measureBox(node, offered, () => content);
}
