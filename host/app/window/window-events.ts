import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { sameValue } from '../../../native-components/base/snapshot.js';
import { reportUnsupported } from '../../arkts/missing.js';
import { VirtualDevice } from '../../screen/virtual-device.js';
import type { AppWindow, WindowEvent } from './app-window.js';
import { AvoidAreaType, RectChangeReason, WindowEventType } from './window-enums.js';
import { avoidArea, screenRect } from './window-geometry.js';

type Callback = (value: unknown) => void;
/** Starts sending one kind of event, until the returned function is called. */
export type EventSource = (send: Callback) => () => void;

/** For what never happens on this device, which has one display, no soft keyboard and no other windows. */
const never: EventSource = () => () => {};

/** `on` and `off` over these sources. `owner` names the object in messages. */
export function eventMethods(window: AppWindow, owner: string, sources: Record<string, EventSource>): object {
  const listening: { type: string; callback: Callback; stop: () => void }[] = [];
  const off = (type: string, callback?: Callback): void => {
    for (const entry of listening.filter(
      (other) => other.type === type && (callback ?? other.callback) === other.callback,
    )) {
      entry.stop();
      listening.splice(listening.indexOf(entry), 1);
    }
  };
  const on = (type: string, ...rest: unknown[]): void => {
    const callback = rest.at(-1) as Callback;
    if (typeof callback !== 'function')
      throw new BusinessError(INVALID_PARAMETER, `${owner}.on needs a callback.`);
    if (!Object.hasOwn(sources, type))
      return reportUnsupported(
        'unsupported-api',
        `${owner}.on('${type}') is not supported by same-layer, and never calls back.`,
      );
    off(type, callback);
    const send: Callback = (value) =>
      window.runtime.diagnostics.guard(`${owner}.on('${type}')`, () => callback(value));
    listening.push({ type, callback, stop: sources[type]!(send) });
  };
  window.events.subscribe((event) => {
    if (event === 'destroyed') queueMicrotask(() => listening.splice(0).forEach(({ stop }) => stop()));
  });
  return { on, off };
}

/** Sends the member of an enum that is named after each of the window's events, where it has one. */
export function lifecycleSource(
  window: AppWindow,
  values: Record<string, unknown>,
  prefix = '',
): EventSource {
  return (send) =>
    window.events.subscribe((event: WindowEvent) => {
      const value = values[prefix + event.toUpperCase()];
      if (value !== undefined) send(value);
    });
}

export function windowEventSources(window: AppWindow): Record<string, EventSource> {
  const { runtime } = window;
  /** Sends each of the values that has changed with the screen or the bars. */
  const watch =
    (read: () => unknown[]): EventSource =>
    (send) => {
      let last = read();
      const check = (): void => {
        const [before, now] = [last, read()];
        last = now;
        now.forEach((value, index) => sameValue(value, before[index]) || send(value));
      };
      const stops = [
        runtime.screenChanged.subscribe(check),
        runtime.service(VirtualDevice).changed.subscribe(check),
      ];
      return () => stops.forEach((stop) => stop());
    };
  const bars = [AvoidAreaType.TYPE_SYSTEM, AvoidAreaType.TYPE_NAVIGATION_INDICATOR];
  return {
    windowSizeChange: watch(() => [{ width: screenRect(runtime).width, height: screenRect(runtime).height }]),
    windowRectChange: watch(() => [{ rect: screenRect(runtime), reason: RectChangeReason.UNDEFINED }]),
    avoidAreaChange: watch(() => bars.map((type) => ({ type, area: avoidArea(runtime, type) }))),
    systemAvoidAreaChange: watch(() => [avoidArea(runtime, AvoidAreaType.TYPE_SYSTEM)]),
    systemDensityChange: watch(() => [runtime.density]),
    windowEvent: lifecycleSource(window, WindowEventType, 'WINDOW_'),
    windowVisibilityChange: lifecycleSource(window, { SHOWN: true, HIDDEN: false }),
    keyboardHeightChange: never,
    keyboardDidShow: never,
    keyboardDidHide: never,
    windowStatusChange: never,
    displayIdChange: never,
    touchOutside: never,
    screenshot: never,
  };
}
