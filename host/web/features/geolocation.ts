import type { FeaturePage } from './feature-page.js';
import { keptAnswers } from './geolocation-permissions.js';

const DENIED = {
  code: 1,
  message: 'User denied Geolocation',
  PERMISSION_DENIED: 1,
  POSITION_UNAVAILABLE: 2,
  TIMEOUT: 3,
} as const;

/** Asks the app before the browser is asked for the position. With no `onGeolocationShow`, the browser decides. */
export function equip(page: FeaturePage): void {
  const { geolocation } = page.window.navigator;
  const kept = keptAnswers(page.web.isIncognito);
  let asking: Promise<boolean> | undefined;
  let isWaiting = false;

  function isAllowed(): Promise<boolean> {
    const { origin, settings } = page;
    const known = settings.geolocationAccess === false ? false : kept.get(origin);
    if (known !== undefined || !settings.onGeolocationShow) return Promise.resolve(known ?? true);
    return (asking ??= new Promise((resolve) => {
      isWaiting = true;
      const invoke = (_origin: string, allow: boolean, retain: boolean): void => {
        isWaiting = false;
        if (retain) kept.set(origin, allow);
        resolve(allow);
      };
      page.tell('onGeolocationShow', { origin, geolocation: { invoke } });
    }));
  }
  page.onClose(() => isWaiting && page.web.tell('onGeolocationHide', undefined));

  const [getPosition, watch, clearWatch] = [
    geolocation.getCurrentPosition.bind(geolocation),
    geolocation.watchPosition.bind(geolocation),
    geolocation.clearWatch.bind(geolocation),
  ];
  /** The browser's id for each of ours, once it has one. */
  const watches = new Map<number, number | undefined>();
  let lastId = 0;
  const ifAllowed = (act: () => void, fail: PositionErrorCallback | null | undefined): void =>
    void isAllowed().then((allowed) => (allowed ? act() : page.window.setTimeout(() => fail?.(DENIED))));
  geolocation.getCurrentPosition = (...args) => ifAllowed(() => getPosition(...args), args[1]);
  geolocation.watchPosition = (...args) => {
    const id = ++lastId;
    watches.set(id, undefined);
    ifAllowed(() => watches.has(id) && watches.set(id, watch(...args)), args[1]);
    return id;
  };
  geolocation.clearWatch = (id) => {
    clearWatch(watches.get(id) ?? 0);
    watches.delete(id);
  };
}
