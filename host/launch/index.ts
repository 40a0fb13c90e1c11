// The host page's script under `same-layer serve`, and in a site from `same-layer build`.
import { aliasUrl } from '../../native-components/base/url-aliases.js';
import type { DeviceName, DeviceOption } from '../screen/devices.js';
import type { App } from '../screen/mount.js';
import { network } from '../web/requests/network/network-settings.js';
import type { RelaySettings } from '../web/requests/network/relay-protocol.js';
import { appStarter, type LoadApp, type StartApp } from './app-starter.js';
import { locateErrorsAt } from './error-places.js';
import { failOnGaps, showFailure } from './failure.js';
import { reloadOnChange } from './live-reload.js';

export interface LaunchSettings {
  title: string;
  /** Whether the app's module is an ArkTS page. */
  arkts: boolean;
  device?: DeviceName;
  inspector?: boolean;
  /** Where the server announces its version, and the one that this page was made from. */
  reload?: { url: string; version: string };
  /** The origin of a server that is proxied under ours. */
  upstream?: string;
  /** Where the server says which source line a stack's frames mean. */
  places?: string;
  /** Whether anything that the app uses and we lack stops it. */
  strict?: boolean;
  relay?: RelaySettings;
}

declare global {
  interface Window {
    /** The app that the host page has mounted. */
    sameLayerApp?: App;
    /** Why there is none. */
    sameLayerError?: string;
  }
}

/** A preset's name, `360x780@3`, or a custom device as JSON. `mount` refuses what is none of them. */
function parseDevice(text: string | null): DeviceOption | undefined {
  if (text?.startsWith('{')) return JSON.parse(text) as DeviceOption;
  const [, width, height, density = 1] = /^([\d.]+)x([\d.]+)(?:@([\d.]+))?$/.exec(text ?? '') ?? [];
  if (width) return { width: Number(width), height: Number(height), density: Number(density) };
  return (text || undefined) as DeviceName | undefined;
}

async function showAppAlone(start: StartApp, device: DeviceOption | undefined): Promise<void> {
  const element = document.body.appendChild(document.createElement('main'));
  element.style.cssText = 'position: fixed; inset: 0; overflow: hidden; background: #fff';
  await start(element, { device });
}

export async function launch(settings: LaunchSettings, load: LoadApp): Promise<void> {
  if (settings.reload) reloadOnChange(settings.reload.url, settings.reload.version);
  if (settings.upstream) aliasUrl(`${settings.upstream}/`, `${location.origin}/`);
  if (settings.places) locateErrorsAt(settings.places);
  if (settings.strict) failOnGaps();
  network.relay = settings.relay;
  const query = new URLSearchParams(location.search);

  const startApp = appStarter(load, settings.arkts);
  const start: StartApp = async (element, options) =>
    (window.sameLayerApp = await startApp(element, options));
  try {
    const device = parseDevice(query.get('device')) ?? settings.device;
    // The test kit asks for its probe, which must see the app from the start.
    if (query.has('probe')) (await import('../devtools/probe/index.js')).installProbe();
    if (!settings.inspector) return await showAppAlone(start, device);
    const { showInspector } = await import('../devtools/inspector/index.js');
    const root = document.body.appendChild(document.createElement('div'));
    await showInspector(root, { title: settings.title, device: device ?? 'phone', start });
  } catch (error) {
    showFailure(error);
  }
}
