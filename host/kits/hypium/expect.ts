import { type Matcher, MATCHERS, show, type Verdict } from './matchers.js';
import { AssertException, running } from './running.js';

export type Assertion = Record<string, (...expected: never[]) => unknown>;

/** The suite's own matcher. It is known by its function's name. */
export type CustomMatcher = (actual: unknown, expected: unknown) => Verdict;

export const customMatchers = new Map<string, CustomMatcher>();

export function expect(actual?: unknown): Assertion {
  // A late assertion marks the case that was running when `expect` was called.
  const { attempt } = running;
  let [isNegated, note] = [false, ''];

  function check(name: string, matcher: Matcher, expected: never[]): Promise<void> | void {
    // Made now, since the stack of the call is gone once a promise has been looked at.
    const error = new AssertException();
    const judge = (result: boolean | Verdict): void => {
      const { pass, message } = typeof result === 'boolean' ? ({ pass: result } as Verdict) : result;
      if (pass !== isNegated) return;
      const call = `expect(${show(actual)})${isNegated ? '.not()' : ''}.${name}(${expected.map(show).join(', ')})`;
      error.message = [`${call} failed.`, message, note].filter(Boolean).join(' ');
      if (attempt) attempt.failure ??= error;
      throw error;
    };
    const result = matcher(actual as never, ...expected);
    return result instanceof Promise ? result.then(judge) : judge(result);
  }

  const assertion: Assertion = {
    not: () => ((isNegated = true), assertion),
    message: (text: string) => ((note = text), assertion),
  };
  for (const [name, matcher] of [...Object.entries<Matcher>(MATCHERS), ...customMatchers])
    assertion[name] = (...expected) => check(name, matcher, expected);
  return assertion;
}
