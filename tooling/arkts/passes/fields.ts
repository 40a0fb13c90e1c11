import type { PropertyDeclaration } from 'typescript-ets';
import { decoratorsOf } from '../decorators.js';
import { hasModifier } from '../names.js';
import { ts } from '../typescript.js';
import type { Unit } from '../unit.js';

// The runtime defines such members itself, as accessors. A field with a name that no member can have makes the
// call, so it still happens in the order of declaration.

export const isStatic = (field: PropertyDeclaration): boolean =>
  hasModifier(field, ts.SyntaxKind.StaticKeyword);

/** `@A a: T = value` becomes `'@a' = helper(this, 'a', ...args, () => (value));`. */
export function routeField(unit: Unit, field: PropertyDeclaration, helper: string, ...args: string[]): void {
  const name =
    (field.name as { text?: string }).text ?? unit.fail(field.name, 'This member needs a plain name.');
  const start = decoratorsOf(field).at(-1)?.node.end ?? field.getStart();
  const call = `${helper}(${['this', JSON.stringify(name), ...args].join(', ')}`;
  const head = `${JSON.stringify(`@${name}`)} = ${call}`;
  if (!field.initializer) return unit.replaceRange(start, field.end, `${head});`);
  unit.replaceRange(start, field.initializer.pos, `${head}, () => (`);
  unit.insertAfter(field.initializer.end, '));');
}
