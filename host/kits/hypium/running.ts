import type { Case, Suite } from './suites.js';

/** A case with its hooks, or one suite's `beforeAll` or `afterAll`. */
export interface Attempt {
  readonly suite: Suite;
  readonly case?: Case;
  /** The first assertion that failed. It counts even if the suite catches it. */
  failure?: Error;
}

/** What `expect` and `SysTestKit` act on. Suites call them with no handle on the run. */
export const running: { attempt?: Attempt } = {};

/** Thrown by a case to skip itself. */
export class SkipError extends Error {
  override readonly name = 'SkipError';
}

export class AssertException extends Error {
  override readonly name = 'AssertException';
}
