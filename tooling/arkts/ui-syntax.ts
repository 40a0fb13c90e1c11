// Questions about ArkUI's declarative syntax. Nothing here edits.
import type {
  CallExpression,
  ClassElement,
  EtsComponentExpression,
  Expression,
  Node,
  PropertyAccessExpression,
} from 'typescript-ets';
import { LOOPS } from './built-in-components.js';
import { findDecorator, isBuilder } from './decorators.js';
import { isVirtual } from './parse.js';
import { ts } from './typescript.js';

export type Call = CallExpression | EtsComponentExpression;
export type AttributeCall = CallExpression & { expression: PropertyAccessExpression };

export const isCall = (node: Node): node is Call =>
  ts.isCallExpression(node) || ts.isEtsComponentExpression(node);

export const calleeName = ({ expression }: Call): string | undefined =>
  ts.isIdentifier(expression) ? expression.text : undefined;

/** The `a` of `this.a`. */
export function ownMemberName(node: Node): string | undefined {
  const isOwn = ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
  return isOwn ? node.name.text : undefined;
}

/** The member called `name` of the struct round `node`. */
export function structMember(node: Node, name: string | undefined): ClassElement | undefined {
  if (name === undefined) return undefined;
  const struct = ts.findAncestor(node, ts.isStructDeclaration);
  return struct?.members.find((member) => !isVirtual(member) && member.name?.getText() === name);
}

/** The struct of this name that the file round `node` declares. */
export function localStruct(node: Node, name: string): Node | undefined {
  return node
    .getSourceFile()
    .statements.find((other) => ts.isStructDeclaration(other) && other.name?.text === name);
}

/** How code at this place names the struct that it is in. */
export const selfAt = (node: Node): string =>
  ts.findAncestor(node, ts.isStructDeclaration) ? 'this' : 'undefined';

/** Whether this is the second argument of `ForEach` or `LazyForEach`. */
export function isItemGenerator(node: Node): boolean {
  const { parent } = node;
  return (
    ts.isCallExpression(parent) && LOOPS.includes(calleeName(parent) ?? '') && parent.arguments[1] === node
  );
}

function buildsRepeatItem({ parent }: Node): boolean {
  if (!isAttributeCall(parent) || !['each', 'template'].includes(parent.expression.name.text)) return false;
  const { root } = chainOf(parent);
  return isCall(root) && calleeName(root) === 'Repeat';
}

/** Whether the body of this function describes components. */
function describesUi(node: Node): boolean {
  const { parent } = node;
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node))
    return isItemGenerator(node) || buildsRepeatItem(node);
  const isBuild =
    ts.isMethodDeclaration(node) && ts.isStructDeclaration(parent) && node.name.getText() === 'build';
  return isBuild || isBuilder(node);
}

/** Whether the nearest function round this node describes components, as opposed to handling an event. */
export function isInUi(node: Node): boolean {
  const isBlock = (above: Node): boolean => ts.isBlock(above) && ts.isEtsComponentExpression(above.parent);
  const owner = ts.findAncestor(node.parent, (above) => ts.isFunctionLike(above) || isBlock(above));
  return owner !== undefined && (isBlock(owner) || describesUi(owner));
}

/** Whether this expression is a whole statement of a UI description. */
export function isUiStatement(node: Node): boolean {
  const { parent } = node;
  const isWhole = ts.isExpressionStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node);
  return isWhole && isInUi(node);
}

/** `.width(1)` on a component, or with nothing before it, as in a style. */
export function isAttributeCall(node: Node): node is AttributeCall {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const target = node.expression.expression;
  return isCall(target) || isVirtual(target);
}

/** Splits `Text('a').width(1).height(2)` into the first call and the attributes, in order. */
export function chainOf(node: Expression): { root: Expression; attributes: AttributeCall[] } {
  const attributes: AttributeCall[] = [];
  let root = node;
  while (isAttributeCall(root)) {
    attributes.unshift(root);
    root = root.expression.expression;
  }
  return { root, attributes };
}

/** Whether this is the call that a statement of a UI description starts with. */
export function startsUiStatement(call: Call): boolean {
  if (isAttributeCall(call)) return false;
  let whole: Node = call;
  while (isAttributeCall(whole.parent.parent) && whole.parent.parent.expression === whole.parent) {
    whole = whole.parent.parent;
  }
  return isUiStatement(whole);
}

/** Whether the result of this expression is handed to something, as opposed to being a statement. */
export function isUsedAsValue(node: Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isUsedAsValue(parent);
  if (isCall(parent)) return parent.expression !== node;
  return ts.isPropertyAssignment(parent) || ts.isReturnStatement(parent);
}

/** Whether this calls a builder or a struct that the file itself declares. */
export function callsLocalBuilder(call: Call): boolean {
  const member = structMember(call, ownMemberName(call.expression));
  if (member) return isBuilder(member) || findDecorator(member, 'BuilderParam') !== undefined;
  return call
    .getSourceFile()
    .statements.some(
      (statement) =>
        (ts.isStructDeclaration(statement) ||
          (ts.isFunctionDeclaration(statement) && isBuilder(statement))) &&
        statement.name?.text === calleeName(call),
    );
}
