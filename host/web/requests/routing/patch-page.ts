// What a routed page does that its service worker cannot see or reach is turned to our addresses here.
import { createPageObserver } from '../../../../web-content/tags/page-observer.js';
import { isElement, quiet } from '../../../../web-content/tags/quiet.js';
import type { PageWindow } from '../../pages/page-window.js';
import { cookieJar } from '../cookies/app-cookies.js';
import { changeArguments, isSource, redirectSources } from '../element-sources.js';
import { withDefaults } from '../network/exchange.js';
import { isHttp, mayRelay } from '../network/network-settings.js';
import { relayedSocketUrl } from '../network/transports.js';
import { rootOf } from './address-map.js';
import type { Requester } from './answer-subresource.js';
import { rewriteCss } from './rewrite-addresses.js';
import { answerAtOnce } from './sync-requests.js';

const MAY_NEED_MOVING =
  ':is(img, video, audio, source, link):is([src*="://"], [poster*="://"], [href*="://"]), [style*="://"]';

function patchElements(window: PageWindow, { addresses }: Requester): void {
  redirectSources(window, (url) => addresses.toReachable(url));

  /** For what is parsed from a string, and for styles. */
  function mend(node: Node): void {
    const element = quiet(node);
    for (const name of ['src', 'href', 'poster', 'style']) {
      const value = element.getAttribute(name);
      if (!value?.includes('://') || !(name === 'style' || isSource(window, node, name))) continue;
      const moved =
        name === 'style'
          ? rewriteCss(value, (root) => addresses.toBrowser(root))
          : addresses.toReachable(value);
      if (moved !== value) element.setAttribute(name, moved);
    }
  }
  createPageObserver(window.document, (records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') mend(target);
      for (const node of addedNodes)
        if (isElement(node)) [node, ...quiet(node).querySelectorAll(MAY_NEED_MOVING)].forEach(mend);
    }
  }).observe(window.document, { subtree: true, childList: true, attributeFilter: ['style'] });
}

function patchCookies({ document }: PageWindow, requester: Requester): void {
  const jar = cookieJar(requester.host.isIncognito);
  Object.defineProperty(document, 'cookie', {
    configurable: true,
    get: () => (jar.acceptsCookies ? jar.get(new URL(requester.url), 'script') : ''),
    set(text: unknown) {
      if (jar.acceptsCookies && !/;\s*httponly/i.test(String(text)))
        jar.set(new URL(requester.url), String(text), 'script');
    },
  });
}

function socketUrl({ host, addresses, url: page }: Requester, given: string): string {
  const url = addresses.toAppResource(given.replace(/^ws/i, 'http'));
  if (!isHttp(url) || rootOf(url) === location.origin) return given;
  if (!mayRelay(url)) return url.replace('http', 'ws');
  const Cookie = cookieJar(host.isIncognito).get(new URL(url), 'http');
  return relayedSocketUrl(
    url,
    withDefaults([], { Origin: rootOf(page), 'User-Agent': host.userAgent, Cookie }),
  );
}

export function patchPage(window: PageWindow, requester: Requester): void {
  const { addresses } = requester;
  /** An address that cannot be parsed is left for the browser to refuse. */
  const moved = (url: unknown, move: (absolute: string) => string): unknown =>
    URL.canParse(String(url), window.document.baseURI)
      ? move(new URL(String(url), window.document.baseURI).href)
      : url;
  const changeUrl = (owner: object, name: string, at: number, move: (absolute: string) => string): void =>
    changeArguments(owner, name, (args) => (args[at] == null ? args : args.with(at, moved(args[at], move))));
  const reachable = (url: string): string => addresses.toReachable(url);

  for (const name of ['fetch', 'Request'])
    changeArguments(window, name, (args) =>
      args[0] instanceof window.Request ? args : [moved(args[0], reachable), args[1]],
    );
  changeUrl(window, 'Audio', 0, reachable);
  changeArguments(window.XMLHttpRequest.prototype, 'open', ([method, url, ...rest]) => {
    const isSync = rest.length > 0 && !rest[0] && !/^(blob|data):/.test(String(url));
    const address = moved(
      url,
      isSync ? (full) => answerAtOnce(requester, String(method).toUpperCase(), full) : reachable,
    );
    return [isSync && String(address).startsWith('blob:') ? 'GET' : method, address, ...rest];
  });
  changeUrl(window, 'Worker', 0, (url) =>
    /^(blob|data):/.test(url) ? url : addresses.toScope(addresses.toApp(url)),
  );
  changeUrl(window, 'WebSocket', 0, (url) => socketUrl(requester, url));
  for (const name of ['pushState', 'replaceState'])
    changeArguments(window.History.prototype, name, (args) =>
      args[2]
        ? args.with(
            2,
            moved(args[2], (url) => addresses.toBrowser(url)),
          )
        : args,
    );
  patchElements(window, requester);
  if (addresses.root) patchCookies(window, requester);
}
