// One step of Tab or an arrow key among the children of one container.
import { FlexDirection, FlexWrap } from '../base/alignment.js';
import type { UINode } from '../tree/ui-node.js';
import type { FocusStep, Traversal } from './built-in-focus.js';
import { isTabStep } from './entry.js';
import { projectedFrom } from './projection.js';

function traversalOf(container: UINode): Traversal {
  const declared = container.focus?.traversal;
  const { flexRules } = container;
  if (declared || !flexRules) return declared ?? 'free';
  if (flexRules.wrap !== FlexWrap.NoWrap) return 'projection';
  return [FlexDirection.Row, FlexDirection.RowReverse].includes(flexRules.direction) ? 'row' : 'column';
}

function isAlong(traversal: Traversal, step: FocusStep): boolean {
  if (isTabStep(step) || traversal === 'free') return true;
  return (traversal === 'row') === (step === 'left' || step === 'right');
}

/** The children that a step from `from` may go to, best first. It ends at the container's edge. */
export function* neighboursOf(container: UINode, from: UINode, step: FocusStep): Generator<UINode> {
  const builtIn = container.focus;
  if (builtIn?.neighbour) {
    // A container that loops, as a Swiper may, comes back to where it began.
    const seen = new Set([from]);
    for (
      let next = builtIn.neighbour(from, step);
      next && !seen.has(next);
      next = builtIn.neighbour(next, step)
    ) {
      seen.add(next);
      yield next;
    }
    return;
  }
  const { children } = container;
  const traversal = traversalOf(container);
  const index = children.indexOf(from);
  if (traversal === 'projection') yield* projectedFrom(from, children.toSpliced(index, 1), step);
  else if (!isAlong(traversal, step)) return;
  else if (step === 'next' || step === 'right' || step === 'down') yield* children.slice(index + 1);
  else yield* children.slice(0, index).reverse();
}
