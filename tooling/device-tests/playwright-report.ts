import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { libraryFile } from '../files/library-files.js';
import type { Playwright } from './find-playwright.js';
import type { Handover } from './playwright-side.js';
import type { PlannedCase } from './set-run.js';

export const REPORTERS = ['list', 'junit', 'json'] as const;

export interface ReportOptions {
  readonly reporter: (typeof REPORTERS)[number];
  /** The file for a JUnit or JSON report. Without one, that report goes to standard output. */
  readonly output?: string | undefined;
  readonly shard?: { readonly current: number; readonly total: number } | undefined;
}

/** The files that Playwright Test loads. All that they do is in playwright-side.ts. */
function runFiles(
  playwright: Playwright,
  handover: Handover,
  { reporter, output, shard }: ReportOptions,
): Record<string, string> {
  const [ours, theirs] = [libraryFile('tooling/device-tests/playwright-side'), playwright.entry].map((file) =>
    JSON.stringify(pathToFileURL(file).href),
  );
  const reporters = [
    ['./reporter.mjs', handover],
    ...(reporter === 'list' || output ? [['list']] : []),
    ...(reporter === 'list' ? [] : [[reporter, { outputFile: output && resolve(output) }]]),
  ];
  const config = {
    testMatch: 'suites.mjs',
    reporter: reporters,
    shard,
    fullyParallel: true,
    workers: 1,
    timeout: 0,
    reportSlowTests: null,
  };
  return {
    'config.mjs': `export default ${JSON.stringify(config)};`,
    'reporter.mjs': `export { CaseReporter as default } from ${ours};`,
    'suites.mjs': `import playwright from ${theirs};
import { declareCases } from ${ours};
declareCases(playwright.test, ${JSON.stringify(handover)});`,
  };
}

/**
 * Has Playwright Test report on the cases. `start` is called once, with those of this shard, and must bring each
 * to a result. It gives whether Playwright ended well.
 */
export async function reportCases(
  playwright: Playwright,
  cases: readonly PlannedCase[],
  root: string,
  options: ReportOptions,
  start: (chosen: PlannedCase[]) => void,
): Promise<boolean> {
  const secret = `/${crypto.randomUUID()}/`;
  const answer = async (path: string | undefined, body: unknown): Promise<unknown> => {
    if (path === `${secret}chosen`) start((body as number[]).map((index) => cases[index]!));
    return path === `${secret}result` ? cases[body as number]!.result : null;
  };
  const server = createServer((request, response) => {
    json(request)
      .then((body) => answer(request.url, body))
      .then(
        (reply) => response.end(JSON.stringify(reply)),
        () => response.destroy(),
      );
  });
  server.requestTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const folder = mkdtempSync(join(tmpdir(), 'same-layer-report-'));
  try {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${secret}`;
    const handover = { url, root, cases: cases.map(({ path, place }) => ({ path, place })) };
    for (const [name, code] of Object.entries(runFiles(playwright, handover, options)))
      writeFileSync(join(folder, name), code);
    const args = [
      'test',
      '--config',
      join(folder, 'config.mjs'),
      '--output',
      join(folder, 'output'),
      '--pass-with-no-tests',
    ];
    const [code] = (await once(
      spawn(process.execPath, [playwright.cli, ...args], { stdio: ['ignore', 'inherit', 'inherit'] }),
      'close',
    )) as [number];
    return code === 0;
  } finally {
    server.closeAllConnections();
    server.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
