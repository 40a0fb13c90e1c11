import type { Identifier, Node, SourceFile } from 'typescript-ets';
import { isNativeLibrary, isSystemModule } from '../arkts/module-ids.js';
import { isReference } from '../arkts/names.js';
import { walk } from '../arkts/parse.js';
import { namesComponent } from '../arkts/passes/degrade.js';
import { mayBeLacking } from '../arkts/passes/globals.js';
import { nativeLibrary, notInstalled } from '../arkts/project/resolve-import.js';
import { reasonFor } from '../arkts/sdk/reasons.js';
import { comesFromLibrary, findKitExport, standInsFor } from '../arkts/system-modules.js';
import { ts } from '../arkts/typescript.js';
import { readText } from '../files/read-text.js';
import type { Gap, Survey } from './gap.js';
import { namespaceOf } from './inventory.js';

/** `name` is `*` for a namespace import. */
type Binding = { module: string; name: string };

function readBindings(tree: SourceFile): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  for (const { importClause, moduleSpecifier } of tree.statements.filter(ts.isImportDeclaration)) {
    const module = moduleSpecifier.getText().slice(1, -1);
    const named = importClause?.namedBindings;
    if (importClause?.name) bindings.set(importClause.name.text, { module, name: 'default' });
    if (named && ts.isNamespaceImport(named)) bindings.set(named.name.text, { module, name: '*' });
    else
      for (const { name, propertyName = name } of named?.elements ?? [])
        bindings.set(name.text, { module, name: propertyName.text });
  }
  return bindings;
}

/** The `b` and `c` of `a.b.c`, given `a`. */
function membersAfter(node: Node): string[] {
  const { parent } = node;
  return ts.isPropertyAccessExpression(parent) && parent.expression === node
    ? [parent.name.text, ...membersAfter(parent)]
    : [];
}

const isHolder = (value: unknown): value is object => Object(value) === value;

function readSafely(holder: object, member: string): unknown {
  try {
    return Reflect.get(holder, member);
  } catch {
    // It is a getter that needs a running app, so it is there.
    return undefined;
  }
}

/** Follows namespaces, classes and enums, and stops at any other member. */
function follow(start: unknown, members: readonly string[]): { value?: unknown; lacking?: string[] } {
  let value = start;
  for (const [index, member] of members.entries()) {
    if (!isHolder(value)) return {};
    if (!(member in value)) return { lacking: members.slice(0, index + 1) };
    if (!/^[A-Z]/.test(member)) return {};
    value = readSafely(value, member);
  }
  return { value };
}

/** Finds the modules, packages, members and globals that one file uses and we lack. */
export class ApiGaps {
  private readonly bindings: Map<string, Binding>;
  /** The class of each field or variable that is declared as one of ours. Undefined where a name has several. */
  private readonly classes = new Map<string, { label: string; type: unknown } | undefined>();

  constructor(private readonly survey: Survey) {
    this.bindings = readBindings(survey.unit.tree);
    walk(survey.unit.tree, (node) => this.noteClass(node));
  }

  at(node: Node): Gap[] {
    if (!ts.isIdentifier(node)) return [];
    const { names } = this.survey.unit;
    const binding = isReference(node) ? this.bindings.get(node.text) : undefined;
    if (binding) return names.isDeclaredInside(node.text) ? [] : this.importGaps(node, binding);
    return isReference(node) && !names.isDeclared(node.text) ? this.globalGaps(node) : this.methodGaps(node);
  }

  private valueOf({ module, name }: Binding): unknown {
    const { globals, kits } = this.survey.inventory;
    if (comesFromLibrary(module, name)) return globals[name];
    const found = findKitExport(module, name === '*' ? 'default' : name);
    if (!found) return undefined;
    const exports = kits.get(found.file)!;
    return found.name === 'default' ? namespaceOf(exports) : exports[found.name];
  }

  private hasStandIn({ module, name }: Binding, member: string): boolean {
    const mentions = (file: string): boolean =>
      readText(file)
        .split(/[^\w$]+/)
        .includes(member);
    return standInsFor({ module, standIns: this.survey.standIns }, name).some(([file]) => mentions(file));
  }

