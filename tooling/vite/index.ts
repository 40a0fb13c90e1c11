import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { findModuleIn } from '../arkts/project/find-module.js';
import { InputError } from '../files/input-error.js';
import { resolveAliases } from '../server/app-options.js';
import { arktsPlugin } from './arkts-plugin.js';
import { documentStartPlugin, servedFoldersPlugin } from './serving-plugins.js';

export interface SameLayerOptions {
  /** The HarmonyOS project or module whose resources `$r` means. Default: that of the first `.ets` import. */
  module?: string;
  /** Files that stand in for modules, by module name. Each replaces only what it exports. */
  alias?: Record<string, string>;
  /** Whether a file that uses something that same-layer lacks does not compile. */
  strict?: boolean;
}

function moduleAt(path: string): string {
  const module = findModuleIn(resolve(path));
  if (module) return module;
  throw new InputError(
    `same-layer: ${resolve(path)} is not a HarmonyOS project or module: it has no ets/ folder.`,
  );
}

/** A browser cannot load these as they are. */
const WITH_COMMON_JS = ['pixi.js', 'buffer/index.js', 'sql.js/dist/sql-wasm-inline.js', 'svgpath'];

/** The decorator runtime imports the library's files, so pre-bundling the library would give the app two. */
const oneLibrary: Plugin = {
  name: 'same-layer:one-library',
  config: () => ({
    optimizeDeps: { exclude: ['same-layer'], include: WITH_COMMON_JS.map((name) => `same-layer > ${name}`) },
  }),
};

/** Compiles `.ets` imports, serves their resources, and adds the document-start hook to HTML pages. */
export function sameLayer(options: SameLayerOptions = {}): Plugin[] {
  const arkts = arktsPlugin({
    module: options.module === undefined ? undefined : moduleAt(options.module),
    alias: resolveAliases(options.alias),
    strict: options.strict,
  });
  return [oneLibrary, arkts, servedFoldersPlugin(() => arkts.api!.folders()), documentStartPlugin()];
}

export default sameLayer;
