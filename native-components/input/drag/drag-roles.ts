import type { UINode } from '../../tree/ui-node.js';
import { listens } from '../universal/dispatch.js';
import { DRAG_SOURCE_EVENTS, DROP_TARGET_EVENTS } from '../universal/events.js';
import type { UnifiedData } from './unified-data.js';

export function isDraggable(node: UINode): boolean {
  const { draggable, onDragStart } = node.values;
  return draggable !== false && (onDragStart !== undefined || listens(node, ...DRAG_SOURCE_EVENTS));
}

export function isDropTarget(node: UINode): boolean {
  const { onDrop, onDragEnter, onDragMove, onDragLeave, onDragSpringLoading } = node.values;
  return (
    Boolean(onDrop ?? onDragEnter ?? onDragMove ?? onDragLeave ?? onDragSpringLoading?.[0]) ||
    listens(node, ...DROP_TARGET_EVENTS)
  );
}

export function takesDrop(node: UINode, data: UnifiedData | undefined): boolean {
  const { onDrop, allowDrop = [] } = node.values;
  if (allowDrop === 'nothing' || !(onDrop ?? listens(node, 'drop'))) return false;
  return allowDrop.length === 0 || allowDrop.some((type) => data?.hasType(type));
}
