import type { Import } from '../arkts/imports.js';
import type { CompileContext } from '../arkts/unit.js';
import { readText } from '../files/read-text.js';
import { stripTypes } from './strip-types.js';

let compiler: Promise<typeof import('../arkts/compile.js')> | undefined;

/** The parser takes a third of a second to load, so an app without ArkTS never loads it. */
export const loadCompiler = (): NonNullable<typeof compiler> => (compiler ??= import('../arkts/compile.js'));

export interface CompiledFile {
  readonly source: string;
  /** JavaScript. */
  readonly code: string;
  readonly map: string;
  /** Those that remain once the types are gone. */
  readonly imports: ReadonlyMap<string, Import>;
}

interface Remembered extends CompiledFile {
  /** Whether the project would tell the compiler the same again. */
  holdsFor(context: CompileContext): boolean;
}

const remembered = new Map<string, Remembered>();

async function compileAnew(file: string, source: string, context: CompileContext): Promise<Remembered> {
  const answers: [question: 'hasResource' | 'hasRawfile', name: string, answer: boolean][] = [];
  const noting = (question: 'hasResource' | 'hasRawfile') => (name: string) => {
    answers.push([question, name, context[question](name)]);
    return answers.at(-1)![2];
  };
  const { compile } = await loadCompiler();
  const compiled = compile(file, source, {
    ...context,
    hasResource: noting('hasResource'),
    hasRawfile: noting('hasRawfile'),
  });
  const { code, map } = await stripTypes(file, compiled);
  const facts = JSON.stringify(context);
  return {
    source,
    code,
    map,
    imports: new Map([...compiled.imports].filter(([specifier]) => code.includes(JSON.stringify(specifier)))),
    holdsFor: (next) =>
      JSON.stringify(next) === facts &&
      answers.every(([question, name, answer]) => next[question](name) === answer),
  };
}

/** Compiles an ArkTS file, unless neither it nor what it needs of the project has changed since the last time. */
export async function compileFile(file: string, context: CompileContext): Promise<CompiledFile> {
  const source = readText(file);
  const last = remembered.get(file);
  if (last?.source === source && last.holdsFor(context)) return last;
  const compiled = await compileAnew(file, source, context);
  remembered.set(file, compiled);
  return compiled;
}
