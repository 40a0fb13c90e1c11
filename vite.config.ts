import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { KIT_FILES } from './host/kits/manifest.js';
import { EXPORT_LISTS } from './tooling/files/library-files.js';
import { bundleRuntime, PREBUILT_FOLDER } from './tooling/server/runtime-bundle.js';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const isPackage = (id: string): boolean => /^[^./\0]/.test(id) && !/^[a-z]:[\\/]/i.test(id);

const REQUEST_WORKER = 'host/web/requests/routing/request-worker';

const ENTRIES = [
  'host/index.ts',
  'tooling/cli/main.ts',
  'tooling/vite/index.ts',
  'tooling/testing/index.ts',
  // Playwright Test loads it by its path.
  'tooling/device-tests/playwright-side.ts',
  // Compiled ArkTS imports the first, and the compiler reads the export lists of the rest.
  'host/launch/arkts-runtime.ts',
  'host/app/globals.ts',
  // `same-layer check` loads this by its path.
  'host/launch/inventory.ts',
  `${REQUEST_WORKER}.ts`,
  ...KIT_FILES.map((file) => `host/kits/${file}.ts`),
];

/** Adds the browser bundle that `same-layer serve` hands out. */
const prebuiltRuntime: Plugin = {
  name: 'prebuilt-runtime',
  async generateBundle() {
    for (const [name, source] of await bundleRuntime()) {
      this.emitFile({ type: 'asset', fileName: `${PREBUILT_FOLDER}/${name}`, source });
    }
  },
};

const exportLists: Plugin = {
  name: 'export-lists',
  generateBundle(_, files) {
    const lists = Object.values(files).flatMap((file) =>
      file.type === 'chunk' && file.isEntry ? [[file.fileName.replace(/\.js$/, ''), file.exports]] : [],
    );
    this.emitFile({
      type: 'asset',
      fileName: EXPORT_LISTS,
      source: JSON.stringify(Object.fromEntries(lists)),
    });
  },
};

/** Gives the service worker's address in the standard form, by which an app's own bundler publishes the file. */
const requestWorkerUrl: Plugin = {
  name: 'request-worker-url',
  enforce: 'pre',
  resolveId: (id) =>
    id.endsWith('request-worker.ts?worker&url')
      ? { id: './request-worker-url.js', external: 'absolute' }
      : null,
  generateBundle() {
    const source = "export default new URL('./request-worker.js?no-inline', import.meta.url).href;\n";
    this.emitFile({ type: 'asset', fileName: `${REQUEST_WORKER}-url.js`, source });
  },
};

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [requestWorkerUrl, prebuiltRuntime, exportLists],
  build: {
    target: 'es2023',
    minify: false,
    sourcemap: true,
    reportCompressedSize: false,
    lib: { entry: ENTRIES.map(fromRoot), formats: ['es'] },
    rolldownOptions: {
      external: isPackage,
      checks: { bundlerTimings: false },
      // A file per module lets an app's bundler drop the components that the app does not use.
      output: { preserveModules: true, preserveModulesRoot: fromRoot('.'), entryFileNames: '[name].js' },
    },
  },
});
