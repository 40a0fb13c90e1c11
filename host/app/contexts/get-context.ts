import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import { hostOf, Struct } from '../../arkts/struct.js';
import type { Ability } from '../abilities/ability.js';
import { Application, runningApp } from '../application.js';
import { project } from '../project.js';
import { eventHubBeforeMount } from './ability-context.js';
import { createContext } from './context.js';

/** The ability whose page a component is in. */
function abilityOf(app: Application, component: unknown): Ability | undefined {
  if (!(component instanceof Struct) || app.abilities.all.length < 2) return undefined;
  let root = hostOf(component);
  while (root.parentHost) root = root.parentHost;
  return app.abilities.all.find(({ window }) =>
    window.pages.visits.some(({ struct }) => struct && hostOf(struct) === root),
  );
}

/** ArkTS's `getContext`: that of the component's ability, or else of the one in front. */
export function getContext(component?: unknown): object {
  const app = activeRuntimeIfAny()?.service(Application);
  if (!app) {
    const moduleName = project.modules[0]?.name ?? 'entry';
    return createContext(() => runningApp('getApplicationContext'), moduleName, {
      eventHub: eventHubBeforeMount(),
    });
  }
  // An AbilityStage runs before there is an ability.
  if (app.hasAbilities && !app.abilities.top) return app.context;
  return (abilityOf(app, component) ?? app.topAbility).context;
}
