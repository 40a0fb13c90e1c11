import { expect, test } from 'vitest';
import { Visibility } from '../base/box-options.js';
import { Column, Row } from '../components/basic/row-and-column.js';
import { Search } from '../components/editing/search.js';
import { KeyProcessingMode } from './focus-options.js';
import { KeyCode } from './key-code.js';
import { IntentionCode, KeyType } from './key-event.js';
import { FunctionKey, ModifierKey } from './shortcuts.js';
import { button, driveKeys } from './test-support/keyboard.js';

/** `hear(name, answer)` makes a handler that logs each Down. `take` empties the log. */
function listener() {
  const log = [];
  const hear = (name: string, answer?) => (event) => {
    if (event?.type !== KeyType.Up) log.push(name);
    return typeof answer === 'function' ? answer(event) : answer;
  };
  return { hear, take: () => log.splice(0).join(' ') };
}

test('each key bubbles as a Down and an Up', () => {
  const log = [];
  const hear = (name) => (event) => void log.push(`${name} ${KeyType[event.type]} ${event.keyText}`);
  const ui = driveKeys(() =>
    Column(() => button('a').defaultFocus(true).onKeyEvent(hear('button'))).onKeyEvent(hear('column')),
  );
  for (const key of ['Space', 'Enter', 'Ctrl_Left', 'Shift_Left', 'A', 'Z']) {
    ui.press(key);
    const name = `KEYCODE_${key.toUpperCase()}`;
    expect(log.splice(0)).toEqual([
      `button Down ${name}`,
      `column Down ${name}`,
      `button Up ${name}`,
      `column Up ${name}`,
    ]);
  }
});

test.each([
  ['stopPropagation', (event) => event.stopPropagation()],
  ['returning true', true],
])('%s keeps a key from the parent', (_, answer) => {
  const { hear, take } = listener();
  const ui = driveKeys(() =>
    Column(() => button('a').defaultFocus(true).onKeyEvent(hear('button', answer))).onKeyEvent(
      hear('column'),
    ),
  );
  expect([ui.press('a'), take()]).toEqual(['consumed', 'button']);
});

test('a KeyEvent has every field', () => {
  const events = [];
  const ui = driveKeys(() =>
    button('a')
      .defaultFocus(true)
      .onKeyEvent((event) => void events.push(event)),
  );
  ui.wait(5);
  for (const key of ['Shift+A', 'a', 'Left']) ui.press(key);
  expect(events[0]).toMatchObject({
    type: 0,
    keyCode: 2017,
    keyText: 'KEYCODE_A',
    keySource: 4,
    deviceId: 0,
    metaKey: 0,
    timestamp: 5e6,
    intentionCode: -1,
    unicode: 65,
  });
  expect([events[2].unicode, events[4].unicode, events[4].intentionCode]).toEqual([
    97,
    0,
    IntentionCode.INTENTION_LEFT,
  ]);
  expect([['Shift'], ['Shift', 'Ctrl'], ['Fn']].map((keys) => events[0].getModifierKeyState(keys))).toEqual([
    true,
    false,
    false,
  ]);
  expect(() => events[0].getModifierKeyState(['Hyper'])).toThrow(expect.objectContaining({ code: 401 }));
});

test('onKeyPreIme, shortcuts, the input method, dispatch and onKeyEvent come in that order', () => {
  const { hear, take } = listener();
  const ui = driveKeys(() =>
    Search()
      .defaultFocus(true)
      .onKeyPreIme(hear('pre', ({ keyCode }) => keyCode === KeyCode.KEYCODE_DPAD_LEFT))
      .keyboardShortcut('a', [ModifierKey.CTRL], hear('shortcut'))
      .onKeyEventDispatch(hear('dispatch', ({ keyCode }) => keyCode === KeyCode.KEYCODE_F1))
      .onKeyEvent(hear('key')),
  );
  expect(['Left', 'Ctrl+a', 'Right', 'b', 'F1', 'F2'].map((key) => `${ui.press(key)}: ${take()}`)).toEqual([
    'consumed: pre',
    'consumed: pre shortcut',
    'editing: pre',
    'editing: pre',
    'consumed: pre dispatch',
    'ignored: pre dispatch key',
  ]);
});

test('onKeyEventDispatch replaces dispatch to children, and dispatchKeyEvent hands the key on', () => {
  const { hear, take } = listener();
  const handTo = (id) => (event) => {
    ui.controller.requestFocus(id);
    return ui.runtime.context.dispatchKeyEvent(id, event);
  };
  const ui = driveKeys(() =>
    Row(() =>
      Row(() => 'ab'.split('').map((id) => button(id).onKeyEvent(hear(id, true))))
        .id('inner')
        .onKeyEventDispatch(handTo('a')),
    ).onKeyEventDispatch(handTo('inner')),
  );
  expect([ui.press('x'), take()]).toEqual(['consumed', 'a']);
  ui.start('b');
  expect([ui.press('x'), take(), ui.focused()]).toEqual(['consumed', 'a', 'a']);
});

