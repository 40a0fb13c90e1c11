import type { Resource } from '../../../native-components/base/resource.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import type { PageNavigator } from '../history/page-navigator.js';
import type { WebHost } from '../web-host.js';
import { webError } from './web-errors.js';

/** A Web component, as its controller sees it. */
export interface ControlledWeb extends WebHost {
  readonly node: UINode;
  readonly navigator: PageNavigator;
  /** The absolute URL that the browser can load. Throws ArkWeb's error. */
  resolveUrl(address: string | Resource): string;
  focusWeb(): void;
  /** Applies `preferences` to the pages. */
  fitPages(): void;
  reportZoom(call: string): void;
}

const attachments = new WeakMap<object, ControlledWeb>();

/** Makes the controller drive this Web component, until the returned function is called or another takes it. */
export function attachController(controller: object, web: ControlledWeb): () => void {
  attachments.set(controller, web);
  return () => {
    if (attachments.get(controller) === web) attachments.delete(controller);
  };
}

export const isAttached = (controller: object): boolean => attachments.has(controller);

export function webOf(controller: object): ControlledWeb {
  const web = attachments.get(controller);
  if (web) return web;
  throw webError(
    'notAttached',
    'Pass it to Web({ controller }), and call it from onControllerAttached onwards.',
  );
}
