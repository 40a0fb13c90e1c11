import { BusinessError } from '../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../native-components/base/missing-methods.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import { applicationInfo } from '../app/contexts/bundle-info.js';
import { project } from '../app/project.js';
import { referenceIn } from '../app/resources/look-up.js';
import { $r } from '../app/resources/references.js';
import {
  declaredPermissions,
  groupOf,
  isDeclared,
  isGranted,
  PERMISSION_PREFIX,
  rememberChoice,
  reportUndeclared,
  userChoices,
} from '../app/system/permissions.js';
import { askTest } from '../app/system/questions.js';
import { logSystemCall } from '../app/system/system-log.js';
import { asyncForm } from './support/async-form.js';
import { checkInteger, checkParameter, checkString } from './support/parameters.js';

export enum GrantStatus {
  PERMISSION_DENIED = -1,
  PERMISSION_GRANTED = 0,
}

export enum PermissionStatus {
  DENIED = -1,
  GRANTED = 0,
  NOT_DETERMINED = 1,
  INVALID = 2,
  RESTRICTED = 3,
}

const [INVALID_VALUE, ALREADY_GRANTED] = [12100001, 12100011];
const [PRECISE, APPROXIMATE, IN_BACKGROUND] = [
  'LOCATION',
  'APPROXIMATELY_LOCATION',
  'LOCATION_IN_BACKGROUND',
].map((name) => PERMISSION_PREFIX + name) as [string, string, string];

/** Follows a reference such as `$string:app_name`. */
function textOf(written: string | undefined): string | undefined {
  const name = written && referenceIn(written);
  return name ? String($r(name).value ?? '') || undefined : written;
}

/** Undefined if the user closed the dialog without choosing. */
function askUser(group: string, permissions: string[]): Promise<boolean | undefined> {
  const reason = declaredPermissions().find(
    ({ name, reason }) => reason && permissions.includes(name),
  )?.reason;
  return new Promise((resolve) =>
    activeRuntime('requestPermissionsFromUser').context.showAlertDialog({
      title: `Allow ${textOf(project.app.label) ?? 'this app'} to use ${group}?`,
      message: textOf(reason) ?? permissions.join(', '),
      autoCancel: false,
      cancel: () => resolve(undefined),
      buttons: [
        { value: 'Deny', action: () => resolve(false) },
        { value: 'Allow', action: () => resolve(true) },
      ],
    }),
  );
}

/** The dialogs of two requests come one after the other. */
let lastRequest: Promise<unknown> = Promise.resolve();

/** Shows a dialog for each group of the permissions that `shouldAsk` picks, and gives those that it asked about. */
function askInTurn(
  permissions: readonly string[],
  shouldAsk: (permission: string) => boolean,
): Promise<string[]> {
  const request = lastRequest.then(async () => {
    const asked = permissions.filter((permission) => groupOf(permission) && shouldAsk(permission));
    for (const group of new Set(asked.map(groupOf))) {
      const members = asked.filter((permission) => groupOf(permission) === group);
      const isAllowed =
        (await askTest('permission', { permissions: members })) ?? (await askUser(group!, members));
      logSystemCall('permission', { permissions: members, isAllowed: isAllowed ?? false });
      if (isAllowed !== undefined) rememberChoice(members, isAllowed);
    }
    return asked;
  });
  lastRequest = request.catch(() => {});
  return request;
}

function checkRequest(context: unknown, permissions: string[], caller: string): void {
  checkParameter(typeof context === 'object' && context !== null, 'context must be a Context');
  checkParameter(Array.isArray(permissions) && permissions.length > 0, 'permissionList must not be empty');
  for (const permission of permissions)
    if (!isDeclared(checkString(permission, 'A permission'))) reportUndeclared(permission, caller);
}

/** The precise location needs the approximate one, and no dialog grants the location in the background. */
function isValidRequest(permission: string, permissions: string[]): boolean {
  if (!isDeclared(permission) || (permission === IN_BACKGROUND && !isGranted(permission))) return false;
  return (
    permission !== PRECISE ||
    isGranted(APPROXIMATE) ||
    (permissions.includes(APPROXIMATE) && isDeclared(APPROXIMATE))
  );
}

const statusOf = (permission: string): GrantStatus =>
  isGranted(permission) ? GrantStatus.PERMISSION_GRANTED : GrantStatus.PERMISSION_DENIED;

class AtManager {
  static {
    nameMissingMethods(this, 'AtManager');
  }

  readonly checkAccessToken = asyncForm((token: number, permission: string) =>
    this.checkAccessTokenSync(token, permission),
  );
  readonly verifyAccessToken = this.checkAccessToken;

  /** As on a device, the user is asked about a permission once. */
  readonly requestPermissionsFromUser = asyncForm((context: unknown, permissions: string[]) => {
    checkRequest(context, permissions, 'requestPermissionsFromUser');
    const isValid = (permission: string): boolean => isValidRequest(permission, permissions);
    return askInTurn(permissions, (permission) => isValid(permission) && !(permission in userChoices())).then(
      (asked) => ({
        permissions: [...permissions],
        authResults: permissions.map((permission) =>
          isValid(permission) ? statusOf(permission) : PermissionStatus.INVALID,
        ),
        dialogShownResults: permissions.map((permission) => asked.includes(permission)),
      }),
    );
  });

  /** Asks again about what the user denied. */
  readonly requestPermissionOnSetting = asyncForm(async (context: unknown, permissions: string[]) => {
    checkRequest(context, permissions, 'requestPermissionOnSetting');
    if (
      !permissions.every(
        (name) => isDeclared(name) && groupOf(name) && groupOf(name) === groupOf(permissions[0]!),
      )
    )
      throw new BusinessError(
        INVALID_VALUE,
        'Invalid parameter. The permissions must be declared, and of one group.',
      );
    if (permissions.every(isGranted))
      throw new BusinessError(ALREADY_GRANTED, 'All the permissions have been granted.');
    await askInTurn(permissions, (permission) => !isGranted(permission));
    return permissions.map(statusOf);
  });

  checkAccessTokenSync(token: number, permission: string): GrantStatus {
    if (checkInteger(token, 'tokenID') === 0 || checkString(permission, 'permissionName') === '')
      throw new BusinessError(
        INVALID_VALUE,
        'Invalid parameter. The tokenID is 0, or the permissionName is empty.',
      );
    return token === applicationInfo()['accessTokenId']
      ? statusOf(permission)
      : GrantStatus.PERMISSION_DENIED;
  }

  verifyAccessTokenSync(token: number, permission: string): GrantStatus {
    return this.checkAccessTokenSync(token, permission);
  }

  getSelfPermissionStatus(permission: string): PermissionStatus {
    if (!isDeclared(checkString(permission, 'permissionName'))) return PermissionStatus.INVALID;
    if (isGranted(permission)) return PermissionStatus.GRANTED;
    return permission in userChoices() ? PermissionStatus.DENIED : PermissionStatus.NOT_DETERMINED;
  }
}

export const createAtManager = (): AtManager => new AtManager();
