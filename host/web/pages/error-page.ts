import { dataRequest } from '../controller/app-requests.js';
import type { ControlledWeb } from '../controller/attachment.js';
import type { OnErrorReceiveEvent } from './page-events.js';

/** Shows the HTML that `onOverrideErrorPage` gives in base64 for a failed main frame, as a load of its own. */
export function showErrorPage(web: ControlledWeb, event: OnErrorReceiveEvent): void {
  if (!web.preferences.hasErrorPage || !event.request.isMainFrame()) return;
  const [html, url] = [web.tell('onOverrideErrorPage', event), event.request.getRequestUrl()];
  if (!html || typeof html !== 'string') return;
  const { navigator, diagnostics } = web;
  const show = (): void =>
    navigator.navigate(
      dataRequest(html, 'text/html', 'base64', undefined, url),
      navigator.shown?.url === url,
    );
  // The failed load ends first, and the app may begin another when it hears of that.
  setTimeout(() => navigator.isNavigating || diagnostics.guard('Web.onOverrideErrorPage', show));
}
