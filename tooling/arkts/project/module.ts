import { basename, dirname, join } from 'node:path';
import type { AbilitySettings, ModuleSettings, ModuleType } from '../../../host/app/project.js';
import { InputError } from '../../files/input-error.js';
import { displayPath, findFile, findFolder, listFolder } from '../../files/paths.js';
import { listAt, objectAt, textAt, type Settings, type SettingsFiles } from './settings.js';

const MODULE_TYPES: readonly unknown[] = ['entry', 'feature', 'shared', 'har'] satisfies ModuleType[];

export interface RouteSettings {
  name: string;
  buildFunction: string;
  data?: Record<string, string>;
  /** As written, below the package's folder. */
  pageSourceFile: string;
}

/** One source set of one module, such as `entry/src/main`: the folder with `ets/` and `resources/`. */
export class Module {
  /** The folder with oh-package.json5. */
  readonly packageFolder: string;
  /** Undefined for a bare module. */
  readonly settings?: ModuleSettings;
  readonly type: ModuleType;
  /** Unique in its project. */
  name: string;
  /** The modules that it depends on, directly or not, nearest first. */
  libraries: Module[] = [];

  constructor(
    readonly folder: string,
    private readonly files: SettingsFiles,
    defaultType: ModuleType,
  ) {
    const inSrc = basename(dirname(folder)).toLowerCase() === 'src';
    this.packageFolder = inSrc ? dirname(dirname(folder)) : folder;
    // A published package holds the compiled form, module.json.
    const settings = objectAt(files.read(folder, 'module.json5', 'module.json'), 'module');
    if (Object.keys(settings).length > 0) this.settings = settings;
    this.type = MODULE_TYPES.includes(settings['type']) ? (settings['type'] as ModuleType) : defaultType;
    this.name = textAt(settings, 'name') ?? (inSrc ? basename(this.packageFolder) : 'entry');
  }

  get abilities(): AbilitySettings[] {
    return listAt(this.settings ?? {}, 'abilities').filter(
      (one): one is AbilitySettings => !!textAt(one, 'name'),
    );
  }

  /** The ability that the launcher's icon starts. */
  get mainAbility(): AbilitySettings | undefined {
    const { abilities } = this;
    return (
      abilities.find(({ name }) => name === this.settings?.mainElement) ??
      abilities.find(({ skills }) => JSON.stringify(skills ?? []).includes('entity.system.home')) ??
      abilities[0]
    );
  }

  /** The file that the `srcEntry` of the module or of an ability names. Early projects say `srcEntrance`. */
  entryFileOf(owner: Settings | undefined): string | undefined {
    const path = owner && (textAt(owner, 'srcEntry') ?? textAt(owner, 'srcEntrance'))?.replaceAll('\\', '/');
    const stem = path?.replace(/\.(ets|ts|js)$/i, '');
    return path && findFile(this.folder, path, `${stem}.ets`, `${stem}.ts`, `${stem}.js`);
  }

  /** The names that `router` accepts, such as `pages/Index`: those in main_pages.json, or else all in `pages/`. */
  get pages(): string[] {
    const path = this.profilePath('pages') ?? 'resources/base/profile/main_pages.json';
    const file = findFile(this.folder, path);
    if (!file) return this.type === 'har' ? [] : this.pagesOnDisk();
    const pages = this.files.read(this.folder, path)['src'];
    if (Array.isArray(pages) && pages.every((page) => typeof page === 'string')) return pages;
    throw new InputError(`${displayPath(file)}: "src" must list the pages, such as ["pages/Index"].`);
  }

  pageFile(name: string): string | undefined {
    const path = name.replaceAll('\\', '/').replace(/^\.?\/|\.ets$/gi, '');
    return findFile(this.folder, `ets/${path}.ets`, `ets/pages/${path}.ets`, `${path}.ets`);
  }

  /** The file of the page called `name`, or of the first page. */
  findPage(name?: string): string {
    const { pages } = this;
    const wanted = name ?? pages[0] ?? 'pages/Index';
    const file = this.pageFile(wanted);
    if (file) return file;
    const others = pages.filter((page) => this.pageFile(page));
    const cure = others.length > 0 ? ` Choose one with --page: ${others.join(', ')}.` : '';
    const listedIn = !name && pages[0] ? ', which main_pages.json names,' : '';
    throw new InputError(
      `There is no page "${wanted}"${listedIn} in ${displayPath(join(this.folder, 'ets'))}.${cure}`,
    );
  }

  /** The entries of the route map that module.json5 names. */
  get routes(): RouteSettings[] {
    const path = this.profilePath('routerMap');
    if (!path) return [];
    return listAt(this.files.read(this.folder, path), 'routerMap').map((route, index) => {
      if (['name', 'pageSourceFile', 'buildFunction'].every((key) => textAt(route, key)))
        return route as unknown as RouteSettings;
      throw new InputError(
        `${displayPath(join(this.folder, path))}: Route ${index + 1} needs a name, a pageSourceFile and a buildFunction.`,
      );
    });
  }

  /** The profile that `appStartup` names. Undefined where there is none. */
  get startup(): { tasks: Settings[]; configFile: string | undefined } | undefined {
    const path = this.profilePath('appStartup');
    if (!path) return undefined;
    const profile = this.files.read(this.folder, path);
    return {
      tasks: listAt(profile, 'startupTasks'),
      configFile: this.entryFileOf({ srcEntry: profile['configEntry'] }),
    };
  }

  /** The files that build-profile.json5 lists as Workers. A device runs no others. */
  get workerFiles(): string[] {
    const profile = this.files.read(this.packageFolder, 'build-profile.json5');
    const listed = [objectAt(profile, 'buildOption', 'sourceOption')['workers'] ?? []].flat();
    return listed
      .filter((path) => typeof path === 'string')
      .flatMap((path) => findFile(this.packageFolder, path.replaceAll('\\', '/')) ?? []);
  }

  private profilePath(key: string): string | undefined {
    const name = /^\$profile:(.+)$/.exec(textAt(this.settings ?? {}, key) ?? '')?.[1];
    return name && `resources/base/profile/${name}.json`;
  }

  private pagesOnDisk(): string[] {
    const folder = findFolder(this.folder, 'ets/pages');
    const names = folder ? listFolder(folder).filter((name) => /\.ets$/i.test(name)) : [];
    const isIndex = (name: string): number => Number(name.toLowerCase() === 'index.ets');
    return names.sort((a, b) => isIndex(b) - isIndex(a)).map((name) => `pages/${name.slice(0, -4)}`);
  }
}
