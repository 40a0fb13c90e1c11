import type {
  BindingName,
  Identifier,
  Node,
  PropertyAccessExpression,
  SourceFile,
  Statement,
  SyntaxKind,
} from 'typescript-ets';
import { walk } from './parse.js';
import { ts } from './typescript.js';

function modifierOf(node: Node, kind: SyntaxKind): Node | undefined {
  return (node as { modifiers?: readonly Node[] }).modifiers?.find((modifier) => modifier.kind === kind);
}

export const hasModifier = (node: Node, kind: SyntaxKind): boolean => modifierOf(node, kind) !== undefined;

function boundNames(name: BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

export function importedNames(statement: Statement): string[] {
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const bindings = clause?.namedBindings;
  const named = bindings && (ts.isNamespaceImport(bindings) ? [bindings] : bindings.elements);
  return [clause, ...(named ?? [])].flatMap((binding) => binding?.name?.text ?? []);
}

/** The names that a statement gives a value at run time. */
export function declaredValues(statement: Statement): string[] {
  if (hasModifier(statement, ts.SyntaxKind.DeclareKeyword)) return [];
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => boundNames(name));
  }
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) return [];
  const { name } = statement as { name?: Identifier };
  return name ? [name.text] : importedNames(statement);
}

/** Whether nothing in or under this node exists at run time. */
export function isTypeOnly(node: Node): boolean {
  if (ts.isIdentifier(node)) return false;
  // `extends Base` counts as a type node, yet a class needs its base.
  if (ts.isExpressionWithTypeArguments(node)) {
    return ts.isHeritageClause(node.parent) && node.parent.token === ts.SyntaxKind.ImplementsKeyword;
  }
  return (
    ts.isTypeNode(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isTypeParameterDeclaration(node) ||
    hasModifier(node, ts.SyntaxKind.DeclareKeyword)
  );
}

export function isReference(node: Identifier): boolean {
  if (ts.isShorthandPropertyAssignment(node.parent)) return true;
  const { name, propertyName, label } = node.parent as { name?: Node; propertyName?: Node; label?: Node };
  return node !== name && node !== propertyName && node !== label;
}

function namesDecorator(node: Identifier): boolean {
  const { parent } = node;
  return ts.isDecorator(ts.isCallExpression(parent) && parent.expression === node ? parent.parent : parent);
}

function declaresLocally(node: Identifier): boolean {
  const { parent } = node;
  const declares =
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent) ||
    ts.isFunctionDeclaration(parent) ||
    ts.isFunctionExpression(parent) ||
    ts.isClassLike(parent) ||
    ts.isEnumDeclaration(parent) ||
    ts.isEnumMember(parent) ||
    ts.isModuleDeclaration(parent);
  return declares && parent.name === node;
}

/** What the names in one file mean, as far as syntax alone can say. */
export class Names {
  readonly topLevel: ReadonlySet<string>;
  readonly imported: ReadonlySet<string>;
  /** The first `A.Member` of each member that starts with a capital, by `A`. */
  readonly constants = new Map<string, Map<string, Node>>();
  /** The first use of each name as a value. */
  readonly references = new Map<string, Identifier>();
  private readonly inAnyScope = new Set<string>();

  constructor(tree: SourceFile) {
    this.topLevel = new Set(tree.statements.flatMap(declaredValues));
    this.imported = new Set(tree.statements.flatMap(importedNames));
    walk(tree, (node) => {
      if (isTypeOnly(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return false;
      if (ts.isPropertyAccessExpression(node)) this.noteMember(node);
      if (!ts.isIdentifier(node) || namesDecorator(node)) return true;
      if (declaresLocally(node)) this.inAnyScope.add(node.text);
      else if (isReference(node) && !this.references.has(node.text)) this.references.set(node.text, node);
      return true;
    });
  }

  /** Whether the file declares this name, in any scope. */
  isDeclared(name: string): boolean {
    return this.topLevel.has(name) || this.inAnyScope.has(name);
  }

  /** Whether it is declared by something other than an import. */
  isDeclaredInside(name: string): boolean {
    return this.inAnyScope.has(name);
  }

  private noteMember(access: PropertyAccessExpression): void {
    const { expression: owner, name } = access;
    if (!ts.isIdentifier(owner) || !/^[A-Z]/.test(name.text)) return;
    const members = this.constants.get(owner.text) ?? new Map<string, Node>();
    if (!members.has(name.text)) this.constants.set(owner.text, members.set(name.text, access));
  }
}
