import { expect, test } from 'vitest';
import { FlexWrap } from '../base/alignment.js';
import { Visibility } from '../base/box-options.js';
import { state } from '../building/state.js';
import { Flex } from '../components/basic/flex.js';
import { Column, Row } from '../components/basic/row-and-column.js';
import { Scroll } from '../components/containers/scroll.js';
import { Text } from '../components/text/text.js';
import { BuilderNode, NodeRenderType, wrapBuilder } from '../nodes/builder-node.js';
import { button, driveKeys } from './test-support/keyboard.js';

const row = (ids: string) => Row(() => ids.split('').map((id) => button(id)));

test('the first Tab only shows the box, arrows need it, and a touch hides it', () => {
  const ui = driveKeys(() =>
    Row(() => [button('a').defaultFocus(true), button('b').defaultFocus(true)]).padding(10),
  );
  expect(ui.path('Right Tab')).toBe('a a');
  expect(ui.ring('a')).toMatchObject({ gap: 2 });
  expect(ui.path('Right')).toBe('b');
  ui.tap('a');
  expect([ui.focused(), ui.controller.isActive(), ui.ring('b')]).toEqual(['b', false, undefined]);
  ui.controller.activate(true, false);
  ui.tap('a');
  expect(ui.controller.isActive()).toBe(true);
});

test('a box that the edge would cut off is drawn inside', () => {
  const ui = driveKeys(() => button('a'));
  ui.press('Tab');
  expect(ui.ring('a')).toMatchObject({ gap: -2 });
});

test('Tab wraps, arrows stop, and entering a row picks the nearest center', () => {
  const ui = driveKeys(() => Column(() => [row('abc'), row('def')]));
  expect(ui.path('Tab Shift+Tab Tab Left Up')).toBe('a f a a a');
  expect(ui.path('Right Down Right Right Up Tab')).toBe('b e f f c d');
});

test('Tab passes over what cannot or need not have focus', () => {
  const ui = driveKeys(() =>
    Column(() => {
      button('a');
      button('disabled').enabled(false);
      button('hidden').visibility(Visibility.Hidden);
      button('negative').tabIndex(-1);
      row('xy').focusable(false);
      Text('plain');
      Text('clickable')
        .id('b')
        .onClick(() => {});
      Text('focusable').id('c').focusable(true);
    }),
  );
  expect(ui.path('Tab Tab Tab Tab Down')).toBe('a b c a negative');
});

test('a wrapping Flex goes by projection', () => {
  const ui = driveKeys(() =>
    Flex({ wrap: FlexWrap.Wrap }, () => 'abcde'.split('').map((id) => button(id))).width(240),
  );
  expect(ui.path('Tab Tab Tab Tab Tab Tab')).toBe('a b c d e a');
  expect(ui.path('Down Right Up Right Down Right')).toBe('d e b c c c');
  ui.start('d');
  expect(ui.path('Shift+Tab')).toBe('c');
});

test('a group remembers its last focus, and may keep the arrows in', () => {
  const ui = driveKeys(() => Row(() => [row('ab').focusScopeId('group', true, false), button('c')]));
  expect(ui.path('Tab Right Right Tab Left')).toBe('a b b c b');
});

test('a tabStop on the root container resumes after clearFocus', () => {
  const ui = driveKeys(() => row('ab').id('root').tabStop(true));
  ui.start('b');
  ui.controller.clearFocus();
  expect(ui.path('Enter Esc Enter')).toBe('b root a');
});

test('onBlur runs from the leaf up and onFocus from the root down, only where the chain changes', () => {
  const log = [];
  const heard = (it, id) => it.onFocus(() => log.push(`+${id}`)).onBlur(() => log.push(`-${id}`));
  const ui = driveKeys(() =>
    heard(
      Column(() =>
        'ab'.split('').map((id) =>
          heard(
            Row(() => heard(button(id), id)),
            `row${id}`,
          ),
        ),
      ),
      'all',
    ),
  );
  ui.path('Tab Tab');
  ui.controller.clearFocus();
  expect(log.join(' ')).toBe('+all +rowa +a -a -rowa +rowb +b -b -rowb -all');
});

test('an onFocus that moves the focus on leaves one focused component', () => {
  const ui = driveKeys(() =>
    Row(() => [button('a').onFocus(() => ui.controller.requestFocus('b')), button('b')]),
  );
  expect(ui.path('Tab')).toBe('b');
  expect('ab'.split('').map((id) => [ui.node(id).inState('focused'), Boolean(ui.ring(id))])).toEqual([
    [false, false],
    [true, true],
  ]);
});

test.each([
  ['removed', () => {}],
  ['hidden', () => button('b').visibility(Visibility.None)],
  ['disabled', () => button('b').enabled(false)],
])('a focused component that is %s hands the focus to a sibling, else to the parent', (_, lost) => {
  const [stands, rowStands] = [state(true), state(true)];
  const ui = driveKeys(() =>
    Column(() => {
      button('outer');
      Row(() => (stands.value ? button('b') : lost())).id('only');
      Row(() => [button('c').enabled(rowStands.value), button('d').enabled(rowStands.value)]);
    }),
  );
  ui.start('b');
  stands.value = false;
  expect(ui.focused()).toBe('c');
  rowStands.value = false;
  expect(ui.focused()).toBe('outer');
});

test('FocusController.requestFocus throws its three codes', () => {
  const ui = driveKeys(() => Column(() => [Text('x').id('text'), row('a').enabled(false)]));
  for (const [id, code] of [
    ['text', 150001],
    ['a', 150002],
    ['none', 150003],
  ]) {
    expect(() => ui.controller.requestFocus(id)).toThrow(expect.objectContaining({ code }));
  }
});

test('a component is scrolled into view as it takes the focus', () => {
  const ui = driveKeys(() =>
    Scroll(() => Column(() => 'abcde'.split('').map((id) => button(id)))).height(100),
  );
  ui.path('Tab Tab Tab Tab');
  expect(ui.bounds('d')[1]).toBe(60);
});

test("Tab leaves a tag at either end, and the host's tree only after Esc", () => {
  const ui = driveKeys(() => row('ab'));
  let scene;
  ui.runtime.surfaces.watch('1', (shown) => (scene = shown));
  const node = new BuilderNode(ui.runtime.context, {
    type: NodeRenderType.RENDER_TYPE_TEXTURE,
    surfaceId: '1',
  });
  node.build(wrapBuilder(() => row('xy')));
  ui.press('Tab', scene);
  expect([ui.focused(), ui.press('Shift+Tab'), ui.press('Tab'), ui.press('Tab')]).toEqual([
    'x',
    'left',
    'consumed',
    'left',
  ]);
  node.dispose();
  expect(ui.path('Tab Tab Tab')).toBe('a b a');
  expect([ui.press('Esc'), ui.press('Tab')]).toEqual(['ignored', 'left']);
});
