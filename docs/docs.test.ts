import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { bundleProgram, INDEX, page } from '../tooling/arkts/test-support/run-arkts.js';
import { SETTINGS } from '../tooling/config/schema.js';
import { anchorOf } from '../tooling/server/reader/manual.js';
import {
  COMMANDS,
  EXAMPLES,
  examplesIn,
  examplesOf,
  isTranslation,
  PAGES,
  read,
  SAVED_FILES,
} from './test-support/manual.js';

const manifest = JSON.parse(read('package.json'));

it('every TypeScript example type-checks', () => {
  const folder = resolve('node_modules/.cache/doc-examples');
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = examplesOf('ts').map(({ name, code }) => {
    writeFileSync(join(folder, `${name}.mts`), code);
    return `${name}.mts`;
  });
  const entries = {
    'same-layer': 'host',
    'same-layer/vite': 'tooling/vite',
    'same-layer/testing': 'tooling/testing',
  };
  const paths = Object.fromEntries(
    Object.entries(entries).map(([name, entry]) => [name, [resolve(entry, 'index.ts')]]),
  );
  const include = [resolve('tooling/**/*.d.ts')];
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: resolve('tsconfig.json'), compilerOptions: { paths }, files, include }),
  );
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  });
  expect(files.length).toBeGreaterThan(10);
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

// An example that names its file needs the starter around it, so packed.spec.ts runs it.
it.each(examplesOf('ets').filter(({ file }) => !file))(
  'the ArkTS example $name compiles',
  async ({ code }) => {
    const importer = `import * as example from '../Example';\n${page('example: object = example;', '')}`;
    const program = code.includes('@Entry') ? code : { 'ets/Example.ets': code, [INDEX]: importer };
    expect((await bundleProgram(program)).errors).toEqual([]);
  },
);

it('every JSON example is a config file with known settings, or the report of check', () => {
  const configs = examplesOf('json')
    .map(({ code }) => JSON.parse(code))
    .filter((value) => !('missing' in value));
  expect(configs).not.toEqual([]);
  expect(configs.flatMap(Object.keys).filter((key) => !(key in SETTINGS))).toEqual([]);
});

it('no example goes unchecked, for its language or because another has its file name', () => {
  const checked = ['ts', 'ets', 'sh', 'yaml', 'json', 'text'];
  expect(EXAMPLES.filter(({ language, file }) => !file && !checked.includes(language))).toEqual([]);
  expect(EXAMPLES.filter(({ file, code }) => file && SAVED_FILES[file] !== code)).toEqual([]);
});

it('every command is one that packed.spec.ts runs, or a script of this repository', () => {
  const install = `npm install --save-dev ../same-layer-${manifest.version}.tgz @playwright/test`;
  const isScript = (command) => /^npm (?:run (?:--silent )?)?([\w:]+)/.exec(command)?.[1] in manifest.scripts;
  const isRun = (command) =>
    /^npx (same-layer |playwright test$)/.test(command) || [install, 'npm ci'].includes(command);
  expect(COMMANDS).toContain(install);
  expect(COMMANDS.filter((command) => !isRun(command) && !isScript(command))).toEqual([]);
});

it.each(PAGES.filter(isTranslation))('%s has the commands, code and sections of its English page', (path) => {
  const skeletonOf = (file) => ({
    examples: examplesIn(file).map(({ language, code }) => [language, code]),
    inlineCode: [
      ...new Set(
        read(file)
          .replace(/^```[^]*?^```/gm, '')
          .match(/`[^`]+`/g),
      ),
    ].sort(),
    headings: read(file).match(/^#+ /gm),
  });
  expect(skeletonOf(path)).toEqual(skeletonOf(path.replace('.zh-CN', '')));
});

const linksIn = (path) =>
  [...read(path).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(([link, target, anchor]) => ({
    link,
    file: target ? join(dirname(path), target).replaceAll('\\', '/') : path,
    anchor,
  }));

it.each(PAGES)('every link in %s leads to something that ships', (path) => {
  const anchorsOf = (file) => [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) => anchorOf(title));
  const ships = (file) => ['README.md', ...manifest.files].includes(file.split('/')[0]);
  const broken = linksIn(path).filter(
    ({ file, anchor }) => !existsSync(file) || !ships(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ link }) => link)).toEqual([]);
});

it("every page is listed in the README or in the reference's index", () => {
  const listed = ['README.md', 'README.zh-CN.md', 'docs/reference/README.md'].flatMap(linksIn);
  expect(PAGES.filter((path) => !listed.some(({ file }) => file === path))).toEqual([]);
});

it('the changelog starts with this version', () => {
  expect(/^## (.*)/m.exec(read('CHANGELOG.md'))[1]).toBe(manifest.version);
});

it.each([
  ['native-components', 'TOOLKIT_ORDER'],
  ['host', 'HOST_ORDER'],
])("the architecture lists the folders of %s in the linter's order", (root, order) => {
  const table = read('docs/architecture.md').split(`| In \`${root}\``)[1].split('\n\n')[0];
  const steps = read('oxlint.config.js').split(`${order} = [`)[1].split(']')[0];
  expect(table.match(/^\| `[^|]*/gm).flatMap((cell) => cell.match(/\w+/g))).toEqual(steps.match(/\w+/g));
});
