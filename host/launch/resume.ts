// A save reloads the host page. This carries the open pages and the device's settings across that.
import type { Runtime } from '../../native-components/tree/runtime.js';
import { describeOpenPages, type OpenPages } from '../app/pages/open-pages.js';
import type { Device } from '../screen/devices.js';
import type { SystemSettings } from '../screen/system-settings.js';
import { VirtualDevice } from '../screen/virtual-device.js';

export interface Resumption {
  readonly open: OpenPages;
  readonly settings: SystemSettings;
  /** Null where nothing was emulated. */
  readonly device: Device | null;
}

const KEY = 'same-layer:resume';

export function describeForResuming(runtime: Runtime): Resumption {
  const { model, held } = runtime.service(VirtualDevice);
  const { colorMode, language } = runtime.configuration.system;
  return {
    open: describeOpenPages(runtime),
    settings: { colorMode, language, orientation: held },
    device: model ?? null,
  };
}

/** Where storage is full or switched off, the app only starts afresh. */
export function keepForReload(resumption: Resumption | undefined): void {
  try {
    if (resumption) sessionStorage.setItem(KEY, JSON.stringify(resumption));
  } catch (error) {
    console.warn('[same-layer] The open pages cannot be kept across this reload.', error);
  }
}

/** Gives it only once, so that a reload by hand starts the app afresh. */
export function takeResumption(): Resumption | undefined {
  try {
    const text = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return text ? (JSON.parse(text) as Resumption) : undefined;
  } catch {
    return undefined;
  }
}
