// Matchers of what has happened to a tag.
import type { ExpectMatcherState } from '@playwright/test';
import type { TraceReceiver } from '../../../host/devtools/trace/format.js';
import type { NativeEmbedStatus } from '../../../host/web/embeds/embed-events.js';
import type { EmbedLocator } from '../embed-locator.js';
import { lastGesture, lifecycleOf } from '../timeline.js';
import { type MatcherOptions, needEmbed, type Observation, type Result, runCheck } from './run-check.js';

export type LifecycleName = keyof typeof NativeEmbedStatus;

const STATUSES: Record<LifecycleName, true> = {
  CREATE: true,
  UPDATE: true,
  DESTROY: true,
  ENTER_BFCACHE: true,
  LEAVE_BFCACHE: true,
};
const RECEIVERS: Record<TraceReceiver, true> = { component: true, page: true, both: true };

function needOneOf(name: string, given: unknown, allowed: object): void {
  if (typeof given === 'string' && Object.hasOwn(allowed, given)) return;
  throw new TypeError(`${name} knows ${Object.keys(allowed).join(', ')}, not ${JSON.stringify(given)}.`);
}

/**
 * The tag's whole lifecycle so far. A run of UPDATEs counts as one, and a list without any ignores them
 * unless `exact` is set.
 */
export function toHaveLifecycle(
  this: ExpectMatcherState,
  subject: EmbedLocator,
  statuses: readonly LifecycleName[],
  options?: MatcherOptions & { exact?: boolean },
): Result {
  const name = 'toHaveLifecycle';
  needEmbed(name, subject);
  if (!Array.isArray(statuses)) throw new TypeError(`${name} takes a list, such as ['CREATE', 'DESTROY'].`);
  for (const status of statuses) needOneOf(name, status, STATUSES);
  const keepUpdates = options?.exact === true || statuses.includes('UPDATE');
  const show = (names: readonly string[]): string =>
    lifecycleOf(names, keepUpdates).join(' → ') || 'no lifecycle event';
  const expected = show(statuses);
  const { probe } = subject.context;
  const observe = async (): Promise<Observation> => {
    if (statuses.length === 0 && (await probe.ask('isLoading')))
      return { holds: undefined, received: 'A page is still loading.' };
    await probe.ask('settle');
    const names = (await subject.events('lifecycle')).map((entry) => entry.name);
    const received = show(names);
    if (names.length > 0 || statuses.length === 0) return { holds: received === expected, received };
    return { holds: undefined, received: `${received}. ${await probe.ask('explainAbsence', subject.query)}` };
  };
  return runCheck(this, subject, { name, expected, options, observe });
}

/** Who got every event of the tag's latest gesture or click, once that is over. */
export function toHaveGestureConsumedBy(
  this: ExpectMatcherState,
  subject: EmbedLocator,
  receiver: TraceReceiver,
  options?: MatcherOptions,
): Result {
  const name = 'toHaveGestureConsumedBy';
  needEmbed(name, subject);
  needOneOf(name, receiver, RECEIVERS);
  const observe = async (): Promise<Observation> => {
    const { entries, finished } = lastGesture(await subject.events('gesture', 'mouse'));
    if (entries.length === 0)
      return { holds: undefined, received: 'No gesture has reached the tag. Is something covering it?' };
    const steps = entries
      .map((entry) => `${entry.name} → ${entry.receiver}`)
      .filter((step, index, all) => step !== all[index - 1]);
    const holds = finished ? entries.every((entry) => entry.receiver === receiver) : undefined;
    return { holds, received: steps.join(', ') + (finished ? '' : ', and it is not over') };
  };
  return runCheck(this, subject, { name, expected: `every event → ${receiver}`, options, observe });
}
