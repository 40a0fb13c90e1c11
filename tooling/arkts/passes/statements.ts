// Each UI statement becomes a function that the runtime can run again by itself.
import type { Expression, FunctionLikeDeclaration, Node } from 'typescript-ets';
import { BUILT_IN_COMPONENTS } from '../built-in-components.js';
import { findDecorator, MEMBER_KINDS } from '../decorators.js';
import { walk } from '../parse.js';
import { ts } from '../typescript.js';
import {
  type Call,
  calleeName,
  chainOf,
  isCall,
  isInUi,
  isItemGenerator,
  isUiStatement,
  localStruct,
  ownMemberName,
  selfAt,
  structMember,
} from '../ui-syntax.js';
import type { Pass, Unit } from '../unit.js';

/** These run their block only when they are first shown. */
const LATE_BLOCKS = ['TabContent', 'NavDestination'];

const head = (helper: string, node: Node, unit: Unit): string =>
  `$ets.${helper}(${selfAt(node)}, ${unit.placeLiteral(node)}, () => `;

/** Components are also written in plain arrow functions, as in `builder: () => { Text('a') }`. */
function describesComponent(node: Node, root: Call, unit: Unit): boolean {
  const name = calleeName(root);
  if (!name || !ts.isExpressionStatement(node.parent)) return false;
  return unit.names.isDeclared(name)
    ? localStruct(node, name) !== undefined
    : BUILT_IN_COMPONENTS.includes(name);
}

function isStateMember(argument: Expression): boolean {
  const member = structMember(argument, ownMemberName(argument));
  const kind = member && findDecorator(member, ...MEMBER_KINDS)?.name;
  return kind !== undefined && kind !== 'BuilderParam' && kind !== 'Event';
}

export const wrapStatements: Pass = (node, unit) => {
  if (ts.isIfStatement(node)) {
    const isElse = ts.isIfStatement(node.parent) && node.parent.elseStatement === node;
    if (!isElse && isInUi(node)) unit.wrap(node, `${head('ui', node, unit)}{ `, ' });');
    return;
  }
  if (!isCall(node)) return;
  const { root, attributes } = chainOf(node);
  if (!isCall(root) || !(isUiStatement(node) || describesComponent(node, root, unit))) return;
  const name = calleeName(root);
  const isComponent =
    attributes.length > 0 || (name && (!unit.names.isDeclared(name) || localStruct(node, name)));
  if (isComponent) return unit.wrap(node, head('ui', node, unit), ')');
  // A wrapped builder that is kept in state may be a mutable one, which is called again when it is replaced.
  const holder = ts.isPropertyAccessExpression(root.expression) ? root.expression.expression : undefined;
  if (holder && isStateMember(holder))
    return unit.wrap(
      node,
      `$ets.callWrapped(${selfAt(node)}, ${unit.placeLiteral(node)}, () => ${holder.getText()}, () => `,
      ')',
    );
  const byValue = root.arguments.filter(isStateMember).map((argument) => `() => ${argument.getText()}`);
  unit.wrap(node, head('call', node, unit), `, [${byValue.join(', ')}]${name ? `, ${name}` : ''})`);
};

/** The block is the callee's last argument. `compileBlocks` has given it its arrow and its closing bracket. */
export const markLateBlocks: Pass = (node, unit) => {
  if (!ts.isEtsComponentExpression(node) || !node.body?.statements.length) return;
  const name = calleeName(node) ?? '';
  if (LATE_BLOCKS.includes(name) && !unit.names.isDeclared(name))
    unit.wrap(node.expression, '$ets.withLateBlock(', `, ${unit.placeLiteral(node)})`);
};

/** What a builder or an item generator does with its first argument, as a `ShownFields` literal. */
export function shownFields(builder: FunctionLikeDeclaration, unit: Unit): string {
  const parameter = builder.parameters[0]?.name.getText();
  const fields = new Set<string>();
  let isPassedOn = false;
  walk(builder.body ?? builder, (node) => {
    if (!ts.isIdentifier(node) || node.text !== parameter || !isInUi(node)) return;
    const { parent } = node;
    if ((parent as { name?: Node }).name === node && !ts.isShorthandPropertyAssignment(parent)) return;
    if (ts.isPropertyAccessExpression(parent)) fields.add(parent.name.text);
    else isPassedOn = true;
  });
  return `{ at: ${unit.placeLiteral(builder)}, fields: ${JSON.stringify([...fields])}, isPassedOn: ${isPassedOn} }`;
}

/** Lets the runtime tell whether a changed item matters to the screen. */
export const noteShownFields: Pass = (node, unit) => {
  if (ts.isArrowFunction(node) && isItemGenerator(node))
    unit.wrap(node, '$ets.showing(', `, ${shownFields(node, unit)})`);
};
