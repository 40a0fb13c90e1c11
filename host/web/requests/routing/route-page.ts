// The entry of this folder, which a Web component loads when `needsRouting` says so.
import { describeError } from '../../../../native-components/base/diagnostics.js';
import { reportHttpStatus, reportLoadFailure } from '../../pages/load-failures.js';
import type { PageRequest } from '../../pages/page-request.js';
import type { WebHost } from '../../web-host.js';
import { isHttp } from '../network/network-settings.js';
import type { PageRoute } from '../page-route.js';
import { RoutedDocument } from './routed-document.js';
import { workerLink } from './worker-link.js';

/** What the main frame must load. With neither a route nor a request, the page that is shown stays. */
export interface RoutingResult {
  readonly route?: PageRoute;
  /** With a route, only its `url` counts. Without one, the browser loads it by itself. */
  readonly request?: PageRequest;
  /** Tells the app of a failure or an error status. Call it when the load has ended. */
  readonly report?: () => void;
}

async function isWorkerReady({ diagnostics }: WebHost): Promise<boolean> {
  try {
    await workerLink.ready();
    return true;
  } catch (error) {
    diagnostics.report({
      code: 'requests-unavailable',
      kind: 'error',
      message: `The app, the sandbox and the relay cannot answer a page's requests: ${describeError(error)}.`,
      cure: 'Open the host page by localhost or https, in a window that allows service workers.',
    });
    return false;
  }
}

/** Gets the document of a Web component's main frame. `signal` ends that, and later the document's own requests. */
export async function routePage(
  host: WebHost,
  request: PageRequest,
  signal: AbortSignal,
): Promise<RoutingResult> {
  if (!(await isWorkerReady(host))) return request.content || isHttp(request.url) ? { request } : {};
  if (signal.aborted) return {};
  const route = new RoutedDocument(host, request, true);
  signal.addEventListener('abort', () => route.dispose());
  const arrival = await route.arrival;
  const { url, document } = arrival;
  const arrived = { ...request, url };
  function report(): void {
    if (arrival.kind === 'failure') reportLoadFailure(host, arrived, arrival.error);
    else if (document) reportHttpStatus(host, arrived, document.status, document.isEmpty, document);
  }
  if (document) return { route, request: arrived, report };
  route.dispose();
  return arrival.kind === 'browser' ? { request: arrival.isRedirect ? { url } : request } : { report };
}
