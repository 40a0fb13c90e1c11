import { basename, dirname, join, resolve } from 'node:path';
import { findFile, findFolder, foldersUpFrom, isFolder, listFolder } from '../../files/paths.js';
import { listAt, objectAt, SettingsFiles, textAt, type Settings } from './settings.js';

export const BUILD_PROFILE = 'build-profile.json5';

const DEEPEST_PROJECT = 4;
const NEVER_HOLDS_PROJECTS = /^(node_modules|oh_modules|build|dist)$/i;

const moduleAt = (folder: string): string | undefined =>
  [folder, findFolder(folder, 'src/main'), findFolder(folder, 'main')].find(
    (at) => at && findFolder(at, 'ets'),
  );

/** The packages that a project's build-profile.json5 lists. */
export function listedPackages(root: string, profile: Settings): string[] {
  return listAt(profile, 'modules').flatMap(
    (module) => folderAt(root, textAt(module, 'srcPath') ?? '') ?? [],
  );
}

/** A folder that a settings file names, perhaps as Windows spells it. */
export function folderAt(from: string, path: string): string | undefined {
  const withForwardSlashes = path.replaceAll('\\', '/');
  const exact = resolve(from, withForwardSlashes);
  return isFolder(exact) ? exact : findFolder(from, withForwardSlashes);
}

/** The module that the user means by a module, its package or a whole project. */
export function findModuleIn(folder: string): string | undefined {
  if (basename(folder).toLowerCase() === 'ets') return dirname(folder);
  const own = moduleAt(folder);
  if (own) return own;
  const files = new SettingsFiles();
  const packages = [...listedPackages(folder, files.read(folder, BUILD_PROFILE)), join(folder, 'entry')];
  const modules = packages.flatMap((listed) => moduleAt(listed) ?? []);
  const settingsOf = (module: string): Settings => objectAt(files.read(module, 'module.json5'), 'module');
  const entries = modules.filter((module) => settingsOf(module)['type'] === 'entry');
  const runsOnPhones = (module: string): boolean =>
    /phone|default/.test(String(settingsOf(module)['deviceTypes']));
  const hasAbility = (module: string): boolean => listAt(settingsOf(module), 'abilities').length > 0;
  return entries.find(runsOnPhones) ?? entries[0] ?? modules.find(hasAbility) ?? modules[0];
}

/** The module that a source file belongs to. A loose file's is its own folder. */
export function findModuleRound(file: string): string {
  const sources = foldersUpFrom(dirname(file)).find((folder) => basename(folder).toLowerCase() === 'ets');
  return dirname(sources ?? file);
}

/** The roots of the projects in the subfolders of a checkout. */
export function findProjectsBelow(folder: string, depth = DEEPEST_PROJECT): string[] {
  if (depth === 0) return [];
  return listFolder(folder)
    .filter((name) => !NEVER_HOLDS_PROJECTS.test(name))
    .map((name) => join(folder, name))
    .filter(isFolder)
    .flatMap((below) => {
      const isProject = findFile(below, BUILD_PROFILE) && findFile(below, 'AppScope/app.json5');
      return isProject ? [below] : findProjectsBelow(below, depth - 1);
    });
}
