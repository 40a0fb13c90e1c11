import { resolveUrlAlias, unaliasUrl } from '../../../../native-components/base/url-aliases.js';
import { mayLoad } from '../../pages/may-load.js';
import { isSameOrigin, type PageRequest, withoutFragment } from '../../pages/page-request.js';
import type { WebHost } from '../../web-host.js';
import { WebNetErrorList } from '../net-error-list.js';
import {
  type Bytes,
  discard,
  MOST_REDIRECTS,
  NetError,
  type NetResponse,
  redirected,
  redirectTarget,
  tooManyRedirects,
  withDefaults,
} from '../network/exchange.js';
import { isHttp } from '../network/network-settings.js';
import { WebResourceType } from '../schemes/scheme-handler.js';
import { answerRequest, asNetError } from './answer-request.js';
import { asPageRequest, type RoutedRequest } from './routed-request.js';

/** How the load of a document ended. `url` is the last of its redirects. */
export type Outcome = { readonly url: string } & (
  | { readonly kind: 'response'; readonly response: NetResponse }
  | { readonly kind: 'failure'; readonly error: NetError }
  /** The frame keeps the document that it has. */
  | { readonly kind: 'cancelled' }
  /** We may not relay it, so the browser must load it. */
  | { readonly kind: 'browser'; readonly isRedirect: boolean }
);

const ACCEPT = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
const FORM_TYPE = 'application/x-www-form-urlencoded';

async function bodyOf({ post, postData }: PageRequest): Promise<{ body: Bytes; type: string } | undefined> {
  if (!post) return postData && { body: postData, type: FORM_TYPE };
  const form = new FormData();
  for (const [name, value] of post.fields) form.append(name, value);
  const texts = post.fields.map(([name, value]) => [name, typeof value === 'string' ? value : value.name]);
  const plain = texts.map((pair) => `${pair.join('=')}\r\n`).join('');
  const content = { 'multipart/form-data': form, 'text/plain': plain }[post.enctype.toLowerCase()];
  const encoded = new Response(content ?? new URLSearchParams(texts));
  const type = content === undefined ? FORM_TYPE : encoded.headers.get('content-type')!;
  return { body: new Uint8Array(await encoded.arrayBuffer()), type };
}

/** What a page tells another of itself, by the browsers' default policy. */
export function referrerFor(url: string, page: string): string {
  if (!isHttp(page) || !URL.canParse(url)) return '';
  const { origin } = new URL(page);
  return new URL(url).origin === origin ? withoutFragment(page) : `${origin}/`;
}

async function firstRequest(
  page: PageRequest,
  isMainFrame: boolean,
  signal: AbortSignal,
): Promise<RoutedRequest> {
  const [url, frameUrl] = [unaliasUrl(page.url), unaliasUrl(page.referrer ?? '')];
  const sent = await bodyOf(page);
  const own = (page.headers ?? []).map(({ headerKey, headerValue }) => [headerKey, headerValue] as const);
  const origin = sent && isHttp(frameUrl) ? new URL(frameUrl).origin : undefined;
  return {
    url,
    method: sent ? 'POST' : 'GET',
    headers: withDefaults(own, { Accept: ACCEPT, 'Content-Type': sent?.type, Origin: origin }),
    body: sent?.body,
    signal,
    type: isMainFrame ? WebResourceType.MAIN_FRAME : WebResourceType.SUB_FRAME,
    referrer: referrerFor(url, frameUrl),
    frameUrl,
    isRedirect: false,
    byGesture: page.byGesture ?? false,
    usesCookies: true,
  };
}

async function suppliedDocument(content: Blob, url: string): Promise<Outcome> {
  const body = new Uint8Array(await content.arrayBuffer());
  return {
    kind: 'response',
    url,
    response: { status: 200, statusText: 'OK', headers: [['content-type', content.type]], body },
  };
}

/** Gets a frame's document, and asks the app about each redirect on the way. It never rejects. */
export async function loadDocument(
  host: WebHost,
  page: PageRequest,
  isMainFrame: boolean,
  signal: AbortSignal,
): Promise<Outcome> {
  if (page.content) return suppliedDocument(page.content, page.baseUrl ?? 'about:blank');
  let url = page.url;
  // A download outlives the load that it began as.
  const transfer = new AbortController();
  const abort = (): void => transfer.abort();
  signal.addEventListener('abort', abort);
  try {
    let request = await firstRequest(page, isMainFrame, transfer.signal);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      if (signal.aborted) return { kind: 'cancelled', url };
      const log = host.requestLog.begin(request.method, request.url);
      const response = await answerRequest(host, request, log);
      if (!response) return (log.end(0), { kind: 'browser', url, isRedirect: request.isRedirect });
      const target = redirectTarget(request.url, response);
      const hasPage = !target && ![204, 205].includes(response.status);
      if (!hasPage) discard(response.body);
      const next = target ?? response.finalUrl;
      if (next) {
        const isFromServer = isHttp(request.url) && !isSameOrigin(request.url);
        if (isFromServer && /^(file|resource|data|javascript):/.test(next))
          throw new NetError(
            WebNetErrorList.ERR_UNSAFE_REDIRECT,
            `it redirects to ${next.slice(0, 200)}`,
            'Redirect to an http or https address.',
          );
        request = { ...redirected(request, response.status, unaliasUrl(next)), isRedirect: true };
        url = resolveUrlAlias(next);
        if (!mayLoad(host, { ...asPageRequest(request), url }, { ...request, isMainFrame }))
          return { kind: 'cancelled', url };
      }
      if (hasPage && isMainFrame && host.preferences.takeDownload?.(url, response)) {
        signal.removeEventListener('abort', abort);
        return { kind: 'cancelled', url };
      }
      if (!target) return hasPage ? { kind: 'response', url, response } : { kind: 'cancelled', url };
    }
    throw tooManyRedirects();
  } catch (error) {
    return signal.aborted ? { kind: 'cancelled', url } : { kind: 'failure', url, error: asNetError(error) };
  }
}
