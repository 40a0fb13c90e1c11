import type { CallExpression } from 'typescript-ets';
import { findDecorator, isBuilder } from '../decorators.js';
import { isSystemModule } from '../module-ids.js';
import { importedNames } from '../names.js';
import { ts } from '../typescript.js';
import {
  calleeName,
  callsLocalBuilder,
  isInUi,
  isUsedAsValue,
  ownMemberName,
  selfAt,
  structMember,
} from '../ui-syntax.js';
import type { Pass, Unit } from '../unit.js';
import { isParamsOfOwnComponent } from './links.js';
import { shownFields } from './statements.js';

/** Lets another file find out, at run time, that this function is a builder. */
export const markBuilders: Pass = (node, unit) => {
  if (ts.isFunctionDeclaration(node) && node.name && isBuilder(node)) {
    unit.insertAfter(node.end, ` $ets.builder($ets.showing(${node.name.text}, ${shownFields(node, unit)}));`);
  }
};

function mayCallImportedBuilder(call: CallExpression, { tree }: Unit): boolean {
  const isBuilderOption = ts.isPropertyAssignment(call.parent) && call.parent.name.getText() === 'builder';
  const name = calleeName(call);
  if (!name || !(isBuilderOption || isInUi(call))) return false;
  return tree.statements
    .filter(ts.isImportDeclaration)
    .some(
      (from) =>
        importedNames(from).includes(name) && !isSystemModule(from.moduleSpecifier.getText().slice(1, -1)),
    );
}

/** The arguments of these options' builders are read by the statement, which then follows them. */
function isBoundAtOnce(call: CallExpression): boolean {
  const option = ts.isPropertyAssignment(call.parent) ? call.parent.name.getText() : '';
  return ['header', 'footer'].includes(option) && ownMemberName(call.expression) !== undefined;
}

/** In `.tabBar(this.tab('Home'))` the builder is not to run now, but when the component wants its content. */
export const deferBuilderCalls: Pass = (node, unit) => {
  if (!ts.isCallExpression(node) || !isUsedAsValue(node)) return;
  const defer = `$ets.deferBuilder(${selfAt(node)}, () => `;
  if (callsLocalBuilder(node)) {
    if (!isBoundAtOnce(node)) return unit.wrap(node, defer, ')');
    unit.insertAfter(node.expression.end, '.bind');
    unit.insertAfter(node.arguments.pos, `${selfAt(node)}, `);
  } else if (mayCallImportedBuilder(node, unit)) unit.wrap(node, defer, `, ${calleeName(node)})`);
};

/**
 * A builder or style that is handed to a built-in component keeps its `this`. One handed to a custom component
 * gets that component's, as on a device, unless it is a `@LocalBuilder`.
 */
export const bindBuilders: Pass = (node, unit) => {
  const member = structMember(node, ownMemberName(node));
  const decorator = member && findDecorator(member, 'Builder', 'LocalBuilder', 'Styles');
  if (!decorator || !isUsedAsValue(node)) return;
  if (decorator.name === 'Builder' && isParamsOfOwnComponent(node.parent.parent, unit)) return;
  if (decorator.name === 'LocalBuilder') unit.wrap(node, '$ets.bindLocal(this, ', ')');
  else unit.insertAfter(node.end, '.bind(this)');
};
