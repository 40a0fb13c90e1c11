import { Signal } from '../../../native-components/base/signal.js';

/** `server` is the host's own: a served folder, or the dev server of `--proxy`. */
export type Answerer = 'raw file' | 'app' | 'sandbox' | 'relay' | 'test route' | 'server' | 'browser';

export interface LoggedRequest {
  readonly url: string;
  /** Empty where the browser does not tell. */
  readonly method: string;
  /** Who answered, or is being waited for. */
  answerer: Answerer;
  /** A status, where 0 means that the browser hides it, or the name of an error. Undefined while it waits. */
  outcome?: number | string;
  /** In milliseconds, until the response began. */
  duration?: number;
}

export interface OpenRequest {
  waitFor(answerer: Answerer): void;
  end(outcome: number | string): void;
}

const MOST_KEPT = 1000;
const LONGEST_URL = 2000;

/** The latest requests of an app's pages and kits, for the inspector. */
export class RequestLog {
  readonly changed = new Signal();
  readonly requests: LoggedRequest[] = [];

  add(request: LoggedRequest): LoggedRequest {
    const kept = { ...request, url: request.url.slice(0, LONGEST_URL) };
    if (this.requests.push(kept) > MOST_KEPT) this.requests.shift();
    this.changed.emit();
    return kept;
  }

  begin(method: string, url: string): OpenRequest {
    const startedAt = performance.now();
    const request = this.add({ url, method, answerer: 'app' });
    const update = (fields: Partial<LoggedRequest>): void => {
      Object.assign(request, fields);
      this.changed.emit();
    };
    return {
      waitFor: (answerer) => update({ answerer }),
      end: (outcome) => update({ outcome, duration: performance.now() - startedAt }),
    };
  }

  clear(): void {
    this.requests.length = 0;
    this.changed.emit();
  }
}
