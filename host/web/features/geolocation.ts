import type { FeaturePage } from './feature-page.js';
import { keptAnswers } from './geolocation-permissions.js';
import { appHolds, POSITION_DENIED, refuseForLackOf } from './protected-resources.js';

/** Asks the app before the browser is asked for the position. */
export function equip(page: FeaturePage): void {
  const { geolocation } = page.window.navigator;
  const kept = keptAnswers(page.web.isIncognito);
  let asking: Promise<boolean> | undefined;
  let isWaiting = false;

  function isAllowed(): Promise<boolean> {
    const { origin, settings } = page;
    const known = settings.geolocationAccess === false ? false : kept.get(origin);
    if (known !== undefined || !settings.onGeolocationShow)
      return Promise.resolve(known ?? refuseForLackOf(page.web, 'onGeolocationShow'));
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
    void isAllowed().then((allowed) =>
      allowed && appHolds(page.web, 'APPROXIMATELY_LOCATION')
        ? act()
        : page.window.setTimeout(() => fail?.(POSITION_DENIED)),
    );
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
