import type { Page } from '@playwright/test';
import type { Probe, TagQuery, TagState } from '../../host/devtools/probe/types.js';

const RETRY_DELAYS = [20, 50, 100, 250];

/** Calls `attempt` until `isDone` likes its result or the time is up, and gives the last result. 0 has no limit. */
export async function retry<T>(
  attempt: () => Promise<T>,
  isDone: (result: T) => boolean,
  timeout: number,
): Promise<T> {
  const deadline = timeout > 0 ? performance.now() + timeout : Infinity;
  for (let tries = 0; ; tries++) {
    const result = await attempt();
    if (isDone(result) || performance.now() >= deadline) return result;
    await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS[tries] ?? RETRY_DELAYS.at(-1)));
  }
}

export function describeQuery(query: TagQuery): string {
  return `embed(${'id' in query ? JSON.stringify(query.id) : `{ embedId: ${JSON.stringify(query.embedId)} }`})`;
}

/** The Node end of the probe in the app's page. */
export class ProbeClient {
  constructor(readonly page: Page) {}

  async ask<Name extends keyof Probe>(
    name: Name,
    ...args: Parameters<Probe[Name]>
  ): Promise<Awaited<ReturnType<Probe[Name]>>> {
    const reply = await this.page.evaluate(
      async ([method, given]) => {
        const { sameLayerProbe } = window as {
          sameLayerProbe?: Record<string, (...args: unknown[]) => unknown>;
        };
        return sameLayerProbe && { value: await sameLayerProbe[method]!(...given) };
      },
      [name, args] as [string, unknown[]],
    );
    if (!reply) throw new Error('No app is open in this page. Call `await app.open(…)` first.');
    return reply.value as Awaited<ReturnType<Probe[Name]>>;
  }

  /** The one live tag that fits, or else why there is not exactly one. */
  async find(query: TagQuery): Promise<TagState | string> {
    const tags = await this.ask('tags', query);
    if (tags.length === 1) return tags[0]!;
    if (tags.length === 0)
      return `${describeQuery(query)} matches no live tag. ${await this.ask('explainAbsence', query)}`;
    const choices = tags.map(({ embedId }) => describeQuery({ embedId })).join(', ');
    return `${describeQuery(query)} matches ${tags.length} live tags. Choose one: ${choices}.`;
  }
}
