import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { bundleProgram } from '../tooling/arkts/test-support/run-arkts.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];
const read = (path) => readFileSync(path, 'utf8');
const blocksOf = (language) =>
  PAGES.flatMap((path) =>
    [...read(path).matchAll(/^```(\w*)\n([^]*?)^```/gm)]
      .filter((block) => block[1] === language)
      .map((block, index) => ({ name: `${path.replace(/\W/g, '-')}-${index}`, code: block[2] })),
  );

it('every TypeScript example type-checks', () => {
  const folder = resolve('node_modules/.cache/doc-examples');
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = blocksOf('ts').map(({ name, code }) => {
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

it.each(blocksOf('ets'))('the ArkTS example $name compiles', async ({ code }) => {
  expect((await bundleProgram(code)).errors).toEqual([]);
});

it('no example is in a language that goes unchecked', () => {
  expect(['js', 'javascript', 'typescript', 'tsx', ''].flatMap(blocksOf)).toEqual([]);
});

it.each(PAGES)('every link in %s leads somewhere', (path) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(path).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, target, anchor]) => {
    const file = target ? join(dirname(path), target) : path;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
