import { project } from '../app/project.js';
import { currentTraits } from '../app/resources/traits.js';
import { appSandbox } from '../sandbox/app-sandbox.js';
import { generateRandomUUID } from './util/index.js';

const NAME = 'same-layer';
/** The API level that the device has, unless the project asks for a later one. */
const LEAST_API = 20;
const VERSION = { majorVersion: 6, seniorVersion: 0, featureVersion: 0, buildVersion: 0 };
const OS_VERSION = /* @__PURE__ */ Object.values(VERSION).join('.');

const apiLevel = (): number => Math.max(LEAST_API, project.sdk.target ?? 0, project.sdk.compatible ?? 0);

/** It is one object, not a list of exports, because some of its values follow the device that the user chooses. */
export default {
  get deviceType(): string {
    return currentTraits().deviceType;
  },
  manufacture: NAME,
  brand: NAME,
  marketName: NAME,
  productSeries: NAME,
  productModel: NAME,
  productModelAlias: NAME,
  softwareModel: NAME,
  hardwareModel: NAME,
  hardwareProfile: 'default',
  bootloaderVersion: 'bootloader',
  abiList: 'arm64-v8a',
  securityPatchTag: 'default',
  displayVersion: `OpenHarmony ${OS_VERSION}`,
  incrementalVersion: 'default',
  osReleaseType: 'Release',
  osFullName: `OpenHarmony-${OS_VERSION}`,
  ...VERSION,
  get sdkApiVersion(): number {
    return apiLevel();
  },
  firstApiVersion: 1,
  get versionId(): string {
    return [
      this.deviceType,
      NAME,
      NAME,
      NAME,
      this.osFullName,
      NAME,
      NAME,
      apiLevel(),
      'default',
      'default',
    ].join('/');
  },
  buildType: 'default',
  buildUser: 'default',
  buildHost: 'default',
  buildTime: 'default',
  buildRootHash: 'default',
  distributionOSName: 'OpenHarmony',
  distributionOSVersion: OS_VERSION,
  distributionOSApiVersion: VERSION.majorVersion * 10_000,
  distributionOSApiName: '',
  distributionOSReleaseType: 'Release',
  performanceClass: 0,
  // These three need permissions that only system apps get.
  serial: '',
  udid: '',
  diskSN: '',
  /** It stays the same until the app is reset. */
  get ODID(): string {
    const sandbox = appSandbox();
    if (!sandbox.setting('odid')) sandbox.setSetting('odid', generateRandomUUID());
    return sandbox.setting('odid') as string;
  },
};
