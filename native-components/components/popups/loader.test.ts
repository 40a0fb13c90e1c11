import { expect, test, vi } from 'vitest';

test('what happens before the popups have loaded is acted on in order', async () => {
  // Other tests have loaded them.
  vi.resetModules();
  const { state } = await import('../../building/state.js');
  const { Button } = await import('../controls/button.js');
  const { operate } = await import('../controls/test-support/operate.js');
  const { AlertDialog } = await import('./entry-points.js');
  const { loadPopups } = await import('./loader.js');
  const [log, isShown] = [[], state(true)];
  const ui = operate(() => {
    Button('More')
      .id('more')
      .bindMenu([{ value: 'Copy' }], { aboutToAppear: () => log.push('menu') })
      .bindSheet(isShown.value, () => {}, {
        onWillAppear: () => log.push('sheet'),
        onWillDisappear: () => log.push('no sheet'),
      });
  });
  ui.tap('more');
  isShown.value = false;
  ui.runtime.flush();
  AlertDialog.show({ message: 'Hello', onWillAppear: () => log.push('alert') });
  expect(log).toEqual([]);
  await loadPopups();
  expect(log).toEqual(['sheet', 'menu', 'no sheet', 'alert']);
}, 60_000);
