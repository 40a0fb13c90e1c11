import { type Device, DEVICE_PRESETS, type DeviceName } from '../../screen/devices.js';
import { type Orientation, orientationOf } from '../../screen/virtual-device.js';
import { sameValue } from '../../../native-components/base/snapshot.js';
import { button, h, select, toggle } from './dom.js';

export interface ToolbarActions {
  /** `orientation` is how it is held. */
  setDevice(device: Device | undefined, orientation: Orientation | undefined): void;
  setMouseAsFinger(on: boolean): void;
  restart(): void;
}

const PRESET_LABELS: Record<DeviceName, string> = { phone: 'Phone', tablet: 'Tablet', desktop: 'Desktop' };

/** The controls for the device and the page's own look. `first` and `held` are how it starts. */
export function toolbar(
  first: Device | undefined,
  held: Orientation | undefined,
  actions: ToolbarActions,
): HTMLElement {
  const preset = Object.entries(DEVICE_PRESETS).find(([, device]) => sameValue(device, first))?.[0];
  const devices: Record<string, Device | undefined> = { ...DEVICE_PRESETS, custom: first };
  let isRotated = Boolean(first && held && held !== orientationOf(first));
  const apply = (): void => {
    const device = devices[choice.value];
    rotate.disabled = !device;
    const isWide = device && (orientationOf(device) === 'landscape') !== isRotated;
    actions.setDevice(device, device && (isWide ? 'landscape' : 'portrait'));
  };
  const custom = first && !preset && { custom: `${first.width} × ${first.height}` };
  const choice = select('Device', { ...PRESET_LABELS, ...custom, none: 'No device' }, apply);
  choice.value = preset ?? (first ? 'custom' : 'none');
  const rotate = toggle(
    'Rotate',
    (on) => {
      isRotated = on;
      apply();
    },
    { disabled: !first, 'aria-pressed': String(isRotated) },
  );
  const finger = toggle('Mouse as finger', (on) => actions.setMouseAsFinger(on), {
    title: 'Drag to scroll; hold Shift to pinch',
  });
  const theme = select('Theme', { 'light dark': 'System theme', light: 'Light', dark: 'Dark' }, (scheme) => {
    theme.closest<HTMLElement>('.inspector')!.style.colorScheme = scheme;
  });
  return h(
    'div',
    { class: 'toolbar' },
    choice,
    rotate,
    finger,
    button('Restart', () => actions.restart()),
    theme,
  );
}
