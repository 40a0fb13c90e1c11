import type { Diagnostics } from '../../../../native-components/base/diagnostics.js';
import type { RelaySettings } from './relay-protocol.js';

/** Like a base URL, these belong to the host page, so every app in it shares them. */
interface NetworkSettings {
  /** Only `same-layer serve` has a relay. */
  relay?: RelaySettings;
  fileBatchUrl?: string;
  /** The project has a module.json5, and none asks for `ohos.permission.INTERNET`. */
  lacksInternetPermission?: boolean;
}

export const network: NetworkSettings = {};

/** The function by which the test kit's `app.route` hears of requests. */
export const ROUTE_BINDING = 'sameLayerRoute';

export const hasTestRoutes = (): boolean => ROUTE_BINDING in globalThis;

export const isHttp = (url: string): boolean => /^https?:/i.test(url);

const originOf = (url: string): string => new URL(url.replace(/^ws/i, 'http')).origin;

export const isNamedToRelay = (url: string): boolean => network.relay?.allow.includes(originOf(url)) ?? false;

/** The relay has the last word, since only it knows whether a name leads to a public address. */
export const mayRelay = (url: string): boolean =>
  isNamedToRelay(url) || network.relay?.allow.includes('*') === true;

/** The remedy for a server that the relay may not reach, with the flag to copy. */
export function allowingCure(url: string): string {
  const flag = `--allow ${originOf(url)}`;
  return network.relay
    ? `If you trust that server, start with ${flag} or list it under "allow" in the config file. A test can answer for it with app.route.`
    : `Only \`same-layer serve ${flag}\` can relay that server.`;
}

/** Call it for each request that a device would send to a server. */
export function noteInternetUse(diagnostics: Pick<Diagnostics, 'report'>): void {
  if (!network.lacksInternetPermission) return;
  diagnostics.report({
    code: 'internet-permission-missing',
    kind: 'portability',
    message: 'The app uses the network without ohos.permission.INTERNET. A device refuses all its requests.',
    cure: 'Add { "name": "ohos.permission.INTERNET" } to requestPermissions in module.json5.',
  });
}
