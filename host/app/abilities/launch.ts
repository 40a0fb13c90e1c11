import type { Application } from '../application.js';
import { project } from '../project.js';
import type { Ability } from './ability.js';

/** How long an ability gets to call `loadContent`. Some first wait for stored settings or the network. */
const PATIENCE_MS = 3000;
/** After a failure, only work that is already under way can still call it. */
const PATIENCE_AFTER_FAILURE_MS = 200;

/** Gives undefined once the ability has loaded a page or ended, and else the reason that it has not. */
async function whyNoPage(ability: Ability): Promise<string | undefined> {
  const cancels: (() => void)[] = [];
  const { app, window } = ability;
  const after = (ms: number, cause: string): Promise<string> =>
    new Promise((resolve) => cancels.push(app.runtime.clock.after(ms, () => resolve(cause))));
  const ended = new Promise<undefined>((resolve) =>
    cancels.push(window.events.subscribe((event) => event === 'destroyed' && resolve(undefined))),
  );
  const cause = await Promise.race([
    window.contentRequested.then(() => undefined),
    ended,
    ability.failed.then((failure) => after(PATIENCE_AFTER_FAILURE_MS, failure)),
    after(PATIENCE_MS, `it did not call loadContent within ${PATIENCE_MS / 1000} s`),
  ]);
  for (const cancel of cancels) cancel();
  return cause;
}

/**
 * Starts the main ability as its icon would, and settles once its page has loaded. If it loads none, the first
 * page opens all the same. It rejects if the page's file fails.
 */
export async function launchMainAbility(app: Application): Promise<void> {
  const ability = await app.startAbility({
    bundleName: project.app.bundleName,
    moduleName: project.modules[0]!.name,
    abilityName: project.start.ability,
    action: 'action.system.home',
    entities: ['entity.system.home'],
  });
  const cause = await whyNoPage(ability);
  app.configuration.explainIfKeptLight();
  const { page } = project.start;
  if (cause && app.abilities.top === ability && !app.runtime.isDisposed) {
    if (!page) throw new Error(`${ability.name} loaded no page, because ${cause}.`);
    app.runtime.diagnostics.report({
      code: 'ability-loaded-no-page',
      kind: 'mistake',
      message: `${ability.name} loaded no page, because ${cause}. ${page} was opened in its place.`,
      cure: 'See that onWindowStageCreate reaches windowStage.loadContent. A device would show an empty window.',
    });
    await ability.window.loadContent({ url: page });
  }
  await app.abilities.top?.window.content;
}
