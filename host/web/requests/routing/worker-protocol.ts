// What the service worker and a host page say to each other.
import type { HeaderList } from '../network/relay-protocol.js';

/** The worker asks a host page for a port on this channel. Each host page holds a lock of this name and its id. */
export type ChannelName = 'same-layer-requests';

export interface PageFetch {
  /** The browser's id for the document or worker that asks. */
  readonly client: string;
  /** That of the document or worker that the response will make. */
  readonly resultingClient: string;
  readonly url: string;
  readonly method: string;
  readonly headers: HeaderList;
  readonly body?: ArrayBuffer;
  readonly referrer: string;
  readonly mode: RequestMode;
  readonly destination: RequestDestination;
  readonly credentials: RequestCredentials;
}

export type Reply =
  /** The client is none of this host page's. */
  | { readonly kind: 'stranger' }
  | { readonly kind: 'error' }
  | { readonly kind: 'redirect'; readonly url: string; readonly status: number }
  /** The worker fetches `url` as the page would have, and reports the status. */
  | { readonly kind: 'browser'; readonly url: string }
  | {
      readonly kind: 'response';
      readonly status: number;
      readonly statusText: string;
      readonly headers: HeaderList;
      readonly body: Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array<ArrayBuffer>>;
    };

/** `status` follows a `browser` reply, and is null if the fetch failed. */
export type WorkerMessage = { readonly id: number } & (
  | { readonly fetch: PageFetch }
  | { readonly status: number | null }
);

export interface HostMessage {
  readonly id: number;
  readonly reply: Reply;
}
