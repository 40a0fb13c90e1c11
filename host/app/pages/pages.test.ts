import { expect, test } from 'vitest';
import { logging, pageFile, projectFiles, runProject } from '../test-support/run-project.js';
import { describeOpenPages } from './open-pages.js';

const HOOKS = 'aboutToAppear onPageShow onPageHide aboutToDisappear';
const FILES = projectFiles(
  {
    'ets/pages/Index.ets': pageFile(logging('index', HOOKS), `Text('index')`),
    'ets/pages/Form.ets': pageFile(
      `${logging('form', HOOKS)}
      stack: NavPathStack = new NavPathStack();
      isDirty: boolean = true;
      onBackPress() { const was = this.isDirty; this.isDirty = false; log.push('form onBackPress'); return was; }`,
      `Navigation(this.stack) {
        Text('form ' + router.getParams()?.id).id('open').onClick(() => {
          this.stack.pushPathByName('step', { number: 1 }, false);
          this.stack.pushPathByName('step', new (class { number = 2; })(), false);
        })
      }.mode(NavigationMode.Stack)`,
      `@Entry({ routeName: 'form' })`,
    ),
    'ets/Step.ets': `@Builder export function buildStep(name, param) { NavDestination() { Text('step ' + param.number) } }`,
    'resources/base/profile/route_map.json': JSON.stringify({
      routerMap: [{ name: 'step', pageSourceFile: 'src/main/ets/Step.ets', buildFunction: 'buildStep' }],
    }),
  },
  { module: { routerMap: '$profile:route_map' } },
);

async function openForm() {
  const app = await runProject(FILES);
  const router = app.runtime.context.getRouter();
  app.newLog();
  await app.until(router.pushNamedRoute({ name: 'form', params: { id: 4 } }));
  return { app, router };
}

test('a new page is built before the old one hides, and one that leaves is destroyed last', async () => {
  const { app, router } = await openForm();
  expect(app.newLog()).toEqual(['form aboutToAppear', 'index onPageHide', 'form onPageShow']);
  expect(router.getStateByUrl('pages/Form')).toEqual([
    { index: 2, name: 'Form', path: 'pages/', params: { id: 4 } },
  ]);
  const { struct } = app.application.topAbility.window.pages.top;
  expect(struct.queryRouterPageInfo()).toMatchObject({ index: 2, name: 'pages/Form', state: 2 });
  await app.until(router.replaceUrl({ url: '@bundle:org.example.notes/entry/ets/pages/Index' }));
  expect(app.newLog()).toEqual([
    'index aboutToAppear',
    'form onPageHide',
    'index onPageShow',
    'form aboutToDisappear',
  ]);
  await expect(router.pushNamedRoute({ name: 'lost' })).rejects.toMatchObject({ code: 100004 });
  await expect(router.pushUrl({})).rejects.toMatchObject({ code: 401 });
});

test('the back key goes to a dialog, then Navigation, then onBackPress, then the router', async () => {
  const { app, router } = await openForm();
  app.click('open');
  await app.shows('step 2');
  app.runtime.context.showAlertDialog({ message: 'Sure?', cancel: () => app.log.push('dialog') });
  app.newLog();
  app.back();
  app.clock.advance(500);
  expect([app.newLog(), app.texts().at(-1)]).toEqual([['dialog'], 'step 2']);
  app.back();
  app.back();
  await app.until(() => app.texts().join() === 'form 4');
  expect(app.newLog()).toEqual([]);
  app.back();
  expect([app.newLog(), app.texts()]).toEqual([['form onBackPress'], ['form 4']]);

  router.showAlertBeforeBackPage({ message: 'Leave?' });
  app.back();
  expect(app.texts()).toEqual(['form 4', 'Leave?']);
  app
    .nodes()
    .find((node) => node.typeName === 'Button' && node.args[0] === 'OK')
    .values.onClick();
  app.clock.advance(500);
  expect(app.texts()).toEqual(['index']);
});

test('the open pages come back after a reload, as far as their parameters are plain data', async () => {
  const { app } = await openForm();
  app.click('open');
  await app.shows('step 2');
  const open = JSON.parse(JSON.stringify(describeOpenPages(app.runtime)));
  app.runtime.dispose();

  const again = await runProject(FILES, { open });
  await again.shows('step 1');
  again.back();
  await again.shows('form 4');
  expect(again.application.topAbility.window.pages.visits.map(({ page }) => page.name)).toEqual([
    'pages/Index',
    'pages/Form',
  ]);

  const renamed = await runProject(FILES, {
    open: { ...open, pages: [{}, { address: { url: 'pages/Gone' } }] },
  });
  expect([renamed.texts(), renamed.codes()]).toEqual([['index'], []]);
});
