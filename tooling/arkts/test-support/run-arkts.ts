// Takes a program through the real bundler, then runs it on the toolkit with a fake clock and no browser.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { resetStorage } from '../../../host/arkts/storage.js';
import * as arkts from '../../../host/launch/arkts-runtime.js';
import * as exported from '../../../host/index.js';
import { defineContainer } from '../../../native-components/building/define-component.js';
import { loadPopups } from '../../../native-components/components/popups/loader.js';
import { UINode } from '../../../native-components/tree/ui-node.js';
import { testApp } from '../../../native-components/test-support/test-app.js';
import { KIT_FILES } from '../../../host/kits/manifest.js';
import { kitEntryName } from '../../server/runtime-bundle.js';
import { bundleApp } from '../../server/app-bundle.js';
import { resolveTarget } from '../../server/target.js';
import { tempFolder } from '../../test-support/temp-folder.js';

await loadPopups();

// The real Text needs a canvas to measure with.
const library = { ...exported, Text: defineContainer('Text', UINode, {}) };

export const INDEX = 'ets/pages/Index.ets';
const filesOf = (program) => (typeof program === 'string' ? { [INDEX]: program } : program);

/** A page with these members, whose `build` holds `ui` in a Column. */
export const page = (members: string, ui: string) =>
  `@Entry @Component struct Index {\n${members}\nbuild() { Column() {\n${ui}\n} } }`;

export async function bundleProgram(program, { target = '.', alias = {}, page } = {}) {
  const folder = tempFolder(filesOf(program), onTestFinished);
  const aliases = Object.entries(alias).map(([name, file]) => [name, join(folder, file as string)]);
  const options = { alias: Object.fromEntries(aliases), sourcemap: true };
  const { files, errors } = await bundleApp(resolveTarget(join(folder, target), page), options);
  return { files, errors: errors.map((error) => error.replaceAll(`${folder}/`, '')) };
}

const reexport = (name: string, module: object) =>
  Object.keys(module)
    .map(
      (key) => `const $${key} = globalThis.modulesUnderTest['${name}'].${key}; export { $${key} as ${key} };`,
    )
    .join('\n');

/** The runtime's entries that the bundle imports, as this test's own instances of them. */
async function runtimeEntriesOf(files) {
  const code = [...files].filter(([name]) => name.endsWith('.js')).join('\n');
  const entries = { library, arkts };
  for (const file of KIT_FILES.filter((kit) => code.includes(`${kitEntryName(kit)}.js`)))
    entries[kitEntryName(file)] = await import(
      /* @vite-ignore */ join(import.meta.dirname, `../../../host/kits/${file}.ts`)
    );
  return entries;
}

/** Bundles a program, which may push to `log`. `load` runs its entry. */
export async function prepareProgram(program, { language = 'en-US', ...options } = {}) {
  return prepareBundle(await bundleProgram(program, options), language);
}

export async function prepareBundle({ files, errors }, language = 'en-US') {
  const log: unknown[] = [];
  const entries = await runtimeEntriesOf(files);
  vi.stubGlobal('modulesUnderTest', entries);
  vi.stubGlobal('log', log);
  vi.stubGlobal('document', { baseURI: 'http://localhost/', fonts: new EventTarget() });
  vi.stubGlobal('navigator', { language });
  onTestFinished(() => {
    vi.unstubAllGlobals();
    resetStorage(arkts.AppStorage);
  });
  const shims = Object.fromEntries(
    Object.entries(entries).map(([name, module]) => [`${name}.js`, reexport(name, module)]),
  );
  const site = { ...Object.fromEntries(files), ...shims, 'package.json': '{"type":"module"}' };
  const entry = pathToFileURL(join(tempFolder(site, onTestFinished), 'app.js')).href;
  const prepare = (runtime) => runtime.configuration.setSystem({ language });
  return { log, errors, prepare, load: () => import(entry) };
}

/** Runs a bare page. */
export async function runArkts(program, options = {}) {
  const { log, errors, prepare, load } = await prepareProgram(program, options);
  const { $page } = await load();
  return { ...withControls(testApp($page, { density: 2, prepare })), log, errors };
}

/** `app.click(id)` calls that component's `onClick`. */
export function withControls(app) {
  return {
    ...app,
    /** The text of every Text that shows, in order. */
    texts() {
      app.runtime.flush();
      const shown = app.nodes().filter((node) => node.typeName === 'Text' && node.shown);
      return shown.map(({ args: [content] }) => content?.value ?? content);
    },
    click(id: string): unknown {
      const result = app.node(id).values.onClick();
      app.runtime.flush();
      return result;
    },
    messages: () => app.runtime.diagnostics.all.map(({ message }) => message),
  };
}
