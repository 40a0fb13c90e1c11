import { readFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import type { Statement } from 'typescript-ets';
import { EXPORT_LISTS, LIBRARY_ROOT, libraryFile, RUNS_FROM_SOURCE } from '../files/library-files.js';
import { declaredValues, hasModifier } from './names.js';
import { ts } from './typescript.js';

function exportsOfStatement(statement: Statement, file: string): string[] {
  if (ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
    return ['default'];
  if (!ts.isExportDeclaration(statement)) {
    return hasModifier(statement, ts.SyntaxKind.ExportKeyword) ? declaredValues(statement) : [];
  }
  const { exportClause, moduleSpecifier, isTypeOnly } = statement;
  if (isTypeOnly) return [];
  if (!exportClause) {
    const path = moduleSpecifier!.getText().slice(1, -1).replace(/\.js$/, extname(file));
    return exportsOfFile(resolve(dirname(file), path));
  }
  if (ts.isNamespaceExport(exportClause)) return [exportClause.name.text];
  return exportClause.elements.filter((element) => !element.isTypeOnly).map(({ name }) => name.text);
}

function exportsOfFile(file: string): string[] {
  const tree = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
  return tree.statements.flatMap((statement) => exportsOfStatement(statement, file));
}

/** The package's build lists them, so that no start has to parse these files. */
const listed: Record<string, string[]> = RUNS_FROM_SOURCE
  ? {}
  : (JSON.parse(readFileSync(resolve(LIBRARY_ROOT, EXPORT_LISTS), 'utf8')) as Record<string, string[]>);

const known = new Map<string, ReadonlySet<string>>();

/** The values that one of our browser modules exports. It is read, not run: running it would load Pixi. */
export function exportedNames(module: string): ReadonlySet<string> {
  if (!known.has(module)) known.set(module, new Set(listed[module] ?? exportsOfFile(libraryFile(module))));
  return known.get(module)!;
}
