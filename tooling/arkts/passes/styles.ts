// A style is a function from a component's attributes to the same: `.fancy(1)` becomes `fancy(component, 1)`.
import type { FunctionDeclaration, Node, ObjectLiteralExpression } from 'typescript-ets';
import { findDecorator } from '../decorators.js';
import { isVirtual } from '../parse.js';
import { ts } from '../typescript.js';
import {
  calleeName,
  chainOf,
  isAttributeCall,
  isCall,
  isInUi,
  structMember,
  type AttributeCall,
} from '../ui-syntax.js';
import type { Pass, Unit } from '../unit.js';

const isStyle = (node: Node): boolean =>
  findDecorator(node, 'Styles', 'Extend', 'AnimatableExtend') !== undefined;
const extendedComponent = (node: Node): string | undefined =>
  findDecorator(node, 'Extend', 'AnimatableExtend')?.args[0]?.getText();

/** Two components may each have an `@Extend` of the same name. */
function functionName(style: FunctionDeclaration): string {
  return [style.name!.text, extendedComponent(style) ?? []].flat().join('$');
}

/** The `{ .width(1) }` of `stateStyles`. */
function isStateStyle(node: Node): node is ObjectLiteralExpression {
  const first = ts.isObjectLiteralExpression(node) ? node.properties[0] : undefined;
  return first?.name !== undefined && isVirtual(first.name);
}

export const compileStyleBodies: Pass = (node, unit) => {
  if (isStateStyle(node)) return unit.insertBefore(node.getStart(), '($target) => ');
  if (!(ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) || !node.body || !isStyle(node))
    return;
  if (ts.isFunctionDeclaration(node)) unit.replace(node.name!, functionName(node));
  unit.insertAfter(node.parameters.pos, node.parameters.length > 0 ? '$target, ' : '$target');
  unit.insertBefore(node.body.end - 1, '; return $target; ');
};

function componentOf(call: AttributeCall): string | undefined {
  const { root } = chainOf(call);
  if (isCall(root)) return calleeName(root);
  return ts.isIdentifier(root) ? root.text.replace(/Instance$/, '') : undefined;
}

/** The start of the call that replaces this attribute. The struct's own style comes before the file's. */
function styleCalledBy(call: AttributeCall, { tree }: Unit): string | undefined {
  const name = call.expression.name.text;
  const member = structMember(call, name);
  if (member && isStyle(member)) return `this.${name}(`;
  const candidates = tree.statements
    .filter(ts.isFunctionDeclaration)
    .filter((statement) => statement.name?.text === name && isStyle(statement));
  const style =
    candidates.find((candidate) => extendedComponent(candidate) === componentOf(call)) ??
    candidates.find((candidate) => !extendedComponent(candidate));
  if (!style) return undefined;
  const isAnimatable = findDecorator(style, 'AnimatableExtend');
  return isAnimatable ? `$ets.animatable(${functionName(style)}, ` : `${functionName(style)}(`;
}

export const applyStyles: Pass = (node, unit) => {
  if (!isAttributeCall(node)) return;
  const { expression: target, name } = node.expression;
  const mayBeStyle = isInUi(node) || isVirtual(chainOf(node).root);
  const style = mayBeStyle && styleCalledBy(node, unit);
  if (style) unit.insertBefore(node.getStart(), style);
  if (isVirtual(target)) unit.insertBefore(node.getStart(), '$target');
  if (style) unit.replaceRange(name.pos - 1, node.arguments.pos, node.arguments.length > 0 ? ', ' : '');
};