test('a dispatcher that hands a key to itself does not loop', () => {
  const { hear, take } = listener();
  const ui = driveKeys(() =>
    Row(() => button('a').defaultFocus(true).onKeyEvent(hear('a', true)))
      .id('row')
      .onKeyEventDispatch((event) => ui.runtime.context.dispatchKeyEvent('row', event)),
  );
  expect([ui.press('x'), take(), ui.codes()]).toEqual(['consumed', 'a', []]);
});

test('Enter and Space click at the center, only when focus-active, alone and unconsumed', () => {
  const clicks = [];
  let consumes = false;
  const ui = driveKeys(() =>
    button('a')
      .defaultFocus(true)
      .onKeyEvent(() => consumes)
      .onClick(({ x, y }) => clicks.push([x, y])),
  );
  ui.path('Enter Tab Ctrl+Enter Shift+Space');
  expect(clicks).toEqual([]);
  ui.path('Enter Space');
  consumes = true;
  ui.press('Enter');
  expect(clicks).toEqual([
    [40, 20],
    [40, 20],
  ]);
});

test('ANCESTOR_EVENT lets every ancestor hear an arrow before the focus moves', () => {
  const { hear, take } = listener();
  const ui = driveKeys(() =>
    Column(() => Row(() => [button('a'), button('b')]).onKeyEvent(hear('row'))).onKeyEvent(hear('column')),
  );
  ui.start('a');
  expect([ui.path('Right'), take()]).toEqual(['b', 'row']);
  ui.controller.setKeyProcessingMode(KeyProcessingMode.ANCESTOR_EVENT);
  expect([ui.path('Left'), take()]).toEqual(['a', 'row column']);
});

test('Esc then Tab leaves even an app that consumes every key', () => {
  const ui = driveKeys(() =>
    button('a')
      .defaultFocus(true)
      .onKeyEvent(() => true),
  );
  expect(['Tab', 'Esc', 'Tab'].map((key) => ui.press(key))).toEqual(['consumed', 'consumed', 'left']);
});

test('shortcuts work unfocused and hidden, and the shallowest wins', () => {
  const { hear, take } = listener();
  const { CTRL, SHIFT } = ModifierKey;
  const ui = driveKeys(() =>
    Column(() => {
      Row(() => button('deep').keyboardShortcut('s', [CTRL], hear('deep')));
      button('a')
        .keyboardShortcut('S', [CTRL], hear('save'))
        .keyboardShortcut(FunctionKey.F5, [], hear('reload'));
      button('b').visibility(Visibility.Hidden).keyboardShortcut(',', [CTRL, SHIFT]).onClick(hear('click'));
      button('c').enabled(false).keyboardShortcut('d', [CTRL], hear('disabled'));
      button('d').keyboardShortcut('u', [CTRL], hear('unbound')).keyboardShortcut('', []);
    }),
  );
  for (const key of ['Ctrl+s', 'Ctrl+Shift+s', 's', 'F5', 'Ctrl+Shift+Comma', 'Ctrl+d', 'Ctrl+u'])
    ui.press(key);
  expect(take()).toBe('save reload click');
});

test.each([
  ['ab', [ModifierKey.CTRL], 'Ctrl+a', 'several characters'],
  ['a', [], 'a', 'needs a modifier'],
  ['a', [ModifierKey.CTRL, ModifierKey.CTRL], 'Ctrl+a', 'repeats a modifier'],
  [FunctionKey.F4, [ModifierKey.ALT], 'Alt+F4', 'reserves'],
])('the shortcut %s with %s is ignored and reported', (key, modifiers, chord, cause) => {
  const ui = driveKeys(() => button('a').keyboardShortcut(key, modifiers, () => {}));
  expect(ui.runtime.diagnostics.all[0].message).toContain(cause);
  expect(ui.press(chord)).toBe('ignored');
});

test.each([
  ['a', ['ctrl'], 'a modifier is not a ModifierKey'],
  [KeyCode.KEYCODE_A, [], 'its key is not a character or a FunctionKey'],
])('the shortcut %j with %j is reported, and leaves a plain key alone', (key, modifiers, fault) => {
  const ui = driveKeys(() => button('a').keyboardShortcut(key, modifiers));
  expect(ui.press('a')).toBe('ignored');
  expect(ui.runtime.diagnostics.all).toMatchObject([
    { code: 'bad-shortcut', message: expect.stringContaining(`is ignored: ${fault}`) },
  ]);
});
