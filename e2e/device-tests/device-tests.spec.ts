import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseTrace } from '../../host/devtools/trace/parse-trace.js';
import { BIN, expect, test } from '../cli/run-cli.js';
import { ability, DEVICE, env, list, MAIN, moduleOf, project, runSuites } from './run-suites.js';

const LIST = `${DEVICE}/ets/test/List.test.ets`;

const casesIn = (suite) => [
  ...(suite.specs ?? []).map(({ title, tests: [{ results, annotations }] }) => ({
    title,
    annotations,
    ...results[0],
  })),
  ...(suite.suites ?? []).flatMap(casesIn),
];

test('a case that fails, loops or leaves the page fails alone, with its line, a screenshot and a trace', async ({
  folderWith,
}) => {
  const suite = `describe('Dock', () => {
    it('fails', 0, () => { expect(2).assertEqual(3); });
    it('loops', 0, () => { while (true) {} }, 100);
    it('leaves', 0, (done: Function) => { location.reload(); });
    xit('waits', 0, () => {});
    for (const name of ['lacks', 'lacks']) it(name, 0, () => { try { camera.getCameraManager(); } catch (error) {} });
    it('mocksAKit', 0, () => {
      when(new MockKit().mockFunc(display, display.isFoldable))().afterReturn(true);
      expect(display.isFoldable()).assertTrue();
    });
  });`;
  const imports = "import { camera } from '@kit.CameraKit'; import { display } from '@kit.ArkUI';";
  const folder = folderWith(
    project('', '', {
      [LIST]: list(suite, imports),
      'entry/src/test/List.test.ets': 'export default function (',
    }),
  );
  const { code, stdout, stderr } = await runSuites(folder, '--reporter', 'json');
  expect([code, stderr.trimEnd().split('\n').at(-1)]).toEqual([1, '3 passed, 4 failed']);
  const [start, fails, loops, leaves, waits, ...rest] = casesIn(JSON.parse(stdout));
  expect(start.error.message).toContain('List.test.ets:1');
  expect(fails.error).toMatchObject({
    message: expect.stringContaining('expect(2).assertEqual(3)'),
    location: { line: 5 },
  });
  expect(loops.error).toMatchObject({
    message: expect.stringContaining('endless loop'),
    location: { line: 6 },
  });
  expect([leaves.error.message, waits.status]).toEqual(['Error: The page was left.', 'skipped']);
  expect(rest.map(({ status, annotations }) => [status, ...annotations.map(({ type }) => type)])).toEqual([
    ['passed', 'unsupported'],
    ['passed', 'unsupported'],
    ['passed'],
  ]);
  for (const {
    attachments: [screenshot, trace],
  } of [fails, loops]) {
    expect(existsSync(screenshot.path)).toBe(true);
    expect(parseTrace(readFileSync(trace.path)).entries).toBeInstanceOf(Array);
  }
});

test('Driver types, scrolls, presses keys and reads a page, from the older form of test module', async ({
  folderWith,
}) => {
  const members = `@State name: string = 'old'; @State on: boolean = false; web = new webview.WebviewController();
    onBackPress() { this.name = 'back'; return true; }`;
  const ui = `TextInput({ text: $$this.name }).id('name')
    Text('Hello ' + this.name)
    Toggle({ type: ToggleType.Switch }).id('switch')
    List() { ForEach([...Array(12).keys()], (n: number) => { ListItem() { Text('Row ' + n).height(50) } }) }.height(300)
    Web({ src: $rawfile('page.html'), controller: this.web }).height(200)`;
  const suite = `describe('Form', () => {
    const driver = Driver.create();
    beforeAll(() => abilityDelegatorRegistry.getAbilityDelegator().startAbility({ bundleName: 'org.example.harbor', abilityName: 'EntryAbility' }));
    it('types', 0, async () => {
      (await driver.waitForComponent(ON.id('name'), 20000)).inputText('new');
      await driver.triggerKey(2017);
      await driver.assertComponentExist(ON.text('newa', MatchPattern.ENDS_WITH).isAfter(ON.type('TextInput')));
      await driver.pressBack();
      expect(await (await driver.findComponent(ON.id('name'))).getText()).assertEqual('back');
    });
    it('touchesByKey', 0, async () => {
      expect(sendEventByKey('switch', 10, '')).assertTrue();
      const bounds = await (await driver.waitForComponent(ON.id('switch').checked(), 20000)).getBounds();
      expect(JSON.parse('[' + JSON.parse(getInspectorByKey('switch'))['$rect'] + ']')[0].map(Math.round)).assertDeepEquals([bounds.left, bounds.top]);
    });
    it('scrolls', 0, async () => {
      const first = await driver.findComponent(ON.text('Row 0'));
      expect(await driver.findComponent(ON.text('Row 9'))).assertNull();
      expect(await (await (await driver.findComponent(ON.type('List').scrollable())).scrollSearch(ON.text('Row 9'))).getText()).assertEqual('Row 9');
      expect(await first.getText().catch((error) => error.code)).assertEqual(17000004);
    });
    it('usesThePage', 0, async () => {
      await driver.mouseClick(await (await driver.findComponent(ON.text('Sail').within(ON.type('Web')))).getBoundsCenter(), 0);
      await driver.assertComponentExist(ON.text('Sailed').type('button'));
    });
  });`;
  const folder = folderWith(
    project(members, ui, {
      'Test.json': '{ "driver": { "testcase-timeout": 60000 } }',
      [`${MAIN}/resources/rawfile/page.html`]: `<button onclick="this.textContent = 'Sailed'">Sail</button>`,
      [LIST]: list(suite),
      [`${DEVICE}/module.json5`]: moduleOf('entry_test', 'feature', 'TestAbility'),
      [`${DEVICE}/resources/base/profile/pages.json`]: '{ "src": ["Start"] }',
      [`${DEVICE}/ets/Main.ets`]: ability('Start'),
      [`${DEVICE}/ets/Start.ets`]: `import { Hypium } from '@ohos/hypium'; import testsuite from './test/List.test';
      @Entry @Component struct Start { aboutToAppear() { Hypium.hypiumTest(null, null, testsuite); } build() { Text('Start') } }`,
      [`${DEVICE}/ets/TestRunner/OpenHarmonyTestRunner.ts`]: `import registry from '@ohos.application.abilityDelegatorRegistry';
      export default class { onRun() { registry.getAbilityDelegator().executeShellCommand('aa start -d 0 -a TestAbility -b org.example.harbor', () => {}); } }`,
    }),
  );
  const { code, stdout, lastLine } = await runSuites(
    folder,
    '--reporter=junit',
    '--output',
    join(folder, 'report.xml'),
  );
  expect([code, lastLine], stdout).toEqual([0, '4 passed, 0 failed']);
  expect(readFileSync(join(folder, 'report.xml'), 'utf8').match(/<testcase /g)).toHaveLength(4);
});

