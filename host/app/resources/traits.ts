import { shallowRef } from '@vue/reactivity';
import { DEFAULT_SETTINGS } from '../../../native-components/base/configuration.js';
import { sameValue } from '../../../native-components/base/snapshot.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { browserLanguage } from '../../screen/system-settings.js';

/** What decides which folder a resource comes from. The values are spelled as in the folders' names. */
export interface Traits {
  readonly language: string;
  readonly colorMode: 'light' | 'dark';
  readonly direction: 'vertical' | 'horizontal';
  readonly deviceType: string;
  /** One of `DPI_BY_NAME`. */
  readonly dpi: number;
}

export const DPI_BY_NAME: Readonly<Record<string, number>> = {
  sdpi: 120,
  mdpi: 160,
  ldpi: 240,
  xldpi: 320,
  xxldpi: 480,
  xxxldpi: 640,
};

/** In vp. A mobile screen whose shorter side is less is a phone's. */
const TABLET_SIDE = 600;

function traitsOf({ configuration, screen, device }: Runtime): Traits {
  const { language, colorMode } = configuration.current;
  const classes = Object.values(DPI_BY_NAME);
  const mobileType = device && Math.min(device.width, device.height) >= TABLET_SIDE ? 'tablet' : 'phone';
  return {
    language,
    colorMode,
    direction: screen.width > screen.height ? 'horizontal' : 'vertical',
    deviceType: device?.mobile === false ? '2in1' : mobileType,
    dpi: classes.find((most) => screen.density * DPI_BY_NAME['mdpi']! <= most) ?? classes.at(-1)!,
  };
}

/** One app's traits. A build that reads them runs again when one changes. */
export class DeviceTraits {
  private readonly latest;

  constructor(runtime: Runtime) {
    let last = traitsOf(runtime);
    this.latest = shallowRef(last);
    const update = (): void => {
      const next = traitsOf(runtime);
      if (!sameValue(last, next)) this.latest.value = last = next;
    };
    runtime.screenChanged.subscribe(update);
    runtime.configuration.changed.subscribe(update);
  }

  get current(): Traits {
    return this.latest.value;
  }
}

/** Those of the running app. A module may read a resource as it loads, before there is one. */
export function currentTraits(): Traits {
  return (
    activeRuntimeIfAny()?.service(DeviceTraits).current ?? {
      language: browserLanguage(),
      colorMode: DEFAULT_SETTINGS.colorMode,
      direction: 'vertical',
      deviceType: 'phone',
      dpi: DPI_BY_NAME['mdpi']!,
    }
  );
}
