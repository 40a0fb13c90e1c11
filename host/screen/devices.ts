/** An emulated screen. */
export interface Device {
  /** In vp. */
  readonly width: number;
  /** In vp. */
  readonly height: number;
  /** Reported px per vp. */
  readonly density: number;
  /** Whether pages lay out by their viewport meta, as on a phone or tablet. */
  readonly mobile: boolean;
}

export const DEVICE_PRESETS = {
  phone: { width: 360, height: 780, density: 3, mobile: true },
  tablet: { width: 1280, height: 800, density: 2, mobile: true },
  desktop: { width: 1280, height: 800, density: 1, mobile: false },
} as const satisfies Record<string, Device>;

export type DeviceName = keyof typeof DEVICE_PRESETS;

/** A screen of any size. `density` defaults to 1 and `mobile` to true. */
export type CustomDevice = Pick<Device, 'width' | 'height'> & Partial<Device>;

export type DeviceOption = DeviceName | CustomDevice;

const LONGEST_SIDE = 10_000;
const DENSITY_RANGE = [0.25, 8] as const;

function checkRange(field: string, value: unknown, least: number, most: number): void {
  if (typeof value === 'number' && value >= least && value <= most) return;
  const given = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new RangeError(`A device's ${field} must be a number from ${least} to ${most}, not ${given}.`);
}

/** Turns `mount`'s `device` option into a device, or throws. With no option, nothing is emulated. */
export function resolveDevice(option: DeviceOption): Device;
export function resolveDevice(option: DeviceOption | undefined): Device | undefined;
export function resolveDevice(option: DeviceOption | undefined): Device | undefined {
  if (option == null) return undefined;
  if (typeof option === 'string') {
    const name = option.toLowerCase();
    if (Object.hasOwn(DEVICE_PRESETS, name)) return DEVICE_PRESETS[name as DeviceName];
    const names = Object.keys(DEVICE_PRESETS).join(', ');
    throw new RangeError(`There is no device "${option}". Use ${names}, or { width, height, density }.`);
  }
  const { width, height, density = 1, mobile = true } = option;
  checkRange('width', width, 1, LONGEST_SIDE);
  checkRange('height', height, 1, LONGEST_SIDE);
  checkRange('density', density, ...DENSITY_RANGE);
  return { width, height, density, mobile };
}
