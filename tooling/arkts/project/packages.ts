import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { findFile, foldersUpFrom, isFolder } from '../../files/paths.js';
import { folderAt } from './find-module.js';
import { objectAt, textAt, type Settings, type SettingsFiles } from './settings.js';

export const PACKAGE_FILE = 'oh-package.json5';

const DEPENDENCY_LISTS = ['dependencies', 'dynamicDependencies', 'devDependencies'];

/** The folder that `ohpm install` made for a package that the code in `folder` imports. */
export function findInstalledPackage(name: string, folder: string): string | undefined {
  const found = foldersUpFrom(folder)
    .map((round) => join(round, 'oh_modules', name))
    .find(isFolder);
  return found && realpathSync(found);
}

/** What the oh-package.json5 files of one project say. */
export class Packages {
  private readonly known = new Map<string, Map<string, string | undefined>>();

  constructor(
    private readonly root: string,
    private readonly files: SettingsFiles,
  ) {}

  manifestOf(folder: string): Settings {
    return this.files.read(folder, PACKAGE_FILE);
  }

  /** The packages that the one in `folder` names, with their folders where they are present. */
  dependenciesOf(folder: string): ReadonlyMap<string, string | undefined> {
    if (!this.known.has(folder)) {
      const named = DEPENDENCY_LISTS.flatMap((list) =>
        Object.entries(objectAt(this.manifestOf(folder), list)),
      );
      this.known.set(
        folder,
        new Map(named.map(([name, source]) => [name, this.locate(name, source, folder)])),
      );
    }
    return this.known.get(folder)!;
  }

  /** The file that importing a package's folder means. */
  mainOf(folder: string): string | undefined {
    const main = textAt(this.manifestOf(folder), 'main')?.replaceAll('\\', '/');
    const named = main ? [main, `${main}.ets`, `${main}.ts`, `${main}.js`] : [];
    return findFile(folder, ...named, 'Index.ets', 'index.ts', 'index.js');
  }

  private locate(name: string, source: unknown, from: string): string | undefined {
    const override = objectAt(this.manifestOf(this.root), 'overrides')[name];
    const path = /^(?:file:|(?=\.))(.+)/.exec(String(override ?? source))?.[1];
    const local = path && folderAt(override === undefined ? from : this.root, path);
    return local ? realpathSync(local) : findInstalledPackage(name, from);
  }
}
