// The files of a small project, written in a few words.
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
