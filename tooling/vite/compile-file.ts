import { statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Rolldown } from 'vite';
import type { Import } from '../arkts/imports.js';
import type { CompileContext } from '../arkts/unit.js';
import { readText } from '../files/read-text.js';
import { stripTypes } from './strip-types.js';

let compiler: Promise<typeof import('../arkts/compile.js')> | undefined;

/** The parser is slow to load, so an app without ArkTS never loads it. */
export const loadCompiler = (): NonNullable<typeof compiler> => (compiler ??= import('../arkts/compile.js'));

export interface CompiledFile {
  readonly source: string;
  /** JavaScript. */
  readonly code: string;
  readonly map: Rolldown.ExistingRawSourceMap;
  /** Those that remain once the types are gone. */
  readonly imports: ReadonlyMap<string, Import>;
}

interface Remembered extends CompiledFile {
  readonly stamp?: string;
  /** Whether the project would tell the compiler the same again. */
  holdsFor(context: CompileContext): boolean;
}

const COARSEST_CLOCK_MS = 2000;

const remembered = new Map<string, Remembered>();

let lastTurn: Promise<void> = Promise.resolve();

/** One file in each turn of the event loop, so that a browser is served the runtime while a large project compiles. */
const nextTurn = (): Promise<void> => (lastTurn = lastTurn.then(() => setImmediate()));

async function compileAnew(file: string, source: string, context: CompileContext): Promise<Remembered> {
  const answers: [question: 'hasResource' | 'hasRawfile', name: string, answer: boolean][] = [];
  const noting = (question: 'hasResource' | 'hasRawfile') => (name: string) => {
    answers.push([question, name, context[question](name)]);
    return answers.at(-1)![2];
  };
  const { compile } = await loadCompiler();
  await nextTurn();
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

/** Undefined while the file is so new that another save could still get the same time. */
function stampOf(file: string): string | undefined {
  const { ctimeMs, mtimeMs, size } = statSync(file);
  return Date.now() - ctimeMs > COARSEST_CLOCK_MS ? `${ctimeMs} ${mtimeMs} ${size}` : undefined;
}

/** Compiles an ArkTS file, unless neither it nor what it needs of the project has changed since the last time. */
export async function compileFile(file: string, context: CompileContext): Promise<CompiledFile> {
  const stamp = stampOf(file);
  const last = remembered.get(file);
  const source = stamp && last?.stamp === stamp ? last.source : readText(file);
  const compiled =
    last?.source === source && last.holdsFor(context) ? last : await compileAnew(file, source, context);
  remembered.set(file, Object.assign(compiled, { stamp }));
  return compiled;
}
