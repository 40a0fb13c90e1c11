import { decoratorsOf } from '../decorators.js';
import { ts } from '../typescript.js';
import type { Pass } from '../unit.js';

/** taskpool takes only a `@Concurrent` function, and shares a `@Sendable` class's objects where it copies others. */
export const markConcurrency: Pass = (node, unit) => {
  const isMarked = (mark: string): boolean => decoratorsOf(node).some(({ name }) => name === mark);
  if (ts.isClassDeclaration(node) && isMarked('Sendable'))
    unit.insertBefore(node.members.pos, ' static { $ets.sendable(this); }');
  // A function can be used above its declaration, so its mark goes first in the file.
  if (ts.isFunctionDeclaration(node) && node.name && node.parent === unit.tree && isMarked('Concurrent'))
    unit.text.prepend(`$ets.concurrent(${node.name.text});`);
};
