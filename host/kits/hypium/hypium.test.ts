import { afterEach, describe as group, expect as check, it as test, vi } from 'vitest';
import { expect } from './expect.js';
import { ArgumentMatchers, MockKit, when } from './mock-kit.js';
import { SkipError } from './running.js';
import { SuiteRunner } from './suite-runner.js';
import * as hypium from './suites.js';

const { describe, it } = hypium;

afterEach(() => vi.useRealTimers());

/** Gives each case's outcome by name: `passed`, `skipped`, or the message of its failure. */
async function run(declare, { data, only } = {}) {
  vi.useFakeTimers();
  const root = hypium.collectSuites(declare);
  const cases = hypium.casesOf(root);
  const chosen = [...cases.keys()].filter((index) => !only || only.includes(cases[index].name));
  const outcomes = {};
  const host = {
    starting: async () => {},
    ended: async (index, { status, fault }) => (outcomes[cases[index].name] = fault?.message ?? status),
    note: async (kind, text) => (outcomes[kind] = text),
  };
  const running = new SuiteRunner(root, { chosen, timeout: 5000 }, host, data).run();
  await vi.runAllTimersAsync();
  await running;
  return outcomes;
}

const fail = (message) => () => {
  throw new Error(message);
};

group('the order of a run', () => {
  test('own cases go before child suites, which inherit only the EachIt hooks', async () => {
    const log = [];
    const note = (text) => () => void log.push(text);
    await run(() =>
      describe('outer', () => {
        describe('inner', () => it('second', 0, note('2')));
        for (const hook of [
          'afterAll',
          'afterEachIt',
          'afterEach',
          'beforeEach',
          'beforeEachIt',
          'beforeAll',
        ])
          Reflect.get(hypium, hook)(note(hook));
        hypium.beforeItSpecified('first', note('before first'));
        hypium.afterItSpecified(['other'], note('after other'));
        it('first', 0, note('1'));
      }),
    );
    check(log.join(', ')).toBe(
      'beforeAll, before first, beforeEachIt, beforeEach, 1, afterEach, afterEachIt, beforeEachIt, 2, afterEachIt, afterAll',
    );
  });

  test('a suite with no chosen case runs no hook', async () => {
    const outcomes = await run(
      () => {
        describe('left', () => (hypium.afterAll(fail('ran')), it('a', 0, () => {})));
        describe('chosen', () => it('b', 0, () => {}));
      },
      { only: ['b'] },
    );
    check(outcomes).toEqual({ b: 'passed' });
  });

  test('a step with a parameter ends only by done, within its own limit or else the default', async () => {
    const outcomes = await run(() => {
      it('returns', 0, async (_done) => {});
      it('slow', 0, (done) => setTimeout(done, 6000), 7000);
      it('slower', 0, () => new Promise((resolve) => setTimeout(resolve, 6000)));
      it('rejects', 0, async (_done) => fail('early')());
    });
    check(outcomes).toEqual({
      returns: 'Error: execute timeout 5000ms. It never called done().',
      slow: 'passed',
      slower: 'Error: execute timeout 5000ms',
      rejects: 'Error: early',
    });
  });

  test('a throw leaves out afterEach, a failed beforeAll fails all under it, and a failed afterAll none', async () => {
    const log = [];
    const outcomes = await run(() => {
      describe('one', () => {
        hypium.afterEach(() => log.push('afterEach'));
        hypium.afterAll(fail('untidy'));
        it('throws', 0, fail('boom'));
        it('skips', 0, () => {
          throw new SkipError('later');
        });
      });
      describe('two', () => {
        hypium.beforeAll(fail('no power'));
        hypium.afterAll(() => log.push('afterAll'));
        describe('three', () => it('unrun', 0, () => log.push('unrun')));
      });
    });
    check(outcomes).toEqual({
      throws: 'Error: boom',
      skips: 'skipped',
      unrun: 'Error: no power (in beforeAll)',
      warning: 'one: Error: untidy (in afterAll)',
    });
    check(log).toEqual(['afterAll']);
  });

  test('an assertion that is caught still fails its case', async () => {
    const outcomes = await run(() =>
      it('swallows', 0, () => check(() => expect('a').message('Why.').assertEqual('b')).toThrow()),
    );
    check(outcomes).toEqual({ swallows: "AssertException: expect('a').assertEqual('b') failed. Why." });
  });

  test('a data-driven case runs for each row, with the data of its suite', async () => {
    const rows = [];
    const data = {
      suites: [
        {
          describe: ['s'],
          params: { unit: 'kg' },
          items: [{ it: 'weighs', stress: 2, params: [{ n: 1 }, { n: 2 }] }],
        },
      ],
    };
    await run(() => describe('s', () => it('weighs', 0, (done, { n, unit }) => done(rows.push(n + unit)))), {
      data,
    });
    check(rows).toEqual(['1kg', '2kg', '1kg', '2kg']);
  });

  test('xit and xdescribe mark their cases as skipped, with any reason', () => {
    const root = hypium.collectSuites(() => {
      hypium.xit.reason('flaky')('a', 0, () => {});
      hypium.xdescribe('off', () => it('b', 0, () => {}));
    });
    check(hypium.casesOf(root).map(({ skipReason }) => skipReason)).toEqual(['flaky', '']);
  });
});