  private importGaps(node: Identifier, imported: Binding): Gap[] {
    const members = membersAfter(node);
    const { module } = imported;
    const isKit = module.startsWith('@kit.');
    const binding = imported.name === '*' && isKit ? { module, name: members.shift() ?? '*' } : imported;
    const label = /^(default|\*)$/.test(binding.name) ? node.text : binding.name;
    const advice = (name: string): string =>
      `${reasonFor(name) ?? (namesComponent(node) ? 'A placeholder shows its children.' : 'A call throws error 801.')} Give it a stand-in with --alias ${module}=FILE.`;
    const value = isSystemModule(module) ? this.valueOf(binding) : undefined;
    if (value !== undefined) {
      const { lacking } = follow(value, members);
      if (!lacking || this.hasStandIn(binding, lacking.at(-1)!)) return [];
      const name = [label, ...lacking].join('.');
      return [{ kind: 'member', name: `${name} of ${module}`, advice: advice(name), node }];
    }
    if (this.hasStandIn(binding, members[0] ?? label)) return [];
    if (isSystemModule(module) && !isNativeLibrary(module)) {
      const isWhole = !isKit && !findKitExport(module, 'default');
      const name = isWhole ? module : `${label} of ${module}`;
      return [
        {
          kind: isWhole || isKit ? 'module' : 'member',
          name,
          advice: advice(isWhole ? module : label),
          node,
        },
      ];
    }
    const found = isNativeLibrary(module) ? { missing: nativeLibrary(module) } : this.survey.resolve(module);
    if (found === 'bundled' || (found ? !('missing' in found) : module.startsWith('.'))) return [];
    const { reason, cure } = found && 'missing' in found ? found.missing : notInstalled(module);
    return [{ kind: 'package', name: module, advice: `It ${reason}. ${cure}`, node }];
  }

  private globalGaps(node: Identifier): Gap[] {
    const { unit, inventory } = this.survey;
    const lacking = unit.supplierOf(node.text)
      ? follow(inventory.globals[node.text], membersAfter(node)).lacking
      : mayBeLacking(node.text, unit) && !namesComponent(node) && [];
    if (!lacking) return [];
    const name = [node.text, ...lacking].join('.');
    const advice =
      reasonFor(name) ?? 'As a value it is left out, and a call throws error 801. See it on a device.';
    return [{ kind: 'global', name, advice, node }];
  }

  private noteClass(node: Node): void {
    if (!ts.isPropertyDeclaration(node) && !ts.isVariableDeclaration(node) && !ts.isParameter(node)) return;
    const made =
      node.initializer && ts.isNewExpression(node.initializer) ? node.initializer.expression : undefined;
    const label = (made ?? node.type)?.getText() ?? '';
    const [first = '', ...members] = label.split('.');
    const binding = this.bindings.get(first);
    const start = binding
      ? this.valueOf(binding)
      : this.survey.unit.supplierOf(first) && this.survey.inventory.globals[first];
    const name = node.name.getText();
    const { value: type } = follow(start, members);
    const isAmbiguous = this.classes.has(name) && this.classes.get(name)?.type !== type;
    this.classes.set(name, isAmbiguous ? undefined : { label, type });
  }

  /** `controller.method()` and `this.controller.method()`, for the classes that refuse a missing method by name. */
  private methodGaps(node: Identifier): Gap[] {
    const { parent } = node;
    const isOwn =
      ts.isPropertyAccessExpression(parent) && parent.name === node && parent.expression.getText() === 'this';
    const known = isOwn || isReference(node) ? this.classes.get(node.text) : undefined;
    const holder = isOwn ? parent : node;
    const [method] = membersAfter(holder);
    if (typeof known?.type !== 'function' || !method || !ts.isCallExpression(holder.parent.parent)) return [];
    const instance = Object.create((known.type.prototype as object | undefined) ?? null) as Record<
      string,
      unknown
    >;
    if (method in instance || typeof instance[method] !== 'function') return [];
    const name = `${known.label.split('.').at(-1)}.${method}`;
    return [
      {
        kind: 'member',
        name,
        advice: reasonFor(name) ?? 'A call throws error 801. See it on a device.',
        node,
      },
    ];
  }
}
