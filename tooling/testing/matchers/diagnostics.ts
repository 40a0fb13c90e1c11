import type { ExpectMatcherState } from '@playwright/test';
import type { TraceEntry } from '../../../host/devtools/trace/format.js';
import { EmbedLocator } from '../embed-locator.js';
import type { TestApp } from '../test-app.js';
import { type MatcherOptions, needAppOrEmbed, type Observation, type Result, runCheck } from './run-check.js';

/** An absence is judged only once the page has loaded and what is under way has been reported. */
async function observeDiagnostics(
  subject: EmbedLocator | TestApp,
  wanted: (entry: TraceEntry) => boolean,
): Promise<{ found: TraceEntry[]; all: TraceEntry[] } | string> {
  const { probe } = subject.context;
  await probe.ask('settle');
  const entries = await subject.events();
  const all = entries.filter(({ kind }) => kind === 'diagnostic');
  const found = all.filter(wanted);
  if (found.length > 0) return { found, all };
  if (subject instanceof EmbedLocator && entries.length === 0)
    return `Nothing is recorded for ${subject.toString()}. ${await probe.ask('explainAbsence', subject.query)}`;
  return (await probe.ask('isLoading')) ? 'A page is still loading.' : { found, all };
}

function listDiagnostics(entries: readonly TraceEntry[]): string {
  const lines = entries.map(
    ({ name, payload }) => `${name}: ${payload['message'] as string} ${payload['cure'] as string}`,
  );
  return lines.join('\n') || 'no diagnostics';
}

/** That nothing has been noted, of the app or of one tag, that works here and would not on a device. */
export function toHaveNoPortabilityDiagnostics(
  this: ExpectMatcherState,
  subject: TestApp | EmbedLocator,
  options?: MatcherOptions,
): Result {
  const name = 'toHaveNoPortabilityDiagnostics';
  needAppOrEmbed(name, subject);
  const observe = async (): Promise<Observation> => {
    const seen = await observeDiagnostics(subject, ({ payload }) => payload['kind'] === 'portability');
    if (typeof seen === 'string') return { holds: undefined, received: seen };
    return { holds: seen.found.length === 0, received: listDiagnostics(seen.found) };
  };
  return runCheck(this, subject, { name, expected: 'no portability diagnostics', options, observe });
}

export function toHaveDiagnostic(
  this: ExpectMatcherState,
  subject: TestApp | EmbedLocator,
  code: string,
  options?: MatcherOptions,
): Result {
  const name = 'toHaveDiagnostic';
  needAppOrEmbed(name, subject);
  const observe = async (): Promise<Observation> => {
    const seen = await observeDiagnostics(subject, (entry) => entry.name === code);
    if (typeof seen === 'string') return { holds: undefined, received: seen };
    return { holds: seen.found.length > 0, received: listDiagnostics(seen.all) };
  };
  return runCheck(this, subject, { name, expected: `the diagnostic ${code}`, options, observe });
}
