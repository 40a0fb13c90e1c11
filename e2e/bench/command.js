// The built command, timed from its start as a user meets it. Run `npm run build` first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { writeLargeProject } from './large-project.js';
import { here } from './rig.js';

export const COMMAND = here('../../dist/tooling/cli/main.js');
const VITE = here('../../node_modules/vite/bin/vite.js');

export async function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'same-layer-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function addressOf(server) {
  let printed = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    printed += stripVTControlCharacters(String(chunk));
    const [address] = /http:\/\/[\w.]+:\d+\//.exec(printed) ?? [];
    if (address) return address;
  }
  throw new Error(`The server did not start: ${printed}`);
}

/** Gives the time from starting a server until `isShown` resolves, and what `afterwards` gives. The tab is open before. */
export async function start(rig, { args, path = '', isShown, afterwards }) {
  const page = await rig.newPage();
  let server;
  try {
    const first = await timed(async () => {
      server = spawn(process.execPath, [...args, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
      await page.goto((await addressOf(server)) + path, { waitUntil: 'commit' });
      await isShown(page);
    });
    return { first, later: await afterwards?.(page) };
  } finally {
    await page.close();
    server?.kill();
  }
}

/** Looks at every frame of the display, since a locator's own waiting backs off by up to half a second. */
export const shows = (text) => (page) =>
  page.waitForFunction(
    (wanted) => {
      const has = (view) =>
        view.document.body?.textContent.includes(wanted) ||
        Array.from({ length: view.length }, (_, at) => view[at]).some(has);
      return has(window);
    },
    text,
    { timeout: 120_000 },
  );

const startUp = (medians) => (rig, runs) =>
  inFolder(async (folder) => {
    writeFileSync(join(folder, 'index.html'), '<!doctype html><p>Ready</p>');
    const time = (options) => async () => (await start(rig, options)).first;
    const figures = await medians(runs, {
      ours: time({
        args: [COMMAND, 'serve', here('../../starter')],
        path: 'app/',
        isShown: shows('Count: 0'),
      }),
      baseline: time({ args: [VITE, folder], isShown: shows('Ready') }),
    });
    return [{ work: 'serve on the starter, until its tag is painted', unit: 'ms', atMost: 2, ...figures }];
  });

const largeProject = (medians) => (rig, runs) =>
  inFolder(async (folder) => {
    const { firstText, relabel } = writeLargeProject(folder);
    let saves = 0;
    let lastSave;
    const save = (page) => timed(() => (relabel(`saved ${++saves}`), shows(`saved ${saves}`)(page)));
    const figures = await medians(runs, {
      async first() {
        relabel(firstText);
        const times = await start(rig, {
          args: [COMMAND, 'serve', folder],
          path: 'app/',
          isShown: shows(firstText),
          afterwards: save,
        });
        lastSave = times.later;
        return times.first;
      },
      save: () => lastSave,
      check: () =>
        timed(async () => {
          const [code] = await once(
            spawn(process.execPath, [COMMAND, 'check', folder], { stdio: 'ignore' }),
            'exit',
          );
          if (code !== 0) throw new Error(`check ended with ${code}.`);
        }),
    });
    return [
      { work: '2,000 source files, until the first screen', unit: 'ms', atMost: 10_000, ours: figures.first },
      { work: 'The same, from a save until it shows', unit: 'ms', atMost: 1000, ours: figures.save },
      { work: 'The same, same-layer check', unit: 'ms', atMost: 10_000, ours: figures.check },
    ];
  });

export const commandScenarios = (medians) => ({
  'start-up': startUp(medians),
  'large-project': largeProject(medians),
});
