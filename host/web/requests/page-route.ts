// What pages know of `routing/`, which is loaded on demand.
import type { PageRequest } from '../pages/page-request.js';
import type { PageWindow } from '../pages/page-window.js';

/** Translates between the address that a document really has, on the host's origin, and the one that it pretends. */
export interface Addresses {
  toApp(url: string): string;
  toBrowser(url: string): string;
}

export const OWN_ADDRESSES: Addresses = { toApp: (url) => url, toBrowser: (url) => url };

/** Why a request got no response. The message completes "… did not load: ". */
export interface LoadFailure {
  readonly code: number;
  readonly info: string;
  readonly message: string;
  readonly cure: string;
}

/** One document whose requests pass through the host. */
export interface PageRoute extends Addresses {
  /** What a frame loads to get the document. */
  readonly frameUrl: string;
  /** Call it when the frame has a new document, before anything else touches that. False if it is another. */
  enter(window: PageWindow): boolean;
  /** Begins to load a document for one of its iframes. */
  routeFrame(request: PageRequest): PageRoute;
  /** Ends its requests. */
  dispose(): void;
}
