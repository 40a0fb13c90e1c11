import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { InputError } from '../files/input-error.js';
import { PACKAGE_ROOT } from '../files/library-files.js';
import { displayPath, isFile, withSlashes } from '../files/paths.js';
import { readJson } from '../files/read-text.js';
import { listServedFiles } from '../server/served-folders.js';
import { MANIFEST } from './manifest.js';

const STARTER = join(PACKAGE_ROOT, 'starter');
const PLAYWRIGHT = '@playwright/test';
/** npm leaves a .gitignore out of a package, so the starter cannot hold one. */
const IGNORED = [
  'node_modules',
  'oh_modules',
  'dist',
  'build',
  'test-results',
  '.test',
  '.hvigor',
  '.idea',
  'local.properties',
];

type Section = Record<string, string>;
type Package = Record<string, unknown> & {
  scripts?: Section;
  dependencies?: Section;
  devDependencies?: Section;
};

/** A copy that was installed from a file or from git is on no registry, so the new project takes it from there too. */
function specifierFor(folder: string): string {
  const installer = resolve(PACKAGE_ROOT, '../..');
  const file = join(installer, 'package.json');
  const isInstalled = basename(dirname(PACKAGE_ROOT)) === 'node_modules' && isFile(file);
  const { dependencies, devDependencies }: Package = isInstalled ? readJson(file) : {};
  const given = { ...dependencies, ...devDependencies }['same-layer'] ?? '';
  if (!given.startsWith('file:')) return /[:/]/.test(given) ? given : `^${MANIFEST.version}`;
  return `file:${withSlashes(relative(folder, resolve(installer, given.slice('file:'.length))))}`;
}

/** The user's package.json with what the starter needs. Whatever it already says stays. */
function completePackage(own: Package, specifier: string): Package {
  const scripts = { ...own.scripts };
  // `npm init` writes a test script that only fails.
  if (scripts['test']?.includes('no test specified')) delete scripts['test'];
  const needed = {
    'same-layer': specifier,
    [PLAYWRIGHT]: MANIFEST.peerDependencies[PLAYWRIGHT]!,
  };
  const lacking = Object.entries(needed).filter(([name]) => !own.dependencies?.[name]);
  return {
    ...own,
    scripts: {
      start: 'same-layer serve',
      build: 'same-layer build',
      test: 'same-layer test && playwright test',
      ...scripts,
    },
    devDependencies: { ...Object.fromEntries(lacking), ...own.devDependencies },
  };
}

/** Writes the starter and gives what to tell the user. It replaces no file, and only adds to a package.json. */
export function init(typed: string): string {
  const folder = resolve(typed);
  if (isFile(folder)) throw new InputError(`${typed} is a file. Name a folder for the starter.`);
  const files = listServedFiles([{ prefix: '', folder: STARTER }]);
  const taken = files.map(({ path }) => join(folder, path)).filter((file) => existsSync(file));
  if (taken[0]) {
    throw new InputError(
      `${displayPath(taken[0])} already exists, so nothing was written. Name another folder.`,
    );
  }
  const packageFile = join(folder, 'package.json');
  const completed = completePackage(
    existsSync(packageFile) ? readJson(packageFile) : { private: true },
    specifierFor(folder),
  );

  for (const { file, path } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), readFileSync(file));
  }
  writeFileSync(packageFile, `${JSON.stringify(completed, null, 2)}\n`);
  const ignoreFile = join(folder, '.gitignore');
  if (!existsSync(ignoreFile)) writeFileSync(ignoreFile, `${IGNORED.join('\n')}\n`);

  const where = displayPath(folder);
  // One command a line, since Windows PowerShell has no `&&`.
  const enter = where === '.' ? [] : [`cd ${/^[\w./\\:-]+$/.test(where) ? where : `"${where}"`}`];
  return [
    `Wrote a HarmonyOS project in ${folder}. Its page is entry/src/main/ets/pages/Index.ets.`,
    'Run it, then test it:',
    ...[...enter, 'npm install', 'npx same-layer serve --open', 'npm test'].map((command) => `  ${command}`),
  ].join('\n');
}
