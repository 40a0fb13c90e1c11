// Writes a small project with hypium suites, and runs the built `same-layer test` on it.
import { execFile } from 'node:child_process';
import { BIN } from '../cli/run-cli.js';

export const [MAIN, DEVICE] = ['entry/src/main', 'entry/src/ohosTest'];

export const ability = (page) => `import { UIAbility } from '@kit.AbilityKit';
export default class Main extends UIAbility { onWindowStageCreate(stage) { stage.loadContent('${page}'); } }`;

export const moduleOf = (name, type, abilityName) =>
  JSON.stringify({
    module: {
      name,
      type,
      pages: '$profile:pages',
      abilities: [{ name: abilityName, srcEntry: './ets/Main.ets' }],
    },
  });

export const project = (members, ui, more) => ({
  'AppScope/app.json5': '{ app: { bundleName: "org.example.harbor" } }',
  'build-profile.json5': '{ modules: [{ name: "entry", srcPath: "./entry" }] }',
  [`${MAIN}/module.json5`]: moduleOf('entry', 'entry', 'EntryAbility'),
  [`${MAIN}/resources/base/profile/pages.json`]: '{ "src": ["pages/Index"] }',
  [`${MAIN}/ets/Main.ets`]: ability('pages/Index'),
  [`${MAIN}/ets/pages/Index.ets`]: `import { webview } from '@kit.ArkWeb';
    @Entry @Component struct Index { ${members}\n build() { Column() { ${ui} } } }`,
  ...more,
});

/** `body` starts on line 4. */
export const list = (
  body,
  imports = '',
) => `import { afterAll, beforeAll, describe, expect, it, MockKit, when, xit } from '@ohos/hypium';
import { abilityDelegatorRegistry, Driver, MatchPattern, ON } from '@kit.TestKit'; ${imports}
export default function testsuite() {
${body}
}`;

// The inner Playwright must not take itself for a worker of this one.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(TEST_|PW_|FORCE_COLOR)/.test(name)),
);

export const runSuites = (folder, ...flags) =>
  new Promise((resolve) =>
    execFile(process.execPath, [BIN, 'test', folder, ...flags], { env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr, lastLine: stdout.trimEnd().split('\n').at(-1) }),
    ),
  );
