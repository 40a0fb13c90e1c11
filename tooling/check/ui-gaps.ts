import type { Expression, Node } from 'typescript-ets';
import type { Signature } from '../../native-components/tree/attribute.js';
import { BUILT_IN_COMPONENTS } from '../arkts/built-in-components.js';
import { findDecorator } from '../arkts/decorators.js';
import { isVirtual } from '../arkts/parse.js';
import { namesComponent } from '../arkts/passes/degrade.js';
import { reasonFor, reasonForAttribute } from '../arkts/sdk/reasons.js';
import { ts } from '../arkts/typescript.js';
import {
  type AttributeCall,
  type Call,
  calleeName,
  chainOf,
  isAttributeCall,
  isCall,
  startsUiStatement,
  structMember,
} from '../arkts/ui-syntax.js';
import type { Unit } from '../arkts/unit.js';
import type { Gap, Survey } from './gap.js';

const NO_EFFECT = 'It has no effect here. See it on a device.';

/** The built-in component that an attribute is chained on. It is empty where only the common attributes apply. */
function ownerOf(call: AttributeCall, unit: Unit): string | undefined {
  const { root } = chainOf(call);
  if (isVirtual(root)) {
    const style = ts.findAncestor(
      call,
      (node) => findDecorator(node, 'Styles', 'Extend', 'AnimatableExtend') !== undefined,
    );
    // A block of `stateStyles` takes the attributes of the component round it.
    const outer = ts.findAncestor(
      call.parent,
      (node) => isAttributeCall(node) && node.arguments.pos <= call.pos,
    );
    if (outer) return ownerOf(outer as AttributeCall, unit);
    return style && (findDecorator(style, 'Extend', 'AnimatableExtend')?.args[0]?.getText() ?? '');
  }
  const name = isCall(root) && startsUiStatement(root) ? calleeName(root) : undefined;
  // What is imported may be a library's own component, with attributes of its own.
  if (name === undefined || unit.names.imported.has(name)) return undefined;
  return unit.names.isDeclared(name) ? '' : name;
}

/** Stands for an argument well enough to tell which options it names. */
function outlineOf(argument: Expression): unknown {
  if (!ts.isObjectLiteralExpression(argument))
    return /^(undefined|null)$/.test(argument.getText()) ? undefined : true;
  return Object.fromEntries(
    argument.properties.flatMap(({ name }) => (name && ts.isIdentifier(name) ? [[name.text, true]] : [])),
  );
}

function optionGaps(call: Call, subject: string, takes: Signature | undefined, { inventory }: Survey): Gap[] {
  const ignored = takes ? inventory.ignoredArguments(takes, call.arguments.map(outlineOf), subject) : [];
  return ignored.map(({ what }) => ({
    kind: 'attribute',
    name: what,
    advice: NO_EFFECT,
    node: call.arguments[0]!,
  }));
}

function attributeGaps(call: AttributeCall, survey: Survey): Gap[] {
  const { unit, inventory } = survey;
  const owner = ownerOf(call, unit);
  const definition = owner ? inventory.definitionOf(inventory.globals[owner]) : undefined;
  if (owner === undefined || (owner && !definition)) return [];
  const { name: node } = call.expression;
  const name = node.text;
  const isStyle = unit.names.isDeclared(name) || structMember(call, name) !== undefined;
  const table = [definition?.attributes, inventory.commonAttributes].find(
    (one) => one && Object.hasOwn(one, name),
  );
  const subject = owner ? `${owner}.${name}` : name;
  if (isStyle) return [];
  if (table) return optionGaps(call, subject, table[name as keyof typeof table].takes, survey);
  return [{ kind: 'attribute', name: subject, advice: reasonForAttribute(owner, name) ?? NO_EFFECT, node }];
}

/** The components, attributes and options that we lack at one node. */
export function uiGaps(node: Node, survey: Survey): Gap[] {
  const { unit, inventory } = survey;
  if (isAttributeCall(node)) return attributeGaps(node, survey);
  if (!namesComponent(node) || unit.names.isDeclared(node.text)) return [];
  const name = node.text;
  if (unit.supplierOf(name))
    return optionGaps(
      node.parent as Call,
      name,
      inventory.definitionOf(inventory.globals[name])?.takes,
      survey,
    );
  const advice = reasonFor(name) ?? 'A placeholder of its size shows its children. See it on a device.';
  return BUILT_IN_COMPONENTS.includes(name) ? [{ kind: 'component', name, advice, node }] : [];
}
