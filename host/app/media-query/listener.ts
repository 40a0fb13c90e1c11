import { markRaw } from '@vue/reactivity';
import { describeError } from '../../../native-components/base/diagnostics.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { DeviceTraits } from '../resources/traits.js';
import { matchesCondition, type MediaFeatures } from './conditions.js';

type Callback = (result: { matches: boolean; media: string }) => void;

function featuresOf(runtime: Runtime): MediaFeatures {
  const { density } = runtime;
  const [width, height] = [runtime.screen.width * density, runtime.screen.height * density];
  const { colorMode, deviceType } = runtime.service(DeviceTraits).current;
  return {
    width,
    height,
    'device-width': width,
    'device-height': height,
    resolution: density,
    orientation: width > height ? 'landscape' : 'portrait',
    'device-type': deviceType,
    'round-screen': false,
    'dark-mode': colorMode === 'dark',
  };
}

/** A `MediaQueryListener`. As on a device, a callback hears the first result too, and then each change. */
export function matchMedia(runtime: Runtime, media: string): object {
  const stops = new Map<Callback, () => void>();
  function matches(): boolean {
    try {
      return matchesCondition(String(media), featuresOf(runtime));
    } catch (error) {
      const message = `The media query "${media}" never matches. ${describeError(error)}`;
      const cure = "Write it like '(orientation: landscape)' or '(320vp <= width < 600vp)'.";
      runtime.diagnostics.report({ code: 'bad-value', kind: 'mistake', message, cure });
      return false;
    }
  }
  function on(_type: 'change', callback: Callback): void {
    if (stops.has(callback)) return;
    let last: boolean | undefined;
    const report = (): void => {
      if (!stops.has(callback) || last === matches()) return;
      const result = { matches: (last = matches()), media };
      runtime.diagnostics.guard("A media query's callback", () => callback(result));
    };
    const later = (): void => runtime.afterLayout(report);
    const subscriptions = [
      runtime.screenChanged.subscribe(later),
      runtime.configuration.changed.subscribe(later),
    ];
    stops.set(callback, () => subscriptions.forEach((stop) => stop()));
    later();
  }
  function off(_type: 'change', callback?: Callback): void {
    for (const listener of callback ? [callback] : [...stops.keys()]) {
      stops.get(listener)?.();
      stops.delete(listener);
    }
  }
  return markRaw({
    media,
    get matches() {
      return matches();
    },
    on,
    off,
  });
}
