import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import type { ModuleType, SdkVersions } from '../../../host/app/project.js';
import { findFile, findFolder, foldersUpFrom, isInside, withSlashes } from '../../files/paths.js';
import { BUILD_PROFILE, listedPackages } from './find-module.js';
import { Module } from './module.js';
import { findInstalledPackage, PACKAGE_FILE, Packages } from './packages.js';
import { listAt, objectAt, SettingsFiles, type Settings } from './settings.js';

/** A module lies at most this deep, as in project/products/phone/default/src/main. */
const DEEPEST_MODULE = 7;

/** 12, `"12"` and `"5.0.0(12)"` all mean API 12. */
function apiLevel(version: unknown): number | undefined {
  const digits = /^(\d+)$|\((\d+)\)/.exec(String(version));
  return digits ? Number(digits[1] ?? digits[2]) : undefined;
}

/** A HarmonyOS project, as seen from the module that starts. A bare module is a project of its own. */
export class Project {
  /** The folder with AppScope. Messages give paths from here. */
  readonly root: string;
  readonly main: Module;
  /** `main`, its libraries, then the project's feature modules and HSPs with theirs. */
  readonly modules: Module[] = [];
  readonly appScope?: string;
  readonly packages: Packages;
  readonly files: SettingsFiles;
  /** The folders from the module up to the root whose oh-package.json5 applies to all code. */
  private readonly outerPackages: string[];
  private readonly owners = new Map<string, Module | undefined>();
  private readonly realFolders = new Map<string, string>();

  /** `folder` is a source set, such as `entry/src/main` or `entry/src/ohosTest`. `onRead` hears of settings files. */
  constructor(folder: string, onRead?: (file: string) => void) {
    this.files = new SettingsFiles(onRead);
    const round = foldersUpFrom(folder).slice(0, DEEPEST_MODULE);
    const listsModules = (at: string): boolean => 'modules' in this.files.read(at, BUILD_PROFILE);
    this.main = new Module(folder, this.files, 'entry');
    const root = round.find((at) => findFolder(at, 'AppScope') ?? listsModules(at));
    this.root = root ?? this.main.packageFolder;
    this.appScope = findFolder(this.root, 'AppScope');
    this.packages = new Packages(this.root, this.files);
    this.outerPackages = round.filter((at) => (!root || isInside(root, at)) && findFile(at, PACKAGE_FILE));

    this.add(this.main);
    for (const listed of listedPackages(this.root, this.profile)) {
      const source = findFolder(realpathSync(listed), 'src/main');
      const type = source && objectAt(this.files.read(source, 'module.json5'), 'module')['type'];
      if (source && (type === 'feature' || type === 'shared')) this.moduleAt(source, type);
    }
    for (const module of this.modules) module.libraries = withTheirLibraries(module);
  }

  /** `app` in app.json5. */
  get app(): Settings {
    return this.appScope ? objectAt(this.files.read(this.appScope, 'app.json5'), 'app') : {};
  }

  /** The project's build-profile.json5. */
  get profile(): Settings {
    return this.files.read(this.root, BUILD_PROFILE);
  }

  /** The product that the IDE builds unless told otherwise. */
  get product(): Settings {
    const products = listAt(objectAt(this.profile, 'app'), 'products');
    return products.find(({ name }) => name === 'default') ?? products[0] ?? {};
  }

  get sdk(): SdkVersions {
    const settings = { ...objectAt(this.profile, 'app'), ...this.product };
    return {
      compatible: apiLevel(settings['compatibleSdkVersion']),
      target: apiLevel(settings['targetSdkVersion']),
      compile: apiLevel(settings['compileSdkVersion']),
    };
  }

  /** The module whose code `file` is. */
  moduleOf(file: string): Module | undefined {
    const folder = dirname(file);
    if (folder === file) return undefined;
    if (!this.owners.has(folder)) {
      const owner =
        this.modules.find((module) => module.folder === folder) ??
        this.modules.findLast((module) => module.packageFolder === folder);
      this.owners.set(folder, owner ?? this.moduleOf(folder));
    }
    return this.owners.get(folder);
  }

  /** `file` with the symbolic links among its folders followed, so that the bundler sees each file once. */
  realPathOf(file: string): string {
    const folder = dirname(file);
    if (!this.realFolders.has(folder)) this.realFolders.set(folder, realpathSync.native(folder));
    return join(this.realFolders.get(folder)!, basename(file));
  }

  /** The folder of the package that `importer` means by `name`: its own module's choice, else any module's. */
  findPackage(name: string, importer: string): string | undefined {
    const own = this.moduleOf(importer)?.packageFolder;
    const named = (folders: string[]): string | undefined =>
      folders.map((folder) => this.packages.dependenciesOf(folder).get(name)).find(Boolean);
    const all = this.modules.map(({ packageFolder }) => packageFolder);
    return (
      named([...(own ? [own] : []), ...this.outerPackages]) ??
      findInstalledPackage(name, dirname(importer)) ??
      named(all) ??
      all.find((folder) => this.packages.manifestOf(folder)['name'] === name)
    );
  }

  /** A file as messages name it. */
  pathOf(file: string): string {
    for (const [folder, archive] of this.packages.archives)
      if (isInside(folder, file)) return `${this.pathOf(archive)}/${withSlashes(relative(folder, file))}`;
    return withSlashes(
      file.startsWith(this.root + sep) ? file.slice(this.root.length + 1) : relative(this.root, file),
    );
  }

  private moduleAt(folder: string, type: ModuleType): Module {
    return (
      this.modules.find((one) => one.folder === folder) ?? this.add(new Module(folder, this.files, type))
    );
  }

  private add(module: Module): Module {
    while (this.modules.some(({ name }) => name === module.name)) module.name += '_';
    this.modules.push(module);
    const { folder, packageFolder } = module;
    const isOtherSourceSet = folder !== packageFolder && basename(folder).toLowerCase() !== 'main';
    const host = isOtherSourceSet ? findFolder(packageFolder, 'src/main') : undefined;
    const namers = module === this.main ? this.outerPackages : [packageFolder];
    const packages = namers.flatMap((namer) => [...this.packages.dependenciesOf(namer).values()]);
    module.libraries = [
      ...(host ? [this.moduleAt(host, 'entry')] : []),
      ...packages.flatMap((at) =>
        at ? this.moduleAt(findFolder(at, 'src/main') ?? join(at, 'src/main'), 'har') : [],
      ),
    ];
    return module;
  }
}

function withTheirLibraries(module: Module): Module[] {
  const found = new Set([module]);
  for (const one of found) for (const library of one.libraries) found.add(library);
  return [...found].slice(1);
}
