import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { Listeners } from '../../../native-components/base/listeners.js';
import { activeRuntime } from '../../../native-components/tree/active-runtime.js';
import { guardInActiveApp, reportToActiveApp } from '../../../native-components/tree/report-to-app.js';
import { isGranted } from '../../app/system/permissions.js';
import { logSystemCall } from '../../app/system/system-log.js';
import { asyncForm } from '../support/async-form.js';
import { checkFunction, checkParameter } from '../support/parameters.js';
import {
  MIMETYPE_TEXT_HTML,
  MIMETYPE_TEXT_PLAIN,
  MIMETYPE_TEXT_URI,
  PasteData,
  PasteDataRecord,
} from './paste-data.js';

export {
  MIMETYPE_PIXELMAP,
  MIMETYPE_TEXT_HTML,
  MIMETYPE_TEXT_PLAIN,
  MIMETYPE_TEXT_URI,
  MIMETYPE_TEXT_WANT,
  ShareOption,
} from './paste-data.js';

export const MAX_RECORD_NUM = 512;

export const createRecord = (mimeType: string, value: unknown): PasteDataRecord =>
  new PasteDataRecord(mimeType, value);

/** Takes one type and its value, or values by type. */
export function createData(given: string | Record<string, unknown>, value?: unknown): PasteData {
  const [first, ...others] =
    typeof given === 'string' ? [[given, value] as const] : Object.entries(given ?? {});
  checkParameter(first !== undefined, 'data must have at least one type');
  const record = createRecord(first[0], first[1]);
  for (const [type, other] of others) record.addEntry(type, other);
  return new PasteData([record]);
}

export const createPlainTextData = (text: string): PasteData => createData(MIMETYPE_TEXT_PLAIN, text);
export const createHtmlData = (html: string): PasteData => createData(MIMETYPE_TEXT_HTML, html);
export const createUriData = (uri: string): PasteData => createData(MIMETYPE_TEXT_URI, uri);

/** Reading the browser's clipboard without this would put a prompt of the browser's over the app. */
async function mayReadClipboard(): Promise<boolean> {
  const status = await navigator.permissions.query({ name: 'clipboard-read' as PermissionName });
  return status.state === 'granted';
}

/** It holds what the app set. Text also goes to the browser's clipboard, and comes from there if that is allowed. */
class SystemPasteboard {
  static {
    nameMissingMethods(this, 'SystemPasteboard');
  }

  readonly setData = asyncForm((data: PasteData) => this.setDataSync(data));
  readonly clearData = asyncForm(() => this.clearDataSync());
  readonly hasData = asyncForm(() => this.takeFromBrowser().then(() => this.hasDataSync()));
  readonly getData = asyncForm(() => this.takeFromBrowser().then(() => this.getDataSync()));
  readonly setPasteData = this.setData;
  readonly getPasteData = this.getData;
  readonly hasPasteData = this.hasData;

  private readonly listeners = new Listeners();
  private data = new PasteData([]);
  private changes = 0;
  /** The browser's text when we last wrote or read it. Anything else there is newer than `data`. */
  private browserText: Promise<string | undefined> = Promise.resolve(undefined);

  setDataSync(data: PasteData): void {
    checkParameter(data instanceof PasteData, 'data must be a PasteData');
    const text = data.getRecordCount() > 0 ? data.getRecord(0).toPlainText() : '';
    logSystemCall('pasteboard', { types: data.getMimeTypes(), text });
    // The browser refuses while the page has no focus. The app's own copy serves then.
    this.browserText = (async () => navigator.clipboard.writeText(text))()
      .catch(() => {})
      .then(() => this.readBrowser());
    this.replace(PasteData.copyOf(data));
  }

  /** A device also lets an app read after a tap on a PasteButton, which we cannot tell, so this only warns. */
  getDataSync(): PasteData {
    if (!isGranted('ohos.permission.READ_PASTEBOARD'))
      reportToActiveApp({
        code: 'pasteboard-permission',
        kind: 'portability',
        message:
          'The app reads the pasteboard without ohos.permission.READ_PASTEBOARD. A device may refuse that.',
        cure: 'Read it in the onClick of a PasteButton, or declare and request the permission.',
      });
    return PasteData.copyOf(this.data);
  }

  clearDataSync(): void {
    this.setDataSync(new PasteData([]));
  }

  hasDataSync(): boolean {
    return this.data.getRecordCount() > 0;
  }

  hasDataType(mimeType: string): boolean {
    return this.data.hasType(mimeType);
  }

  async getMimeTypes(): Promise<string[]> {
    await this.takeFromBrowser();
    return this.data.getMimeTypes();
  }

  getChangeCount(): number {
    return this.changes;
  }

  isRemoteData(): boolean {
    return false;
  }

  on(type: string, callback: () => void): void {
    checkParameter(type === 'update', "type must be 'update'");
    this.listeners.add(type, checkFunction(callback, 'callback'));
  }

  off(type: string, callback?: () => void): void {
    this.listeners.remove(type, callback);
  }

  private async readBrowser(): Promise<string | undefined> {
    try {
      return (await mayReadClipboard()) ? await navigator.clipboard.readText() : undefined;
    } catch {
      return undefined;
    }
  }

  private async takeFromBrowser(): Promise<void> {
    const [known, text] = [await this.browserText, await this.readBrowser()];
    if (!text || text === known) return;
    this.browserText = Promise.resolve(text);
    this.replace(createPlainTextData(text));
  }

  private replace(data: PasteData): void {
    this.data = data;
    this.changes++;
    queueMicrotask(() =>
      guardInActiveApp("SystemPasteboard.on('update')", () => this.listeners.call('update', [])),
    );
  }
}

export const getSystemPasteboard = (): SystemPasteboard =>
  activeRuntime('pasteboard').service(SystemPasteboard);
