// Finds a project's suites, and writes the code that starts each set of them.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { TEST_STARTER } from '../../host/kits/manifest.js';
import { HYPIUM, KIT_PREFIX } from '../arkts/module-ids.js';
import { findModuleIn, findProjectsBelow, listedPackages } from '../arkts/project/find-module.js';
import { Project } from '../arkts/project/project.js';
import { objectAt } from '../arkts/project/settings.js';
import { InputError } from '../files/input-error.js';
import { displayPath, findFile, findFolder, isInside, listFolder, withSlashes } from '../files/paths.js';

/** The suites of one module's `src/ohosTest` or `src/test`. They share a page, as they share a process on a device. */
export interface TestSet {
  /** Its folder from the project's root. */
  readonly name: string;
  /** The project's root. */
  readonly root: string;
  /** The source set whose resources and pages it sees. */
  readonly sourceSet: string;
  readonly entryCode: string;
  /** Where its own code and that of the app and its libraries lies. */
  readonly sourceFolders: readonly string[];
  /** What the project's Test.json gives each case, in ms. */
  readonly timeout: number | undefined;
}

const LISTS = ['List.test.ets', 'List.test.ts', 'List.test.js'];

const importOf = (file: string): string => `() => import(${JSON.stringify(withSlashes(file))})`;

function findRunner(deviceTests: string): string | undefined {
  const sources = findFolder(deviceTests, 'ets');
  const folder = sources && findFolder(sources, 'testrunner');
  const name = folder && listFolder(folder).find((file) => /TestRunner\.e?ts$/i.test(file));
  return name && join(folder, name);
}

function findOwnHypium(project: Project, importer: string): string | undefined {
  const folder = project.findPackage(HYPIUM, importer);
  const { main } = folder ? project.packages.manifestOf(folder) : {};
  return folder && findFile(folder, ...(typeof main === 'string' ? [main] : []), 'index.js', 'index.ets');
}

function testSetOf(
  folder: string,
  sourceSet: string,
  { list, runner }: { list?: string; runner?: string },
): TestSet[] {
  const entry = runner ?? list;
  if (!entry) return [];
  const project = new Project(sourceSet);
  const loaders = Object.entries({ list, runner, hypium: findOwnHypium(project, entry) });
  const timeout = Number(
    objectAt(project.files.read(project.root, 'Test.json'), 'driver')['testcase-timeout'],
  );
  const entryCode = `import { startTests } from '${KIT_PREFIX}${TEST_STARTER}';
export const $test = () => startTests({ ${loaders.flatMap(([name, file]) => (file ? `${name}: ${importOf(file)}` : [])).join(', ')} });`;
  return [
    {
      name: project.pathOf(folder),
      root: project.root,
      sourceSet,
      entryCode,
      sourceFolders: [folder, ...project.modules.map((module) => module.folder)].filter(
        (at) => existsSync(at) && !at.includes('oh_modules'),
      ),
      timeout: timeout > 0 ? timeout : undefined,
    },
  ];
}

function testSetsOf(packageFolder: string): TestSet[] {
  const [device, local, main] = ['ohosTest', 'test', 'main'].map((name) =>
    findFolder(packageFolder, `src/${name}`),
  );
  return [
    ...(local ? testSetOf(local, main ?? local, { list: findFile(local, ...LISTS) }) : []),
    ...(device
      ? testSetOf(device, device, {
          list: findFile(device, ...LISTS.map((name) => `ets/test/${name}`)),
          runner: findRunner(device),
        })
      : []),
  ];
}

function packagesAt(folder: string): string[] {
  if (basename(dirname(folder)) === 'src') return [dirname(dirname(folder))];
  if (findFolder(folder, 'src')) return [folder];
  const module = findModuleIn(folder);
  const { root, profile } = new Project(module ?? folder);
  const listed = [...listedPackages(root, profile), ...listFolder(folder).map((name) => join(folder, name))];
  const found = listed
    .filter((at) => isInside(folder, at) && findFolder(at, 'src'))
    .map((at) => realpathSync(at));
  if (module ?? found.length > 0) return [...new Set(found)];
  const projects = findProjectsBelow(folder);
  if (projects.length <= 1) return projects.flatMap(packagesAt);
  const names = projects.map((project) => `\n  ${displayPath(project)}`).join('');
  throw new InputError(`${folder} holds ${projects.length} projects. Name the one that you want:${names}`);
}

/** `target` is a project, a module, or one folder of tests. */
export function findTestSets(target: string): TestSet[] {
  if (!existsSync(target)) throw new InputError(`There is no file or folder at ${resolve(target)}.`);
  const folder = realpathSync(target);
  const isOneSet = /^(ohosTest|test)$/i.test(basename(folder)) && basename(dirname(folder)) === 'src';
  const sets = packagesAt(folder).flatMap(testSetsOf);
  return isOneSet ? sets.filter(({ root, name }) => join(root, name) === folder) : sets;
}
