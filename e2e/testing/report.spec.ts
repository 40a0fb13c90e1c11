import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { parseTrace } from '../../host/devtools/trace/parse-trace.js';

test('with no config, a failing test finds Chromium, prints the timeline and attaches a trace that opens', async () => {
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const cwd = fileURLToPath(new URL('fixtures/failing', import.meta.url));
  const args = [
    cli,
    'test',
    '--config',
    cwd,
    '--reporter=json',
    '--timeout=80000',
    '--output',
    test.info().outputPath('run'),
  ];
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(PW|TEST_)/.test(name)));
  const report = await new Promise((resolve) =>
    execFile(process.execPath, args, { cwd, env }, (_, stdout) => resolve(JSON.parse(stdout))),
  );

  const [{ error, attachments }] = report.suites[0].specs[0].tests[0].results;
  expect(error.message).toMatch(
    /Expected: CREATE → DESTROY\nReceived: CREATE\n\nTimeline of embed\("map"\):\n.*CREATE {2}200×100 at 8,8/,
  );
  expect(error.location).toMatchObject({ file: expect.stringContaining('failing.spec.ts'), line: 7 });
  const { entries } = parseTrace(
    readFileSync(attachments.find(({ name }) => name === 'same-layer-trace').path),
  );
  expect(entries.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['onPageBegin', 'CREATE', 'visible']),
  );
});
