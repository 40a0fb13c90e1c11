import { dirname, join, relative, resolve } from 'node:path';
import type { ResourceTable } from '../../../host/app/project.js';
import { findFile, isInside, withSlashes } from '../../files/paths.js';
import { findServedFile, type ServedFolder } from '../../server/served-folders.js';
import { ARKTS_RUNTIME } from '../module-ids.js';
import type { CompileContext } from '../unit.js';
import {
  findInstalledPackage,
  listPages,
  packageMain,
  pageFile,
  readProject,
  type Project,
} from './project.js';
import { readResources, resourceFolders } from './resources.js';

const sourceAt = (folder: string, path: string): string | undefined =>
  findFile(folder, `${path}.ets`, `${path}.ts`, `${path}.js`, path, `${path}/Index.ets`, `${path}/index.ts`);

/** A project as the bundler sees it: what its imports mean, and what its resources and pages are. */
export class ProjectSources {
  readonly folders: ServedFolder[];
  private readonly project: Project;
  private readonly resources: ResourceTable;

  /** `onRead` hears of each settings and resource file. */
  constructor(module: string, onRead: (file: string) => void) {
    this.project = readProject(module);
    this.project.settingsFiles.forEach((file) => onRead(file));
    this.resources = readResources(this.project, onRead);
    this.folders = resourceFolders(this.project);
  }

  /** Whether a `.ts` file is the project's, and so follows ArkTS's rules for imports. */
  owns(file: string): boolean {
    const { module, packages } = this.project;
    return [join(module, 'ets'), ...packages.values()].some((folder) => isInside(folder, file));
  }

  /** Finds a relative import, or one of a local or installed ohpm package. */
  resolve(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('.')) return sourceAt(dirname(importer), specifier);
    const [, name = '', path] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
    const folder = this.project.packages.get(name) ?? findInstalledPackage(name, importer);
    return folder && (path ? sourceAt(folder, path) : packageMain(folder));
  }

  contextFor(file: string): CompileContext {
    const withoutModule = (name: string): string => name.replace(/^\[.+?\]\./, '');
    return {
      pageName: withSlashes(relative(join(this.project.module, 'ets'), file)).replace(/\.ets$/i, ''),
      hasResource: (name) => {
        const key = name.startsWith('[') ? `app.${withoutModule(name)}` : name;
        return Object.values(this.resources).some((values) => Object.hasOwn(values, key));
      },
      hasRawfile: (path) => {
        const served = withSlashes(join('rawfile', withoutModule(path)));
        return findServedFile(this.folders, served) !== undefined;
      },
    };
  }

  /** The module that tells the runtime about the project. `base` is the address of the site's root. */
  registration(base: string): string {
    const { module } = this.project;
    const pages = listPages(module).flatMap((name) => {
      const file = pageFile(module, name);
      return file
        ? [`${JSON.stringify(name)}: () => import(${JSON.stringify(withSlashes(resolve(file)))})`]
        : [];
    });
    return `import { registerProject } from '${ARKTS_RUNTIME}';
registerProject({
  base: ${JSON.stringify(base)},
  resources: JSON.parse(${JSON.stringify(JSON.stringify(this.resources))}),
  pages: { ${pages.join(', ')} },
});`;
  }
}
