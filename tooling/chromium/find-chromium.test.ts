import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { tempFolder } from '../test-support/temp-folder.js';
import { findChromium } from './find-chromium.js';

function folderWith(...commands) {
  const folder = tempFolder(Object.fromEntries(commands.map((command) => [command, ''])), onTestFinished);
  for (const command of commands) chmodSync(join(folder, command), 0o755);
  return folder;
}

it('takes CHROME_PATH before PATH', async () => {
  const folder = folderWith('chromium', 'mine');
  expect(await findChromium({ PATH: folder })).toBe(join(folder, 'chromium'));
  expect(await findChromium({ PATH: folder, CHROME_PATH: join(folder, 'mine') })).toBe(join(folder, 'mine'));
});

it('refuses a CHROME_PATH that leads nowhere, rather than use another browser', async () => {
  const folder = folderWith('chromium');
  await expect(findChromium({ PATH: folder, CHROME_PATH: join(folder, 'gone') })).rejects.toThrow(
    'not an executable file',
  );
});

it.each([
  ['LOCALAPPDATA', 'Google/Chrome/Application/chrome.exe'],
  ['PROGRAMFILES', 'Google/Chrome/Application/chrome.exe'],
  ['PROGRAMFILES(X86)', 'Microsoft/Edge/Application/msedge.exe'],
  ['HOME', 'Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge'],
])('finds a browser under %s at %s', async (variable, file) => {
  const folder = folderWith(file);
  expect(await findChromium({ [variable]: folder })).toBe(join(folder, file));
});

it("takes Playwright's own Chromium before it installs one", async () => {
  const own = join(folderWith('chrome'), 'chrome');
  expect(await findChromium({}, own)).toBe(own);
});
