import type { PropertyDeclaration, StructDeclaration } from 'typescript-ets';
import { decoratorsOf, findDecorator, MEMBER_KINDS, RUNTIME_DECORATORS } from '../decorators.js';
import { hasModifier } from '../names.js';
import { ts } from '../typescript.js';
import { structMember } from '../ui-syntax.js';
import type { Pass, Unit } from '../unit.js';
import { isStatic, routeField } from './fields.js';

const { DefaultKeyword, ExportKeyword, StaticKeyword } = ts.SyntaxKind;

/** `$page` is what the router and the host page load. */
function pageExports(unit: Unit, struct: StructDeclaration, name: string): string {
  const entry = findDecorator(struct, 'Entry');
  if (!entry) return '';
  const { statements } = unit.tree;
  if (statements.find((statement) => findDecorator(statement, 'Entry')) !== struct) {
    unit.fail(entry.node, 'A page can have only one @Entry struct.');
  }
  const args = [name, JSON.stringify(unit.context.pageName), ...entry.args.map((arg) => arg.getText())];
  const hasDefault = statements.some(
    (other) => ts.isExportAssignment(other) || hasModifier(other, DefaultKeyword),
  );
  // The argument may name a LocalStorage that is declared further down.
  return `\nexport const $page = $ets.page(${args.join(', ')});${hasDefault ? '' : ' export { $page as default };'}`;
}

function literalOf(fields: Record<string, string | false | undefined>): string {
  const entries = Object.entries(fields).flatMap(([key, code]) => (code ? [`${key}: ${code}`] : []));
  return `{ ${entries.join(', ')} }`;
}

/** What the runtime must know of a struct before there is an instance of it. */
function structRules(unit: Unit, struct: StructDeclaration): string {
  const namesWith = (...decorators: string[]): string | false => {
    const members = struct.members.filter(
      (member) => findDecorator(member, ...decorators) && !hasModifier(member, StaticKeyword),
    );
    const names = members
      .filter((member) => !findDecorator(member, 'Once'))
      .map(({ name }) => name!.getText());
    return names.length > 0 && JSON.stringify(names);
  };
  const monitors = struct.members.flatMap((member) => {
    const monitor = findDecorator(member, 'Monitor', 'SyncMonitor');
    const args = monitor?.args.map((arg) => arg.getText()).join(', ');
    return monitor
      ? [`['${member.name!.getText()}', $ets.${RUNTIME_DECORATORS[monitor.name]}(${args})]`]
      : [];
  });
  const [options] = findDecorator(struct, 'Component', 'ComponentV2')?.args ?? [];
  return literalOf({
    at: unit.placeLiteral(struct.name!),
    isV2: findDecorator(struct, 'ComponentV2') && 'true',
    isReusable: findDecorator(struct, 'Reusable', 'ReusableV2') && 'true',
    freezes: options && `(${options.getText()}).freezeWhenInactive`,
    follows: namesWith('Prop', 'ObjectLink', 'Param'),
    links: namesWith('Link'),
    computed: namesWith('Computed'),
    monitors: monitors.length > 0 && `[${monitors.join(', ')}]`,
  });
}

/** `struct A { … }` becomes `const A = $ets.struct('A', class extends $ets.Struct { … }, rules);`. */
export const compileStructs: Pass = (node, unit) => {
  if (!ts.isStructDeclaration(node)) return;
  const name = node.name?.text ?? unit.fail(node, 'A struct needs a name.');
  if (!structMember(node, 'build')) unit.fail(node.name!, `The struct ${name} has no build() method.`);
  const isDefault = hasModifier(node, DefaultKeyword);
  const exported = hasModifier(node, ExportKeyword) && !isDefault ? 'export ' : '';
  const start = decoratorsOf(node).at(-1)?.node.end ?? node.getStart();
  // `export` may stand before the decorators.
  for (const modifier of node.modifiers ?? []) {
    if (!ts.isDecorator(modifier) && modifier.end <= start) unit.replace(modifier, '');
  }
  const definition = `${name} = $ets.struct('${name}', class extends $ets.Struct {`;
  // Static initialisers run before there is a factory, and may name the struct. It is the class until then.
  const head = node.members.some(
    (member) => hasModifier(member, StaticKeyword) || ts.isClassStaticBlockDeclaration(member),
  )
    ? `${exported}let ${name}; ${definition} static { ${name} = this; }`
    : `${exported}const ${definition}`;
  unit.replaceRange(start, node.members.pos, head);
  unit.insertAfter(
    node.end,
    `, ${structRules(unit, node)});${isDefault ? ` export { ${name} as default };` : ''}`,
  );
  unit.text.append(pageExports(unit, node, name));
};

/** A dialog's last member of the controller's type is the controller that opened it. */
function ownController(struct: PropertyDeclaration['parent']): PropertyDeclaration | undefined {
  const fields = findDecorator(struct, 'CustomDialog') ? struct.members.filter(ts.isPropertyDeclaration) : [];
  return fields.findLast(({ type }) => type?.getText().includes('CustomDialogController'));
}

function memberRule(unit: Unit, field: PropertyDeclaration): string {
  const [kind, second] = decoratorsOf(field).filter(({ name }) => MEMBER_KINDS.includes(name));
  if (kind && second) unit.fail(second.node, `A member cannot be both @${kind.name} and @${second.name}.`);
  if (kind?.name.includes('Storage') && kind.args.length === 0) {
    unit.fail(kind.node, `@${kind.name} needs the key to read, as in @${kind.name}('count').`);
  }
  const watch = findDecorator(field, 'Watch');
  const callback = watch?.args[0];
  if (watch && (!callback || (ts.isStringLiteralLike(callback) && !structMember(field, callback.text)))) {
    unit.fail(
      watch.node,
      `@Watch must name a method of this struct, and ${callback?.getText() ?? 'this'} is none.`,
    );
  }
  const isDialog = !kind && field === ownController(field.parent);
  return literalOf({
    kind: `'${isDialog ? 'Dialog' : findDecorator(field, 'Once') ? 'Once' : (kind?.name ?? 'Plain')}'`,
    key: kind?.args[0]?.getText(),
    watch: callback?.getText(),
    at:
      kind && ['Link', 'Provide', 'Consume'].includes(kind.name) ? unit.placeLiteral(field.name) : undefined,
  });
}

/** Every member goes through the runtime, since the parent may give even a plain one its first value. */
export const compileStructMembers: Pass = (node, unit) => {
  if (!ts.isPropertyDeclaration(node) || !ts.isStructDeclaration(node.parent) || isStatic(node)) return;
  routeField(unit, node, '$ets.member', memberRule(unit, node));
};
