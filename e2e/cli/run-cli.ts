// These tests run the built package, as a user does. `npm test` builds it first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { tempFolder } from '../../tooling/test-support/temp-folder.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = `${ROOT}dist/tooling/cli/main.js`;

export const test = base.extend({
  afterwards: async ({ page: _page }, use) => {
    const steps = [];
    await use((step) => steps.unshift(step));
    for (const step of steps) await step();
  },
  /** Makes a folder outside the checkout. */
  folderWith: ({ afterwards }, use) => use((files = {}) => tempFolder(files, afterwards)),
  /** Starts `same-layer serve` on a free port, and gives its address. */
  serve: ({ afterwards }, use) =>
    use(async (args: string[], { bin = BIN, cwd = ROOT, env = {} } = {}) => {
      const child = spawn(process.execPath, [bin, 'serve', ...args, '--port', '0'], {
        cwd,
        env: { ...process.env, ...env },
      });
      const exited = once(child, 'exit');
      const stop = () => child.kill() && exited;
      afterwards(stop);
      let output = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
      await expect.poll(() => output, { intervals: [50] }).toContain('Host page:');
      return { url: /Host page: +(\S+)/.exec(output)[1], output: () => output, stop };
    }),
});

/** Waits for a match in any frame: a tag's components are in a frame of their own. */
export async function inAnyFrame(page, locate) {
  let found;
  await expect
    .poll(
      async () => {
        for (const frame of page.frames()) {
          if (
            await locate(frame)
              .count()
              .catch(() => 0)
          )
            return (found = locate(frame).first());
        }
        return undefined;
      },
      { message: String(locate), intervals: [100] },
    )
    .toBeTruthy();
  return found;
}

export const textIn = (page, text) => inAnyFrame(page, (frame) => frame.getByText(text));

export async function expectStarterToCount(page) {
  await (await inAnyFrame(page, (frame) => frame.getByRole('button', { name: 'Add' }))).click();
  await textIn(page, 'Count: 1');
}

export { expect };
