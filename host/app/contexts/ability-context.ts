import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import type { Ability } from '../abilities/ability.js';
import { OtherApps } from '../abilities/other-apps.js';
import { type AbilityResult, findAbility, NO_SUCH_ABILITY, type Want } from '../abilities/want.js';
import { project } from '../project.js';
import type { ColorMode } from './app-configuration.js';
import { abilityInfo, hapModuleInfo } from './bundle-info.js';
import { createContext, createEventHub } from './context.js';
import { systemCall, systemCalls } from './system-call.js';

interface OpenLinkOptions {
  appLinkingOnly?: boolean;
  parameters?: Record<string, unknown>;
}

let earlyEventHub: object | undefined;

/** For a bare page's module that listens as it loads, before any app is mounted. The next bare app takes it over. */
export const eventHubBeforeMount = (): object => (earlyEventHub ??= createEventHub());

/** The app may catch a refusal and carry on, so it is reported too. */
async function reportingRefusals<T>({ app }: Ability, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof BusinessError && cause.code === NO_SUCH_ABILITY) {
      const cure = 'Give the bundleName of app.json5, and the name of an ability in module.json5.';
      app.runtime.diagnostics.report({
        code: 'no-such-ability',
        kind: 'mistake',
        message: cause.message,
        cure,
      });
    }
    throw cause;
  }
}

function start(ability: Ability, want: Want, needsResult: boolean): Promise<AbilityResult | undefined> {
  const { abilities, runtime } = ability.app;
  return reportingRefusals(ability, async () => {
    const declared = findAbility(want);
    if (!declared) return runtime.service(OtherApps).open(want, needsResult);
    if (!needsResult) return abilities.start(declared, want).then(() => undefined);
    return new Promise((resolve, reject) => abilities.start(declared, want, resolve).catch(reject));
  });
}

/** Unlike the other calls, its callback hears the result, while its promise settles on the start. */
async function openLink(
  ability: Ability,
  uri: string,
  options?: OpenLinkOptions,
  callback?: unknown,
): Promise<void> {
  if (!URL.canParse(uri))
    throw new BusinessError(INVALID_PARAMETER, `openLink needs a whole address, not "${uri}".`);
  const want: Want = {
    uri,
    action: 'ohos.want.action.viewData',
    entities: /^https?:/i.test(uri) ? ['entity.system.browsable'] : [],
    parameters: { ...options?.parameters, ...(options?.appLinkingOnly && { appLinkingOnly: true }) },
  };
  if (typeof callback !== 'function') await start(ability, want, false);
  else void systemCall('openLink', () => start(ability, want, true))(callback as () => void);
}

/** The `UIAbilityContext`. */
export function createAbilityContext(ability: Ability): object {
  const { app, declared } = ability;
  const module = declared?.module ?? project.modules[0];
  const eventHub = (!declared && earlyEventHub) || createEventHub();
  earlyEventHub = undefined;
  let isTerminating = false;
  const terminate = (result?: AbilityResult): void => {
    // A bare page could not be started again, so it only leaves the screen.
    if (!declared) return ability.minimize();
    isTerminating = true;
    void app.abilities.terminate(ability, result && (JSON.parse(JSON.stringify(result)) as AbilityResult));
  };
  return createContext(() => app, module?.name ?? 'entry', {
    eventHub,
    abilityInfo: module && abilityInfo(declared ?? { module, settings: { name: ability.name } }),
    currentHapModuleInfo: module && hapModuleInfo(module),
    get config() {
      return app.configuration.describe();
    },
    get windowStage() {
      return ability.windowStage;
    },
    isTerminating: () => isTerminating,
    setColorMode: (mode: ColorMode) => app.configuration.setColorMode(mode),
    openLink: (uri: string, options?: OpenLinkOptions, callback?: unknown) =>
      openLink(ability, uri, options, callback),
    ...systemCalls({
      startAbility: (want: Want) => start(ability, want, false),
      startAbilityForResult: (want: Want) => start(ability, want, true),
      terminateSelf: () => terminate(),
      terminateSelfWithResult: terminate,
      moveAbilityToBackground: () => ability.minimize(),
      showAbility: () => ability.show(),
    }),
  });
}
