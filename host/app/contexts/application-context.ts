import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { VirtualDevice } from '../../screen/virtual-device.js';
import type { Hooks } from '../abilities/instantiate.js';
import type { Application } from '../application.js';
import type { ColorMode } from './app-configuration.js';
import { createContext } from './context.js';
import { systemCall, systemCalls } from './system-call.js';

const EVENTS = ['abilityLifecycle', 'environment', 'applicationStateChange'];

/** The `ApplicationContext`: what concerns the whole app, whichever ability asks. */
export function createApplicationContext(app: Application): object {
  const { runtime, configuration } = app;
  const observers = new Map<number, { type: string; hooks: Hooks }>();
  let lastId = 0;
  const tell = (type: string, hook: string, ...args: unknown[]): void => {
    for (const observer of [...observers.values()])
      if (observer.type === type)
        runtime.diagnostics.guard(`${type}: ${hook}`, () => observer.hooks[hook]?.(...args));
  };

  let isInFront = false;
  app.lifecycle.subscribe((event, ability) => {
    tell(
      'abilityLifecycle',
      event,
      ability.instance,
      ...(event.includes('WindowStage') ? [ability.windowStage] : []),
    );
    if (event !== 'onAbilityForeground' && event !== 'onAbilityBackground') return;
    if (isInFront === (app.abilities.foreground !== undefined)) return;
    isInFront = !isInFront;
    tell('applicationStateChange', isInFront ? 'onApplicationForeground' : 'onApplicationBackground');
  });
  configuration.updated.subscribe(() =>
    tell('environment', 'onConfigurationUpdated', configuration.describe()),
  );

  function on(type: string, hooks: Hooks): number {
    if (!EVENTS.includes(type))
      throw new BusinessError(
        INVALID_PARAMETER,
        `"${type}" is not an event of ApplicationContext: ${EVENTS.join(', ')}.`,
      );
    observers.set(++lastId, { type, hooks });
    return lastId;
  }

  /** Takes the id that `on` gave, the callback itself, or nothing for all of that type. */
  function off(type: string, which?: number | Hooks): void {
    for (const [id, observer] of observers)
      if (observer.type === type && [undefined, id, observer.hooks].includes(which)) observers.delete(id);
  }

  const endAll = async (): Promise<void> => {
    await Promise.all(app.abilities.all.map((ability) => app.abilities.terminate(ability)));
  };
  const describeProcess = (): object => ({
    pid: 1,
    uid: 20010001,
    processName: app.project.app.bundleName,
    bundleNames: [app.project.app.bundleName],
    state: runtime.service(VirtualDevice).isForeground ? 1 : 3,
  });
  return createContext(() => app, undefined, {
    on,
    off: systemCall('off', off),
    setColorMode: (mode: ColorMode) => configuration.setColorMode(mode),
    setLanguage: (language: string) => configuration.setLanguage(language),
    setFontSizeScale: (scale: number) => configuration.setFontSizeScale(scale),
    getCurrentAppCloneIndex: () => 0,
    ...systemCalls({
      killAllProcesses: endAll,
      getRunningProcessInformation: () => [describeProcess()],
    }),
  });
}
