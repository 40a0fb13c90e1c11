import { BusinessError, INVALID_PARAMETER } from '../../native-components/base/business-error.js';
import { runningApp } from '../app/application.js';
import { systemCall } from '../app/contexts/system-call.js';
import { WINDOW_STATE_ABNORMAL } from '../app/window/app-window.js';

export * from '../app/window/window-enums.js';

/** The window of the ability whose context this is. Any other context gives the one in front. */
function windowOf(context: unknown): object {
  const app = runningApp('window.getLastWindow');
  const ability = app.abilities.all.find((candidate) => candidate.context === context) ?? app.topAbility;
  return ability.windowStage.getMainWindowSync();
}

export const getLastWindow = /* @__PURE__ */ systemCall('getLastWindow', (context: object) => {
  if (!context) throw new BusinessError(INVALID_PARAMETER, 'getLastWindow needs a context.');
  return windowOf(context);
});

/** The name from before API 9. */
export const getTopWindow = /* @__PURE__ */ systemCall('getTopWindow', windowOf);

export function findWindow(name: string): object {
  const ability = runningApp('window.findWindow').abilities.all.find(({ window }) => window.name === name);
  if (!ability) throw new BusinessError(WINDOW_STATE_ABNORMAL, `There is no window "${name}".`);
  return ability.windowStage.getMainWindowSync();
}
