import { tempFolder } from '../../tooling/test-support/temp-folder.js';
import { test as base } from '../../tooling/testing/index.js';

export { expect } from '../../tooling/testing/index.js';

const MAIN = 'entry/src/main';

const ABILITY = `import { UIAbility } from '@kit.AbilityKit';
export default class EntryAbility extends UIAbility {
  onWindowStageCreate(stage) { stage.loadContent('pages/Index'); }
}`;

/**
 * The files of a project with one page. The page puts what it imports (`kits`, by kit name), its `context` and
 * itself (as `index`) on the window, for `page.evaluate`.
 */
export function kitProject({
  kits = {} as Record<string, string>,
  head = '',
  members = '',
  ui = '',
  permissions = [] as string[],
  main = {},
  workers = [],
  bundleName = 'org.example.kits',
} = {}) {
  const imports = Object.entries(kits).map(([kit, names]) => `import { ${names} } from '@kit.${kit}';`);
  const page = `${imports.join('\n')}\n${head}
    @Entry @Component struct Index {
      ${members}
      aboutToAppear() { Object.assign(globalThis, { context: getContext(this), index: this, ${Object.values(kits).join()} }); }
      build() { Column() { Text('started')\n${ui} } }
    }`;
  const module = {
    name: 'entry',
    type: 'entry',
    pages: '$profile:main_pages',
    abilities: [{ name: 'EntryAbility', srcEntry: './ets/EntryAbility.ets' }],
    requestPermissions: permissions.map((name) => ({ name: `ohos.permission.${name}` })),
  };
  const inMain = {
    'module.json5': JSON.stringify({ module }),
    'resources/base/profile/main_pages.json': '{ "src": ["pages/Index"] }',
    'ets/EntryAbility.ets': ABILITY,
    'ets/pages/Index.ets': page,
    ...main,
  };
  return {
    'build-profile.json5': JSON.stringify({ app: {}, modules: [{ name: 'entry', srcPath: './entry' }] }),
    'AppScope/app.json5': JSON.stringify({ app: { bundleName, label: 'Kits' } }),
    'entry/build-profile.json5': JSON.stringify({ buildOption: { sourceOption: { workers } } }),
    ...Object.fromEntries(Object.entries(inMain).map(([path, content]) => [`${MAIN}/${path}`, content])),
  };
}

export const test = base.extend({
  /** Opens a `kitProject`. */
  openKits: async ({ app }, use) => {
    const removals = [];
    await use((project, options) =>
      app.open(
        tempFolder(kitProject(project), (remove) => removals.push(remove)),
        options,
      ),
    );
    for (const remove of removals) remove();
  },
});

/** Runs `work` in the app, reloads in the same task, and waits for the app to start again. */
export async function reloadAfter(page, work = () => {}, argument?) {
  const loaded = page.waitForEvent('load');
  await page.evaluate(`(${String(work)})(${JSON.stringify(argument)}); location.reload()`);
  await loaded;
  await page.getByText('started').waitFor();
}

export const diagnosticCodes = async (app) => (await app.events('diagnostic')).map(({ name }) => name);
