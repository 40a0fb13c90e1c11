import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KIT_FILES } from '../../host/kits/manifest.js';
import { LIBRARY_ROOT, libraryFile, PACKAGE_ROOT, RUNS_FROM_SOURCE } from '../files/library-files.js';
import { bundle, type Bundle } from './bundle.js';
import { chunksByStage } from './runtime-chunks.js';

/** Where the package's build puts the result of `bundleRuntime`, under `dist/`. */
export const PREBUILT_FOLDER = 'browser';

/** Each kit is an entry of its own, so that an app loads only those that it imports. */
export const kitEntryName = (file: string): string => `kit-${file.replaceAll('/', '-')}`;

/** A shared chunk has the hash of its content in its name, so a browser may keep it, and the code compiled from it. */
export const cacheControlOf = (name: string): string =>
  /^runtime-[\w-]{8}\.js$/.test(name) ? 'max-age=31536000, immutable' : 'no-cache';

/** The library, Pixi and the host page, ready for a browser. A compiled app imports these entries. */
export function bundleRuntime(): Promise<Bundle> {
  const library = libraryFile('host/launch/library');
  const arkts = libraryFile('host/launch/arkts-runtime');
  const launch = libraryFile('host/launch/index');
  const standIns = libraryFile('host/launch/stand-ins');
  return bundle({
    root: PACKAGE_ROOT,
    worker: { rolldownOptions: { output: { entryFileNames: '[name]-[hash].js' } } },
    build: {
      minify: false,
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        input: {
          library,
          arkts,
          launch,
          pixi: libraryFile('host/launch/pixi'),
          'stand-ins': standIns,
          ...Object.fromEntries(
            KIT_FILES.map((file) => [kitEntryName(file), libraryFile(`host/kits/${file}`)]),
          ),
        },
        output: {
          chunkFileNames: 'runtime-[hash].js',
          codeSplitting: chunksByStage([[launch], [standIns], [library, arkts]]),
          comments: { legal: true, jsdoc: false },
        },
      },
    },
  });
}

let loaded: Promise<Bundle> | undefined;

async function readPrebuilt(): Promise<Bundle> {
  const folder = join(LIBRARY_ROOT, PREBUILT_FOLDER);
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

/** The package ships the runtime ready-made, because bundling Pixi would add a second to every start. */
export function loadRuntime(): Promise<Bundle> {
  return (loaded ??= RUNS_FROM_SOURCE ? bundleRuntime() : readPrebuilt());
}
