import { type Device, DEVICE_PRESETS, type DeviceName } from '../../screen/devices.js';
import { sameValue } from '../../../native-components/base/snapshot.js';
import { button, h, select, toggle } from './dom.js';

export interface ToolbarActions {
  setDevice(device: Device | undefined): void;
  setMouseAsFinger(on: boolean): void;
  restart(): void;
}

const PRESET_LABELS: Record<DeviceName, string> = { phone: 'Phone', tablet: 'Tablet', desktop: 'Desktop' };

/** The controls for the device and the page's own look. `first` is the device at the start. */
export function toolbar(first: Device | undefined, actions: ToolbarActions): HTMLElement {
  const preset = Object.entries(DEVICE_PRESETS).find(([, device]) => sameValue(device, first))?.[0];
  const devices: Record<string, Device | undefined> = { ...DEVICE_PRESETS, custom: first };
  let isRotated = false;
  const apply = (): void => {
    const device = devices[choice.value];
    rotate.disabled = !device;
    actions.setDevice(
      device && isRotated ? { ...device, width: device.height, height: device.width } : device,
    );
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
    { disabled: !first },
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
