// Reads the manual's pages and their examples, for the tests in docs and for e2e/cli/packed.spec.ts.
import { readdirSync, readFileSync } from 'node:fs';

export const read = (path: string) => readFileSync(path, 'utf8');

export const PAGES = [
  ...readdirSync('.'),
  ...readdirSync('docs', { recursive: true }).map((name) => `docs/${name.replaceAll('\\', '/')}`),
].filter((path) => path.endsWith('.md'));

export const isTranslation = (page: string) => page.endsWith('.zh-CN.md');

/** An example has a `file` if its first line is a comment that holds only a path. */
export const examplesIn = (page: string) =>
  [...read(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code], index) => ({
    name: `${page.replace(/\W/g, '-')}-${index}`,
    language,
    code,
    file: /^(?:\/\/|<!--) ([\w/.-]+\.\w+)(?: -->)?\n/.exec(code)?.[1],
  }));

/** A translation's examples are held equal to those of its English page. */
export const EXAMPLES = PAGES.filter((page) => !isTranslation(page)).flatMap(examplesIn);

export const examplesOf = (wanted: string) => EXAMPLES.filter(({ language }) => language === wanted);

/** The files that a reader is told to save, by their path in the starter project. */
export const SAVED_FILES = Object.fromEntries(
  EXAMPLES.filter(({ file }) => file).map(({ file, code }) => [file, code]),
);

/** Each distinct command, from shell examples and from the steps of workflows. */
export const COMMANDS = [
  ...new Set([
    ...examplesOf('sh').flatMap(({ code }) => code.replace(/ +#.*/g, '').trim().split('\n')),
    ...examplesOf('yaml').flatMap(({ code }) => code.match(/(?<=run: ).*/g) ?? []),
  ]),
];
