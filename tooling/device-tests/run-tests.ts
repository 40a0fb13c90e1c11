import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Browser } from '@playwright/test';
import { CHROMIUM_ARGS, findChromium } from '../chromium/find-chromium.js';
import { type ServerOptions, startServer } from '../server/start-server.js';
import { findPlaywright, type Playwright } from './find-playwright.js';
import { reportCases, type ReportOptions } from './playwright-report.js';
import { type CaseResult, titleOf } from './results.js';
import { type PlannedCase, SetRun } from './set-run.js';
import { findTestSets, type TestSet } from './test-sets.js';

export interface TestOptions extends ReportOptions {
  /** What `serve` takes. Its target is a project, a module, or one folder of tests. */
  readonly server: ServerOptions;
  /** Only cases whose title has this text. */
  readonly grep?: string | undefined;
  readonly headed?: boolean | undefined;
  /** In ms, for each case and hook. */
  readonly timeout?: number | undefined;
  /** Fails a case that touches something we lack. */
  readonly strict?: boolean | undefined;
}

/** hypium's own. */
const DEFAULT_TIMEOUT = 5000;
/** Below the project's root. The IDE's own .gitignore leaves `.test` out. */
export const RESULTS_FOLDER = '.test/same-layer';

async function prepare(set: TestSet, browser: Browser, options: TestOptions): Promise<SetRun> {
  const server = await startServer({
    ...options.server,
    target: set.sourceSet,
    entryCode: set.entryCode,
    watch: false,
  });
  const url = new URL('?probe', server.appUrl);
  url.searchParams.set('device', options.server.device ?? 'phone');
  const folder = join(set.root, RESULTS_FOLDER, set.name.replaceAll('/', '-'));
  rmSync(folder, { recursive: true, force: true });
  const timeout = options.timeout ?? set.timeout ?? DEFAULT_TIMEOUT;
  return new SetRun(set, {
    browser,
    server,
    url: url.href,
    timeout,
    folder,
    isStrict: options.strict ?? false,
  });
}

function fits(one: PlannedCase, text = ''): boolean {
  return (
    one.isStartFailure ||
    [titleOf(one), ...[' ', '#'].map((joint) => one.path.join(joint))].some((title) => title.includes(text))
  );
}

/** The closing lines. The last is the one that scripts read. */
function summarize(results: readonly CaseResult[], warnings: readonly string[]): string[] {
  const count = (status: CaseResult['status']): number =>
    results.filter((result) => result.status === status).length;
  const lacking = results.filter(({ notes }) => notes.some(({ kind }) => kind === 'unsupported')).length;
  return [
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...(lacking > 0
      ? [`${lacking} of the cases touched something that same-layer lacks, so a device may judge otherwise.`]
      : []),
    `${count('passed')} passed, ${count('failed')} failed`,
  ];
}

async function runSets(
  sets: readonly TestSet[],
  playwright: Playwright,
  options: TestOptions,
): Promise<{ results: CaseResult[]; warnings: string[]; isReported: boolean }> {
  const executablePath = await findChromium(process.env, playwright.chromium.executablePath());
  const browser = await playwright.chromium.launch({
    executablePath,
    args: CHROMIUM_ARGS,
    headless: !options.headed,
  });
  const runs: SetRun[] = [];
  try {
    // Last first, so that the page which is left open is the first to be needed.
    for (const set of sets.toReversed()) {
      await runs[0]?.closePage();
      runs.unshift(await prepare(set, browser, options));
      await runs[0]!.discover();
    }
    const cases = runs.flatMap((run) => run.cases).filter((one) => fits(one, options.grep));
    let [chosen, running]: [PlannedCase[], Promise<void>] = [[], Promise.resolve()];
    const isReported = await reportCases(playwright, cases, sets[0]!.root, options, (ofShard) => {
      chosen = ofShard;
      for (const run of runs) running = running.then(() => run.run((one) => ofShard.includes(one)));
    });
    await running;
    return {
      results: await Promise.all(chosen.map(({ result }) => result)),
      warnings: runs.flatMap((run) => run.warnings),
      isReported,
    };
  } finally {
    await browser.close();
    for (const run of runs) await run.close();
  }
}

/** Runs a project's hypium suites once, and gives whether some ran and none failed. */
export async function runTests(options: TestOptions): Promise<boolean> {
  const target = options.server.target ?? '.';
  const sets = findTestSets(target);
  // A report on standard output must stand there alone.
  const print = options.reporter === 'list' || options.output ? console.log : console.error;
  if (sets.length === 0) {
    print(
      `${resolve(target)} has no suites. They start from src/ohosTest/ets/test/List.test.ets or src/test/List.test.ets in a module.`,
    );
    print(summarize([], []).join('\n'));
    return false;
  }
  const { results, warnings, isReported } = await runSets(
    sets,
    findPlaywright([sets[0]!.root, process.cwd()]),
    options,
  );
  const ran = results.filter(({ status }) => status !== 'skipped');
  if (ran.length === 0)
    print(options.grep ? `No case ran. Check that a title has "${options.grep}" in it.` : 'No case ran.');
  print(summarize(results, warnings).join('\n'));
  return isReported && ran.length > 0 && ran.every(({ status }) => status === 'passed');
}
