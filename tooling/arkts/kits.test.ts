// The kits that need the compiler or a running app.
import { expect, test, vi } from 'vitest';
import { appSandbox } from '../../host/sandbox/app-sandbox.js';
import { page, runArkts } from './test-support/run-arkts.js';

/** Runs `body` in a click, and gives what it returns. */
async function run(head: string, body: string, ui = '') {
  const app = await runArkts(head + page('', `Text('').id('go').onClick(async () => { ${body} })\n${ui}`));
  return { app, result: await app.click('go') };
}

test('taskpool copies what it passes, shares what is Sendable, and takes only @Concurrent functions', async () => {
  const { result } = await run(
    `import { taskpool } from '@kit.ArkTS';
    const early = new taskpool.Task(change, { n: 0 }, { n: 0 });
    @Sendable class Shared { n: number = 0; }
    @Concurrent function change(plain, shared) { plain.n++; shared.n++; return plain; }
    @Concurrent function report(n) { taskpool.Task.sendData(n); }
    function unmarked() {}
    const codeOf = (work) => { try { work(); } catch (error) { return error.code; } };`,
    `const [plain, shared, heard] = [{ n: 0 }, new Shared(), []];
    const changed = await taskpool.execute(change, plain, shared);
    const tasks = [1, 2].map((n) => new taskpool.Task(report, n));
    tasks.forEach((task) => task.onReceiveData((n) => heard.push(n)));
    tasks[0].addDependency(tasks[1]);
    await Promise.all(tasks.map((task) => taskpool.execute(task)));
    const cancelled = taskpool.execute(early).catch((error) => error.message);
    taskpool.cancel(early);
    return [changed.n, plain.n, shared.n, heard, await cancelled,
      codeOf(() => taskpool.execute(unmarked)), codeOf(() => taskpool.execute(report, () => 1))];`,
  );
  expect(result).toEqual([1, 0, 1, [2, 1], expect.stringContaining('canceled'), 10200014, 10200006]);
});

test('persisted state is written as it changes, and a value that cannot be is reported', async () => {
  const { app, result } = await run(
    `import { PersistenceV2 } from '@kit.ArkUI';
    @ObservedV2 class Prefs { @Trace size: number = 1; note: string = ''; self?: Prefs; }`,
    `PersistentStorage.persistProps([{ key: 'tags', defaultValue: [] }, { key: 'dropped', defaultValue: 1 }]);
    AppStorage.get('tags').push('new');
    PersistentStorage.deleteProp('dropped');
    const [prefs, reasons] = [PersistenceV2.connect(Prefs, 'chosen', () => new Prefs()), []];
    prefs.size = 2;
    await new Promise((resolve) => setTimeout(resolve));
    prefs.note = 'not traced';
    prefs.self = prefs;
    PersistenceV2.notifyOnError((key, reason) => reasons.push(reason));
    PersistenceV2.save('chosen');
    return [PersistentStorage.keys(), PersistenceV2.keys(), reasons];`,
  );
  const stored = (name) =>
    JSON.parse(Buffer.from(appSandbox().read(`/data/storage/el2/base/haps/entry/files/${name}`)).toString())
      .values;
  expect(result).toEqual([['tags'], ['chosen'], ['serialization']]);
  expect(stored('persistent_storage')).toEqual({ tags: { json: ['new'] } });
  expect(stored('persistence_v2')).toMatchObject({ chosen: { json: { size: 2, note: '' } } });
  expect(app.messages()).toEqual([expect.stringContaining('refers to itself')]);
});

test('the app learns about itself and its device', async () => {
  const { result } = await run(
    `import { abilityAccessCtrl, bundleManager } from '@kit.AbilityKit';
    import { deviceInfo } from '@kit.BasicServicesKit';
    import { i18n } from '@kit.LocalizationKit';`,
    `const bare = bundleManager.getBundleInfoForSelfSync(bundleManager.BundleFlag.GET_BUNDLE_INFO_DEFAULT);
    const { appInfo } = await bundleManager.getBundleInfoForSelf(bundleManager.BundleFlag.GET_BUNDLE_INFO_WITH_APPLICATION);
    const check = (name) => abilityAccessCtrl.createAtManager().checkAccessTokenSync(appInfo.accessTokenId, 'ohos.permission.' + name);
    i18n.System.setAppPreferredLanguage('zh-Hans');
    return [bare.name, bare.appInfo, bare.hapModulesInfo, check('INTERNET'), check('CAMERA'), deviceInfo.deviceType,
      deviceInfo.ODID === deviceInfo.ODID, i18n.System.getAppPreferredLanguage(), i18n.System.getSystemRegion(),
      canIUse('SystemCapability.Web.Webview.Core'), canIUse('SystemCapability.Multimedia.Camera.Core')];`,
  );
  expect(result).toEqual(['com.example.app', null, [], 0, -1, 'phone', true, 'zh-Hans', 'US', true, false]);
});

test('errorManager hears each throw, inspector each new layout, and the Performance panel each trace', async () => {
  const measure = vi.spyOn(performance, 'measure');
  const app = await runArkts(
    `import { errorManager } from '@kit.AbilityKit';
    import { hiTraceChain, hiTraceMeter } from '@kit.PerformanceAnalysisKit';` +
      page(
        `@State wide: number = 10;
        aboutToAppear() {
          errorManager.on('error', { onException: (error) => log.push(error.message) });
          const observer = this.getUIContext().getUIInspector().createComponentObserver('box');
          observer.on('layout', () => log.push(this.getUIContext().getComponentUtils().getRectangleById('box').size.width));
          hiTraceMeter.startTrace('start', 1);
          hiTraceMeter.finishTrace('start', 1);
          const chain = hiTraceChain.begin('start');
          log.push(hiTraceChain.createSpan().chainId === chain.chainId);
          hiTraceChain.end(chain);
        }`,
        `Row().id('box').width(this.wide).height(5).onClick(() => { this.wide = 30; })`,
      ),
  );
  for (let round = 0; round < 2; round++) {
    app.runtime.frame();
    app.runtime.diagnostics.guard('A test', () => {
      throw new Error('again');
    });
    app.click('box');
  }
  app.runtime.frame();
  expect(app.log).toEqual([true, 20, 'again', 60, 'again']);
  expect(measure).toHaveBeenCalledWith('start', expect.anything());
  measure.mockRestore();
});
