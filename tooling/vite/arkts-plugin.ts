import { isAbsolute, resolve, sep } from 'node:path';
import type { Plugin, ResolvedConfig, Rolldown } from 'vite';
import type { Start } from '../../host/app/project.js';
import { CompileError } from '../arkts/compile-error.js';
import { ARKTS_RUNTIME, ENTRY, isSystemModule, KIT_PREFIX, PROJECT } from '../arkts/module-ids.js';
import { findModuleRound } from '../arkts/project/find-module.js';
import { ProjectSources } from '../arkts/project/project-sources.js';
import { InputError } from '../files/input-error.js';
import { libraryFile } from '../files/library-files.js';
import { displayPath, withSlashes } from '../files/paths.js';
import type { BundlePatcher } from '../server/patching/bundle-patcher.js';
import type { ServedFolder } from '../server/served-folders.js';
import { compileFile } from './compile-file.js';
import { type LinkerOptions, ModuleLinker } from './module-linker.js';

export interface ArktsPluginOptions extends LinkerOptions {
  /** The folder with `ets/` and `resources/`. Default: that of the first `.ets` file. */
  module?: string;
  /** A file that must have an `@Entry` struct. */
  entry?: string;
  start?: Start;
  /** The JavaScript of the module `ENTRY`. */
  entryCode?: string;
  /** Whether to hand the bundler source maps. Default true. */
  sourcemap?: boolean;
  /** Whether a file that uses something that we lack does not compile. */
  strict?: boolean;
  /** Hears of a file that does not compile. The bundle then goes on, and only what imports that file fails. */
  onError?: (message: string) => void;
  /** Hears of each source, settings and resource file that the bundle depends on. */
  onRead?: (file: string) => void;
  /** Hears of the code that goes into the bundle, so that a later save need not make it again. */
  patcher?: Pick<BundlePatcher, 'prepare' | 'noteRegistration'>;
}

export interface ArktsPluginApi {
  /** What the browser may read of the project. Empty until an `.ets` file has been compiled. */
  folders(): ServedFolder[];
}

/** Takes the place of code that did not compile, and shows the error to whoever loads it. */
export const failingModule = (message: string): string =>
  `throw Object.assign(new Error(${JSON.stringify(message)}), { name: 'CompileError' });`;

export function arktsPlugin(options: ArktsPluginOptions = {}): Plugin<ArktsPluginApi> {
  let { module } = options;
  let sources: ProjectSources | undefined;
  let config: ResolvedConfig;
  const settingsFiles = new Set<string>();
  /** The files that the project's own imports have led to. */
  const imported = new Set<string>();
  const linker = new ModuleLinker(project, options);

  function project(): ProjectSources {
    return (sources ??= new ProjectSources(module!, (file) => {
      settingsFiles.add(file);
      options.onRead?.(file);
    }));
  }

  function isProjects(id: string, ending: RegExp): boolean {
    if (!isAbsolute(id)) return false;
    if (/\.ets$/i.test(id)) module ??= findModuleRound(id);
    return /\.ets$/i.test(id) || (ending.test(id) && module !== undefined && project().owns(id));
  }

  /** We read these files ourselves, so Vite's own guard never sees them. */
  async function mayServe(file: string, { environment }: Rolldown.PluginContext): Promise<boolean> {
    if (config.command !== 'serve' || imported.has(file)) return true;
    return (await import('vite')).isFileLoadingAllowed(environment.config, file);
  }

  async function refuseGaps(file: string, source: string): Promise<void> {
    const { checkFile } = await import('../check/check-file.js');
    const { gaps } = await checkFile(file, project(), options.alias ?? {});
    if (!gaps[0]) return;
    const names = [...new Set(gaps.map(({ name }) => name))].join(', ');
    throw new CompileError(
      gaps[0].place,
      `--strict refuses what is missing here: ${names}. ${gaps[0].advice}`,
      source,
    );
  }

  async function loadSource(bundler: Rolldown.PluginContext, file: string): Promise<Rolldown.LoadResult> {
    options.onRead?.(resolve(file));
    if (config.command === 'serve') bundler.addWatchFile(file);
    const { source, code, map, imports } = await compileFile(file, project().contextFor(file));
    if (resolve(file) === options.entry && !code.includes('export const $page')) {
      throw new InputError(`${displayPath(file)}:1: This file is not a page: it has no @Entry struct.`);
    }
    for (const [specifier, { place }] of imports) {
      if (!specifier.startsWith('.') || project().resolve(specifier, file)) continue;
      if (await bundler.resolve(specifier, file)) continue;
      throw new CompileError(place, `Cannot find the module "${specifier}".`, source);
    }
    if (options.strict) await refuseGaps(file, source);
    linker.noteImports(file, imports);
    // Vite's server edits a map in place, and this one is kept for the next time.
    const copy = { ...map, sources: map.sources?.slice() };
    const loaded = options.patcher?.prepare(file, code, copy) ?? { code, map: copy };
    return { ...loaded, ...(options.sourcemap === false && { map: null }), moduleType: 'js' };
  }

  /** Messages name files from the project's root, wherever the command was run. */
  function fromProjectRoot(message: string, id: string): string {
    if (!sources) return message;
    const { project: found } = sources;
    const named = isAbsolute(id) ? message.replace(displayPath(id), found.pathOf(id)) : message;
    return named.replaceAll(found.root + sep, '');
  }

  return {
    name: 'same-layer:arkts',
    enforce: 'pre',
    api: { folders: () => (module ? project().folders : []) },

    configResolved(resolved) {
      config = resolved;
    },

    async resolveId(id, importer) {
      if (id === ARKTS_RUNTIME) return withSlashes(libraryFile('host/launch/arkts-runtime'));
      if (id.startsWith(KIT_PREFIX))
        return withSlashes(libraryFile(`host/kits/${id.slice(KIT_PREFIX.length)}`));
      if (id.endsWith(ENTRY)) return `\0${ENTRY}`;
      if (id === PROJECT) return `\0${id}`;
      if (linker.has(id)) return id;
      if (importer === `\0${PROJECT}`) imported.add(id);
      if (!importer || !isAbsolute(importer)) return null;
      // A stand-in may lie anywhere, and may import system modules too.
      if (!isProjects(importer, /\.m?[jt]s$/i) && !(module && isSystemModule(id))) return null;
      const found = await linker.resolve(this, id, importer);
      if (found) imported.add(found);
      return found;
    },

    async load(id) {
      if (id === `\0${ENTRY}`) return `import '${PROJECT}';\n${options.entryCode ?? ''}`;
      try {
        if (linker.has(id)) return await linker.load(id);
        if (id === `\0${PROJECT}`) {
          const code = project().registration(config.base, options.start);
          options.patcher?.noteRegistration(code, config.base);
          for (const file of settingsFiles) this.addWatchFile(file);
          return { code, moduleSideEffects: true };
        }
        if (!isAbsolute(id) || !/\.e?ts$/i.test(id) || !(await mayServe(id, this))) return null;
        return isProjects(id, /\.ts$/i) ? await loadSource(this, id) : null;
      } catch (error) {
        if (!(error instanceof InputError) || !options.onError) throw error;
        const message = fromProjectRoot(error.message, id);
        options.onError(message);
        return { code: failingModule(message), moduleType: 'js', moduleSideEffects: true };
      }
    },

    watchChange(file, { event }) {
      if (event !== 'update' || /\/resources\/|\.json5$/.test(file)) sources = undefined;
    },
  };
}
