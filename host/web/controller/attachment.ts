import { Signal } from '../../../native-components/base/signal.js';
import type { Resource } from '../../../native-components/base/resource.js';
import type { EmbedHost } from '../embeds/embed-host.js';
import type { PageNavigator } from '../history/page-navigator.js';
import type { WebHost } from '../web-host.js';
import { webError } from './web-errors.js';

/** A Web component, as its controller sees it. */
export interface ControlledWeb extends WebHost, Omit<EmbedHost, 'settings'> {
  readonly settings: WebHost['settings'] & EmbedHost['settings'];
  /** Of the latest load, from 0 to 100. */
  readonly progress: number;
  readonly navigator: PageNavigator;
  /** The absolute URL that the browser can load. Throws ArkWeb's error. */
  resolveUrl(address: string | Resource): string;
  /** In vp. It counts under `WebLayoutMode.FIT_CONTENT`. */
  setContentHeight(height: number): void;
  /** Applies `preferences` to the pages. */
  fitPages(): void;
  reportZoom(call: string): void;
}

const attachments = new WeakMap<object, ControlledWeb>();

const attachStates = new WeakMap<object, Signal<[isAttached: boolean]>>();

/** Fires after the code that attached or detached the controller. */
export function attachStateOf(controller: object): Signal<[isAttached: boolean]> {
  if (!attachStates.has(controller)) attachStates.set(controller, new Signal());
  return attachStates.get(controller)!;
}

/** Makes the controller drive this Web component, until the returned function is called or another takes it. */
export function attachController(controller: object, web: ControlledWeb): () => void {
  const announce = (state: boolean): void =>
    queueMicrotask(() =>
      web.diagnostics.guard('controllerAttachStateChange', () => attachStates.get(controller)?.emit(state)),
    );
  attachments.set(controller, web);
  announce(true);
  return () => {
    if (attachments.get(controller) === web && attachments.delete(controller)) announce(false);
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
