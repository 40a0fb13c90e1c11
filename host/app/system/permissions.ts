import { BusinessError } from '../../../native-components/base/business-error.js';
import { reportToActiveApp } from '../../../native-components/tree/report-to-app.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { project } from '../project.js';

export const PERMISSION_PREFIX = 'ohos.permission.';
const [SETTING, PERMISSION_DENIED] = ['permissions', 201];

/**
 * The permissions that the user must grant, by what the dialog calls them. One dialog asks for a whole group.
 * A device grants the others as it installs the app.
 */
const USER_GRANT_GROUPS: Record<string, readonly string[]> = {
  'your location': ['APPROXIMATELY_LOCATION', 'LOCATION', 'LOCATION_IN_BACKGROUND'],
  'the camera': ['CAMERA'],
  'the microphone': ['MICROPHONE'],
  'your calendar': ['READ_CALENDAR', 'WRITE_CALENDAR', 'READ_WHOLE_CALENDAR', 'WRITE_WHOLE_CALENDAR'],
  'your contacts': ['READ_CONTACTS', 'WRITE_CONTACTS'],
  'your photos and videos': ['READ_IMAGEVIDEO', 'WRITE_IMAGEVIDEO', 'MEDIA_LOCATION'],
  'your music and audio': ['READ_AUDIO', 'WRITE_AUDIO'],
  'your files': ['READ_MEDIA', 'WRITE_MEDIA', 'READ_DOCUMENT', 'WRITE_DOCUMENT'],
  'your folders': [
    'READ_WRITE_DOWNLOAD_DIRECTORY',
    'READ_WRITE_DOCUMENTS_DIRECTORY',
    'READ_WRITE_DESKTOP_DIRECTORY',
  ],
  'the clipboard': ['READ_PASTEBOARD'],
  'nearby devices': ['ACCESS_BLUETOOTH', 'ACCESS_NEARLINK', 'DISTRIBUTED_DATASYNC'],
  'your fitness data': ['ACTIVITY_MOTION'],
  'your health data': ['READ_HEALTH_DATA'],
  'your advertising identifier': ['APP_TRACKING_CONSENT'],
  'pictures of the screen': ['CUSTOM_SCREEN_CAPTURE'],
};

export const groupOf = (permission: string): string | undefined =>
  Object.keys(USER_GRANT_GROUPS).find((group) =>
    USER_GRANT_GROUPS[group]!.some((name) => PERMISSION_PREFIX + name === permission),
  );

export const declaredPermissions = (): { name: string; reason?: string; moduleName: string }[] =>
  project.modules.flatMap(({ name, settings }) =>
    (settings?.requestPermissions ?? []).map((declared) => ({ ...declared, moduleName: name })),
  );

/** A bare page or module has no module.json5 to declare anything in, so it may ask for anything. */
export const isDeclared = (permission: string): boolean =>
  project.modules.every(({ settings }) => !settings) ||
  declaredPermissions().some(({ name }) => name === permission);

/** What the user has answered, by permission. It is kept until the app is reset. */
export const userChoices = (): Record<string, boolean> => ({
  ...(appSandbox().setting(SETTING) as object | undefined),
});

export function rememberChoice(permissions: readonly string[], isAllowed: boolean): void {
  const choices = Object.fromEntries(permissions.map((permission) => [permission, isAllowed]));
  appSandbox().setSetting(SETTING, { ...userChoices(), ...choices });
}

export const isGranted = (permission: string): boolean =>
  isDeclared(permission) && (groupOf(permission) === undefined || userChoices()[permission] === true);

export function reportUndeclared(permission: string, caller: string): void {
  reportToActiveApp({
    code: 'permission-not-declared',
    kind: 'mistake',
    message: `${caller} was refused, because module.json5 does not declare ${permission}.`,
    cure: `Add { "name": "${permission}" } to requestPermissions in module.json5.`,
  });
}

/** Throws the device's error 201 unless the app has the permission. `name` is without its prefix. */
export function requirePermission(name: string, caller: string): void {
  const permission = PERMISSION_PREFIX + name;
  if (isGranted(permission)) return;
  if (!isDeclared(permission)) reportUndeclared(permission, caller);
  throw new BusinessError(PERMISSION_DENIED, `Permission denied. ${caller} needs ${permission}.`);
}
