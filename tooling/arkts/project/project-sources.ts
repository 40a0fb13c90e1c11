import { dirname, isAbsolute, join, relative } from 'node:path';
import type { Resources, Start } from '../../../host/app/project.js';
import { isInside, withSlashes } from '../../files/paths.js';
import { findServedFile, type ServedFolder } from '../../server/served-folders.js';
import type { CompileContext } from '../unit.js';
import { runtimeImportsOf } from './build-profile.js';
import type { Module } from './module.js';
import { Project } from './project.js';
import { pageNameOf, registrationCode } from './registration.js';
import { type Resolution, resolveImport } from './resolve-import.js';
import { readResources, resourceFolders, resourceRootOf } from './resources.js';
import { SYSTEM_RESOURCES } from './system-resources.js';
import { systemArt } from './system-art.js';

function specifierOf(file: string, importer: string): string {
  const path = withSlashes(relative(dirname(importer), file)).replace(/\.(ets|ts|js)$/i, '');
  return path.startsWith('.') ? path : `./${path}`;
}

/** A project as the bundler sees it: what its imports mean, and what its resources and pages are. */
export class ProjectSources {
  readonly folders: ServedFolder[];
  readonly project: Project;
  private readonly resources: Map<Module | 'AppScope', Resources>;

  private readonly absentPackages: string[];
  private readonly apiLevel?: number;
  private readonly resourceNames: ReadonlySet<string>;
  private readonly resolutions = new Map<string, Resolution | undefined>();
  private readonly runtimeImports = new Map<Module, string[]>();

  /** `onRead` hears of each settings and resource file. */
  constructor(module: string, onRead?: (file: string) => void) {
    const project = (this.project = new Project(module, onRead));
    const owners = ['AppScope', ...project.modules] as const;
    this.resources = new Map(
      owners.map((owner) => [owner, readResources(resourceRootOf(project, owner), onRead)]),
    );
    const packageFolders = [project.root, ...project.modules.map(({ packageFolder }) => packageFolder)];
    this.absentPackages = [
      ...new Set(packageFolders.flatMap((folder) => project.packages.absentFrom(folder))),
    ];
    this.apiLevel = project.sdk.compatible;
    this.folders = resourceFolders(project);
    const tables = [...this.resources.values()].flatMap(({ resources }) => Object.values(resources));
    this.resourceNames = new Set([SYSTEM_RESOURCES, ...tables].flatMap((values) => Object.keys(values)));
  }

  /** Whether a `.ts` or `.js` file is the project's, and so follows ArkTS's rules for imports. */
  owns(file: string): boolean {
    const module = this.project.moduleOf(file);
    if (!module || file.includes('node_modules')) return false;
    // A bare module's folder may be a web project's too.
    return (
      module !== this.project.main ||
      module.settings !== undefined ||
      isInside(join(module.folder, 'ets'), file)
    );
  }

  resolve(specifier: string, importer: string): Resolution | undefined {
    const key = `${dirname(importer)}\0${specifier}`;
    if (!this.resolutions.has(key)) {
      const found = resolveImport(this.project, specifier, importer);
      this.resolutions.set(
        key,
        found && 'file' in found ? { file: this.project.realPathOf(found.file) } : found,
      );
    }
    return this.resolutions.get(key);
  }

  contextFor(file: string): CompileContext {
    const { project } = this;
    const module = project.moduleOf(file) ?? project.main;
    const isOwnPackage = module !== project.main && (module.type === 'shared' || module.type === 'feature');
    return {
      path: project.pathOf(file),
      pageName: pageNameOf(module, file),
      apiLevel: this.apiLevel,
      absentPackages: this.absentPackages,
      resourceModule: isOwnPackage ? module.name : undefined,
      runtimeImports: this.runtimeImportsOf(module).map((name) =>
        isAbsolute(name) ? specifierOf(name, file) : name,
      ),
      hasResource: (name) =>
        this.resourceNames.has(name.replace(/^\[.+?\]/, 'app')) || systemArt(name) !== undefined,
      hasRawfile: (path) => {
        const served = withSlashes(join('rawfile', path.replace(/^\[.+?\]\./, '')));
        return project.modules.some((one) =>
          findServedFile(this.folders, resourceRootOf(project, one).prefix + served),
        );
      },
    };
  }

  /** The module that tells the runtime about the project. `base` is the address of the site's root. */
  registration(base: string, start: Start = { isPageChosen: false }): string {
    return registrationCode(this.project, {
      base,
      start,
      resourcesOf: (owner) => this.resources.get(owner)!,
    });
  }

  private runtimeImportsOf(module: Module): string[] {
    if (!this.runtimeImports.has(module))
      this.runtimeImports.set(module, runtimeImportsOf(this.project, module));
    return this.runtimeImports.get(module)!;
  }
}
