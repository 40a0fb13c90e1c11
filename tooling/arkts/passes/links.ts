import type {
  Expression,
  Node,
  ObjectLiteralExpression,
  PropertyAssignment,
  ShorthandPropertyAssignment,
  SpreadAssignment,
} from 'typescript-ets';
import { ts } from '../typescript.js';
import {
  type Call,
  calleeName,
  callsLocalBuilder,
  isCall,
  isUsedAsValue,
  startsUiStatement,
  structMember,
} from '../ui-syntax.js';
import type { Pass, Unit } from '../unit.js';

/** The `this.a` of `this.a!!`. */
export function withoutDoubleBang(node: Expression): Expression | undefined {
  return ts.isNonNullExpression(node) && ts.isNonNullExpression(node.expression)
    ? node.expression.expression
    : undefined;
}

/** Whether this is the `{ … }` handed to one of the app's own components, builders or dialogs. */
export function isParamsOfOwnComponent(node: Node, unit: Unit): node is ObjectLiteralExpression {
  const call = node.parent;
  if (!ts.isObjectLiteralExpression(node) || !isCall(call) || call.arguments[0] !== node) return false;
  const name = calleeName(call);
  if (name && !unit.names.isDeclared(name)) return false;
  const isBuilderOption = ts.isPropertyAssignment(call.parent) && call.parent.name.getText() === 'builder';
  return isBuilderOption || startsUiStatement(call) || (isUsedAsValue(call) && callsLocalBuilder(call));
}

/** The `count` of `$count`, the older way to hand a member to a `@Link`. */
function dollarMember(node: Node, unit: Unit): string | undefined {
  if (!ts.isIdentifier(node) || !node.text.startsWith('$') || unit.names.isDeclared(node.text))
    return undefined;
  return structMember(node, node.text.slice(1)) && node.text.slice(1);
}

function linkTo(value: Expression, unit: Unit): string | undefined {
  const member = dollarMember(value, unit);
  if (member) {
    unit.replace(value, `this.${member}`);
    return `[this, '${member}']`;
  }
  if (!ts.isPropertyAccessExpression(value) || value.questionDotToken) return undefined;
  const owner = value.expression.getText().replace(/^\$\$(?=.)/, '');
  // A capital means an enum or a class, which nothing links to.
  return /^[a-z_$][\w$]*$/.test(owner) ? `[${owner}, '${value.name.text}']` : undefined;
}

/** Turns `a: value` into `a: () => (value)`, and gives the links that it offers. */
function deferProperty(property: PropertyAssignment | ShorthandPropertyAssignment, unit: Unit): string[] {
  const name = property.name.getText();
  if (ts.isShorthandPropertyAssignment(property)) {
    unit.insertAfter(property.end, `: () => ${name}`);
    return [];
  }
  const twoWay = withoutDoubleBang(property.initializer);
  if (twoWay)
    unit.insertAfter(property.end, `, $${name}: () => ($value) => { ${twoWay.getText()} = $value; }`);
  unit.wrap(property.initializer, '() => (', ')');
  const link = linkTo(property.initializer, unit);
  return link ? [`${name}: ${link}`] : [];
}

const isPlainProperty = (node: Node): node is PropertyAssignment | ShorthandPropertyAssignment =>
  ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);

/**
 * The callee may be in another file, so which parameters it follows or links to is not known here. Each value is put
 * off, and says where it came from: `$ets.params({ count: () => (this.count) }, { count: [this, 'count'] }, …)`.
 */
export const passParams: Pass = (node, unit) => {
  if (!node.parent || !isParamsOfOwnComponent(node, unit)) return;
  const call = node.parent as Call;
  const links = node.properties.flatMap((property) => {
    if (isPlainProperty(property)) return deferProperty(property, unit);
    if (!ts.isSpreadAssignment(property)) unit.fail(property, 'A parameter must be written as name: value.');
    unit.wrap((property as SpreadAssignment).expression, '$ets.spread(', ')');
    return [];
  });
  const rest = [`{ ${links.join(', ')} }`, call.arguments.length > 1, calleeName(call) ?? []].flat();
  unit.wrap(node, '$ets.params(', `, ${rest.join(', ')})`);
};
