import type { DragCallback, DragItemInfo, DragStartCallback } from '../input/drag/drag-events.js';
import type { Attribute } from '../tree/attribute.js';
import { reference, value } from './attribute-table.js';

/** The types of record that it takes. Null, which an ordinary attribute would read as unset, takes none. */
const allowDrop: Attribute<[types: readonly string[] | null | undefined], readonly string[] | 'nothing'> = {
  effect: 'none',
  write: (declared, name, [types]) => (declared[name] = types === null ? 'nothing' : types),
};

export const dragAttributes = {
  /** False keeps a component that has `onDragStart` from being dragged. */
  draggable: value<boolean>('none'),
  /** Takes the place of the preview that `onDragStart` returns. */
  dragPreview: reference<DragItemInfo | (() => unknown)>(),
  allowDrop,
  onDragStart: reference<DragStartCallback>(),
  onDragEnter: reference<DragCallback>(),
  onDragMove: reference<DragCallback>(),
  onDragLeave: reference<DragCallback>(),
  onDrop: reference<DragCallback>(),
  onDragEnd: reference<DragCallback>(),
};
