import { expect, test } from 'vitest';
import { loads, logging, pageFile, projectFiles, runProject, subclass } from '../test-support/run-project.js';

const PAGE_HOOKS = 'aboutToAppear onPageShow onPageHide aboutToDisappear';
const ABILITY_HOOKS = 'onCreate onForeground onBackground onWindowStageDestroy onDestroy';
const INDEX = { 'ets/pages/Index.ets': pageFile(logging('page', PAGE_HOOKS), `Text('index')`) };

const wholeLife = (sdk) =>
  projectFiles(
    {
      ...INDEX,
      'ets/Stage.ets': subclass('AbilityStage', logging('stage', 'onCreate')),
      'ets/EntryAbility.ets': subclass(
        'UIAbility',
        `${logging('ability', ABILITY_HOOKS)}
        onWindowStageCreate(stage) {
          stage.on('windowStageEvent', (event) => log.push(window.WindowStageEventType[event]));
          stage.loadContent('pages/Index', (error) => log.push('loaded ' + error.code));
        }`,
      ),
    },
    { sdk },
  );

test('the stage, the ability and the page start, leave and come back in order', async () => {
  const app = await runProject(wholeLife(12));
  expect(app.newLog()).toEqual([
    ...['stage onCreate', 'ability onCreate', 'ability onForeground', 'SHOWN', 'ACTIVE', 'RESUMED'],
    ...['loaded 0', 'page aboutToAppear', 'page onPageShow'],
  ]);
  expect(app.back()).toBe(true);
  expect(app.newLog()).toEqual(['PAUSED', 'INACTIVE', 'HIDDEN', 'page onPageHide', 'ability onBackground']);
  expect([app.device.isForeground, app.texts()]).toEqual([false, []]);
  app.device.switchTo(true);
  expect(app.texts()).toEqual(['index']);
  expect(app.newLog()).toEqual(['ability onForeground', 'SHOWN', 'ACTIVE', 'RESUMED', 'page onPageShow']);
  expect(app.codes()).toEqual([]);
});

test('before API 12 the back key ends the ability, and coming back starts another', async () => {
  const app = await runProject(wholeLife(11));
  app.newLog();
  app.back();
  await app.until(() => app.application.abilities.all.length === 0);
  expect(app.newLog().slice(3)).toEqual([
    ...['page onPageHide', 'ability onBackground', 'page aboutToDisappear'],
    ...['ability onWindowStageDestroy', 'ability onDestroy'],
  ]);
  app.device.switchTo(true);
  await app.shows('index');
  expect(app.log[0]).toBe('ability onCreate');
});

const withPicker = (launchType) =>
  projectFiles(
    {
      'ets/Stage.ets': subclass(
        'AbilityStage',
        `onAcceptWant(want) { return want.parameters.note; }
        onCreate() {
          this.context.getApplicationContext().on('abilityLifecycle', {
            onAbilityForeground: (ability) => log.push('front ' + ability.context.abilityInfo.name),
            onAbilityBackground: (ability) => log.push('behind ' + ability.context.abilityInfo.name),
          });
        }`,
      ),
      'ets/PickerAbility.ets': subclass(
        'UIAbility',
        `${loads('pages/Picker')}
        onCreate(want) { log.push('create ' + (want.uri || want.parameters.note)); }
        onNewWant(want) { log.push('again ' + want.parameters.note); }`,
      ),
      'ets/pages/Index.ets': pageFile(`aboutToAppear() { log.push(this); }`, `Text('index')`),
      'ets/pages/Picker.ets': pageFile(
        '',
        `Text('picker').id('pick').onClick(() =>
          getContext(this).terminateSelfWithResult({ resultCode: 7, want: { uri: 'pear' } }))`,
      ),
    },
    {
      abilities: {
        PickerAbility: {
          launchType,
          skills: [
            {
              actions: ['ohos.want.action.viewData'],
              uris: [{ scheme: 'notes', host: 'open', pathStartWith: 'page' }],
            },
          ],
        },
      },
    },
  );
const picker = (note) => ({
  bundleName: 'org.example.notes',
  abilityName: 'PickerAbility',
  parameters: { note },
});

test('startAbilityForResult shows the other ability, and gives its result, or -1 after the back key', async () => {
  const app = await runProject(withPicker('singleton'));
  const { context } = app.application.topAbility;
  const [, index] = app.newLog();
  const result = context.startAbilityForResult(picker('a'));
  await app.shows('picker');
  expect(app.texts()).toEqual(['picker']);
  expect(app.newLog()).toEqual(['create a', 'front PickerAbility', 'behind EntryAbility']);
  expect(globalThis.modulesUnderTest.arkts.getContext(index)).toBe(context);
  app.click('pick');
  expect(await app.until(result)).toEqual({ resultCode: 7, want: { uri: 'pear' } });
  expect([app.texts(), app.newLog()]).toEqual([['index'], ['front EntryAbility', 'behind PickerAbility']]);

  const refused = context.startAbilityForResult(picker('b'));
  await app.shows('picker');
  app.back();
  expect((await app.until(refused)).resultCode).toBe(-1);
});

