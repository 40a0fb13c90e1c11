// What the runner hands to Playwright Test, in another process. All of it is JSON.
import type { Place } from '../server/places.js';

export interface ListedCase {
  /** Its folder of tests, its suites from the outermost, and its own name. */
  readonly path: readonly string[];
  readonly place: Place | undefined;
}

export interface CaseResult {
  readonly status: 'passed' | 'failed' | 'skipped';
  /** Why it failed or was skipped. */
  readonly message: string;
  /** Where it failed, innermost first. */
  readonly places: readonly Place[];
  readonly notes: readonly { readonly kind: 'unsupported' | 'warning'; readonly text: string }[];
  /** The paths of its screenshot, trace and console lines. */
  readonly files: readonly string[];
  /** In ms. */
  readonly duration: number;
}

export const BARE_RESULT: Omit<CaseResult, 'status'> = {
  message: '',
  places: [],
  notes: [],
  files: [],
  duration: 0,
};

export const titleOf = ({ path }: ListedCase): string => path.join(' › ');