test('each click of a driver on a page of another site is heard once round its Web, and once in the page', async ({
  folderWith,
  afterwards,
}) => {
  let clicks = 0;
  const server = createServer(({ url }, response) => {
    if (url === '/clicked') clicks++;
    response
      .setHeader('content-type', 'text/html')
      .end(`<body style="height:300px" onclick="fetch('/clicked')">`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterwards(() => (server.closeAllConnections(), server.close()));
  const ui = `Text(this.heard).id('heard').height(40)
    Web({ src: 'http://localhost:${server.address().port}/', controller: new webview.WebviewController() }).height(200)
      .onTouch((event) => { if (event.type === TouchType.Down && event.sourceTool === SourceTool.Finger) this.heard += 'finger '; })
      .onMouse((event) => { if (event.action === MouseAction.Press) this.heard += 'button' + event.button + ' '; })`;
  const suite = `describe('Window', () => { it('clicks', 0, async () => {
    await abilityDelegatorRegistry.getAbilityDelegator().startAbility({ bundleName: 'org.example.harbor', abilityName: 'EntryAbility' });
    const driver = Driver.create();
    const web = await driver.waitForComponent(ON.type('Web'), 20000);
    await web.click();
    await web.click();
    for (const button of [0, 2]) await driver.mouseClick(await web.getBoundsCenter(), button);
    expect(await (await driver.findComponent(ON.id('heard'))).getText()).assertEqual('finger finger button1 button4 ');
  }, 60000); });`;
  const { stdout, lastLine } = await runSuites(
    folderWith(project(`@State heard: string = '';`, ui, { [LIST]: list(suite) })),
  );
  expect([lastLine, clicks], stdout).toEqual(['1 passed, 0 failed', 3]);
});

/** The least that behaves as a hypium: it runs cases in turn, and prints a device's report lines. */
const OWN_COPY = `const cases = [];
export const describe = (name, body) => body();
export const it = (name, flags, run) => cases.push([name, run]);
export const expect = (actual) => ({ assertMoored() { if (!actual) throw new Error('adrift'); } });
export const Hypium = {
  async hypiumTest(delegator, args, declare) {
    declare();
    for (const [name, run] of cases) {
      const code = await run().then(() => 0, () => -2);
      await delegator.print('OHOS_REPORT_STATUS: test=' + name + '\\nOHOS_REPORT_STATUS_CODE: ' + code);
    }
    delegator.finishTest('', 0);
  },
};`;

test("the project's own hypium runs a shard of the suites, and --watch runs it again after a save", async ({
  folderWith,
  afterwards,
}) => {
  const suites = (moored) =>
    list(`describe('A', () => { it('a', 0, () => { expect(false).assertMoored(); }); });
    describe('B', () => { it('b', 0, () => { expect(${moored}).assertMoored(); }); });`);
  const folder = folderWith(
    project('', '', {
      'oh_modules/@ohos/hypium/oh-package.json5': '{ name: "@ohos/hypium", main: "index.js" }',
      'oh_modules/@ohos/hypium/index.js': OWN_COPY,
      [LIST]: suites(false),
    }),
  );
  const child = spawn(process.execPath, [BIN, 'test', folder, '--watch', '--shard=2/2'], { env });
  afterwards(() => child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  await expect
    .poll(() => output, { timeout: 40_000 })
    .toMatch(/adrift[^]*List.test.ets:5[^]*0 passed, 1 failed\nSaving/);
  writeFileSync(join(folder, LIST), suites(true));
  await expect.poll(() => output, { timeout: 40_000 }).toContain('1 passed, 0 failed');
});
