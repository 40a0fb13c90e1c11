import type { Rgba } from '../../native-components/base/color.js';
import { Signal } from '../../native-components/base/signal.js';
import { sameValue } from '../../native-components/base/snapshot.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import type { Device } from './devices.js';

export type Orientation = 'portrait' | 'landscape';

export interface SystemBar {
  readonly isShown: boolean;
  readonly background?: Rgba | undefined;
  /** Of its text and icons. Without it they follow the color mode. */
  readonly content?: Rgba | undefined;
}

/** What the window in front asks of the device. */
export interface WindowRequests {
  /** Set while the window does not turn with the device. */
  readonly orientation: Orientation | undefined;
  readonly statusBar: SystemBar;
  readonly navigationIndicator: SystemBar;
}

/** In vp. */
export const BAR_HEIGHTS = { statusBar: 36, navigationIndicator: 28 } as const;

export const orientationOf = ({ width, height }: Pick<Device, 'width' | 'height'>): Orientation =>
  width > height ? 'landscape' : 'portrait';

/** The device round one app: how it is held, its bars, and whether the app is in front. It touches no DOM. */
export class VirtualDevice {
  /** Fires after any of its members has changed. */
  readonly changed = new Signal();
  /** Fires when the user leaves the app or comes back to it, but not when the app leaves by itself. */
  readonly switched = new Signal<[isForeground: boolean]>();
  isForeground = true;
  /** Undefined for an app that has no ability, and so no window to lay out round bars. */
  requests: WindowRequests | undefined;
  /** The device as it is made. Undefined when nothing is emulated. */
  model: Device | undefined;
  /** How the user holds it. Undefined is as it is made. */
  held: Orientation | undefined;

  constructor(private readonly runtime: Runtime) {}

  /** The emulated screen, turned as the app sees it. */
  get screen(): Device | undefined {
    const { model } = this;
    const orientation = (model?.mobile ? this.requests?.orientation : undefined) ?? this.held;
    if (!model || !orientation || orientation === orientationOf(model)) return model;
    return { ...model, width: model.height, height: model.width };
  }

  /** Whether the screen is a quarter turn from the way that the device is made. */
  get isTurned(): boolean {
    return this.screen !== this.model;
  }

  /** In vp, and 0 for a bar that is hidden or that the device does not have. */
  barHeight(bar: keyof typeof BAR_HEIGHTS): number {
    return this.model?.mobile && this.requests?.[bar].isShown ? BAR_HEIGHTS[bar] : 0;
  }

  setModel(model: Device | undefined): void {
    this.model = model;
    this.update();
  }

  hold(orientation: Orientation | undefined): void {
    this.held = orientation;
    this.update();
  }

  request(requests: WindowRequests): void {
    if (sameValue(requests, this.requests)) return;
    this.requests = requests;
    this.update();
  }

  /** What the user does. The app hears of it. */
  switchTo(isForeground: boolean): void {
    if (isForeground === this.isForeground) return;
    this.setForeground(isForeground);
    this.switched.emit(isForeground);
  }

  setForeground(isForeground: boolean): void {
    this.isForeground = isForeground;
    this.runtime.hostScene.visible = isForeground;
    this.changed.emit();
  }

  private update(): void {
    const { runtime, screen } = this;
    if (screen && !sameValue(screen, runtime.device)) runtime.setScreen(screen, screen);
    this.changed.emit();
  }
}
