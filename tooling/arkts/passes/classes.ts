import { ts } from '../typescript.js';
import type { Pass } from '../unit.js';

/** State observes and copies the app's own objects, and leaves controllers and the like alone. */
export const compileClasses: Pass = (node, unit) => {
  if (ts.isClassLike(node) && !ts.isStructDeclaration(node))
    unit.insertBefore(node.members.pos, ' static { $ets.dataClass(this); }');
};