const rejected = (reason) => {
  const promise = Promise.reject(reason);
  promise.catch(() => {});
  return promise;
};

test.each([
  ['assertEqual', [1], 1, '1'],
  ['assertTrue', [], true, 1],
  ['assertFalse', [], false, 0],
  ['assertNull', [], null, undefined],
  ['assertUndefined', [], undefined, null],
  ['assertContain', ['1'], ['1'], [1]],
  ['assertContain', ['ea'], 'tea', 'toast'],
  ['assertClose', [90, 0.11], 100, 80],
  ['assertLarger', [1], 2, 1],
  ['assertLess', [1], 0, 1],
  ['assertLargerOrEqual', [1], 1, 0],
  ['assertLessOrEqual', [1], 1, 2],
  ['assertNaN', [], NaN, 'a'],
  ['assertPosUnlimited', [], Infinity, -Infinity],
  ['assertNegUnlimited', [], -Infinity, Infinity],
  ['assertInstanceOf', ['Array'], [], {}],
  ['assertThrowError', ['oo'], fail('boom'), () => {}],
  ['assertThrowError', [TypeError], () => null.a, fail('boom')],
  [
    'assertDeepEquals',
    [{ a: new Map([[1, new Set([[2]])]]) }],
    { a: new Map([[1, new Set([[2]])]]) },
    { a: new Map([[1, new Set([[3]])]]) },
  ],
  ['assertDeepEquals', [{ a: 1 }], { a: 1 }, { a: 1, b: undefined }],
  ['assertMatchObj', [{ a: [1] }], { a: [1], b: 2 }, { b: 2 }],
  ['assertPromiseIsPending', [], new Promise(() => {}), Promise.resolve()],
  ['assertPromiseIsResolved', [], Promise.resolve(), new Promise(() => {})],
  ['assertPromiseIsResolvedWith', [{ a: 1 }], Promise.resolve({ a: 1 }), Promise.resolve({ a: 2 })],
  ['assertPromiseIsRejected', [], rejected(1), 1],
  ['assertPromiseIsRejectedWith', [[1]], rejected([1]), rejected([2])],
  [
    'assertPromiseIsRejectedWithError',
    [TypeError, 'a'],
    rejected(new TypeError('a')),
    rejected(new Error('a')),
  ],
])(
  '%s(%j) takes one value and refuses another, and not() turns that round',
  async (name, expected, good, bad) => {
    const passes = async (assertion) => {
      try {
        await assertion[name](...expected);
        return true;
      } catch {
        return false;
      }
    };
    const assertions = [expect(good), expect(bad), expect(good).not(), expect(bad).not()];
    check(await Promise.all(assertions.map(passes))).toEqual([true, false, false, true]);
  },
);

test('a mock answers the arguments that it was given, counts calls, and is put back', () => {
  class Scale {
    weigh(item) {
      return `real ${item}`;
    }
  }
  const [scale, mocker] = [new Scale(), new MockKit()];
  const weigh = mocker.mockFunc(scale, scale.weigh);
  when(weigh)({ kind: 'pear' }).afterReturn(1);
  when(weigh)(ArgumentMatchers.matchRegexs(/^p/)).afterAction((name) => name.length);
  when(weigh)(ArgumentMatchers.anyNumber).afterThrow('too heavy');
  check([{ kind: 'pear' }, 'plum', 'fig'].map((item) => scale.weigh(item))).toEqual([1, 4, 'real fig']);
  check(() => scale.weigh(9)).toThrow('too heavy');
  mocker.verify('weigh', [ArgumentMatchers.anyString]).times(2);
  check(() => mocker.verify('weigh', ['fig']).never()).toThrow('how often weigh was called');
  mocker.ignoreMock(scale, scale.weigh);
  check(scale.weigh('plum')).toBe('real plum');
});
