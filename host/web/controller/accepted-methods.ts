import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { reportToActiveApp } from '../../../native-components/tree/report-to-app.js';
import { absoluteUrl } from './app-requests.js';
import { webOf } from './attachment.js';
import { ContentMethods } from './content-methods.js';
import { checkType } from './web-errors.js';

export enum RenderProcessMode {
  SINGLE = 0,
  MULTIPLE = 1,
}

export enum SecureDnsMode {
  OFF = 0,
  AUTO = 1,
  SECURE_ONLY = 2,
}

export enum PressureLevel {
  MEMORY_PRESSURE_LEVEL_MODERATE = 1,
  MEMORY_PRESSURE_LEVEL_CRITICAL = 2,
}

export enum OfflineResourceType {
  IMAGE = 0,
  CSS = 1,
  CLASSIC_JS = 2,
  MODULE_JS = 3,
}

let renderProcessMode = RenderProcessMode.SINGLE;
const switchedOn = new WeakMap<object, Record<string, boolean>>();

function checkUrl(url: string): void {
  checkType('url', url, 'string');
  absoluteUrl(url);
}

/** For a call that changes a page on a device. Those that only tune say nothing. */
function noteIgnored(call: string): void {
  const message = `${call} has no effect here, where the browser's own settings apply.`;
  reportToActiveApp({
    code: 'switch-ignored',
    kind: 'portability',
    message,
    cure: 'Try the page on a device.',
  });
}

function setSwitch(controller: object, name: string, enable: boolean): void {
  const web = webOf(controller);
  checkType('enable', enable, 'boolean');
  switchedOn.set(web, { ...switchedOn.get(web), [name]: enable });
  if (enable) noteIgnored(`${name}(true)`);
}

const isOn = (controller: object, name: string): boolean =>
  switchedOn.get(webOf(controller))?.[name] === true;

/** Calls for things that the browser decides. They check their arguments, so that apps run unchanged, and do no more. */
export class AcceptedMethods extends ContentMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  static initializeWebEngine(): void {}

  static enableWholeWebPageDrawing(): void {}

  static setWebDebuggingAccess(enabled: boolean, _port?: number): void {
    checkType('enabled', enabled, 'boolean');
  }

  static prepareForPageLoad(url: string, _preconnectable: boolean, _numSockets: number): void {
    checkUrl(url);
  }

  static prefetchResource(request: { url: string }, ..._options: unknown[]): void {
    checkUrl(request?.url);
  }

  static clearPrefetchedResource(cacheKeyList: readonly string[]): void {
    checkType('cacheKeyList', cacheKeyList, 'array');
  }

  static warmupServiceWorker(url: string): void {
    checkUrl(url);
  }

  static removeAllCache(clearRom: boolean): void {
    checkType('clearRom', clearRom, 'boolean');
  }

  static trimMemoryByPressureLevel(level: PressureLevel): void {
    checkType('level', level, 'number');
  }

  static setConnectionTimeout(timeout: number): void {
    checkType('timeout', timeout, 'number');
  }

  static setHttpDns(mode: SecureDnsMode, _config: string): void {
    checkType('secureDnsMode', mode, 'number');
  }

  static setRenderProcessMode(mode: RenderProcessMode): void {
    checkType('mode', mode, 'number');
    renderProcessMode = mode === RenderProcessMode.SINGLE ? mode : RenderProcessMode.MULTIPLE;
  }

  static getRenderProcessMode(): RenderProcessMode {
    return renderProcessMode;
  }

  static pauseAllTimers(): void {
    noteIgnored('pauseAllTimers()');
  }

  static resumeAllTimers(): void {}

  prefetchPage(url: string, ..._options: unknown[]): void {
    webOf(this);
    checkUrl(url);
  }

  /** Gives 0, which means no error. */
  precompileJavaScript(url: string, _script: string | Uint8Array, _options: object): Promise<number> {
    webOf(this);
    checkUrl(url);
    return Promise.resolve(0);
  }

  injectOfflineResources(resourceMaps: readonly object[]): void {
    webOf(this);
    checkType('resourceMaps', resourceMaps, 'array');
  }

  removeCache(clearRom: boolean): void {
    webOf(this);
    checkType('clearRom', clearRom, 'boolean');
  }

  clearSslCache(): void {
    webOf(this);
  }

  clearClientAuthenticationCache(): void {
    webOf(this);
  }

  enableSafeBrowsing(enable: boolean): void {
    setSwitch(this, 'enableSafeBrowsing', enable);
  }

  isSafeBrowsingEnabled(): boolean {
    return isOn(this, 'enableSafeBrowsing');
  }

  enableAdsBlock(enable: boolean): void {
    setSwitch(this, 'enableAdsBlock', enable);
  }

  isAdsBlockEnabled(): boolean {
    return isOn(this, 'enableAdsBlock');
  }

  enableIntelligentTrackingPrevention(enable: boolean): void {
    setSwitch(this, 'enableIntelligentTrackingPrevention', enable);
  }

  isIntelligentTrackingPreventionEnabled(): boolean {
    return isOn(this, 'enableIntelligentTrackingPrevention');
  }
}
