// Runs inside Playwright Test, which shards the cases and writes the reports. The cases themselves run in the
// command's own process, because Playwright starts a new worker, and so a new page, after each failure.
import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { basename } from 'node:path';
import { json } from 'node:stream/consumers';
import type { test as Test } from '@playwright/test';
import type { FullConfig, Reporter, Suite, TestCase, TestResult } from '@playwright/test/reporter';
import { lookup } from 'mrmime';
import type { CaseResult, ListedCase } from './results.js';

export interface Handover {
  /** Where the command answers `POST chosen` and `POST result`. */
  readonly url: string;
  /** The project's root, from which the reports give paths. */
  readonly root: string;
  readonly cases: readonly ListedCase[];
}

async function ask(url: string, body: unknown): Promise<unknown> {
  const [response] = (await once(request(url, { method: 'POST' }).end(JSON.stringify(body)), 'response')) as [
    IncomingMessage,
  ];
  return json(response);
}

/** Playwright refuses two tests of one name, and hypium does not. */
function withDistinctNames(cases: readonly ListedCase[]): (readonly string[])[] {
  const counts = new Map<string, number>();
  return cases.map(({ path }) => {
    const count = (counts.get(path.join('\n')) ?? 0) + 1;
    counts.set(path.join('\n'), count);
    return count === 1 ? path : path.with(-1, `${path.at(-1)} (${count})`);
  });
}

async function showResult(test: typeof Test, url: string, index: number): Promise<void> {
  const { status, message, places, notes, files, duration } = (await ask(
    `${url}result`,
    index,
  )) as CaseResult;
  const { annotations, attachments } = test.info();
  annotations.push({ type: 'duration', description: String(Math.round(duration)) });
  for (const path of files)
    attachments.push({
      name: basename(path).replace(/\.\w+$/, ''),
      path,
      contentType: lookup(path) ?? 'text/plain',
    });
  for (const { kind, text } of notes) {
    annotations.push({ type: kind, description: text });
    console.log(
      `     ${kind === 'unsupported' ? 'Touched something that same-layer lacks' : 'Warning'}: ${text}`,
    );
  }
  test.skip(status === 'skipped', message);
  if (status !== 'failed') return;
  const frames = places.map(({ file, line, column }) => `\n    at ${file}:${line}:${column}`);
  const [, name = 'Error', text = message] = /^(\w+): (.*)$/s.exec(message) ?? [];
  throw Object.assign(new Error(text), { name, stack: `${name}: ${text}${frames.join('')}` });
}

/** The body of the spec file. A top-level suite stays in one shard, since its cases often depend on each other. */
export function declareCases(test: typeof Test, { url, cases }: Handover): void {
  const paths = withDistinctNames(cases);
  function declare(indexes: number[], depth: number): void {
    for (let at = 0; at < indexes.length;) {
      const index = indexes[at]!;
      const name = paths[index]![depth]!;
      const isInSuite = (other: number): boolean =>
        paths[other]!.length > depth + 1 && paths[other]![depth] === name;
      if (!isInSuite(index)) {
        test(name, { annotation: { type: 'index', description: String(index) } }, () =>
          showResult(test, url, index),
        );
        at++;
        continue;
      }
      const start = at;
      while (at < indexes.length && isInSuite(indexes[at]!)) at++;
      const inside = indexes.slice(start, at);
      test.describe(name, () => {
        if (depth === 1) test.describe.configure({ mode: 'default' });
        declare(inside, depth + 1);
      });
    }
  }
  declare([...paths.keys()], 0);
}

/** Takes one of our own annotations out of a list, so that no report shows it. */
function take(annotations: TestCase['annotations'], type: string): number {
  const at = annotations.findIndex((annotation) => annotation.type === type);
  return at < 0 ? NaN : Number(annotations.splice(at, 1)[0]!.description);
}

/** Goes ahead of the other reporters. It tells the command this shard's cases, and gives each its real place and time. */
export class CaseReporter implements Reporter {
  constructor(private readonly handover: Handover) {}

  printsToStdio(): boolean {
    return false;
  }

  onBegin(config: FullConfig, suite: Suite): void {
    config.rootDir = this.handover.root;
    const chosen = suite.allTests().map((test) => {
      const index = take(test.annotations, 'index');
      test.location = this.handover.cases[index]!.place ?? test.location;
      return index;
    });
    void ask(`${this.handover.url}chosen`, chosen);
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    result.duration = take(result.annotations, 'duration') || 0;
    // Playwright's own note on a failure lies in a folder that is gone when the command ends.
    result.attachments = result.attachments.filter(({ name }) => name !== 'error-context');
    for (const type of ['index', 'duration'])
      for (const { annotations } of [test, result]) take(annotations, type);
  }
}
