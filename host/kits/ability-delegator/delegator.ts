import {
  BusinessError,
  INVALID_PARAMETER,
  NOT_SUPPORTED,
} from '../../../native-components/base/business-error.js';
import type { Ability } from '../../app/abilities/ability.js';
import { runningApp } from '../../app/application.js';
import type { Want } from '../../app/abilities/want.js';
import { project } from '../../app/project.js';
import { testHost } from '../../app/testing/test-host.js';
import { partOf } from '../../arkts/missing.js';
import { asyncForm } from '../support/async-form.js';

export enum AbilityLifecycleState {
  UNINITIALIZED = 0,
  CREATE = 1,
  FOREGROUND = 2,
  BACKGROUND = 3,
  DESTROY = 4,
}

/** Besides its names, it has callbacks such as `onAbilityCreate`. */
interface AbilityMonitor extends Record<string, unknown> {
  abilityName: string;
  moduleName?: string;
}

const FAILED = 16000100;
const DEFAULT_WAIT = 5000;
const STATES = {
  initial: AbilityLifecycleState.CREATE,
  foreground: AbilityLifecycleState.FOREGROUND,
  background: AbilityLifecycleState.BACKGROUND,
  destroyed: AbilityLifecycleState.DESTROY,
};

const watches = ({ abilityName, moduleName }: AbilityMonitor, { name, declared }: Ability): boolean =>
  declared !== undefined && name === abilityName && (!moduleName || moduleName === declared.module.name);

/** The Want of `aa start -a ABILITY -b BUNDLE`, the one shell command that makes sense here. */
function wantOfCommand(command: string): Want {
  if (!/^\s*aa\s+start\b/.test(command)) {
    const cure = 'There is no shell here. Only "aa start" is understood.';
    throw new BusinessError(NOT_SUPPORTED, `The shell command "${command}" is not supported by same-layer.`, {
      cure,
    });
  }
  const flag = (name: string): string | undefined => new RegExp(`\\s-${name}\\s+(\\S+)`).exec(command)?.[1];
  return {
    bundleName: flag('b') ?? project.app.bundleName,
    abilityName: flag('a'),
    moduleName: flag('m'),
    uri: flag('U'),
    action: flag('A'),
  };
}

/** What a suite uses to start abilities and to follow them. */
export function createDelegator(): object {
  const app = runningApp('getAbilityDelegator');
  const monitors = new Set<AbilityMonitor>();
  app.lifecycle.subscribe((event, ability) => {
    for (const monitor of [...monitors].filter((one) => watches(one, ability))) {
      const callback = monitor[event] as ((ability: unknown) => void) | undefined;
      app.runtime.diagnostics.guard(`AbilityMonitor.${event}`, () =>
        callback?.call(monitor, ability.instance),
      );
    }
  });
  const abilityOf = (instance: unknown): Ability => {
    const ability = app.abilities.all.find((one) => one.instance === instance);
    if (!ability) throw new BusinessError(FAILED, 'That is not a running ability.');
    return ability;
  };
  const addMonitor = (monitor: AbilityMonitor): void => {
    if (typeof monitor?.abilityName !== 'string')
      throw new BusinessError(INVALID_PARAMETER, 'An AbilityMonitor needs an abilityName.');
    monitors.add(monitor);
  };
  const removeMonitor = (monitor: AbilityMonitor): void => void monitors.delete(monitor);
  const startAbility = async (want: Want): Promise<void> => {
    await app.startAbility(want);
  };
  const print = (message: string): void => console.info(message);

  function waitForAbility(monitor: AbilityMonitor, timeout = DEFAULT_WAIT): Promise<unknown> {
    addMonitor(monitor);
    const running = app.abilities.all.find((ability) => ability.instance && watches(monitor, ability));
    if (running) return Promise.resolve(running.instance);
    return new Promise((resolve, reject) => {
      const stop = app.lifecycle.subscribe(
        (event, ability) =>
          event === 'onAbilityCreate' && watches(monitor, ability) && (stop(), resolve(ability.instance)),
      );
      app.runtime.clock.after(
        timeout,
        () => (
          stop(),
          reject(new BusinessError(FAILED, `${monitor.abilityName} did not start within ${timeout} ms.`))
        ),
      );
    });
  }

  return partOf('@kit.TestKit', 'AbilityDelegator', {
    addAbilityMonitor: asyncForm(addMonitor),
    addAbilityMonitorSync: addMonitor,
    removeAbilityMonitor: asyncForm(removeMonitor),
    removeAbilityMonitorSync: removeMonitor,
    waitAbilityMonitor: asyncForm(waitForAbility),
    getAppContext: () => app.context,
    getAbilityState: (instance: unknown) =>
      STATES[app.abilities.all.find((one) => one.instance === instance)?.state ?? 'destroyed'],
    // The ability that a build tool generates for a test has no code of the app's.
    getCurrentTopAbility: asyncForm(() => app.topAbility.instance ?? { context: app.topAbility.context }),
    startAbility: asyncForm(startAbility),
    doAbilityForeground: asyncForm((instance: unknown) => abilityOf(instance).show()),
    doAbilityBackground: asyncForm((instance: unknown) => abilityOf(instance).minimize()),
    executeShellCommand: asyncForm(async (command: string) => {
      await startAbility(wantOfCommand(command));
      return { stdResult: 'start ability successfully.\n', exitCode: 0 };
    }),
    print: asyncForm(print),
    printSync: print,
    finishTest: asyncForm((message: string) =>
      testHost().finished({ message: `finishTest was called: ${message}`, stack: new Error().stack ?? '' }),
    ),
  });
}
