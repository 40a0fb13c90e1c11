// What the host page and the test kit's `app.route` say to each other. Bodies are in base64.
import type { HeaderList, RelayRequest } from './relay-protocol.js';

export interface RouteQuestion extends RelayRequest {
  readonly body?: string;
}

export type RouteAnswer =
  | 'abort'
  | {
      readonly status: number;
      readonly statusText: string;
      readonly headers: HeaderList;
      readonly body: string;
    };
