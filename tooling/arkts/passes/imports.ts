import type { Node } from 'typescript-ets';
import { type Import, isDynamicImport } from '../imports.js';
import { hasModifier, isTypeOnly } from '../names.js';
import { isOnlyTolerated } from '../system-modules.js';
import { ts } from '../typescript.js';
import type { Pass, Unit } from '../unit.js';

export const compileImports: Pass = (node, unit) => {
  // `import lazy { a }` only puts off loading.
  if (ts.isImportClause(node) && /^lazy\s+(?!from\b)[\w${]/.test(node.getText())) {
    unit.replaceRange(node.getStart(), node.getStart() + 'lazy'.length, '');
  }
  if (!isDynamicImport(node) || !node.arguments[0] || ts.isStringLiteralLike(node.arguments[0])) return;
  // A name that is worked out can only mean what the build was told to include.
  const choices = unit.context.runtimeImports.map(
    (name) => `[${JSON.stringify(name)}]: () => import(${JSON.stringify(name)})`,
  );
  unit.replaceRange(node.getStart(), node.arguments[0].pos, `$ets.importOneOf({ ${choices.join(', ')} }, `);
};

/** Notes the values that the file imports from a kit that has them only here. */
export function noteToleratedImports(unit: Unit, imports: ReadonlyMap<string, Import>): void {
  for (const [module, { names, place }] of imports) {
    for (const name of names.filter(
      (one) => unit.names.references.has(one) && isOnlyTolerated(module, one),
    )) {
      const where = JSON.stringify(`${unit.context.path}:${place.line}`);
      unit.text.prepend(`$ets.notInKit('${module}', '${name}', ${where}); `);
    }
  }
}

/** ArkTS re-exports a type as it does a value, and a bundler fails on an export that it cannot find. */
export function exportTypeNames(unit: Unit): void {
  const { ExportKeyword, DefaultKeyword } = ts.SyntaxKind;
  const types = unit.tree.statements.filter((node) => isTypeOnly(node) && hasModifier(node, ExportKeyword));
  const exports = types.flatMap((node) => {
    const name = (node as { name?: Node }).name?.getText();
    if (!name || unit.names.topLevel.has(name)) return [];
    return hasModifier(node, DefaultKeyword) ? ['default'] : [name];
  });
  if (exports.length === 0) return;
  const list = [...new Set(exports)].map((name) => `$type as ${name}`).join(', ');
  unit.text.append(`\nconst $type = undefined; export { ${list} };`);
}
