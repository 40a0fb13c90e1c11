import { expect, test } from 'vitest';
import { pageFile, projectFiles, runProject } from '../test-support/run-project.js';

const FILES = {
  'ets/pages/Index.ets': pageFile(
    `aboutToAppear() {
      mediaquery.matchMediaSync('(600vp <= width < 840vp) and (orientation: landscape)')
        .on('change', (result) => log.push('wide ' + result.matches));
    }`,
    `Column() {
      Column() { Text('title').id('title').width(50).height(20) }.id('head').width('100%').height('10%').expandSafeArea()
      Column().id('middle').width('100%').layoutWeight(1).expandSafeArea()
      Column().id('foot').width('100%').height('10%').expandSafeArea([SafeAreaType.SYSTEM], [SafeAreaEdge.TOP])
    }.id('page').width('100%').height('100%')`,
  ),
};

async function openWindow(options?) {
  const app = await runProject(projectFiles(FILES, options));
  return { app, main: app.application.topAbility.windowStage.getMainWindowSync() };
}

test('a page keeps out of the bars, and only an edge that touches them expands, moving nothing else', async () => {
  const { app } = await openWindow();
  const boxes = () => ['page', 'head', 'title', 'middle', 'foot'].map((id) => app.bounds(id));
  const expected = [
    [0, 36, 360, 716],
    [0, 0, 360, 107.6],
    [155, 36, 50, 20],
    [0, 107.6, 360, 572.8],
    [0, 680.4, 360, 71.6],
  ];
  expect(boxes()).toEqual(expected);
  app.node('foot').invalidate('layout');
  expect(boxes()).toEqual(expected);
});

test('a full-screen layout reaches under the bars, which keep their avoid areas until they are hidden', async () => {
  const { app, main } = await openWindow();
  const changes = [];
  main.on('avoidAreaChange', ({ type, area }) => changes.push([type, area.topRect.height]));
  expect(main.getWindowProperties().drawableRect).toEqual({ left: 0, top: 108, width: 1080, height: 2148 });
  await main.setWindowLayoutFullScreen(true);
  expect([app.bounds('page'), app.bounds('head')]).toEqual([
    [0, 0, 360, 780],
    [0, 0, 360, 78],
  ]);
  expect(main.getWindowAvoidArea(0).topRect).toEqual({ left: 0, top: 0, width: 1080, height: 108 });
  expect(main.getWindowAvoidArea(4).bottomRect).toEqual({ left: 0, top: 2256, width: 1080, height: 84 });
  await main.setWindowSystemBarProperties({ statusBarContentColor: '#FF0000' });
  expect(app.device.requests.statusBar.content).toEqual({ color: 0xff0000, alpha: 1 });
  expect(changes).toEqual([]);
  await main.setSpecificSystemBarEnabled('status', false);
  expect(changes).toEqual([[0, 0]]);
  await expect(main.setWindowSystemBarProperties({ statusBarColor: 'reddish' })).rejects.toMatchObject({
    code: 401,
  });
});

test('the window turns with the device, unless the app has chosen an orientation', async () => {
  const { app, main } = await openWindow({ abilities: { EntryAbility: { orientation: 'portrait' } } });
  const sizes = [];
  main.on('windowSizeChange', (size) => sizes.push(size));
  await app.setSystem({ orientation: 'landscape' });
  expect([sizes, app.newLog()]).toEqual([[], ['wide false']]);
  await main.setPreferredOrientation(5);
  expect(app.bounds('page')).toEqual([0, 36, 780, 296]);
  expect([sizes, app.newLog()]).toEqual([[{ width: 2340, height: 1080 }], ['wide true']]);
  const { context } = app.runtime;
  expect([context.getWindowWidthBreakpoint(), context.getWindowHeightBreakpoint()]).toEqual([2, 0]);
  main.off('windowSizeChange');
  await app.setSystem({ orientation: 'portrait' });
  expect(sizes).toHaveLength(1);
  main.on('noInteractionDetected', 1, () => {});
  expect(app.codes()).toEqual(['unsupported-api']);
});
