// The camera, the microphone, the screen and the position. A page gets them only through the app.
import type { ControlledWeb } from '../controller/attachment.js';
import type { PageWindow } from '../pages/page-window.js';

export const POSITION_DENIED = {
  code: 1,
  message: 'User denied Geolocation',
  PERMISSION_DENIED: 1,
  POSITION_UNAVAILABLE: 2,
  TIMEOUT: 3,
} as const;

/** A project replaces this. An app that is mounted without one has no permissions to lack. */
export const appPermissions = { has: (_permission: string): boolean => true };

/** Tells the developer why a page was refused, and gives false. */
export function refuseForLackOf(web: ControlledWeb, callback: string): false {
  const message = `the page made a request that only ${callback} can grant, and that is not set.`;
  web.node.report('page-request-refused', message, `Set ${callback}, and grant the request in it.`);
  return false;
}

/** An app cannot hand a page what it does not have itself. */
export function appHolds(web: ControlledWeb, name: string): boolean {
  const permission = `ohos.permission.${name}`;
  if (appPermissions.has(permission)) return true;
  web.node.report(
    'page-request-refused',
    `the page's request needs ${permission}, which the app does not have.`,
    'Declare it in module.json5, and ask for it with requestPermissionsFromUser first.',
  );
  return false;
}

/** Refuses a document's requests until the feature that asks the app is on. The feature wraps these guards. */
export function guardProtectedResources(
  web: ControlledWeb,
  window: PageWindow,
  isOn: (feature: 'capture' | 'geolocation') => boolean,
): void {
  const { geolocation, mediaDevices } = window.navigator as Partial<Navigator>;
  const callbacks = { getUserMedia: 'onPermissionRequest', getDisplayMedia: 'onScreenCaptureRequest' };
  for (const method of ['getUserMedia', 'getDisplayMedia'] as const) {
    const ask = mediaDevices?.[method]?.bind(mediaDevices);
    if (!mediaDevices || !ask) continue;
    mediaDevices[method] = (options?: object) =>
      isOn('capture') || refuseForLackOf(web, callbacks[method])
        ? ask(options)
        : window.Promise.reject(new window.DOMException('Permission denied', 'NotAllowedError'));
  }
  if (!geolocation) return;
  for (const method of ['getCurrentPosition', 'watchPosition'] as const) {
    const ask = geolocation[method].bind(geolocation);
    const guarded = (...args: Parameters<Geolocation['watchPosition']>): number | void => {
      if (isOn('geolocation') || refuseForLackOf(web, 'onGeolocationShow')) return ask(...args);
      window.setTimeout(() => args[1]?.(POSITION_DENIED));
      return method === 'watchPosition' ? 0 : undefined;
    };
    Reflect.set(geolocation, method, guarded);
  }
}
