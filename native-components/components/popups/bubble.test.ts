import { expect, test } from 'vitest';
import * as sl from '../../../host/index.js';
import { logging, usePopups } from './test-support/use-popups.js';

test('a bubble follows its component, and a press outside closes it and, with no mask, goes on', () => {
  const [log, y] = [[], sl.state(100)];
  const builder = () => sl.Row().size({ width: 100, height: 50 });
  const ui = usePopups(() =>
    sl
      .Button('a')
      .id('a')
      .size({ width: 60, height: 40 })
      .position({ x: 150, y: y.value })
      .onClick(() => log.push('click'))
      .bindPopup(true, { builder, mask: false, ...logging(log, 'onStateChange') }),
  );
  expect(ui.box('dialog')).toEqual([130, 156, 100, 50]);
  y.value = 670;
  expect(ui.box('dialog')).toEqual([130, 604, 100, 50]);
  ui.tapText('a');
  y.value = 100;
  expect([ui.texts('dialog'), log]).toEqual([
    [],
    ['onStateChange {"isVisible":true}', 'click', 'onStateChange {"isVisible":false}'],
  ]);
});

test('onWillDismiss false keeps a bubble from the back key, and its button closes it', () => {
  const log = [];
  const primaryButton = { value: 'Got it', ...logging(log, 'action') };
  const ui = usePopups(() =>
    sl.Button('a').bindPopup(true, { message: 'Hint', primaryButton, onWillDismiss: false }),
  );
  expect([ui.back(), ui.texts('dialog')]).toEqual([true, [['Hint', 'Got it']]]);
  ui.tapText('Got it');
  expect([log, ui.texts('dialog')]).toEqual([['action'], []]);
});

test('a tip comes after 700 ms of hovering, and the next one sooner', () => {
  const ui = usePopups(() =>
    sl.Row(() => {
      sl.Button('a').id('a').bindTips('First');
      sl.Button('b').id('b').bindTips(new sl.StyledString('Second'));
    }),
  );
  const countAfter = (ms) => (ui.wait(ms), ui.withRole('tooltip').length);
  ui.hover('a');
  expect([countAfter(690), countAfter(20)]).toEqual([0, 1]);
  ui.hover('b');
  expect(ui.texts('tooltip')).toEqual([['Second']]);
  ui.hover({ x: 300, y: 600 });
  expect([countAfter(290), countAfter(400)]).toEqual([1, 0]);
});
