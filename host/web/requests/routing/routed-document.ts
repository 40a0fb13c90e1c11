import { defaultEncoding } from '../default-encoding.js';
import { unaliasUrl } from '../../../../native-components/base/url-aliases.js';
import { reportResourceError, reportResourceStatus } from '../../pages/load-failures.js';
import { type PageRequest, withoutFragment } from '../../pages/page-request.js';
import type { PageWindow } from '../../pages/page-window.js';
import type { WebHost } from '../../web-host.js';
import { MixedMode } from '../../web-switches.js';
import { WebNetErrorList } from '../net-error-list.js';
import type { NetResponse } from '../network/exchange.js';
import type { PageRoute } from '../page-route.js';
import { AddressMap, rootOf } from './address-map.js';
import { asNetError } from './answer-request.js';
import { answerSubresource, type Requester } from './answer-subresource.js';
import { loadDocument, type Outcome } from './load-document.js';
import { patchPage } from './patch-page.js';
import { prepareDocument, type PreparedDocument } from './prepare-document.js';
import { type FetchHandler, WORKER_SCOPE, workerLink } from './worker-link.js';
import type { PageFetch, Reply } from './worker-protocol.js';

/** A failed load shows an empty page, unless no one knew its scheme: then the last page stays. */
export type Arrival = Outcome & { readonly document?: PreparedDocument };

const emptyResponse = (status: number): NetResponse => ({
  status,
  statusText: '',
  headers: [],
  body: new Uint8Array(),
});

/** One document whose requests pass through the host, from its first request until its frame leaves it. */
export class RoutedDocument implements PageRoute, FetchHandler, Requester {
  readonly frameUrl = workerLink.add(this);
  readonly redirects = new Set<string>();
  readonly arrival: Promise<Arrival>;
  addresses: AddressMap;
  private readonly aborter = new AbortController();
  private loadedUrl: string;
  private window: PageWindow | undefined;
  private markEntered!: () => void;
  private readonly entered = new Promise<void>((resolve) => (this.markEntered = resolve));

  constructor(
    readonly host: WebHost,
    request: PageRequest,
    private readonly isMainFrame: boolean,
  ) {
    this.loadedUrl = request.url;
    this.addresses = this.mapAddresses();
    this.arrival = this.load(request);
  }

  get signal(): AbortSignal {
    return this.aborter.signal;
  }

  get url(): string {
    return unaliasUrl(
      this.window && rootOf(this.loadedUrl) ? this.toApp(this.window.document.URL) : this.loadedUrl,
    );
  }

  toApp(url: string): string {
    return this.addresses.toApp(url);
  }

  toBrowser(url: string): string {
    return this.addresses.toBrowser(url);
  }

  enter(window: PageWindow): boolean {
    if (withoutFragment(window.location.href) !== this.frameUrl) return false;
    this.window = window;
    if (rootOf(this.loadedUrl)) window.history.replaceState(null, '', this.toBrowser(this.loadedUrl));
    patchPage(window, this);
    this.markEntered();
    return true;
  }

  routeFrame(request: PageRequest): PageRoute {
    return new RoutedDocument(this.host, request, false);
  }

  dispose(): void {
    this.aborter.abort();
    this.markEntered();
    workerLink.remove(this);
  }

  isReferrer(referrer: string): boolean {
    const own = withoutFragment(this.window?.document.URL ?? '');
    // A blob's worker sends no referrer, and other origins are told only ours.
    return own !== '' && [own, '', `${location.origin}/`].includes(referrer);
  }

  async answer(fetch: PageFetch, settled: () => Promise<number | null>): Promise<Reply> {
    if (fetch.mode !== 'navigate') return answerSubresource(this, fetch, settled);
    const arrival = await this.arrival;
    if (arrival.kind === 'browser') return { kind: 'redirect', url: arrival.url, status: 302 };
    // A body can be read once, and "no content" makes a frame stay as it is.
    return { kind: 'response', ...((!this.window && arrival.document) || emptyResponse(204)) };
  }

  private mapAddresses(): AddressMap {
    const allowsMixedContent = (this.host.settings.mixedMode ?? MixedMode.None) !== MixedMode.None;
    return new AddressMap({
      url: this.loadedUrl,
      hostOrigin: location.origin,
      scope: WORKER_SCOPE,
      allowsMixedContent,
    });
  }

  private async load(request: PageRequest): Promise<Arrival> {
    const outcome = await loadDocument(this.host, request, this.isMainFrame, this.signal);
    const { url } = outcome;
    this.loadedUrl = url;
    this.addresses = this.mapAddresses();
    const arrival = await this.prepare(outcome).catch((error: unknown) =>
      this.prepare({ kind: 'failure', url, error: asNetError(error) }),
    );
    if (this.isMainFrame || this.signal.aborted) return arrival;
    const named = { url: unaliasUrl(url) };
    if (arrival.kind === 'failure') reportResourceError(this.host, named, arrival.error);
    if (arrival.kind === 'response')
      reportResourceStatus(this.host, named, arrival.response.status, arrival.response);
    return arrival;
  }

  private async prepare(outcome: Outcome): Promise<Arrival> {
    const showsEmpty =
      outcome.kind === 'failure' && outcome.error.code !== WebNetErrorList.ERR_UNKNOWN_URL_SCHEME;
    const response = outcome.kind === 'response' ? outcome.response : showsEmpty && emptyResponse(200);
    return response
      ? {
          ...outcome,
          document: await prepareDocument(
            response,
            this.addresses,
            this.entered,
            defaultEncoding(this.host.settings.defaultTextEncodingFormat),
          ),
        }
      : outcome;
  }
}
