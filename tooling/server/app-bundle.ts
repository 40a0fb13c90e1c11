import { isAbsolute, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { InlineConfig, Plugin, Rolldown } from 'vite';
import { KIT_FILES } from '../../host/kits/manifest.js';
import { messageOf } from '../files/input-error.js';
import { displayPath, isFile } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { ARKTS_RUNTIME, ENTRY, KIT_PREFIX, LIBRARY } from '../arkts/module-ids.js';
import { arktsPlugin, failingModule } from '../vite/arkts-plugin.js';
import { bundle, type Bundle } from './bundle.js';
import { BundlePatcher } from './patching/bundle-patcher.js';
import { nameInMap } from './places.js';
import { kitEntryName } from './runtime-bundle.js';
import type { Target } from './target.js';

export interface AppBundle {
  /** Always has `app.js`. A module that did not compile throws its error when it is loaded. */
  files: Bundle;
  errors: string[];
  /** The files that went into it. */
  sources: string[];
  /** Gives the bundle after these files were saved, where that can be had without bundling again. */
  patch?: (saved: readonly string[]) => Promise<AppBundle | undefined>;
}

export interface AppBundleOptions {
  rule?: [tag: string, type: string];
  alias: Record<string, string>;
  sourcemap: boolean;
  entryCode?: string;
  strict?: boolean;
  /** Whether saves will follow. It needs `sourcemap`. */
  isWatched?: boolean;
}

/** The app imports the ready-made runtime, so that the user's folder needs no node_modules. */
const RUNTIME_ENTRIES: Record<string, string> = {
  [LIBRARY]: './library.js',
  [ARKTS_RUNTIME]: './arkts.js',
  'pixi.js': './pixi.js',
  ...Object.fromEntries(KIT_FILES.map((file) => [KIT_PREFIX + file, `./${kitEntryName(file)}.js`])),
};

/** A patch is right only if the bundler has drawn no conclusions about one module from the code of another. */
const PATCHABLE: InlineConfig = {
  build: {
    rolldownOptions: { treeshake: false, optimization: { inlineConst: false }, output: { minify: false } },
  },
};

/** The ArkTS plug-in says which `.ets` files it reads, which saves a call from the bundler for each. */
function listSources(sources: Set<string>): Plugin {
  const handler = (id: string): void => {
    if (isAbsolute(id)) sources.add(resolve(id.replace(/\?.*/, '')));
  };
  return {
    name: 'same-layer:list-sources',
    enforce: 'pre',
    load: { filter: { id: { exclude: /\.ets$/i } }, handler },
  };
}

/** The bundler itself reads only UTF-8. */
const decodeScripts: Plugin = {
  name: 'same-layer:decode-scripts',
  load: { filter: { id: { include: /\.m?[jt]s$/i, exclude: /^\0|node_modules/ } }, handler: readText },
};

function describeFailure(failure: unknown): string {
  const { errors = [failure] } = failure as Rolldown.BundleError;
  return errors.map((error) => stripVTControlCharacters(messageOf(error)).trim()).join('\n');
}

/** ArkTS keeps the rest of a module that a file stands in for. Any other alias replaces the whole. */
function splitAliases(
  target: Target,
  alias: Record<string, string>,
): Record<'partial' | 'whole', Record<string, string>> {
  const split = { partial: {}, whole: {} };
  for (const [name, path] of Object.entries(alias)) {
    const isPartial = target.kind === 'arkts' && isFile(path) && !name.startsWith('.');
    Object.assign(isPartial ? split.partial : split.whole, { [name]: path });
  }
  return split;
}

/** The names that a bundle failed for, because no module was found to export them. */
function missingExports(failure: unknown): string[] {
  const { errors = [] } = failure as Rolldown.BundleError;
  return errors.flatMap((error) => /"([\w$]+)" is not exported by/.exec(error.message)?.[1] ?? []);
}

function bundleSettings(
  target: Target & { root: string },
  entry: string,
  options: AppBundleOptions,
): InlineConfig {
  return {
    root: target.root,
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { alias: splitAliases(target, options.alias).whole },
    build: {
      minify: false,
      sourcemap: options.sourcemap,
      lib: { entry: { app: entry }, formats: ['es'], cssFileName: 'app' },
      rolldownOptions: {
        external: Object.keys(RUNTIME_ENTRIES),
        makeAbsoluteExternalsRelative: false,
        ...(target.kind === 'arkts' && { tsconfig: false }),
        output: {
          paths: RUNTIME_ENTRIES,
          // Two files may each have a class of one name, and AppStorageV2 and PersistenceV2 take that name as a key.
          keepNames: true,
          chunkFileNames: 'app-[hash].js',
          sourcemapPathTransform: (source, map) => nameInMap(target.root, resolve(map, '..', source)),
        },
      },
    },
  };
}

export async function bundleApp(target: Target, options: AppBundleOptions): Promise<AppBundle> {
  if (target.kind === 'page') {
    const settings = JSON.stringify({ src: target.src, rule: options.rule });
    const code = `import { standInApp } from './stand-ins.js';\nexport default standInApp(${settings});\n`;
    return { files: new Map([['app.js', code]]), errors: [], sources: [] };
  }
  const { entryCode } = options;
  const entry = (entryCode === undefined ? target.entry : undefined) ?? ENTRY;
  const sources = new Set(entry === ENTRY ? [] : [entry]);
  const errors = new Set<string>();
  const starNames = new Set<string>();
  let hasMissingStar = false;
  const isPatchable = target.kind === 'arkts' && options.isWatched && !options.strict;
  const patcher = isPatchable ? new BundlePatcher(target, RUNTIME_ENTRIES) : undefined;
  const plugins = [
    listSources(sources),
    arktsPlugin({
      ...(target.kind === 'arkts' && { entry, entryCode, module: target.root, start: target.start }),
      alias: splitAliases(target, options.alias).partial,
      sourcemap: options.sourcemap,
      strict: options.strict,
      starNames,
      patcher,
      onMissingStar: () => (hasMissingStar = true),
      onError: (message) => errors.add(message),
      onRead: (file) => sources.add(file),
    }),
    decodeScripts,
  ];
  const settings = [{ ...bundleSettings(target, entry, options), plugins }, patcher ? PATCHABLE : {}];
  const files = await bundle(...settings)
    .catch((failure: unknown) => {
      // Only the importers can say what `export *` should have passed on from a module that is missing.
      if (!hasMissingStar || missingExports(failure).length === 0) throw failure;
      for (const name of missingExports(failure)) starNames.add(name);
      return bundle(...settings);
    })
    .catch((failure: unknown) => {
      if (errors.size === 0) throw failure;
      // A file that did not compile exports nothing. The pages that do not import it should still run.
      return bundle(...settings, { build: { rolldownOptions: { shimMissingExports: true } } });
    })
    .catch((failure: unknown): Bundle => {
      errors.add(`Cannot bundle ${displayPath(target.entry ?? target.root)}: ${describeFailure(failure)}`);
      return new Map([['app.js', failingModule([...errors].join('\n\n'))]]);
    });
  const made = { files, errors: [...errors], sources: [...sources] };
  if (!patcher || errors.size > 0) return made;
  const patch: AppBundle['patch'] = async (saved) => {
    // Bundling again reports whatever went wrong.
    const patched = await patcher.patch(files, saved).catch(() => undefined);
    return patched && { ...made, files: patched, patch };
  };
  return { ...made, patch };
}
