import { expect, test } from 'vitest';
import * as sl from '../../../../host/index.js';
import { logging, usePopups } from '../test-support/use-popups.js';

const LIFE = 'onWillAppear onAppear onWillDisappear onDisappear';

function bound(name, options, screen = {}, height = 100) {
  const isShown = sl.state(true);
  const ui = usePopups(
    () =>
      sl
        .Button('Page')
        [name](isShown.value, () => sl.Text('Inside').height(height), options)
        .twoWay(name, (value) => (isShown.value = value)),
    screen,
  );
  ui.settle();
  return { ...ui, isShown };
}

test.each([
  [undefined, 712],
  [sl.SheetSize.MEDIUM, 360],
  [sl.SheetSize.FIT_CONTENT, 100],
  [300, 300],
  [-1, 712],
  [5000, 712],
])('a sheet with the height %s is %i high', (height, shown) => {
  expect(bound('bindSheet', { height }).box('dialog')).toEqual([0, 720 - shown, 360, shown]);
});

test.each([100, 2000])(
  'a finger takes a sheet from detent to detent, and then shuts it (content of %i)',
  (height) => {
    const log = [];
    const ui = bound(
      'bindSheet',
      { detents: [200, 500], ...logging(log, `${LIFE} onDetentsDidChange`) },
      { density: 2 },
      height,
    );
    const pull = (from, to, how = { rest: 200 }) => (
      ui.drag({ x: 50, y: from }, { x: 50, y: to }, how),
      ui.settle()
    );
    pull(600, 520);
    expect(ui.box('dialog')[3]).toBe(200);
    pull(600, 400);
    expect(ui.box('dialog')).toEqual([0, 220, 360, 500]);
    pull(300, 420, { ms: 50 });
    expect(ui.box('dialog')[3]).toBe(200);
    pull(540, 700);
    expect([ui.isShown.value, ui.texts('dialog')]).toEqual([false, []]);
    expect(log).toEqual([
      'onWillAppear',
      'onDetentsDidChange 400',
      'onAppear',
      'onDetentsDidChange 1000',
      'onDetentsDidChange 400',
      'onWillDisappear',
      'onDisappear',
    ]);
  },
);

test('onWillDismiss hears each reason, and the sheet springs back', () => {
  const reasons = [];
  const ui = bound('bindSheet', { height: 200, onWillDismiss: ({ reason }) => reasons.push(reason) });
  ui.back();
  ui.tapCorner();
  ui.tapText('Close');
  ui.drag({ x: 50, y: 540 }, { x: 50, y: 710 });
  expect([reasons, ui.box('dialog')[1], ui.isShown.value]).toEqual([[0, 1, 2, 3], 520, true]);
});

test('a wide window has a sheet in its middle', () => {
  expect(
    bound('bindSheet', { preferType: sl.SheetType.CENTER }, { width: 1000, height: 800 }).box('dialog'),
  ).toEqual([260, 120, 480, 560]);
});

test('a cover fills the screen, and one that is asked for while it leaves comes again', () => {
  const log = [];
  const ui = bound('bindContentCover', logging(log, LIFE));
  expect(ui.box('dialog')).toEqual([0, 0, 360, 720]);
  ui.back();
  expect(ui.isShown.value).toBe(false);
  ui.isShown.value = true;
  ui.settle();
  expect([ui.texts('dialog'), log.join(' ')]).toEqual([[['Inside']], `${LIFE} onWillAppear onAppear`]);
});

test('openBindSheet shows a ComponentContent, which is updated and closed by it', async () => {
  const ui = usePopups(() => sl.Row());
  const content = new sl.ComponentContent(
    ui.context,
    sl.wrapBuilder(() => sl.Text('Inside')),
  );
  await ui.context.openBindSheet(content, { height: 200, title: { title: 'Title' } });
  await ui.context.updateBindSheet(content, { height: 300 }, true);
  expect([ui.texts('dialog'), ui.box('dialog')[3]]).toEqual([[['Title', 'Inside']], 300]);
  await ui.context.closeBindSheet(content);
  await expect(ui.context.closeBindSheet(content)).rejects.toMatchObject({ code: 120003 });
});

test('a popup sheet lies under its component, and has no mask', () => {
  const ui = bound('bindSheet', { preferType: sl.SheetType.POPUP }, { width: 1000, height: 800 });
  ui.tap({ x: 900, y: 700 });
  expect(ui.box('dialog')).toEqual([8, 56, 360, 560]);
});

test('an embedded sheet and an embedded dialog hide while another page is open', () => {
  const stack = new sl.NavPathStack();
  const ui = usePopups(() =>
    sl
      .Navigation(stack, () =>
        sl.Button('Home').bindSheet(true, () => sl.Text('Sheet'), { mode: sl.SheetMode.EMBEDDED }),
      )
      .navDestination(() => sl.NavDestination(() => sl.Text('Detail'))),
  );
  sl.AlertDialog.show({ message: 'Alert', levelMode: sl.LevelMode.EMBEDDED });
  stack.pushPath({ name: 'detail' }, false);
  expect(ui.texts('dialog').flat()).toEqual([]);
  stack.pop(false);
  expect(ui.texts('dialog').flat()).toEqual(['Sheet', 'Alert']);
});
