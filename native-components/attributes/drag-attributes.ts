import type {
  DragCallback,
  DragItemInfo,
  DragPreviewOptions,
  DragStartCallback,
} from '../input/drag/drag-events.js';
import type { Attribute } from '../tree/attribute.js';
import { args, reference, value } from './attribute-table.js';
import type { PreDragStatus } from '../gestures/gesture-events.js';
import type { DragSpringLoadingConfiguration, SpringLoadingContext } from '../input/drag/spring-loading.js';

/** The types of record that it takes. Null, which an ordinary attribute would read as unset, takes none. */
const allowDrop: Attribute<[types: readonly string[] | null | undefined], readonly string[] | 'nothing'> = {
  effect: 'none',
  write: (declared, name, [types]) => (declared[name] = types === null ? 'nothing' : types),
};

export const dragAttributes = {
  /** False keeps a component that has `onDragStart` from being dragged. */
  draggable: value<boolean>('none'),
  /** Takes the place of the preview that `onDragStart` returns. A text is the id of the component to picture. */
  dragPreview: reference<DragItemInfo | (() => unknown) | string>(),
  dragPreviewOptions: value<DragPreviewOptions>('none', { takes: [['mode', 'numberBadge', 'modifier'], []] }),
  onPreDrag: reference<(status: PreDragStatus) => void>(),
  onDragSpringLoading:
    args<
      [
        callback: ((context: SpringLoadingContext) => void) | null,
        configuration?: DragSpringLoadingConfiguration,
      ]
    >('none'),
  allowDrop,
  onDragStart: reference<DragStartCallback>(),
  onDragEnter: reference<DragCallback>(),
  onDragMove: reference<DragCallback>(),
  onDragLeave: reference<DragCallback>(),
  onDrop: reference<DragCallback>(),
  onDragEnd: reference<DragCallback>(),
};
