import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { read } from './test-support/manual.js';

/** The codes in these files are those of thrown errors. */
const NOT_DIAGNOSTICS = /parse-trace|allow-list/;
const SOURCES = ['host', 'native-components', 'tooling']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => `${folder}/${name}`),
  )
  .filter((path) => path.endsWith('.ts') && !/\.test\.ts|test-support|fixtures/.test(path))
  .filter((path) => !NOT_DIAGNOSTICS.test(path))
  .map(read);

/** The ways in which the source names a code: as a field or a variable, in a table of codes, or in a call. */
const NAMINGS = [
  /\bcode(?::| =) [^,;]*/g,
  /\bconst CODES\b[^}]*/g,
  /\b(?:report|refuse|note)\w*\(\s*(?:[\w.]+,\s*)?'[^']*'/g,
];
const codesIn = (source) =>
  NAMINGS.flatMap((naming) => source.match(naming) ?? []).flatMap(
    (text) => text.match(/(?<=')[a-z]+(?:-[a-z]+)+(?='(?!:))/g) ?? [],
  );

const entries = [...read('docs/reference/diagnostics.md').matchAll(/^### (.*)\n\n(.*)/gm)];

it('the page has one entry for each code in the source, and no other', () => {
  expect(entries.map(([, code]) => code).sort()).toEqual(
    [...new Set<string>(SOURCES.flatMap(codesIn))].sort(),
  );
});

it('each entry has a cause and a remedy', () => {
  expect(entries.filter(([, , text]) => !/\. \*\*Remedy:\*\* .+\.$/.test(text))).toEqual([]);
});

it('the pages that messages name exist', () => {
  const named = new Set(SOURCES.flatMap((source) => source.match(/\bdocs\/[\w/-]+\.md/g) ?? []));
  expect(named.size).toBeGreaterThan(1);
  for (const page of named) expect(read(page)).toMatch(/^# /m);
});
