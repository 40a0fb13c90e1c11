// Where focus comes to rest when it enters a node.
import { encloses } from '../input/node-input.js';
import type { Rect } from '../../geometry/plane.js';
import { descendantsOf, type UINode } from '../tree/ui-node.js';
import type { FocusStep } from './built-in-focus.js';
import { FocusPriority } from './focus-options.js';
import { admitsFocus, canFocus, focusChildren, holdsFocus, nearestFirst, offersFocus } from './focus-tree.js';

/** For each container that has had focus, the node under it that had it last. */
export type FocusHistory = WeakMap<UINode, UINode>;

export interface Approach {
  readonly history: FocusHistory;
  /** Left out for a request, which goes back to where the focus last was. */
  readonly step?: FocusStep;
  /** The bounds of the node that an arrow key is leaving. */
  readonly from?: Rect;
}

export const isTabStep = (step: FocusStep | undefined): boolean => step === 'next' || step === 'previous';

/** The node that takes the focus, or undefined if neither `node` nor any under it can. */
export function entryOf(node: UINode, approach: Approach): UINode | undefined {
  if (!admitsFocus(node)) return undefined;
  if (isTabStep(approach.step) && (node.values.tabIndex ?? 0) < 0) return undefined;
  if (node.values.tabStop && offersFocus(node)) return node;
  return entryInside(node, approach) ?? (holdsFocus(node) ? node : undefined);
}

/** As `entryOf`, but never the container itself. */
export function entryInside(container: UINode, approach: Approach): UINode | undefined {
  const preferred = preferredIn(container, approach);
  return firstEntry([...(preferred ? [preferred] : []), ...inOrderOfApproach(container, approach)], approach);
}

export function firstEntry(nodes: Iterable<UINode>, approach: Approach): UINode | undefined {
  for (const node of nodes) {
    const entry = entryOf(node, approach);
    if (entry) return entry;
  }
  return undefined;
}

function inOrderOfApproach(container: UINode, { step, from }: Approach): readonly UINode[] {
  const children = focusChildren(container);
  if (step === 'previous') return children.toReversed();
  return from && !isTabStep(step) ? nearestFirst(children, from) : children;
}

/** What the container's history and its scope's priorities put before the order of its children. */
function preferredIn(container: UINode, { history, step }: Approach): UINode | undefined {
  const [, isGroup] = container.values.focusScopeId ?? [];
  const asWhole = step === undefined || isGroup === true;
  const last = history.get(container);
  if (last && !asWhole) return undefined;
  const remembered =
    last !== container && last && encloses(container, last) && canFocus(last) ? last : undefined;
  return (
    withPriority(container, FocusPriority.PREVIOUS) ??
    remembered ??
    withPriority(container, FocusPriority.PRIOR)
  );
}

function withPriority(scope: UINode, wanted: FocusPriority): UINode | undefined {
  const [id] = scope.values.focusScopeId ?? [];
  if (id === undefined) return undefined;
  return [...descendantsOf(scope)].find((node) => {
    const [scopeId, priority] = node.values.focusScopePriority ?? [];
    return node !== scope && scopeId === id && priority === wanted && canFocus(node);
  });
}
