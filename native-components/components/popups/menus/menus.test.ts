import { expect, test } from 'vitest';
import * as sl from '../../../../host/index.js';
import { logging, usePopups } from '../test-support/use-popups.js';

const target = (y = 100) =>
  sl.Button('Open').id('open').size({ width: 100, height: 40 }).position({ x: 20, y });
const items =
  (...names) =>
  () =>
    sl.Menu(() => names.forEach((content) => sl.MenuItem({ content })));

test('a click opens a menu under its component, and an item closes it after its action', () => {
  const log = [];
  const ui = usePopups(() =>
    target().bindMenu(
      [
        { value: 'Cut', enabled: false },
        { value: 'Copy', ...logging(log, 'action') },
      ],
      logging(log, 'aboutToAppear onAppear aboutToDisappear onDisappear'),
    ),
  );
  ui.tap('open');
  expect(ui.box('menu')).toEqual([20, 148, 160, 104]);
  ui.tapText('Cut');
  ui.tapText('Copy');
  expect([log, ui.texts('menu'), ui.codes()]).toEqual([
    ['aboutToAppear', 'onAppear', 'action', 'aboutToDisappear', 'onDisappear'],
    [],
    [],
  ]);
});

test('a flag opens it above a low component, is written back, and the menu goes with the component', () => {
  const [isShown, exists] = [sl.state(false), sl.state(true)];
  const ui = usePopups(
    () =>
      exists.value &&
      target(660)
        .bindMenu(isShown.value, items('a'))
        .twoWay('bindMenu', (value) => (isShown.value = value)),
  );
  ui.tap('open');
  expect(ui.texts('menu')).toEqual([]);
  isShown.value = true;
  expect(ui.box('menu')).toEqual([20, 596, 160, 56]);
  ui.tapCorner();
  expect([isShown.value, ui.texts('menu')]).toEqual([false, []]);
  isShown.value = true;
  expect(ui.texts('menu')).toEqual([['a']]);
  exists.value = false;
  expect(ui.texts('menu')).toEqual([]);
});

test('a context menu opens where the innermost component was pressed, each by its own gesture', () => {
  const ui = usePopups(() =>
    sl
      .Stack(() =>
        target()
          .bindContextMenu(items('held'), sl.ResponseType.LongPress)
          .bindContextMenu(items('right'), sl.ResponseType.RightClick),
      )
      .size({ width: '100%', height: '100%' })
      .bindContextMenu(items('outer'), sl.ResponseType.RightClick),
  );
  ui.click({ x: 50, y: 110 }, sl.MouseButton.Right);
  expect([ui.texts('menu'), ui.box('menu')]).toEqual([[['right']], [50, 110, 160, 56]]);
  sl.ContextMenu.close();
  ui.settle();
  ui.mouseDown('open');
  ui.wait(600);
  ui.mouseUp('open');
  expect(ui.texts('menu')).toEqual([]);
  ui.down('open');
  ui.wait(600);
  ui.up();
  expect(ui.texts('menu')).toEqual([['held']]);
});

const nested = (log, mode?) => () =>
  target().bindMenu(() =>
    sl
      .Menu(() => {
        sl.MenuItem({ content: 'Bold' })
          .selectIcon(true)
          .onChange((isOn) => log.push(isOn));
        sl.MenuItemGroup({ header: 'More' }, () => sl.MenuItem({ content: 'Share', builder: items('Mail') }));
      })
      .subMenuExpandingMode(mode),
  );

test('keys go through a menu and its submenu, and the focus comes back', () => {
  const log = [];
  const ui = usePopups(nested(log));
  const keys = (names) => names.split(' ').forEach((name) => (ui.press(name), ui.settle()));
  ui.focus('open');
  keys('ENTER DPAD_UP DPAD_RIGHT');
  expect(ui.texts('menu')).toEqual([['Bold', 'More', 'Share'], ['Mail']]);
  keys('DPAD_LEFT DPAD_DOWN ENTER');
  expect([log, ui.texts('menu'), ui.focused().values.id]).toEqual([[true], [], 'open']);
  keys('ENTER ESCAPE');
  expect(ui.texts('menu')).toEqual([]);
});

test.each([
  [sl.SubMenuExpandingMode.SIDE_EXPAND, 2],
  [sl.SubMenuExpandingMode.EMBEDDED_EXPAND, 1],
  [sl.SubMenuExpandingMode.STACK_EXPAND, 2],
])('an item of a submenu closes every menu (mode %i)', (mode, count) => {
  const ui = usePopups(nested([], mode));
  ui.tapText('Open');
  ui.tapText('Share');
  expect(ui.texts('menu')).toHaveLength(count);
  ui.tapText('Mail');
  expect(ui.texts('menu')).toEqual([]);
});

test('a tap closes a menu of plain components', () => {
  const log = [];
  const ui = usePopups(() => target().bindMenu(() => sl.Text('Own').onClick(() => log.push('own'))));
  ui.tapText('Open');
  ui.tapText('Own');
  expect([log, ui.texts('menu')]).toEqual([['own'], []]);
});

test('a context menu may follow a flag, with a preview, or be told how it was opened', () => {
  const isShown = sl.state(true);
  const preview = () => sl.Row().size({ width: 100, height: 100 });
  const ui = usePopups(() =>
    target()
      .bindContextMenu(isShown.value, items('flag'), { preview })
      .bindContextMenuWithResponse((type) => items(sl.ResponseType[type])()),
  );
  expect(ui.box('menu')).toEqual([20, 178, 160, 56]);
  isShown.value = false;
  ui.settle();
  ui.click('open', sl.MouseButton.Right);
  expect(ui.texts('menu')).toEqual([['RightClick']]);
});
