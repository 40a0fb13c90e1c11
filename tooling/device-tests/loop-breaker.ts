import type { Page } from '@playwright/test';
import { deferred, orNothing } from './waiting.js';

/** Ends the script that keeps the page from answering, and gives its stack. Undefined if the page does answer. */
export type LoopBreaker = () => Promise<string | undefined>;

/** In ms. */
const ANSWER_LIMIT = 1000;

/** Call it before the page loads: a debugger cannot be turned on while a script runs. */
export async function loopBreakerFor(page: Page): Promise<LoopBreaker> {
  const devtools = await page.context().newCDPSession(page);
  const urls = new Map<string, string>();
  let paused: ReturnType<typeof deferred<string>> | undefined;
  devtools.on('Debugger.scriptParsed', ({ scriptId, url }) => url && urls.set(scriptId, url));
  devtools.on('Debugger.paused', ({ callFrames }) => {
    const frames = callFrames.map(
      ({ location: at }) => `${urls.get(at.scriptId)}:${at.lineNumber + 1}:${(at.columnNumber ?? 0) + 1}`,
    );
    // A pause that we did not ask for is the app's own `debugger` statement.
    void orNothing(devtools.send('Debugger.resume', { terminateOnResume: paused !== undefined })).then(() =>
      paused?.resolve(frames.join('\n')),
    );
  });
  await devtools.send('Debugger.enable');
  return async () => {
    if (
      await orNothing(
        page.evaluate(() => true),
        ANSWER_LIMIT,
      )
    )
      return undefined;
    paused = deferred();
    await orNothing(devtools.send('Debugger.pause'));
    return (await orNothing(paused.promise)) ?? '';
  };
}
