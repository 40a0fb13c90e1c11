// The host page's script under `same-layer serve`, and in a site from `same-layer build`.
import { aliasUrl } from '../../native-components/base/url-aliases.js';
import { runtimeOf } from '../../native-components/context/ui-context.js';
import { project } from '../app/project.js';
import { localesOf } from '../app/resources/resource-configuration.js';
import type { DeviceName, DeviceOption } from '../screen/devices.js';
import type { App, MountOptions } from '../screen/mount.js';
import { checkSettings, type SystemSettings } from '../screen/system-settings.js';
import { network } from '../web/requests/network/network-settings.js';
import type { RelaySettings } from '../web/requests/network/relay-protocol.js';
import { appStarter, type LoadApp, type StartApp } from './app-starter.js';
import { locateErrorsAt } from './error-places.js';
import { failOnGaps, showFailure } from './failure.js';
import { reloadOnChange } from './live-reload.js';
import { describeForResuming, keepForReload, takeResumption } from './resume.js';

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
  /** Where the server hands out several of its files at once. */
  fileBatchUrl?: string;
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

/** Such as `?colorMode=dark&language=zh-CN&orientation=landscape`. */
function parseSettings(query: URLSearchParams): SystemSettings {
  const given = ['colorMode', 'language', 'orientation'].map((name) => [name, query.get(name) ?? undefined]);
  return checkSettings(Object.fromEntries(given) as SystemSettings);
}

async function showAppAlone(start: StartApp, options: MountOptions): Promise<void> {
  const element = document.body.appendChild(document.createElement('main'));
  element.style.cssText = 'position: fixed; inset: 0; overflow: hidden; background: #fff';
  await start(element, options);
}

export async function launch(settings: LaunchSettings, load: LoadApp): Promise<void> {
  const resumption = takeResumption();
  // While a mistake keeps the app from starting, what was open before it waits for the next save.
  const remember = (app = window.sameLayerApp): void =>
    keepForReload(app ? describeForResuming(runtimeOf(app.uiContext)) : resumption);
  if (settings.reload) reloadOnChange(settings.reload.url, settings.reload.version, remember);
  if (settings.upstream) aliasUrl(`${settings.upstream}/`, `${location.origin}/`);
  if (settings.places) locateErrorsAt(settings.places);
  if (settings.strict) failOnGaps();
  network.relay = settings.relay;
  network.fileBatchUrl = settings.fileBatchUrl;
  const query = new URLSearchParams(location.search);

  const startApp = appStarter(load, settings.arkts);
  const start: StartApp = async (element, options) =>
    (window.sameLayerApp = await startApp(
      element,
      options,
      window.sameLayerApp ? undefined : resumption?.open,
    ));
  try {
    const device = parseDevice(query.get('device')) ?? settings.device;
    const system = resumption?.settings ?? parseSettings(query);
    // The test kit asks for its probe, which must see the app from the start.
    if (query.has('probe')) (await import('../devtools/probe/index.js')).installProbe();
    if (!settings.inspector) return await showAppAlone(start, { device, ...system });
    const { showInspector } = await import('../devtools/inspector/index.js');
    const root = document.body.appendChild(document.createElement('div'));
    await showInspector(root, {
      title: settings.title,
      device: resumption ? (resumption.device ?? undefined) : (device ?? 'phone'),
      settings: system,
      languages: () => localesOf(project.resources),
      start,
    });
  } catch (error) {
    showFailure(error);
  }
}
