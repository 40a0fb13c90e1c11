import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { MouseStep, TestHost } from '../../host/app/testing/test-host.js';
import { Touchscreen } from '../testing/touchscreen.js';

export type PageInput = Pick<TestHost, 'touch' | 'mouse' | 'key' | 'insertText' | 'screenshot'>;

/** In ms. */
const FRAME = 16;

/** What UiTest asks for, as the browser's own input. */
export function inputOf(page: Page): PageInput {
  const touchscreen = new Touchscreen(page);
  let pointer = { x: 0, y: 0 };

  async function useMouse(step: MouseStep): Promise<void> {
    if ('wheel' in step) return page.mouse.wheel(0, step.wheel);
    if ('button' in step)
      return page.mouse[step.isDown ? 'down' : 'up']({ button: step.button, clickCount: step.count ?? 1 });
    const [from, to, start] = [pointer, step.move, performance.now()];
    const moves = from.x !== to.x || from.y !== to.y;
    for (let part = 0; part < 1;) {
      if (step.duration) await sleep(FRAME);
      part = step.duration ? Math.min(1, (performance.now() - start) / step.duration) : 1;
      if (moves) await page.mouse.move(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part);
    }
    pointer = to;
  }

  return {
    touch: ({ paths, ...timing }) => touchscreen.follow(paths, timing),
    async mouse(steps) {
      for (const step of steps) await useMouse(step);
    },
    key: (key, isDown) => page.keyboard[isDown ? 'down' : 'up'](key),
    insertText: (text) => page.keyboard.insertText(text),
    screenshot: async () => (await page.screenshot()).toString('base64'),
  };
}
