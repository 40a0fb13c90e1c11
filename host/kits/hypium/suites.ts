// Declaring suites. Nothing runs here but the bodies of `describe`.

/** A case or a hook. One that declares a parameter ends only by calling it. */
export type Step = (done: () => void, data?: object) => unknown;

export type HookName =
  | 'beforeAll'
  | 'afterAll'
  | 'beforeEach'
  | 'afterEach'
  | 'beforeEachIt'
  | 'afterEachIt'
  | 'beforeItSpecified'
  | 'afterItSpecified';

export interface Hook {
  readonly name: HookName;
  readonly run: Step;
  /** The cases that a `…ItSpecified` hook is for. */
  readonly only?: readonly string[];
  /** Where it was declared. */
  readonly stack: string;
}

export interface Case {
  readonly name: string;
  readonly flags: number;
  readonly run: Step;
  readonly timeout: number | undefined;
  readonly suite: Suite;
  /** Set for one that is skipped. It may be empty. */
  readonly skipReason: string | undefined;
  readonly stack: string;
}

export interface Suite {
  readonly name: string;
  readonly parent: Suite | undefined;
  readonly skipReason: string | undefined;
  readonly hooks: Hook[];
  readonly cases: Case[];
  readonly children: Suite[];
}

const newSuite = (name: string, parent?: Suite, skipReason?: string): Suite => ({
  name,
  parent,
  skipReason,
  hooks: [],
  cases: [],
  children: [],
});

/** Files may declare as they load, before any run, so the root outlives a call. */
let declaring = newSuite('');

const here = (): string => new Error().stack ?? '';

/** Runs `declare`, and gives all that has been declared since the last call. */
export function collectSuites(declare: () => void): Suite {
  const root = declaring;
  try {
    declare();
  } finally {
    declaring = newSuite('');
  }
  return root;
}

/** In the order of running: a suite's own cases come before its child suites. */
export const casesOf = (suite: Suite): Case[] => [...suite.cases, ...suite.children.flatMap(casesOf)];

/** The suites round a case, outermost first, without the root. */
export const lineageOf = (suite: Suite): Suite[] => (suite.parent ? [...lineageOf(suite.parent), suite] : []);

const describer =
  (skipReason?: string) =>
  (name: string, body: () => void): void => {
    const parent = declaring;
    parent.children.push((declaring = newSuite(String(name), parent, skipReason ?? parent.skipReason)));
    try {
      body();
    } finally {
      declaring = parent;
    }
  };

const declarer =
  (reason?: string) =>
  (name: string, flags: number, run: Step, timeout?: number): void => {
    if (typeof run !== 'function')
      throw new TypeError(
        `it('${name}') needs a function as its third argument, after the flags: it(name, 0, () => {}).`,
      );
    const [suite, skipReason] = [declaring, reason ?? declaring.skipReason];
    suite.cases.push({
      name: String(name),
      flags,
      run,
      timeout: Number(timeout) > 0 ? timeout : undefined,
      suite,
      skipReason,
      stack: here(),
    });
  };

const hook =
  (name: HookName) =>
  (run: Step): void =>
    void declaring.hooks.push({ name, run, stack: here() });

const specifiedHook =
  (name: HookName) =>
  (names: string | string[], run: Step): void =>
    void declaring.hooks.push({ name, run, only: [names].flat(), stack: here() });

export const describe = describer();
export const it = declarer();
export const xdescribe = Object.assign(describer(''), { reason: describer });
export const xit = Object.assign(declarer(''), { reason: declarer });
export const beforeAll = hook('beforeAll');
export const afterAll = hook('afterAll');
export const beforeEach = hook('beforeEach');
export const afterEach = hook('afterEach');
export const beforeEachIt = hook('beforeEachIt');
export const afterEachIt = hook('afterEachIt');
export const beforeItSpecified = specifiedHook('beforeItSpecified');
export const afterItSpecified = specifiedHook('afterItSpecified');
