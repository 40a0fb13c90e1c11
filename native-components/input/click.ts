import { transformPoint } from '../../geometry/plane.js';
import type { UINode } from '../tree/ui-node.js';
import { type ClickEvent, SourceTool, SourceType } from './events.js';
import { inputsOf, lineage, pointerEvent } from './node-input.js';
import { pointerIn } from './pointer.js';
import { bubble, listens } from './universal/dispatch.js';
import { announce } from '../tree/observations.js';

/** Whether a click on the node itself does anything. */
export function isClickable(node: UINode): boolean {
  return (
    node.values.onClick !== undefined ||
    inputsOf(node).some((input) => input.click !== undefined) ||
    listens(node, 'click')
  );
}

/** Runs the component's own click, then the app's. The universal `click` bubbles along `path`. */
export function deliverClick(node: UINode, event: ClickEvent, path: readonly UINode[]): void {
  announce(node.runtime, 'willClick', () => [event]);
  for (const input of inputsOf(node)) node.emit('click', () => input.click?.(event));
  node.emit('onClick', node.values.onClick, event);
  announce(node.runtime, 'didClick', () => [event]);
  bubble(path, 'click', event, () => ({}));
}

/** Clicks a node at its center, for a key or a screen reader. False if it is disabled or takes no clicks. */
export function click(node: UINode, source: SourceType = SourceType.KEY): boolean {
  if (!node.scene || !node.enabled || !isClickable(node)) return false;
  const center = transformPoint(node.toScene(), { x: node.size.width / 2, y: node.size.height / 2 });
  const pointer = pointerIn(node.scene, center, { source, sourceTool: SourceTool.Unknown });
  deliverClick(node, pointerEvent(node, pointer), lineage(node));
  return true;
}
