import { dirname, join } from 'node:path';
import type { Resources, Start } from '../../../host/app/project.js';
import { findFile, isInside, withSlashes } from '../../files/paths.js';
import { findServedFile, type ServedFolder } from '../../server/served-folders.js';
import type { CompileContext } from '../unit.js';
import type { Module } from './module.js';
import { Project } from './project.js';
import { pageNameOf, registrationCode } from './registration.js';
import { readResources, resourceFolders, resourceRootOf } from './resources.js';
import { SYSTEM_RESOURCES } from './system-resources.js';

const sourceAt = (folder: string, path: string): string | undefined =>
  findFile(folder, `${path}.ets`, `${path}.ts`, `${path}.js`, path, `${path}/Index.ets`, `${path}/index.ts`);

/** A project as the bundler sees it: what its imports mean, and what its resources and pages are. */
export class ProjectSources {
  readonly folders: ServedFolder[];
  readonly project: Project;
  private readonly resources: Map<Module | 'AppScope', Resources>;

  /** `onRead` hears of each settings and resource file. */
  constructor(module: string, onRead?: (file: string) => void) {
    const project = (this.project = new Project(module, onRead));
    const owners = ['AppScope', ...project.modules] as const;
    this.resources = new Map(
      owners.map((owner) => [owner, readResources(resourceRootOf(project, owner), onRead)]),
    );
    this.folders = resourceFolders(project);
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

  /** Finds a relative import, or one of a local or installed ohpm package. */
  resolve(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('.')) return sourceAt(dirname(importer), specifier);
    const [, name = '', path] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
    const folder = this.project.findPackage(name, importer);
    return folder && (path ? sourceAt(folder, path) : this.project.packages.mainOf(folder));
  }

  contextFor(file: string): CompileContext {
    const withoutModule = (name: string): string => name.replace(/^\[.+?\]\./, '');
    const tables = [...this.resources.values()].flatMap(({ resources }) => Object.values(resources));
    return {
      pageName: pageNameOf(this.project.moduleOf(file) ?? this.project.main, file),
      hasResource: (name) => {
        const key = name.startsWith('[') ? `app.${withoutModule(name)}` : name;
        return [SYSTEM_RESOURCES, ...tables].some((values) => Object.hasOwn(values, key));
      },
      hasRawfile: (path) => {
        const served = withSlashes(join('rawfile', withoutModule(path)));
        const prefixes = this.project.modules.map((module) => resourceRootOf(this.project, module).prefix);
        return prefixes.some((prefix) => findServedFile(this.folders, prefix + served));
      },
    };
  }

  /** The module that tells the runtime about the project. `base` is the address of the site's root. */
  registration(base: string, start: Start): string {
    return registrationCode(this.project, {
      base,
      start,
      resourcesOf: (owner) => this.resources.get(owner)!,
    });
  }
}
