// What the host page and the relay in `same-layer serve` say to each other. A request and its answer each have
// one line of JSON, and then the body.

export type HeaderList = readonly (readonly [name: string, value: string])[];

/** Given to the host page. */
export interface RelaySettings {
  /** Holds a secret, which only the host page knows. */
  readonly url: string;
  /** Origins, and `*`. */
  readonly allow: readonly string[];
}

export interface RelayRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: HeaderList;
}

/** `not-allowed`: nothing was sent. The rest are Node's error codes, such as `ENOTFOUND`. */
export type RelayAnswer =
  | { readonly status: number; readonly statusText: string; readonly headers: HeaderList }
  | { readonly error: 'not-allowed' | (string & {}); readonly message: string };
