import { watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { REPORTERS, type ReportOptions } from '../device-tests/playwright-report.js';
import { runTests, type TestOptions } from '../device-tests/run-tests.js';
import { findTestSets } from '../device-tests/test-sets.js';
import { deferred } from '../device-tests/waiting.js';
import { InputError } from '../files/input-error.js';
import { appOptionsOf, type Flags, textOf } from './flags.js';

/** Editors save in several steps. In ms. */
const SETTLE = 200;
const LONGEST_TIMEOUT = 24 * 60 * 60 * 1000;

function reporterOf(text = 'list'): ReportOptions['reporter'] {
  const found = REPORTERS.find((name) => name === text.toLowerCase());
  if (!found) throw new InputError(`--reporter takes ${REPORTERS.join(', ')}, not "${text}".`);
  return found;
}

function shardOf(text: string | undefined): ReportOptions['shard'] {
  if (text === undefined) return undefined;
  const [current = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (current < 1 || current > total)
    throw new InputError(`--shard takes a part and a total, such as 2/3, not "${text}".`);
  return { current, total };
}

function timeoutOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) > 0 && Number(text) <= LONGEST_TIMEOUT) return Number(text);
  throw new InputError(`--timeout takes a number of ms from 1 to ${LONGEST_TIMEOUT}, not "${text}".`);
}

export function testOptionsOf(target: unknown, flags: Flags): TestOptions {
  // The config file's port is for `serve`, which may be running. A gap fails its own case, and not the page.
  const { strict, port: _port, page: _page, ...server } = appOptionsOf(target, flags);
  const [reporter, output] = [reporterOf(textOf(flags['reporter'])), textOf(flags['output'])];
  if (output && reporter === 'list')
    throw new InputError('--output names the file of a report. Add --reporter junit or --reporter json.');
  const [shard, timeout] = [shardOf(textOf(flags['shard'])), timeoutOf(textOf(flags['timeout']))];
  return {
    server,
    strict,
    reporter,
    output,
    shard,
    timeout,
    grep: textOf(flags['grep']),
    headed: Boolean(flags['headed']),
  };
}

/** Runs again after each save, until the process is stopped. */
async function watchTests(options: TestOptions): Promise<never> {
  let saved = deferred<void>();
  for (;;) {
    const folders = new Set(
      findTestSets(options.server.target ?? '.').flatMap(({ sourceFolders }) => sourceFolders),
    );
    const watchers = [...folders].map((folder) =>
      watch(folder, { recursive: true }, () => saved.resolve()).on('error', () => saved.resolve()),
    );
    await runTests(options);
    if (watchers.length === 0) throw new InputError('There are no suites to watch.');
    console.error('Saving a file runs the tests again. Ctrl+C stops.');
    await saved.promise;
    await sleep(SETTLE);
    for (const watcher of watchers) watcher.close();
    saved = deferred();
  }
}

export async function test(target: unknown, flags: Flags): Promise<number> {
  const options = testOptionsOf(target, flags);
  return (await (flags['watch'] ? watchTests(options) : runTests(options))) ? 0 : 1;
}