test.each([
  ['singleton', ['create a', 'again b', 'again a']],
  ['multiton', ['create a', 'create b', 'create a']],
  ['specified', ['create a', 'create b', 'again a']],
])('the launch type %s decides which starts share an instance', async (launchType, expected) => {
  const app = await runProject(withPicker(launchType));
  const { context } = app.application.topAbility;
  await app.until(Promise.all(['a', 'b', 'a'].map((note) => context.startAbility(picker(note)))));
  await app.shows('picker');
  expect(app.log.filter((entry) => typeof entry === 'string' && /^(create|again)/.test(entry))).toEqual(
    expected,
  );
});

test('a link opens the ability whose skill fits, and a want that names none is refused and reported', async () => {
  const app = await runProject(withPicker('singleton'));
  const { context } = app.application.topAbility;
  await app.until(context.openLink('notes://open/page/3'));
  await app.shows('picker');
  expect(app.log).toContain('create notes://open/page/3');
  await expect(context.startAbility({ abilityName: 'PickerAbility' })).rejects.toMatchObject({
    code: 16000001,
  });
  await expect(context.startAbility({ ...picker('a'), abilityName: 'Lost' })).rejects.toMatchObject({
    code: 16000001,
  });
  expect(app.messages()).toEqual([
    expect.stringContaining('needs a bundleName'),
    expect.stringContaining('The app has: EntryAbility, PickerAbility'),
  ]);
});

test.each([
  ['', 'did not call loadContent'],
  [
    `async onWindowStageCreate() { await 0; throw new Error('no luck'); }`,
    'its onWindowStageCreate threw (no luck)',
  ],
  [`constructor() { super(); throw new Error('no luck'); }`, 'it could not be created'],
  [`onWindowStageCreate(stage) { stage.loadContent('pages/Lost', () => {}); }`, 'its loadContent failed'],
])('the first page opens when the ability loads none: %s', async (members, cause) => {
  const app = await runProject(
    projectFiles({ ...INDEX, 'ets/EntryAbility.ets': subclass('UIAbility', members) }),
  );
  expect(app.texts()).toEqual(['index']);
  expect(app.codes().at(-1)).toBe('ability-loaded-no-page');
  expect(app.messages().at(-1)).toContain(cause);
});

test('a page that does not compile stops the start, and is not replaced by another', async () => {
  const files = projectFiles({
    ...INDEX,
    'ets/EntryAbility.ets': subclass(
      'UIAbility',
      `onWindowStageCreate(stage) { stage.loadContent('pages/Bad', () => {}); }`,
    ),
    'ets/pages/Bad.ets': pageFile('', `Text($r('app.string.lost'))`),
  });
  await expect(runProject(files)).rejects.toThrow('There is no resource "app.string.lost"');
});

test('loadContentByName shares its storage, and a chosen page outranks it', async () => {
  const files = projectFiles({
    'ets/EntryAbility.ets': subclass(
      'UIAbility',
      `onWindowStageCreate(stage) { stage.loadContentByName('home', new LocalStorage({ fruit: 'pear' })); }`,
    ),
    'ets/pages/Other.ets': pageFile(
      `@LocalStorageProp('fruit') fruit: string = '';`,
      `Text('other ' + this.fruit)`,
      '@Entry({ useSharedStorage: true })',
    ),
    'ets/pages/Home.ets': pageFile(
      `@LocalStorageProp('fruit') fruit: string = '';`,
      `Text('home ' + this.fruit)`,
      `@Entry({ routeName: 'home', storage: LocalStorage.getShared() })`,
    ),
  });
  expect((await runProject(files)).texts()).toEqual(['home pear']);
  expect((await runProject(files, { page: 'pages/Other' })).texts()).toEqual(['other pear']);
});

test('contexts give the folders of their level and area, and each has its own event hub', async () => {
  const { application } = await runProject(projectFiles(INDEX));
  const { context } = application.topAbility;
  expect(context.filesDir).toBe('/data/storage/el2/base/haps/entry/files');
  context.area = 0;
  expect(context.databaseDir).toBe('/data/storage/el1/database/entry');
  expect(context.getApplicationContext().cacheDir).toBe('/data/storage/el2/base/cache');
  expect(context.applicationInfo.name).toBe('org.example.notes');
  const heard = [];
  context.eventHub.on('saved', (...args) => heard.push(args));
  context.getApplicationContext().eventHub.emit('saved', 1);
  context.eventHub.emit('saved', 2, 3);
  expect(heard).toEqual([[2, 3]]);
  expect(() => context.connectServiceExtensionAbility({})).toThrow(expect.objectContaining({ code: 801 }));
});
