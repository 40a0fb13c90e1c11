// A document runs one project, so it has one sandbox, as it has one set of URL aliases.
import { Signal } from '../../native-components/base/signal.js';
import { serveAppFiles } from '../../native-components/base/url-aliases.js';
import { reportToActiveApp } from '../../native-components/tree/report-to-app.js';
import { BrowserStorage } from './browser-storage.js';
import { MediaUrls } from './media-urls.js';
import { MemoryStorage } from './memory-storage.js';
import { Sandbox, type SandboxOptions } from './sandbox.js';

let current: Sandbox | undefined;

/** Fires when the sandbox has been read, before any of the app's code runs. */
export const sandboxOpened = /* @__PURE__ */ new Signal<[Sandbox]>();

/** Undefined in an app that is not ArkTS. */
export const findSandbox = (): Sandbox | undefined => current;

export function appSandbox(): Sandbox {
  if (!current) throw new Error("The app's files can be used only by an ArkTS app.");
  return current;
}

export async function openSandbox(
  bundleName: string,
  modules: readonly string[],
  options?: Partial<SandboxOptions>,
): Promise<Sandbox> {
  const isInBrowser = 'indexedDB' in globalThis;
  const storage = isInBrowser ? new BrowserStorage(bundleName) : new MemoryStorage();
  const sandbox = new Sandbox({ bundleName, modules, storage, report: reportToActiveApp, ...options });
  await sandbox.load();
  if (isInBrowser) {
    addEventListener('pagehide', () => sandbox.setLeaving(true));
    addEventListener('pageshow', () => sandbox.setLeaving(false));
  }
  const urls = new MediaUrls(sandbox);
  serveAppFiles((address) => urls.resolve(address));
  current = sandbox;
  sandboxOpened.emit(sandbox);
  return sandbox;
}
