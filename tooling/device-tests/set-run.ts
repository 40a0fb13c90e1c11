import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import type { DeclaredCase, Fault, Outcome } from '../../host/app/testing/test-host.js';
import { messageOf } from '../files/input-error.js';
import type { Place } from '../server/places.js';
import type { RunningServer } from '../server/start-server.js';
import { BARE_RESULT, type CaseResult, type ListedCase } from './results.js';
import { type Evidence, type Note, SuitePage } from './suite-page.js';
import type { TestSet } from './test-sets.js';
import { type Deferred, deferred } from './waiting.js';

export interface SetSettings {
  readonly browser: Browser;
  readonly server: RunningServer;
  /** The app's address, with the device and the probe. */
  readonly url: string;
  readonly timeout: number;
  /** Where the files of failed cases go. */
  readonly folder: string;
  /** Whether a case that touches something we lack fails. */
  readonly isStrict: boolean;
}

export interface PlannedCase extends ListedCase {
  /** Stands for a whole set that did not start, so no filter may leave it out. */
  readonly isStartFailure: boolean;
  readonly result: Promise<CaseResult>;
}

/** Runs one set of suites, on as many loads of the page as that takes. */
export class SetRun {
  readonly cases: PlannedCase[] = [];
  /** What went wrong outside any case, such as in an `afterAll`. */
  readonly warnings: string[] = [];
  private readonly pending = new Map<number, Deferred<CaseResult>>();
  private declared: readonly DeclaredCase[] = [];
  private page: SuitePage | undefined;

  constructor(
    private readonly set: TestSet,
    private readonly settings: SetSettings,
  ) {}

  /** Loads the suites to learn their cases. The page then waits for `run`, unless `closePage` comes first. */
  async discover(): Promise<void> {
    const opened = await SuitePage.open(this.settings.browser, this.settings.url);
    if ('message' in opened) {
      const result = await this.resultOf({ status: 'failed', fault: opened });
      this.cases.push({
        path: [this.set.name, 'The suites start'],
        place: result.places[0],
        isStartFailure: true,
        result: Promise.resolve(result),
      });
      return;
    }
    [this.page, this.declared] = [opened.page, opened.cases];
    for (const [index, { path, stack, skipReason }] of opened.cases.entries()) {
      const result = deferred<CaseResult>();
      if (skipReason === undefined) this.pending.set(index, result);
      else result.resolve({ ...BARE_RESULT, status: 'skipped', message: skipReason });
      const [place] = await this.placesIn(stack);
      this.cases.push({
        path: [this.set.name, ...path],
        place,
        isStartFailure: false,
        result: result.promise,
      });
    }
  }

  /** Every chosen case has its result when this ends. One that takes the page with it fails alone. */
  async run(isChosen: (one: PlannedCase) => boolean): Promise<void> {
    for (const index of [...this.pending.keys()])
      if (!isChosen(this.cases[index]!)) this.pending.delete(index);
    while (this.pending.size > 0) {
      const before = this.pending.size;
      const fault = await this.runOnOnePage().catch((error: unknown) => ({
        message: messageOf(error),
        stack: '',
      }));
      if (this.pending.size < before) continue;
      const why = fault ?? { message: 'The suites ended without running this case.', stack: '' };
      for (const index of [...this.pending.keys()])
        await this.record(index, { status: 'failed', fault: why });
    }
    await this.closePage();
  }

  async closePage(): Promise<void> {
    await this.page?.close();
    this.page = undefined;
  }

  async close(): Promise<void> {
    await this.closePage();
    await this.settings.server.close();
  }

  private async runOnOnePage(): Promise<Fault | undefined> {
    if (!this.page) {
      const opened = await SuitePage.open(this.settings.browser, this.settings.url);
      if ('message' in opened) return opened;
      this.page = opened.page;
      if (opened.cases.length !== this.declared.length) {
        await this.closePage();
        return { message: 'The suites declared other cases when they were loaded again.', stack: '' };
      }
    }
    const plan = { chosen: [...this.pending.keys()], timeout: this.settings.timeout };
    const before = this.pending.size;
    let lastFault: Fault | undefined;
    const fault = await this.page.run(plan, (index, outcome, evidence) => {
      if (outcome.status === 'failed') lastFault = outcome.fault;
      return this.record(index, outcome, evidence);
    });
    const strays =
      fault && fault !== lastFault && this.pending.size < before
        ? [{ text: fault.message, stack: fault.stack }]
        : [];
    for (const note of [...this.page.notes, ...strays])
      this.warnings.push(`${this.set.name}: ${await this.textOf(note)}`);
    await this.closePage();
    return fault;
  }

  private async record(index: number, outcome: Outcome, evidence?: Evidence): Promise<void> {
    const name = this.cases[index]!.path.slice(1)
      .join('-')
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .slice(0, 60);
    const folder = join(this.settings.folder, `${index + 1}-${name}`);
    const files = Object.entries(evidence?.files ?? {}).flatMap(([file, content]) => {
      if (content === undefined) return [];
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, file), content);
      return join(folder, file);
    });
    const notes = await Promise.all(
      (evidence?.notes ?? []).map(async (note) => ({ kind: note.kind, text: await this.textOf(note) })),
    );
    const lack =
      this.settings.isStrict &&
      outcome.status === 'passed' &&
      evidence?.notes.find(({ kind }) => kind === 'unsupported');
    const judged: Outcome = lack
      ? { status: 'failed', fault: { message: `Error: --strict: ${lack.text}`, stack: lack.stack } }
      : outcome;
    this.pending
      .get(index)
      ?.resolve({ ...(await this.resultOf(judged)), files, notes, duration: evidence?.duration ?? 0 });
    this.pending.delete(index);
  }

  private async resultOf(outcome: Outcome): Promise<CaseResult> {
    const result = { ...BARE_RESULT, status: outcome.status };
    if (outcome.status === 'passed') return result;
    if (outcome.status === 'skipped') return { ...result, message: outcome.reason };
    return { ...result, message: outcome.fault.message, places: await this.placesIn(outcome.fault.stack) };
  }

  /** Innermost first, without the frames of packages such as the project's own hypium. */
  private async placesIn(stack: string): Promise<Place[]> {
    const frames = new Set(stack.match(/[\w-]+\.js:\d+:\d+/g));
    return (await this.settings.server.placesOf([...frames])).filter(
      ({ file }) => !file.includes('oh_modules'),
    );
  }

  private async textOf({ text, stack }: Pick<Note, 'text' | 'stack'>): Promise<string> {
    const [place] = await this.placesIn(stack);
    return place ? `${text} (${place.name}:${place.line})` : text;
  }
}
