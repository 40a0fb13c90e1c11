import type { Node, SourceFile } from 'typescript-ets';
import type { SourcePlace } from './compile-error.js';
import { placeOf, walk } from './parse.js';
import { ts } from './typescript.js';

/** All that one file imports from one module. */
export interface Import {
  /** The exports that it may read. `*` stands for `export * from`. */
  readonly names: string[];
  readonly place: SourcePlace;
}

/** Every name that follows a dot: all that a namespace or a dynamic import could be asked for. */
function propertyNames(tree: SourceFile, owner?: string): string[] {
  const names = ['default'];
  walk(tree, (node) => {
    if (ts.isBindingElement(node) && !owner) names.push((node.propertyName ?? node.name).getText());
    if (!ts.isPropertyAccessExpression(node)) return;
    if (!owner || node.expression.getText() === owner) names.push(node.name.text);
  });
  return names.filter((name) => /^[\w$]+$/.test(name));
}

function wantedNames(importer: Node, tree: SourceFile): string[] {
  if (!ts.isImportDeclaration(importer) && !ts.isExportDeclaration(importer)) return propertyNames(tree);
  const clause = ts.isImportDeclaration(importer) ? importer.importClause : undefined;
  const bindings = ts.isImportDeclaration(importer) ? clause?.namedBindings : importer.exportClause;
  const names = clause?.name ? ['default'] : [];
  if (!bindings) return ts.isExportDeclaration(importer) ? ['*'] : names;
  if (!('elements' in bindings)) return propertyNames(tree, bindings.name.text);
  return [...names, ...bindings.elements.map(({ propertyName, name }) => (propertyName ?? name).text)];
}

export const isDynamicImport = (node: Node): node is Node & { arguments: readonly Node[] } =>
  ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;

/** A file's imports, by specifier. */
export function readImports(tree: SourceFile): Map<string, Import> {
  const imports = new Map<string, Import>();
  const add = (importer: Node, from: Node | undefined): void => {
    if (!from || !ts.isStringLiteralLike(from)) return;
    const known = imports.get(from.text) ?? { names: [], place: placeOf(tree, from.getStart()) };
    imports.set(from.text, {
      ...known,
      names: [...new Set([...known.names, ...wantedNames(importer, tree)])],
    });
  };
  for (const statement of tree.statements)
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
      add(statement, statement.moduleSpecifier);
  if (/\bimport\s*\(/.test(tree.text))
    walk(tree, (node) => (isDynamicImport(node) ? add(node, node.arguments[0]) : undefined));
  return imports;
}

/** The imports of a script that is not compiled. A syntax error in it is the bundler's to report. */
export const readScriptImports = (file: string, source: string): Map<string, Import> =>
  readImports(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
