import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import type { Start } from '../../host/app/project.js';
import { CompileError } from '../arkts/compile-error.js';
import { ARKTS_RUNTIME, ENTRY, KIT_PREFIX, parseSystemModuleId, PROJECT } from '../arkts/module-ids.js';
import { ProjectSources } from '../arkts/project/project-sources.js';
import { findModuleRound } from '../arkts/project/find-module.js';
import { InputError } from '../files/input-error.js';
import { libraryFile } from '../files/library-files.js';
import { displayPath, withSlashes } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import type { ServedFolder } from '../server/served-folders.js';
import { stripTypes } from './strip-types.js';

export interface ArktsPluginOptions {
  /** The folder with `ets/` and `resources/`. Default: that of the first `.ets` file. */
  module?: string;
  /** A file that must have an `@Entry` struct. */
  entry?: string;
  start?: Start;
  /** The JavaScript of the module `ENTRY`. */
  entryCode?: string;
  /** Hears of a file that does not compile. The bundle then goes on, and only what imports that file fails. */
  onError?: (message: string) => void;
  /** Hears of each settings and resource file that the bundle depends on. */
  onRead?: (file: string) => void;
}

export interface ArktsPluginApi {
  /** What the browser may read of the project. Empty until an `.ets` file has been compiled. */
  folders(): ServedFolder[];
}

/** The parser takes a third of a second to load, so an app without ArkTS never loads it. */
const loadCompiler = () => import('../arkts/compile.js');

/** Takes the place of code that did not compile, and shows the error to whoever loads it. */
export const failingModule = (message: string): string =>
  `throw Object.assign(new Error(${JSON.stringify(message)}), { name: 'CompileError' });`;

export function arktsPlugin(options: ArktsPluginOptions = {}): Plugin<ArktsPluginApi> {
  let { module } = options;
  let sources: ProjectSources | undefined;
  let base = './';
  const settingsFiles = new Set<string>();

  function project(): ProjectSources {
    return (sources ??= new ProjectSources(module!, (file) => {
      settingsFiles.add(file);
      options.onRead?.(file);
    }));
  }

  function isArkts(id: string): boolean {
    if (id.startsWith('\0')) return false;
    if (/\.ets$/i.test(id)) module ??= findModuleRound(id);
    return /\.ets$/i.test(id) || (/\.ts$/i.test(id) && module !== undefined && project().owns(id));
  }

  async function compileFile(bundler: Rolldown.PluginContext, file: string): Promise<Rolldown.LoadResult> {
    const { compile } = await loadCompiler();
    const source = readText(file);
    const compiled = compile(file, source, project().contextFor(file));
    if (resolve(file) === options.entry && !compiled.code.includes('export const $page')) {
      throw new InputError(`${displayPath(file)}:1: This file is not a page: it has no @Entry struct.`);
    }
    const { code, map } = await stripTypes(file, compiled);
    for (const { specifier, place } of compiled.imports) {
      // An import of types alone is gone by now, and need not exist.
      if (!code.includes(JSON.stringify(specifier))) continue;
      if (await bundler.resolve(specifier, file, { skipSelf: false })) continue;
      const cure = specifier.startsWith('.') ? '' : ' Run ohpm install, or give it a stand-in by alias.';
      throw new CompileError(place, `Cannot find the module "${specifier}".${cure}`, source);
    }
    return { code, map, moduleType: 'js' };
  }

  return {
    name: 'same-layer:arkts',
    enforce: 'pre',
    api: { folders: () => (module ? project().folders : []) },

    configResolved(config) {
      base = config.base;
    },

    async resolveId(id, importer) {
      if (id === ARKTS_RUNTIME) return withSlashes(libraryFile('host/launch/arkts-runtime'));
      if (id.startsWith(KIT_PREFIX))
        return withSlashes(libraryFile(`host/kits/${id.slice(KIT_PREFIX.length)}`));
      if (id.endsWith(ENTRY)) return `\0${ENTRY}`;
      if (id === PROJECT) return `\0${id}`;
      const system = parseSystemModuleId(id);
      // The user's alias for a system module wins.
      if (system) return (await this.resolve(system.module, importer)) ?? `\0${id}`;
      const found = importer && isArkts(importer) && project().resolve(id, importer);
      return found ? withSlashes(realpathSync(found)) : null;
    },

    async load(id) {
      const system = parseSystemModuleId(id.slice(1));
      if (system) return (await loadCompiler()).systemModuleCode(system.module, system.names);
      if (id === `\0${ENTRY}`) return `import '${PROJECT}';\n${options.entryCode ?? ''}`;
      try {
        if (id === `\0${PROJECT}`) {
          const code = project().registration(base, options.start ?? { isPageChosen: false });
          for (const file of settingsFiles) this.addWatchFile(file);
          return { code, moduleSideEffects: true };
        }
        return isArkts(id) ? await compileFile(this, id) : null;
      } catch (error) {
        if (!(error instanceof InputError) || !options.onError) throw error;
        options.onError(error.message);
        return { code: failingModule(error.message), moduleType: 'js', moduleSideEffects: true };
      }
    },

    watchChange(file) {
      if (/\/resources\/|\.json5$/.test(file)) sources = undefined;
    },
  };
}
