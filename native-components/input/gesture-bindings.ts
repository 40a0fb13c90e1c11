import { baseEventOf } from '../gestures/build-event.js';
import type { Finger } from '../gestures/finger.js';
import { GestureMask, GestureType, type PreDragStatus } from '../gestures/gesture-events.js';
import { Drag, type Gesture, Tap } from '../gestures/gestures.js';
import type { Stance } from '../gestures/recognizer.js';
import type { UINode } from '../tree/ui-node.js';
import { deliverClick, isClickable } from './click.js';
import { isDraggable } from './drag/drag-roles.js';
import { inputsOf } from './node-input.js';
import { universalBindings } from './universal/gestures.js';

/** A gesture, and how it is bound to its node. */
export interface Binding {
  /** Tells it from the node's other gestures, from one build to the next. */
  readonly key: string;
  readonly gesture: Gesture;
  readonly builtIn: boolean;
  readonly stance?: Stance;
  /** Goes ahead of the descendants' gestures. */
  readonly priority?: boolean;
  /** Shuts the descendants' gestures out. */
  readonly masks?: boolean;
  /** It bubbles by itself, so only the innermost node with this key takes part. */
  readonly innermostOnly?: boolean;
}

export interface BindingContext {
  /** What the last press on the node hit, less what is neither above nor below the node. */
  readonly path: readonly UINode[];
  beginDrag(node: UINode, finger: Finger): void;
}

function systemGestures(node: UINode, context: BindingContext): Binding[] {
  const gestures = new Map<string, Gesture>();
  if (isDraggable(node)) {
    const { onPreDrag } = node.values;
    const preDrag = onPreDrag && ((status: PreDragStatus): void => node.emit('onPreDrag', onPreDrag, status));
    gestures.set('drag', new Drag((finger) => context.beginDrag(node, finger), preDrag));
  }
  inputsOf(node)
    .flatMap((input) => input.gestures ?? [])
    .forEach((gesture, index) => gestures.set(`own ${index}`, gesture));
  if (isClickable(node)) {
    const { clickDistance } = node.declared as { clickDistance?: number };
    const tap = new Tap({ distanceThreshold: clickDistance }, GestureType.CLICK);
    tap.onAction((event) =>
      deliverClick(node, { ...baseEventOf(event), ...event.tapLocation! }, context.path),
    );
    gestures.set('click', tap);
  }
  return [...gestures].map(([key, gesture]) => ({ key, gesture, builtIn: true }));
}

function appGestures(
  node: UINode,
  name: 'gesture' | 'priorityGesture' | 'parallelGesture',
  how: Partial<Binding> = {},
): Binding[] {
  return (node.values[name] ?? []).map(([gesture, mask], index) => ({
    key: `${name} ${index}`,
    gesture,
    builtIn: false,
    masks: mask === GestureMask.IgnoreInternal,
    ...how,
  }));
}

/** Every gesture of a node. As on a device, its system gestures go before those added with `gesture`. */
export function bindingsOf(node: UINode, context: BindingContext): Binding[] {
  return [
    ...appGestures(node, 'priorityGesture', { priority: true }),
    ...systemGestures(node, context),
    ...universalBindings(node, context),
    ...appGestures(node, 'gesture'),
    ...appGestures(node, 'parallelGesture', { stance: 'parallel' }),
  ];
}
