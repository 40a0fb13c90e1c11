import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { test as base, expect } from '../support/stage.js';

/** Runs `npm start` on a free port, beside any that is running already, and gives the address that it prints. */
async function npmStart(use) {
  const child = spawn('npm', ['start', '--', '--port', '0', '--bypass-lock'], {
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += stripVTControlCharacters(String(chunk))));
  const address = () => /http:\/\/localhost:\d+(?=\/)/.exec(output)?.[0];
  try {
    await expect.poll(address, { timeout: 60_000 }).toBeDefined();
    await use(address());
  } finally {
    if (child.pid) process.kill(-child.pid);
  }
}

export const test = base.extend({
  viewport: { width: 1280, height: 720 },
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  origin: [({}, use) => npmStart(use), { scope: 'worker' }],
  /** Opens a demo, with `html` as its draft, and gives locators for the inspector's parts. */
  demo: ({ page, origin }, use) =>
    use(async (name, html?) => {
      const draft = [`same-layer:draft:${name}`, JSON.stringify({ version: 1, html })];
      if (html)
        await page.addInitScript(([key, value]) => window === top && localStorage.setItem(key, value), draft);
      await page.goto(`${origin}/demos/${name}`);
      const timeline = page.getByRole('region', { name: 'Timeline' });
      await expect(page.getByRole('tab', { name: /^Tags ?\d/ })).toBeVisible({ timeout: 45_000 });
      return {
        timeline,
        entries: timeline.getByRole('listbox').getByRole('option'),
        web: page.frameLocator('.screen iframe').first(),
        async panel(title) {
          await page.getByRole('tab', { name: title }).click();
          return page.getByRole('tabpanel', { name: title });
        },
      };
    }),
});

/** Waits until some frame of the page has this text, as a component in a tag does. */
export async function inAnyFrame(page, text) {
  const find = async () =>
    (
      await Promise.all(
        page.frames().map((frame) =>
          frame
            .getByText(text)
            .all()
            .catch(() => []),
        ),
      )
    ).flat()[0];
  await expect.poll(find, { message: `a frame with ${text}` }).toBeDefined();
  return find();
}

export async function centerOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export { expect };
