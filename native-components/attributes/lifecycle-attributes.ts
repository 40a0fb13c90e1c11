import { sameValue } from '../base/snapshot.js';
import { type Area, areaOf } from '../layout/area.js';
import {
  type VisibleAreaCallback,
  type VisibleAreaEventOptions,
  watchApproximateVisibleArea,
  watchVisibleArea,
} from '../layout/visible-area.js';
import type { UINode } from '../tree/ui-node.js';
import { args, reference } from './attribute-table.js';

/** Calls `report` after each frame's layout in which `read` gives something new. */
function watchLayout<T>(
  node: UINode,
  initial: T,
  read: () => T,
  report: (last: T, next: T) => void,
): () => void {
  let last = initial;
  return node.scene!.laidOut.subscribe(() => {
    const [previous, next] = [last, read()];
    if (sameValue(previous, next)) return;
    last = next;
    report(previous, next);
  });
}

const NO_AREA: Area = { width: 0, height: 0, position: { x: 0, y: 0 }, globalPosition: { x: 0, y: 0 } };
type SizeResult = Pick<Area, 'width' | 'height'>;

// The explicit types break a circle: a node's values are typed by this table.
const whenAppearing = (node: UINode): void =>
  node.runtime.afterLayout(() => node.scene && node.emit('onAppear', node.values.onAppear));
const whenDisappearing = (node: UINode) => (): void => {
  if (!node.scene) node.emit('onDisAppear', node.values.onDisAppear);
};
const whenAreaChanges = (node: UINode): (() => void) =>
  watchLayout(
    node,
    NO_AREA,
    () => areaOf(node),
    (last, next) => node.emit('onAreaChange', node.values.onAreaChange, last, next),
  );
const whenSizeChanges = (node: UINode): (() => void) =>
  watchLayout<SizeResult>(
    node,
    { width: 0, height: 0 },
    () => ({ ...node.size }),
    (last, next) => node.emit('onSizeChange', node.values.onSizeChange, last, next),
  );

// `onAttach` comes before layout, and before any `onAppear`. State that it sets is built in the same frame.
const whenAttached = (node: UINode): void => {
  node.emit('onAttach', node.values.onAttach);
};
const whenDetached = (node: UINode) => (): void => {
  if (!node.scene) node.emit('onDetach', node.values.onDetach);
};

export const lifecycleAttributes = {
  onAttach: reference<() => void>('none', { attach: whenAttached }),
  onDetach: reference<() => void>('none', { attach: whenDetached }),
  onVisibleAreaApproximateChange: args<
    [options: VisibleAreaEventOptions, callback: VisibleAreaCallback | undefined]
  >('none', { attach: watchApproximateVisibleArea, takes: [['ratios', 'expectedUpdateInterval'], 'value'] }),
  onAppear: reference<() => void>('none', { attach: whenAppearing }),
  onDisAppear: reference<() => void>('none', { attach: whenDisappearing }),
  onAreaChange: reference<(oldValue: Area, newValue: Area) => void>('none', { attach: whenAreaChanges }),
  onSizeChange: reference<(oldValue: SizeResult, newValue: SizeResult) => void>('none', {
    attach: whenSizeChanges,
  }),
  onVisibleAreaChange: args<[ratios: readonly number[], callback: VisibleAreaCallback]>('none', {
    attach: watchVisibleArea,
    takes: ['value', 'value'],
  }),
};
