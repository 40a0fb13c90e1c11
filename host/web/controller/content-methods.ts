import type { AsyncCallback } from '../../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import type { PixelMap } from '../../../native-components/paint/pictures/pixel-map.js';
import type { WebDownloadDelegate } from '../features/downloads/download-delegate.js';
import { loadFeatures } from '../features/page-features.js';
import { webOf } from './attachment.js';
import { MediaMethods } from './media-methods.js';
import { promiseOrCallback } from './promise-or-callback.js';
import { checkType } from './web-errors.js';

export enum WebHitTestType {
  EditText = 0,
  Email = 1,
  HttpAnchor = 2,
  HttpAnchorImg = 3,
  Img = 4,
  Map = 5,
  Phone = 6,
  Unknown = 7,
}

export interface HitTestValue {
  type: WebHitTestType;
  /** The address of the image or link. */
  extra: string;
}

const LINK_TYPES: Partial<Record<string, WebHitTestType>> = {
  'mailto:': WebHitTestType.Email,
  'tel:': WebHitTestType.Phone,
  'geo:': WebHitTestType.Map,
};

function describeHit(target: Element | undefined, toApp: (url: string) => string): HitTestValue {
  const link = target?.closest<HTMLAnchorElement>('a[href]');
  const type = LINK_TYPES[link?.protocol ?? ''];
  if (link && type) return { type, extra: link.href.replace(/^\w+:(0,0\?q=)?/, '') };
  if (target?.localName === 'img')
    return {
      type: link ? WebHitTestType.HttpAnchorImg : WebHitTestType.Img,
      extra: toApp((target as HTMLImageElement).src),
    };
  if (link) return { type: WebHitTestType.HttpAnchor, extra: toApp(link.href) };
  return {
    type: target?.matches(':read-write') ? WebHitTestType.EditText : WebHitTestType.Unknown,
    extra: '',
  };
}

function search(controller: object, step: string | 1 | -1 | undefined): void {
  const web = webOf(controller);
  void web.diagnostics.guard('Searching', async () => (await loadFeatures()).search(web, step));
}

/** What is in the page: searching it, what was pressed, and saving it or its files. */
export class ContentMethods extends MediaMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  /** `onSearchResultReceive` gets the result. */
  searchAllAsync(searchString: string): void {
    checkType('searchString', searchString, 'string');
    search(this, searchString);
  }

  searchNext(forward: boolean): void {
    checkType('forward', forward, 'boolean');
    search(this, forward ? 1 : -1);
  }

  clearMatches(): void {
    search(this, undefined);
  }

  /** What the user pressed last in the main frame. */
  getLastHitTest(): HitTestValue {
    const { page, route } = webOf(this).navigator.shown ?? {};
    return describeHit(page?.lastPressed, (url) => route?.toApp(url) ?? url);
  }

  getHitTestValue(): HitTestValue {
    return this.getLastHitTest();
  }

  getHitTest(): WebHitTestType {
    return this.getLastHitTest().type;
  }

  hasImage(callback?: AsyncCallback<boolean>): Promise<boolean> | void {
    const { navigator } = webOf(this);
    if (callback !== undefined) checkType('callback', callback, 'function');
    return promiseOrCallback(callback, () => Boolean(navigator.shown?.page?.window.document.images.length));
  }

  /** Undefined until the icon has loaded. Icons load once this was called, or `onFaviconReceived` is set. */
  getFavicon(): PixelMap | undefined {
    const { features, navigator } = webOf(this);
    features.use('icons');
    return navigator.shown?.favicon;
  }

  /** With `autoName`, `baseName` is a folder. Gives the path of the file. */
  storeWebArchive(
    baseName: string,
    autoName: boolean,
    callback?: AsyncCallback<string>,
  ): Promise<string> | void {
    const web = webOf(this);
    checkType('baseName', baseName, 'string');
    checkType('autoName', autoName, 'boolean');
    return promiseOrCallback(callback, async () =>
      (await loadFeatures()).storeArchive(web, baseName, autoName),
    );
  }

  setDownloadDelegate(delegate: WebDownloadDelegate): void {
    const { preferences, features } = webOf(this);
    checkType('delegate', delegate, 'object');
    preferences.downloadDelegate = delegate;
    features.use('downloads');
  }

  startDownload(url: string): void {
    const web = webOf(this);
    checkType('url', url, 'string');
    const address = web.resolveUrl(url);
    void web.diagnostics.guard('startDownload', async () =>
      (await import('../features/downloads/page-downloads.js')).startDownload(web, address),
    );
  }
}
