import type { Browser, Page } from '@playwright/test';
import type { DeclaredCase, Fault, Outcome, Plan, TestHost } from '../../host/app/testing/test-host.js';
import { messageOf } from '../files/input-error.js';
import { ProbeClient } from '../testing/probe-client.js';
import { type LoopBreaker, loopBreakerFor } from './loop-breaker.js';
import { inputOf } from './page-input.js';
import { deferred, orNothing } from './waiting.js';

/** In ms: from loading the page until the suites are declared. */
const START_LIMIT = 60_000;
/** In ms past a step's own limit. By then hypium has reported a timeout, unless the page is stuck. */
const GRACE = 3000;
const MOST_LOG_LINES = 500;

export interface Note {
  readonly kind: 'unsupported' | 'warning';
  readonly text: string;
  readonly stack: string;
}

/** What was gathered while a case ran. Only one that failed has files, by name. */
export interface Evidence {
  readonly notes: readonly Note[];
  readonly files: Readonly<Record<string, string | Uint8Array | undefined>>;
  readonly duration: number;
}

export type CaseListener = (index: number, outcome: Outcome, evidence: Evidence) => Promise<void>;

/** One load of a set of suites in the browser. It watches for a page that loops for ever, crashes or leaves. */
export class SuitePage {
  /** Notes that came after the last case. */
  notes: Note[] = [];
  private readonly declaration = deferred<readonly DeclaredCase[]>();
  private readonly plan = deferred<Plan>();
  /** Gives why the page did not finish, if it did not. */
  private readonly end = deferred<Fault | undefined>();
  private listener: CaseListener | undefined;
  private underWay: readonly number[] = [];
  private log: string[] = [];
  private since = performance.now();
  private watchdog: NodeJS.Timeout | undefined;
  private isLost = false;

  private constructor(
    private readonly page: Page,
    private readonly breakLoop: LoopBreaker,
  ) {}

  /** Loads the app. It gives the page with its cases, none of which has run, or else why they did not start. */
  static async open(
    browser: Browser,
    url: string,
  ): Promise<{ page: SuitePage; cases: readonly DeclaredCase[] } | Fault> {
    const page = await browser.newPage({ hasTouch: true });
    const suites = new SuitePage(page, await loopBreakerFor(page));
    const cases = await suites
      .load(url)
      .catch((error: unknown): Fault => ({ message: messageOf(error), stack: '' }));
    if (!('message' in cases)) return { page: suites, cases };
    const notes = suites.notes.map(({ text }) => `\n${text}`).join('');
    await suites.close();
    return { ...cases, message: cases.message + notes };
  }

  /** Gives why the page did not get through them all, if it did not. The cases that were under way have then failed. */
  async run(plan: Plan, listener: CaseListener): Promise<Fault | undefined> {
    [this.listener, this.since] = [listener, performance.now()];
    this.expectNews('Starting the suites', START_LIMIT);
    this.plan.resolve(plan);
    const fault = await this.end.promise;
    this.isLost = true;
    if (fault) for (const index of this.underWay) await this.caseEnded(index, { status: 'failed', fault });
    return fault;
  }

  async close(): Promise<void> {
    clearTimeout(this.watchdog);
    await orNothing(this.page.context().close());
  }

  private async load(url: string): Promise<readonly DeclaredCase[] | Fault> {
    const { page } = this;
    const host = this.host();
    await page.exposeBinding('sameLayerTestHost', ({ frame }, method: keyof TestHost, args: never[]) =>
      // A page that has been given up must not go on to its next case.
      this.isLost || frame !== page.mainFrame()
        ? new Promise(() => {})
        : (host[method] as (...given: never[]) => unknown)(...args),
    );
    page.on('console', (message) => this.log.push(message.text()) > MOST_LOG_LINES && this.log.shift());
    page.on('crash', () => this.lose('The page crashed.'));
    page.on('close', () => this.lose('The page was closed.'));
    this.expectNews('Nothing called Hypium.hypiumTest', START_LIMIT, '');
    await page.goto(url, { waitUntil: 'commit', timeout: 0 });
    page.on(
      'request',
      (request) =>
        request.isNavigationRequest() &&
        request.frame() === page.mainFrame() &&
        this.lose('The page was left.'),
    );
    page
      .waitForFunction(() => window.sameLayerError, undefined, { timeout: 0, polling: 250 })
      .then(
        async (error) => this.lose((await error.jsonValue())!),
        () => {},
      );
    return Promise.race([this.declaration.promise, this.end.promise as Promise<Fault>]);
  }

  private host(): TestHost {
    return {
      ...inputOf(this.page),
      declared: async (cases, { width, height }) => {
        clearTimeout(this.watchdog);
        this.declaration.resolve(cases);
        await this.page.setViewportSize({ width: Math.ceil(width), height: Math.ceil(height) });
        return this.plan.promise;
      },
      starting: async (what, cases, timeout) => {
        this.underWay = cases;
        this.expectNews(what, timeout + GRACE);
      },
      ended: async (index, outcome) => {
        clearTimeout(this.watchdog);
        this.underWay = this.underWay.filter((other) => other !== index);
        await this.caseEnded(index, outcome);
        this.expectNews('What a case left running', START_LIMIT);
      },
      note: async (kind, text, stack = '') => {
        if (!this.notes.some((note) => note.text === text)) this.notes.push({ kind, text, stack });
      },
      finished: async (fault) => this.end.resolve(fault),
    };
  }

  private async caseEnded(index: number, outcome: Outcome): Promise<void> {
    const { page, notes, log } = this;
    const duration = performance.now() - this.since;
    [this.notes, this.log] = [[], []];
    const files =
      outcome.status !== 'failed'
        ? {}
        : {
            'screenshot.png': await orNothing(page.screenshot()),
            'same-layer-trace.json': await orNothing(new ProbeClient(page).ask('trace')),
            'console.log': log.length > 0 ? `${log.join('\n')}\n` : undefined,
          };
    await this.listener!(index, outcome, { notes, files, duration });
    this.since = performance.now();
  }

  private expectNews(what: string, limit: number, verb = ' did not end'): void {
    clearTimeout(this.watchdog);
    const giveUp = async (): Promise<void> => {
      this.isLost = true;
      const stack = await this.breakLoop();
      const cause =
        stack !== undefined
          ? ' The code was still running, perhaps in an endless loop, and was stopped.'
          : '';
      this.lose(`Error: timeout. ${what}${verb} within ${limit} ms.${cause}`, stack);
    };
    this.watchdog = setTimeout(() => void giveUp(), limit);
  }

  private lose(message: string, stack = ''): void {
    clearTimeout(this.watchdog);
    this.end.resolve({ message, stack });
  }
}
