import { expect, test } from 'vitest';
import * as sl from '../../../host/index.js';
import { operate } from './test-support/operate.js';

test('a security button shows the parts that it is given, in the language of the app', () => {
  const ui = operate(() => {
    sl.SaveButton().id('usual');
    sl.SaveButton({ icon: sl.SaveIconStyle.LINES }).iconSize(-3).backgroundColor(0x10007dff).id('icon');
    sl.PasteButton({ text: sl.PasteDescription.PASTE }).id('text');
  });
  expect(['usual', 'icon', 'text'].map((id) => ui.bounds(id)[2])).toEqual([32 + 20 + 64, 32, 32 + 40]);
  expect(ui.node('icon').values.backgroundColor).toBe('rgba(0,125,255,1)');
  ui.runtime.configuration.setSystem({ language: 'zh-CN' });
  expect(ui.node('text').semantics).toEqual({ role: 'button', text: '粘贴' });
});

test('a tap or a key gives the result with the click', () => {
  const log = [];
  const ui = operate(() =>
    sl
      .SaveButton()
      .onClick((event, result) => log.push([typeof event.x, result]))
      .id('save'),
  );
  ui.tap('save');
  ui.focus('save');
  ui.press('SPACE');
  expect(log).toEqual([
    ['number', 0],
    ['number', 0],
  ]);
});
