// What every document of a Web component gets, in the main frame or an iframe.
import { inRealm } from '../../../web-content/tags/page-observer.js';
import { scriptsFor } from '../bridge/script-items.js';
import { resolveUrlAlias } from '../../../native-components/base/url-aliases.js';
import { redirectSources } from '../requests/element-sources.js';
import type { PageRoute } from '../requests/page-route.js';
import { noteStorageUse } from '../requests/request-notes.js';
import { watchResources } from '../requests/watch-resources.js';
import type { WebHost } from '../web-host.js';
import { noteLooseMedia } from './page-media.js';
import { overrideGetter, type PageWindow } from './page-window.js';

/** Call it before the document's scripts. It lasts until the returned function is called. */
export function equipDocument(window: PageWindow, host: WebHost, route: PageRoute | undefined): () => void {
  overrideGetter(window.navigator, 'userAgent', () => host.userAgent);
  overrideGetter(window.navigator, 'appVersion', () => host.userAgent.replace(/^[^/]*\//, ''));
  overrideGetter(window.navigator, 'onLine', () => host.preferences.isOnline);
  noteStorageUse(window, host);
  // The server rewrites the `resource:` addresses in a raw file's markup, but not those that its script works out.
  if (!route && host.resourceUrl(window.location.href))
    redirectSources(window, (url) => (url.startsWith('resource:') ? resolveUrlAlias(url) : url));
  const onPlay = (media: unknown): unknown =>
    media instanceof window.HTMLMediaElement && host.preferences.onPlay?.(media);
  noteLooseMedia(window, onPlay);
  window.addEventListener(
    'play',
    inRealm(window, ({ target }: Event) => onPlay(target)),
    true,
  );
  const stopFeatures = host.features.equip(window, route);
  // A route sees each request itself.
  const stopWatching = route ? undefined : watchResources(window, host);
  return () => {
    stopWatching?.();
    stopFeatures();
  };
}

/** An address, and its `resource:` name if it has one. Rules and permissions may name either. */
export const namesOf = (host: WebHost, url: string): URL[] =>
  [url, host.resourceUrl(url) ?? []].flat().map((name) => new URL(name));

/** The scripts that the app injects into a document of these names. */
export function injectedScripts(
  { settings, diagnostics }: WebHost,
  urls: readonly URL[],
  moment: 'Start' | 'End',
): string[] {
  const name = `javaScriptOnDocument${moment}` as const;
  const choose = (): string[] =>
    scriptsFor(urls, settings[name], settings[`runJavaScriptOnDocument${moment}`]);
  return diagnostics.guard(`Web.${name}`, choose) ?? [];
}
