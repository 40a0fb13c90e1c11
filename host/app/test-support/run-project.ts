// Runs a whole project, from its AbilityStage on, with a fake clock and no browser.
import { state } from '../../../native-components/building/state.js';
import { testApp } from '../../../native-components/test-support/test-app.js';
import { BackKey } from '../../../native-components/tree/back-key.js';
import { prepareProgram, withControls } from '../../../tooling/arkts/test-support/run-arkts.js';
import { DEVICE_PRESETS } from '../../screen/devices.js';
import { applySettings } from '../../screen/system-settings.js';
import { VirtualDevice } from '../../screen/virtual-device.js';
import { Application } from '../application.js';
import { startProject } from '../start.js';

const IMPORTS = `
import { AbilityStage, ConfigurationConstant, UIAbility } from '@kit.AbilityKit';
import { mediaquery, router, window } from '@kit.ArkUI';`;

/** A file whose default export is a class with these members. */
export const subclass = (base: string, members: string) =>
  `${IMPORTS}\nexport default class extends ${base} {\n${members}\n}`;
export const loads = (page: string) => `onWindowStageCreate(stage) { stage.loadContent('${page}'); }`;
export const pageFile = (members: string, ui: string, entry = '@Entry') =>
  `${IMPORTS}\n${entry} @Component struct Page {\n${members}\nbuild() { ${ui} } }`;
/** Members that log their own names. */
export const logging = (who: string, hooks: string) =>
  hooks
    .split(' ')
    .map((hook) => `${hook}() { log.push('${who} ${hook}'); }`)
    .join('\n');
export const elements = (kind: string, values: object) =>
  JSON.stringify({ [kind]: Object.entries(values).map(([name, value]) => ({ name, value })) });

/**
 * The files of a project. `main` holds those under entry/src/main: `ets/XAbility.ets` declares an ability,
 * `ets/Stage.ets` the stage, and `ets/pages/…` the pages. `abilities` adds to their settings.
 */
export function projectFiles(main, { abilities = {}, sdk = 12, module = {} } = {}) {
  const files = { 'ets/EntryAbility.ets': subclass('UIAbility', loads('pages/Index')), ...main };
  const namesIn = (pattern: RegExp) => Object.keys(files).flatMap((path) => pattern.exec(path)?.[1] ?? []);
  files['resources/base/profile/main_pages.json'] = JSON.stringify({
    src: namesIn(/^ets\/(pages\/.+)\.ets$/),
  });
  files['module.json5'] = JSON.stringify({
    module: {
      name: 'entry',
      type: 'entry',
      mainElement: 'EntryAbility',
      pages: '$profile:main_pages',
      srcEntry: files['ets/Stage.ets'] && './ets/Stage.ets',
      abilities: namesIn(/^ets\/(\w+Ability)\.ets$/).map((name) => ({
        name,
        srcEntry: `./ets/${name}.ets`,
        ...abilities[name],
      })),
      ...module,
    },
  });
  return {
    'build-profile.json5': JSON.stringify({
      app: { products: [{ name: 'default', compatibleSdkVersion: sdk }] },
      modules: [{ name: 'entry', srcPath: './entry' }],
    }),
    'AppScope/app.json5': JSON.stringify({ app: { bundleName: 'org.example.notes', versionName: '1.0.0' } }),
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`entry/src/main/${path}`, text])),
  };
}

/** On the phone preset: 360 × 780 vp at density 3. `open` stands for the pages from before a reload. */
export async function runProject(files, { system = {}, open, ...options } = {}) {
  const { log, prepare, load } = await prepareProgram(files, options);
  const root = state(undefined);
  const app = withControls(testApp(() => root.value?.(), { prepare }));
  const { runtime, clock } = app;
  const device = runtime.service(VirtualDevice);
  device.setModel(DEVICE_PRESETS.phone);
  applySettings(runtime, system);

  /** Runs frames until `work` has settled, or else until `work()` is true. */
  async function until(work) {
    let isDone = false;
    const finish = () => (isDone = true);
    if (work instanceof Promise) work.then(finish, finish);
    const deadline = Date.now() + 10_000;
    while (!(work instanceof Promise ? isDone : work())) {
      if (Date.now() > deadline) throw new Error(`Still waiting. Texts: ${app.texts()}. ${app.messages()}`);
      await new Promise((resolve) => setImmediate(resolve));
      clock.advance(16);
    }
    return work;
  }
  await until(startProject(runtime, await load(), root, open));
  return {
    ...app,
    log,
    device,
    until,
    application: runtime.service(Application),
    shows: (text: string) => until(() => app.texts().includes(text)),
    back: () => runtime.service(BackKey).press(),
    /** Gives what was logged since the last call. */
    newLog: () => log.splice(0),
    async setSystem(settings) {
      applySettings(runtime, settings);
      await until(Promise.resolve());
    },
  };
}
