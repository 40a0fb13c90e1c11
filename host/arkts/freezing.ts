// When a component with `freezeWhenInactive` counts as inactive.
import type { Instance } from '../../native-components/building/instance.js';
import type { UINode } from '../../native-components/tree/ui-node.js';

/** Hiding one of these makes its content inactive. `visibility` on any other component does not. */
const SWITCHED = ['TabContent', 'NavDestination', 'NavBar', 'Page'];

function isSwitchedOff(node: UINode | undefined): boolean {
  if (!node) return false;
  return SWITCHED.includes(node.typeName) ? !node.shown : isSwitchedOff(node.parent);
}

export function isOutOfSight({ nodes: [root] }: Instance): boolean {
  return isSwitchedOff(root);
}

/** Calls back once, after the first layout in which the part is in sight again. */
export function whenInSight(part: Instance, callback: () => void): void {
  const stop = part.runtime.presenting.subscribe(() => {
    if (!part.isDisposed && isOutOfSight(part)) return;
    stop();
    if (!part.isDisposed) callback();
  });
}
