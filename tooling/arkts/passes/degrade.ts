// What we lack must end no more than the component, statement or initialiser that uses it.
import type { Decorator, Identifier, Node } from 'typescript-ets';
import { BUILT_IN_COMPONENTS } from '../built-in-components.js';
import { walk } from '../parse.js';
import { ts } from '../typescript.js';
import { isCall, startsUiStatement } from '../ui-syntax.js';
import type { Pass, Unit } from '../unit.js';

/** Whether this is the `Name` of a UI statement `Name(…)`. */
export const namesComponent = (node: Node): node is Identifier =>
  ts.isIdentifier(node) &&
  isCall(node.parent) &&
  node.parent.expression === node &&
  startsUiStatement(node.parent);

/** A built-in component that we lack, or one from a missing module, becomes a placeholder. */
export const placeMissingComponents: Pass = (node, unit) => {
  if (!namesComponent(node)) return;
  const name = node.text;
  if (unit.names.imported.has(name)) return unit.wrap(node, '$ets.orPlaceholder(', `, '${name}')`);
  if (unit.names.isDeclared(name) || unit.supplierOf(name)) return;
  if (!BUILT_IN_COMPONENTS.includes(name))
    unit.fail(
      node,
      `There is no component ${name}: it is neither built in nor declared or imported in this file.`,
    );
  unit.replace(node, `$ets.missingComponent('${name}', ${unit.placeLiteral(node)})`);
};

/** Whether running this calls anything, and can be moved into a plain arrow function. */
function callsAtOnce(root: Node): boolean {
  let calls = false;
  let awaits = false;
  walk(root, (node) => {
    calls ||= isCall(node) || ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node);
    awaits ||= ts.isAwaitExpression(node);
    return !ts.isFunctionLike(node) && !ts.isClassLike(node);
  });
  return calls && !awaits;
}

const isTopLevel = ({ parent }: Node): boolean => ts.isSourceFile(parent) || ts.isModuleBlock(parent);

function isPrimitiveType(type: Node | undefined): boolean {
  return type !== undefined && /^(string|number|boolean)\b(?!\[)/.test(type.getText());
}

export const surviveRefusals: Pass = (node, unit) => {
  const { parent } = node;
  if (!parent || ts.isIdentifier(node)) return;
  const runs =
    ts.isExpressionStatement(node) || ts.isIfStatement(node) || ts.isIterationStatement(node, false);
  const isStaticBlock = ts.isClassStaticBlockDeclaration(parent) && parent.body === node;
  if (isStaticBlock || (runs && isTopLevel(node))) {
    if (!callsAtOnce(node)) return;
    const [open, close] = isStaticBlock ? ['{ ', ' }'] : ['', ''];
    return unit.wrap(node, `${open}try { `, ` } catch ($error) { $ets.survive($error); }${close}`);
  }
  const isVariable = ts.isVariableDeclaration(parent) && ts.isVariableStatement(parent.parent.parent);
  const owner =
    ts.isPropertyDeclaration(parent) || (isVariable && isTopLevel(parent.parent.parent)) ? parent : undefined;
  const isInitialiser =
    owner?.initializer === node || (ts.isExportAssignment(parent) && parent.expression === node);
  if (!isInitialiser || !callsAtOnce(node)) return;
  unit.wrap(node, '$ets.attempt(() => (', isPrimitiveType(owner?.type) ? '), true)' : '))');
};

/** Lets an app's own decorator come from a package that is not installed. */
export function guardDecorator({ expression }: Decorator, unit: Unit): void {
  const isCalled = ts.isCallExpression(expression);
  const name = isCalled ? expression.expression : expression;
  if (!ts.isIdentifier(name) || !unit.names.imported.has(name.text)) return;
  unit.wrap(expression, '(', ')');
  unit.wrap(name, '$ets.decorator(', `, ${isCalled})`);
}
