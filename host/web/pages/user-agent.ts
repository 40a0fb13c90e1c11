import type { Device } from '../../screen/devices.js';

const ENGINE = 'AppleWebKit/537.36 (KHTML, like Gecko) Chrome/114.0.0.0 Safari/537.36 ArkWeb/4.1.6.1';
/** In vp. A handheld whose shorter side reaches this is a tablet. */
const TABLET_SIDE = 600;

/** ArkWeb's user agent on the emulated device, or the browser's own while there is none. */
export function defaultUserAgent(device: Device | undefined): string {
  if (!device) return navigator.userAgent;
  const isPhone = device.mobile && Math.min(device.width, device.height) < TABLET_SIDE;
  const type = isPhone ? 'Phone' : device.mobile ? 'Tablet' : 'PC';
  return `Mozilla/5.0 (${type}; OpenHarmony 5.0) ${ENGINE}${isPhone ? ' Mobile' : ''}`;
}

/** What the controller's static methods have set for every Web. */
export const appUserAgents: { all?: string; readonly byHost: Map<string, string> } = { byHost: new Map() };

export const appUserAgentFor = (url: string): string | undefined =>
  (appUserAgents.byHost.size > 0 && URL.canParse(url)
    ? appUserAgents.byHost.get(new URL(url).hostname)
    : undefined) ?? appUserAgents.all;
