import type { IfStatement } from 'typescript-ets';
import { ts } from '../typescript.js';
import { isInUi } from '../ui-syntax.js';
import type { Pass } from '../unit.js';

/** `Column(options) { … }` becomes `Column(options, () => { … })`. */
export const compileBlocks: Pass = (node, unit) => {
  if (!ts.isEtsComponentExpression(node) || !node.body) return;
  const { arguments: args, body } = node;
  // A component that takes no children may still be written with an empty block.
  if (body.statements.length === 0) return unit.replace(body, '');
  const comma = args.length > 0 && !args.hasTrailingComma ? ', ' : '';
  unit.replaceRange(body.pos - 1, body.pos, `${comma}() =>`);
  unit.insertAfter(body.end, ')');
};

function branchNumber(node: IfStatement): number {
  const { parent } = node;
  return ts.isIfStatement(parent) && parent.elseStatement === node ? branchNumber(parent) + 1 : 0;
}

/** Keys each branch, and fills the place of one that is not taken, so that later siblings keep their state. */
export const keyBranches: Pass = (node, unit) => {
  if (!ts.isIfStatement(node) || !isInUi(node)) return;
  const { thenStatement, elseStatement } = node;
  const branch = branchNumber(node);
  if (!elseStatement) unit.insertAfter(node.end, ` else $ets.If(${branch + 1}, () => {});`);
  else if (!ts.isIfStatement(elseStatement))
    unit.wrap(elseStatement, `$ets.If(${branch + 1}, () => {`, '});');
  unit.wrap(thenStatement, `$ets.If(${branch}, () => {`, '});');
};
