// The device is on Wi-Fi while the browser is online, and has no network otherwise.
import { BusinessError } from '../../native-components/base/business-error.js';
import { Listeners } from '../../native-components/base/listeners.js';
import { guardInActiveApp } from '../../native-components/tree/report-to-app.js';
import { requirePermission } from '../app/system/permissions.js';
import { asyncForm } from './support/async-form.js';
import { checkFunction, checkParameter } from './support/parameters.js';

export enum NetBearType {
  BEARER_CELLULAR = 0,
  BEARER_WIFI = 1,
  BEARER_BLUETOOTH = 2,
  BEARER_ETHERNET = 3,
  BEARER_VPN = 4,
}

export enum NetCap {
  NET_CAPABILITY_MMS = 0,
  NET_CAPABILITY_NOT_METERED = 11,
  NET_CAPABILITY_INTERNET = 12,
  NET_CAPABILITY_NOT_VPN = 15,
  NET_CAPABILITY_VALIDATED = 16,
  NET_CAPABILITY_PORTAL = 17,
  NET_CAPABILITY_CHECKING_CONNECTIVITY = 31,
}

interface NetHandle {
  netId: number;
}

interface NetSpecifier {
  netCapabilities?: { bearerTypes?: NetBearType[] };
}

const WIFI_ID = 100;
const [INVALID_VALUE, NOT_REGISTERED, REGISTERED_ALREADY] = [2100001, 2101007, 2101008];

function isOnline(caller: string): boolean {
  requirePermission('GET_NETWORK_INFO', `connection.${caller}`);
  return navigator.onLine;
}

export const hasDefaultNetSync = (): boolean => isOnline('hasDefaultNet');
/** With no network, the handle's id is 0. */
export const getDefaultNetSync = (): NetHandle => ({ netId: isOnline('getDefaultNet') ? WIFI_ID : 0 });
export const getAllNetsSync = (): NetHandle[] => (isOnline('getAllNets') ? [{ netId: WIFI_ID }] : []);

export function isDefaultNetMeteredSync(): boolean {
  isOnline('isDefaultNetMetered');
  return false;
}

function checkHandle(handle: NetHandle, caller: string): void {
  checkParameter(typeof handle?.netId === 'number', 'netHandle must be a NetHandle');
  if (!isOnline(caller) || handle.netId !== WIFI_ID)
    throw new BusinessError(INVALID_VALUE, `Invalid parameter value: there is no network ${handle.netId}.`);
}

export function getNetCapabilitiesSync(handle: NetHandle): object {
  checkHandle(handle, 'getNetCapabilities');
  return {
    // 0 says that the bandwidth is not known.
    linkUpBandwidthKbps: 0,
    linkDownBandwidthKbps: 0,
    networkCap: [
      NetCap.NET_CAPABILITY_NOT_METERED,
      NetCap.NET_CAPABILITY_INTERNET,
      NetCap.NET_CAPABILITY_NOT_VPN,
      NetCap.NET_CAPABILITY_VALIDATED,
    ],
    bearerTypes: [NetBearType.BEARER_WIFI],
  };
}

export const hasDefaultNet = asyncForm(hasDefaultNetSync);
export const getDefaultNet = asyncForm(getDefaultNetSync);
export const getAllNets = asyncForm(getAllNetsSync);
export const isDefaultNetMetered = asyncForm(isDefaultNetMeteredSync);
export const getNetCapabilities = asyncForm(getNetCapabilitiesSync);

class NetConnection {
  private readonly listeners = new Listeners();
  private registration: AbortController | undefined;

  constructor(private readonly wantsWifi: boolean) {}

  /** The network as it is now is announced first. */
  readonly register = asyncForm(() => {
    isOnline('NetConnection.register');
    if (this.registration) throw new BusinessError(REGISTERED_ALREADY, 'The callback already exists.');
    const { signal } = (this.registration = new AbortController());
    for (const event of ['online', 'offline'])
      addEventListener(event, () => this.wantsWifi && this.announce('netLost'), { signal });
    setTimeout(() => signal.aborted || this.announce('netUnavailable'));
  });

  readonly unregister = asyncForm(() => {
    if (!this.registration) throw new BusinessError(NOT_REGISTERED, 'The callback does not exist.');
    this.registration.abort();
    this.registration = undefined;
  });

  on(type: string, callback: () => void): void {
    this.listeners.add(type, checkFunction(callback, 'callback'));
  }

  private announce(whenOffline: 'netLost' | 'netUnavailable'): void {
    const netHandle = { netId: WIFI_ID };
    const tell = (type: string, ...args: unknown[]): void =>
      guardInActiveApp(`NetConnection.on('${type}')`, () => this.listeners.call(type, args));
    if (!navigator.onLine || !this.wantsWifi)
      return tell(whenOffline, ...(whenOffline === 'netLost' ? [netHandle] : []));
    tell('netAvailable', netHandle);
    tell('netCapabilitiesChange', { netHandle, netCap: getNetCapabilitiesSync(netHandle) });
  }
}

export function createNetConnection(specifier?: NetSpecifier): NetConnection {
  const bearers = specifier?.netCapabilities?.bearerTypes ?? [];
  return new NetConnection(bearers.length === 0 || bearers.includes(NetBearType.BEARER_WIFI));
}
