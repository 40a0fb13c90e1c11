import { Signal } from '../base/signal.js';
import type { Runtime } from './runtime.js';

export enum ScrollEventType {
  SCROLL_START = 0,
  SCROLL_STOP = 1,
}

export enum TabContentState {
  ON_SHOW = 0,
  ON_HIDE = 1,
}

export enum RouterPageState {
  ABOUT_TO_APPEAR = 0,
  ABOUT_TO_DISAPPEAR = 1,
  ON_PAGE_SHOW = 2,
  ON_PAGE_HIDE = 3,
  ON_BACK_PRESS = 4,
}

/** What components tell `UIObserver` by `announce`. */
export const ANNOUNCED = [
  'scrollEvent',
  'tabContentUpdate',
  'routerPageUpdate',
  'willClick',
  'didClick',
  'beforePanStart',
  'afterPanStart',
  'beforePanEnd',
  'afterPanEnd',
] as const;

export class Observations {
  readonly announced = new Signal<[type: string, args: readonly unknown[]]>();
}

/** `args` is called only in an app that has an observer. */
export function announce(
  runtime: Runtime,
  type: (typeof ANNOUNCED)[number],
  args: () => readonly unknown[],
): void {
  runtime.existingService(Observations)?.announced.emit(type, args());
}
