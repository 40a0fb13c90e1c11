import type { CompilerOptions, Diagnostic, EtsOptions, Node, SourceFile } from 'typescript-ets';
import { BUILT_IN_COMPONENTS, LOOPS } from './built-in-components.js';
import { CompileError, type SourcePlace } from './compile-error.js';
import { ts } from './typescript.js';

/** The parser invents nodes, such as a struct's constructor, that have no text. */
export const isVirtual = (node: Node): boolean => (node as { virtual?: boolean }).virtual === true;

/** Visits the nodes that have text, parents first, until `visit` says false to a node's children. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  const enter = (at: Node): void => {
    if (!isVirtual(at) && visit(at) !== false) ts.forEachChild(at, enter);
  };
  enter(node);
}

export function placeOf(tree: SourceFile, position: number): SourcePlace {
  const { line, character } = tree.getLineAndCharacterOfPosition(position);
  return { file: tree.fileName, line: line + 1, column: character + 1 };
}

function etsOptions(source: string, components: string[]): EtsOptions {
  const extended = [...source.matchAll(/@(?:Animatable)?Extend\s*\(\s*(\w+)/g)].map((match) => match[1]!);
  return {
    render: { method: ['build', 'pageTransition'], decorator: ['Builder', 'LocalBuilder'] },
    components,
    libs: [],
    extend: {
      decorator: ['Extend', 'AnimatableExtend'],
      components: extended.map((name) => ({ name, type: `${name}Attribute`, instance: `${name}Instance` })),
    },
    styles: {
      decorator: 'Styles',
      component: { name: 'Common', type: 'T', instance: 'CommonInstance' },
      property: 'stateStyles',
    },
    concurrent: { decorator: 'Concurrent' },
    customComponent: 'CustomComponent',
    propertyDecorators: [],
    emitDecorators: [],
    syntaxComponents: {
      paramsUICallback: [...LOOPS],
      attrUICallback: [{ name: 'Repeat', attributes: ['each', 'template'] }],
    },
  };
}

const firstError = (tree: SourceFile): Diagnostic | undefined =>
  (tree as SourceFile & { parseDiagnostics: Diagnostic[] }).parseDiagnostics[0];

function namesWithBlocks(tree: SourceFile): string[] {
  const names: string[] = [];
  walk(tree, (node) => {
    if (ts.isEtsComponentExpression(node) && node.body) names.push(node.expression.getText());
  });
  return names;
}

/** Throws the first syntax error. */
export function parse(file: string, source: string): SourceFile {
  const kind = /\.ets$/i.test(file) ? ts.ScriptKind.ETS : ts.ScriptKind.TS;
  const components = new Set(BUILT_IN_COMPONENTS);
  for (;;) {
    const options: CompilerOptions = { ets: etsOptions(source, [...components]), etsAnnotationsEnable: true };
    const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true, kind, options);
    const error = firstError(tree);
    if (!error) return tree;
    // Attributes after a block parse only on a listed name, so list the custom components and try again.
    const unlisted = namesWithBlocks(tree).filter((name) => !components.has(name));
    if (unlisted.length === 0) {
      const reason = `Syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`;
      throw new CompileError(placeOf(tree, error.start ?? 0), reason, source);
    }
    for (const name of unlisted) components.add(name);
  }
}
