import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../files/input-error.js';
import { findFile, foldersUpFrom, isFolder } from '../../files/paths.js';
import { folderAt } from './find-module.js';
import { objectAt, textAt, type Settings, type SettingsFiles } from './settings.js';
import { unpackHar } from './unpack-har.js';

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
  /** The `.har` files that we have unpacked, by folder. */
  readonly archives = new Map<string, string>();
  /** Why a package that is there cannot be read, by its name. */
  readonly faults = new Map<string, string>();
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

  /** The packages that the one in `folder` needs to run, and that are not there. */
  absentFrom(folder: string): string[] {
    const needed = Object.keys(objectAt(this.manifestOf(folder), 'dependencies'));
    return needed.filter((name) => !name.endsWith('.so') && !this.dependenciesOf(folder).get(name));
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
    const namer = override === undefined ? from : this.root;
    const local = path && folderAt(namer, path);
    if (local) return realpathSync(local);
    const archive =
      path && /\.(har|tgz)$/i.test(path) ? findFile(namer, path.replaceAll('\\', '/')) : undefined;
    return findInstalledPackage(name, from) ?? (archive && this.unpack(name, archive));
  }

  /** One that cannot be unpacked counts as missing, so that the rest of the app still starts. */
  private unpack(name: string, archive: string): string | undefined {
    try {
      const folder = realpathSync(unpackHar(archive));
      this.archives.set(folder, archive);
      return folder;
    } catch (error) {
      this.faults.set(name, messageOf(error));
      return undefined;
    }
  }
}
