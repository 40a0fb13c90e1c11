// A bundle has one scope for many modules, so the bundler renames their top-level names. Each module starts and ends in a
// call that never runs, and the second lists those names. In the bundle, they show where it is and how it is spelt.

const CALL = 'globalThis.sameLayerNames?.(';
const DECLARED = /^(?:export )?(?:default )?(?:async )?(?:function\*?|class|const|let|var) ([\w$]+)/gm;
const IMPORTED = /^import ([^"']+) from /gm;
/** Reads the compiler's own layout. A name that it misses only keeps that module from being patched. */
function namesIn(code: string): string[] {
  const imported = code
    .matchAll(IMPORTED)
    .flatMap(([, clause]) => clause!.match(/[\w$]+(?=\s*(?:[,}]|$))/g) ?? []);
  const declared = code.matchAll(DECLARED).map(([, name]) => name!);
  // `export default class extends Base` has no name.
  return [...new Set([...imported, ...declared])].filter((name) => name !== 'extends');
}

const openingOf = (serial: number): string => `\n${CALL}${serial}`;

/** `serial` tells the module from the others in its bundle. The code moves down by one line. */
export const withNamesListed = (code: string, serial: number): string =>
  `${CALL}${serial});\n${code}${[openingOf(serial), ...namesIn(code)].join(', ')});`;

export interface BundledModule {
  /** Its lines in the chunk, as offsets. */
  readonly start: number;
  readonly end: number;
  /** The bundle's name for each top-level name of the module. */
  readonly spellings: ReadonlyMap<string, string>;
}

/** Undefined unless `chunk` has the module at its top level. `code` is what `withNamesListed` was given. */
export function findModule(chunk: string, code: string, serial: number): BundledModule | undefined {
  const call = chunk.indexOf(`${openingOf(serial)},`);
  const start = chunk.lastIndexOf(`${openingOf(serial)});`, call) + 1;
  if (call < 0 || start === 0) return undefined;
  const end = chunk.indexOf('\n', call + 1);
  const [, ...spelt] = chunk.slice(call, end).replace(/\);$/, '').split(', ');
  const names = namesIn(code);
  if (spelt.length !== names.length || !spelt.every((name) => /^[\w$]+$/.test(name))) return undefined;
  const spellings = new Map(names.map((name, index) => [name, spelt[index]!]));
  return { start, end, spellings };
}
