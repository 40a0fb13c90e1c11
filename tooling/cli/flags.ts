import { InputError } from '../files/input-error.js';
import { type Config, withConfig } from '../config/read-config.js';

/** As the parser gives them, with a list where a flag is repeated. Read them through `textOf` or `valuesOf`. */
export type Flags = Record<string, unknown>;

/** No argument can hold this character. */
const MARK = '\0';

/** The parser turns whatever looks like a number into one, so that `1.10` would come back as `1.1`. */
export const keepingText = (argv: string[]): string[] =>
  argv.map((arg) => (Number.isFinite(Number(arg.replace(/^--?[^=]+=/, ''))) ? arg + MARK : arg));

export const withoutMarks = (text: string): string => text.replaceAll(MARK, '');

export const valuesOf = (flag: unknown): string[] =>
  flag === undefined ? [] : [flag].flat().map(String).map(withoutMarks);

/** The last one given wins. */
export const textOf = (flag: unknown): string | undefined => valuesOf(flag).at(-1);

export function portOf(flag: unknown): number | undefined {
  const text = textOf(flag);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InputError(`--port takes a number from 0 to 65535, not "${text}".`);
}

function aliasesOf(flag: unknown): Record<string, string> {
  const entries = valuesOf(flag).map((text): [string, string] => {
    const [, name, file] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (name && file) return [name, file];
    throw new InputError(`--alias takes MODULE=FILE, such as @kit.NetworkKit=network.ts, not "${text}".`);
  });
  return Object.fromEntries(entries);
}

/** The flags, over the config file's settings. */
export function appOptionsOf(target: unknown, flags: Flags): Config {
  return withConfig<Config>({
    target: textOf(target),
    page: textOf(flags['page']),
    device: textOf(flags['device']),
    rule: textOf(flags['rule']),
    alias: aliasesOf(flags['alias']),
    strict: flags['strict'] === undefined ? undefined : textOf(flags['strict']) !== 'false',
    port: portOf(flags['port']),
    proxy: textOf(flags['proxy']),
    allow: flags['allow'] === undefined ? undefined : valuesOf(flags['allow']),
    out: textOf(flags['out']),
    warn: (line) => console.error(line),
  });
}
