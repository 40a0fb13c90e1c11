import type { ESTree } from 'vite';

/** One use or declaration of a variable. */
export interface Mention {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** As in `{ name }`, where it is the property's name too. */
  readonly isShorthand: boolean;
}

export interface ImportedName {
  readonly source: string;
  /** `default`, or `*` for the namespace. */
  readonly name: string;
  readonly local: string;
}

/** What a module is to the rest of its bundle. */
export interface Outline {
  readonly body: ESTree.Program['body'];
  /** The modules that it loads, in order. */
  readonly sources: string[];
  readonly imports: ImportedName[];
  /** Equal for two modules that export the same variables under the same names. */
  readonly exports: string;
  /** Its top-level variables, apart from the imports. */
  readonly declared: string[];
  readonly mentions: Mention[];
  /** Whether it has something that the bundler has to rewrite or know of, such as `import()`. */
  readonly needsBundler: boolean;
}

type Node = ESTree.Node;

const REWRITTEN_GLOBALS = ['require', 'module', 'exports', 'process', 'eval'];
const NAMES_NO_VARIABLE = ['key', 'property', 'label'];

export const isLinkOnly = (node: Node): boolean =>
  ['ImportDeclaration', 'ExportAllDeclaration'].includes(node.type) ||
  (node.type === 'ExportNamedDeclaration' && !node.declaration);

export const declarationOf = (node: Node): Node => ('declaration' in node && node.declaration) || node;

/** Undefined for a pattern or a default export, whose names we do not follow. */
function namesDeclaredBy(statement: Node): (string | undefined)[] {
  const node = declarationOf(statement);
  if (node.type === 'VariableDeclaration')
    return node.declarations.map(({ id }) => (id.type === 'Identifier' ? id.name : undefined));
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return [node.id?.name];
  return statement.type === 'ExportDefaultDeclaration' ? [undefined] : [];
}

function importsOf(node: Node): ImportedName[] {
  if (node.type !== 'ImportDeclaration') return [];
  return node.specifiers.map((one) => {
    const whole = one.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    const name = one.type === 'ImportSpecifier' ? (one.imported as { name: string }).name : whole;
    return { source: node.source.value, name, local: one.local.name };
  });
}

export async function outlineOf(code: string): Promise<Outline> {
  const { body } = (await import('vite')).parseSync('module.js', code, { sourceType: 'module' }).program;
  const mentions: Mention[] = [];
  let needsBundler = false;
  const visit = (node: Node, isShorthand: boolean, inFunction: boolean): void => {
    const { type, start, end } = node;
    if (node.type === 'Identifier') mentions.push({ name: node.name, start, end, isShorthand });
    const awaits = type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
    // A `var` in a top-level block is a top-level variable too.
    const hoists = node.type === 'VariableDeclaration' && node.kind === 'var' && !tops.has(node);
    needsBundler ||=
      type === 'ImportExpression' || type === 'MetaProperty' || (!inFunction && (awaits || hoists));
    const { computed = false, shorthand = false } = node as { computed?: boolean; shorthand?: boolean };
    for (const [key, value] of Object.entries(node)) {
      if (!computed && NAMES_NO_VARIABLE.includes(key)) continue;
      for (const child of [value as unknown].flat() as (Node | null)[])
        if (child?.type)
          visit(child, shorthand || (isShorthand && key === 'left'), inFunction || type.includes('Function'));
    }
  };
  const tops = new Set(body.map(declarationOf));
  for (const statement of body) if (!isLinkOnly(statement)) visit(statement, false, false);
  const declared = body.flatMap(namesDeclaredBy);
  const exports = body
    .filter(({ type }) => type.startsWith('Export'))
    .map((node) =>
      isLinkOnly(node) ? code.slice(node.start, node.end) : [node.type, namesDeclaredBy(node)],
    );
  return {
    body,
    sources: body.flatMap((node) => ('source' in node && node.source ? node.source.value : [])),
    imports: body.flatMap(importsOf),
    exports: JSON.stringify(exports),
    declared: declared.filter((name) => name !== undefined),
    mentions,
    needsBundler:
      needsBundler ||
      declared.includes(undefined) ||
      mentions.some(({ name }) => REWRITTEN_GLOBALS.includes(name)),
  };
}
