import { createHash } from 'node:crypto';
import type { Rolldown } from 'vite';
import type { Import } from '../arkts/imports.js';
import { isNativeLibrary, isSystemModule } from '../arkts/module-ids.js';
import { buildProfileCode } from '../arkts/project/build-profile.js';
import type { ProjectSources } from '../arkts/project/project-sources.js';
import { nativeLibrary, notInstalled } from '../arkts/project/resolve-import.js';
import type { LinkedModule } from '../arkts/system-modules.js';
import { withSlashes } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { loadCompiler } from './compile-file.js';

export interface LinkerOptions {
  /** Files that stand in for modules, by module name. */
  alias?: Record<string, string>;
  /** Names to find in every missing module that a file passes on with `export *`. */
  starNames?: ReadonlySet<string>;
  /** Hears that there is such a module. */
  onMissingStar?: () => void;
}

/** Decides what each import of the project's code means, and makes the modules that have no file. */
export class ModuleLinker {
  private readonly generated = new Map<string, () => Promise<string> | string>();
  private readonly imports = new Map<string, ReadonlyMap<string, Import>>();

  constructor(
    private readonly sources: () => ProjectSources,
    private readonly options: LinkerOptions,
  ) {}

  /** Saves parsing a file again, once it has been compiled. */
  noteImports(file: string, imports: ReadonlyMap<string, Import>): void {
    this.imports.set(file, imports);
  }

  /** The id of what `importer` means. Undefined leaves it to the bundler. */
  async resolve(
    bundler: Rolldown.PluginContext,
    specifier: string,
    importer: string,
  ): Promise<string | undefined> {
    const { alias = {} } = this.options;
    // A stand-in may import what it stands for.
    const others = Object.entries(alias).filter(([, file]) => withSlashes(file) !== importer);
    const standIns = Object.fromEntries(others.map(([name, file]) => [name, withSlashes(file)]));
    const link = (more?: Partial<LinkedModule>): Promise<string> =>
      this.link(specifier, importer, { standIns, ...more });
    if (isSystemModule(specifier))
      return link(isNativeLibrary(specifier) ? { missing: nativeLibrary(specifier) } : {});

    const hasStandIn = Object.hasOwn(standIns, specifier);
    const found = this.sources().resolve(specifier, importer);
    if (found && 'file' in found)
      return hasStandIn ? link({ original: withSlashes(found.file) }) : withSlashes(found.file);
    if (found && 'missing' in found) return link(found);
    if (found) {
      const id = `\0same-layer:build-profile/${found.profileOf.name}`;
      this.generated.set(id, () => buildProfileCode(this.sources().project, found.profileOf));
      return hasStandIn ? link({ original: id }) : id;
    }
    if (/^[./\0]|^\w+:/.test(specifier)) return undefined;
    const isBundlers = !hasStandIn && (await bundler.resolve(specifier, importer));
    return isBundlers ? undefined : link({ missing: notInstalled(specifier) });
  }

  has(id: string): boolean {
    return this.generated.has(id);
  }

  load(id: string): Promise<string> | string {
    return this.generated.get(id)!();
  }

  private async link(
    module: string,
    importer: string,
    rest: Omit<LinkedModule, 'module' | 'names'>,
  ): Promise<string> {
    const { linkedModuleCode, readScriptImports } = await loadCompiler();
    const imports = this.imports.get(importer) ?? readScriptImports(importer, readText(importer));
    // `require` names nothing, and gets the default export.
    let names = imports.get(module)?.names ?? ['default'];
    if (names.includes('*') && !rest.standIns[module]) {
      this.options.onMissingStar?.();
      names = [...names, ...(this.options.starNames ?? [])];
    }
    const linked = { module, names: names.toSorted(), ...rest };
    const digest = createHash('sha1').update(JSON.stringify(linked)).digest('hex').slice(0, 10);
    const id = `\0same-layer:module/${module.replace(/[^\w@.-]/g, '-')}/${digest}`;
    this.generated.set(id, () => linkedModuleCode(linked));
    return id;
  }
}
