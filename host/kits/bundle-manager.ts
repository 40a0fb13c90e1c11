import { BusinessError } from '../../native-components/base/business-error.js';
import { findAbility } from '../app/abilities/want.js';
import { applicationInfo, hapModuleInfo } from '../app/contexts/bundle-info.js';
import { findModule, project, resourcesSeenBy } from '../app/project.js';
import { declaredPermissions, isGranted } from '../app/system/permissions.js';
import { asyncForm } from './support/async-form.js';
import { checkInteger, checkString } from './support/parameters.js';

export enum BundleFlag {
  GET_BUNDLE_INFO_DEFAULT = 0,
  GET_BUNDLE_INFO_WITH_APPLICATION = 0x1,
  GET_BUNDLE_INFO_WITH_HAP_MODULE = 0x2,
  GET_BUNDLE_INFO_WITH_ABILITY = 0x4,
  GET_BUNDLE_INFO_WITH_EXTENSION_ABILITY = 0x8,
  GET_BUNDLE_INFO_WITH_REQUESTED_PERMISSION = 0x10,
  GET_BUNDLE_INFO_WITH_METADATA = 0x20,
  GET_BUNDLE_INFO_WITH_DISABLE = 0x40,
  GET_BUNDLE_INFO_WITH_SIGNATURE_INFO = 0x80,
  GET_BUNDLE_INFO_WITH_MENU = 0x100,
  GET_BUNDLE_INFO_WITH_ROUTER_MAP = 0x200,
  GET_BUNDLE_INFO_WITH_SKILL = 0x800,
}

export enum PermissionGrantState {
  PERMISSION_DENIED = -1,
  PERMISSION_GRANTED = 0,
}

export enum LaunchType {
  SINGLETON = 0,
  MULTITON = 1,
  SPECIFIED = 2,
}

export enum ModuleType {
  ENTRY = 1,
  FEATURE = 2,
  SHARED = 3,
}

export enum BundleType {
  APP = 0,
  ATOMIC_SERVICE = 1,
}

const [NO_SUCH_MODULE, NO_SUCH_ABILITY, NO_PROFILE, SCHEME_NOT_LISTED] = [
  17700002, 17700003, 17700024, 17700056,
];

/** The lists that stay empty unless their flag is given, at whatever depth they are. */
const LISTS_BY_FLAG: Record<string, BundleFlag> = {
  hapModulesInfo: BundleFlag.GET_BUNDLE_INFO_WITH_HAP_MODULE,
  abilitiesInfo: BundleFlag.GET_BUNDLE_INFO_WITH_ABILITY,
  reqPermissionDetails: BundleFlag.GET_BUNDLE_INFO_WITH_REQUESTED_PERMISSION,
  permissionGrantStates: BundleFlag.GET_BUNDLE_INFO_WITH_REQUESTED_PERMISSION,
  metadata: BundleFlag.GET_BUNDLE_INFO_WITH_METADATA,
  metadataArray: BundleFlag.GET_BUNDLE_INFO_WITH_METADATA,
  skills: BundleFlag.GET_BUNDLE_INFO_WITH_SKILL,
};

/** As on a device, what `flags` does not ask for is null or empty. */
export function getBundleInfoForSelfSync(flags: number): object {
  checkInteger(flags, 'bundleFlags');
  const { app, modules, sdk } = project;
  const permissions = declaredPermissions();
  // Nothing here is signed.
  const signatureInfo = { appId: `${app.bundleName}_`, fingerprint: '', appIdentifier: '' };
  const info = {
    name: app.bundleName,
    vendor: app.vendor ?? '',
    versionCode: app.versionCode,
    versionName: app.versionName,
    minCompatibleVersionCode: app['minCompatibleVersionCode'] ?? app.versionCode,
    targetVersion: sdk.target ?? sdk.compatible ?? 0,
    appInfo: flags & BundleFlag.GET_BUNDLE_INFO_WITH_APPLICATION ? applicationInfo() : null,
    hapModulesInfo: modules.filter(({ type }) => type !== 'har').map(hapModuleInfo),
    reqPermissionDetails: permissions,
    permissionGrantStates: permissions.map(({ name }) =>
      isGranted(name) ? PermissionGrantState.PERMISSION_GRANTED : PermissionGrantState.PERMISSION_DENIED,
    ),
    signatureInfo: flags & BundleFlag.GET_BUNDLE_INFO_WITH_SIGNATURE_INFO ? signatureInfo : null,
    appIndex: 0,
  };
  const asFlagged = (key: string, value: unknown): unknown =>
    Object.hasOwn(LISTS_BY_FLAG, key) && !(flags & LISTS_BY_FLAG[key]!) ? [] : value;
  return JSON.parse(JSON.stringify(info, asFlagged)) as object;
}

export function getProfileByAbilitySync(
  moduleName: string,
  abilityName: string,
  metadataName?: string,
): string[] {
  const module = findModule(checkString(moduleName, 'moduleName'));
  if (!module) throw new BusinessError(NO_SUCH_MODULE, `The specified module is not found: ${moduleName}.`);
  const ability = module.settings?.abilities?.find(({ name }) => name === abilityName);
  if (!ability)
    throw new BusinessError(NO_SUCH_ABILITY, `The specified ability is not found: ${abilityName}.`);
  const { base } = resourcesSeenBy(module).resources;
  const profiles = (ability.metadata ?? [])
    .filter(({ name }) => !metadataName || name === metadataName)
    .map(({ resource }) => base?.[`app.profile.${resource?.replace('$profile:', '')}`])
    .filter((profile) => typeof profile === 'string');
  if (profiles.length === 0) throw new BusinessError(NO_PROFILE, `${abilityName} has no such profile.`);
  return profiles;
}

/** No other app is installed, so only the app's own links can be opened. */
export function canOpenLink(link: string): boolean {
  const scheme = checkString(link, 'link').replace(/:.*/s, '');
  if (!(project.modules[0]?.settings?.['querySchemes'] as string[] | undefined)?.includes(scheme))
    throw new BusinessError(
      SCHEME_NOT_LISTED,
      `The scheme "${scheme}" is not in the querySchemes of module.json5.`,
    );
  return findAbility({ action: 'ohos.want.action.viewData', uri: link }) !== undefined;
}

export const getBundleInfoForSelf = asyncForm(getBundleInfoForSelfSync);
export const getProfileByAbility = asyncForm(getProfileByAbilitySync);
