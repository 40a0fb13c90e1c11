import { readFile } from 'node:fs/promises';
import { STATUS_CODES } from 'node:http';
import type { Page, Route as BrowserRoute } from '@playwright/test';
import type { RouteAnswer, RouteQuestion } from '../../host/web/requests/network/route-protocol.js';
import { mediaTypeOf } from '../server/media-types.js';

/** The name that `network-settings.ts` looks for in the host page. */
const BINDING = 'sameLayerRoute';

/** In a string, `*` stands for anything but a slash and `**` for anything. It must fit the whole address. */
export type RouteUrl = string | RegExp | ((url: URL) => boolean);

export interface RouteRequest {
  /** The address that a device would ask for. */
  url(): string;
  method(): string;
  /** By their names in lower case. */
  headers(): Record<string, string>;
  postData(): string | null;
  postDataBuffer(): Buffer | null;
  postDataJSON(): unknown;
}

export interface RouteResponse {
  /** Default 200. */
  status?: number;
  headers?: Record<string, string>;
  contentType?: string;
  body?: string | Uint8Array;
  json?: unknown;
  /** A file to send, relative to the test file. */
  path?: string;
}

/** Call one of the three. It is a part of Playwright's own `Route`. */
export interface Route {
  request(): RouteRequest;
  fulfill(response?: RouteResponse): Promise<void>;
  /** Fails the request, as a server that cannot be reached. */
  abort(): Promise<void>;
  /** Leaves the request to an earlier route, or else to the network. */
  fallback(): Promise<void>;
}

export type RouteHandler = (route: Route, request: RouteRequest) => unknown;

function fits(pattern: RouteUrl, url: string): boolean {
  if (typeof pattern === 'function') return pattern(new URL(url));
  if (typeof pattern !== 'string') return url.search(pattern) >= 0;
  const source = pattern.replace(
    /\*\*|[^\w]/g,
    (part) => ({ '**': '.*', '*': '[^/]*' })[part] ?? `\\${part}`,
  );
  return new RegExp(`^${source}$`).test(url) || (URL.canParse(pattern) && new URL(pattern).href === url);
}

function describeRequest({ url, method, headers, body }: RouteQuestion): RouteRequest {
  const bytes = body ? Buffer.from(body, 'base64') : null;
  return {
    url: () => url,
    method: () => method,
    headers: () => Object.fromEntries(headers.map(([name, value]) => [name.toLowerCase(), value])),
    postData: () => bytes?.toString() ?? null,
    postDataBuffer: () => bytes,
    postDataJSON: () => JSON.parse(bytes?.toString() ?? 'null') as unknown,
  };
}

/** The routes of one test. The host page asks them through a binding, and the browser's own loads through Playwright. */
export class Routes {
  private readonly routes: { url: RouteUrl; handler: RouteHandler }[] = [];
  private installed: Promise<unknown> | undefined;
  /** What handlers threw. */
  readonly errors: unknown[] = [];

  constructor(
    private readonly page: Page,
    private readonly fromTestFile: (path: string) => string,
  ) {}

  async add(url: RouteUrl, handler: RouteHandler): Promise<void> {
    if (
      !(typeof url === 'string' || typeof url === 'function' || url instanceof RegExp) ||
      typeof handler !== 'function'
    )
      throw new TypeError('app.route takes an address, a RegExp or a function, and then a handler.');
    this.routes.unshift({ url, handler });
    await (this.installed ??= Promise.all([
      this.page.exposeFunction(BINDING, (question: RouteQuestion) => this.answer(question)),
      this.page.route(
        ({ href, origin }) =>
          origin !== new URL(this.page.url()).origin && this.routes.some((route) => fits(route.url, href)),
        (route) => this.answerBrowser(route),
      ),
    ]));
  }

  /** An `Image`, a `Video`, or a page that was loaded before the first route. */
  private async answerBrowser(route: BrowserRoute): Promise<void> {
    const request = route.request();
    const answer = await this.answer({
      url: request.url(),
      method: request.method(),
      headers: Object.entries(request.headers()),
      body: request.postDataBuffer()?.toString('base64'),
    });
    if (!answer) return route.fallback();
    if (answer === 'abort') return route.abort();
    return route.fulfill({
      status: answer.status,
      headers: Object.fromEntries(answer.headers),
      body: Buffer.from(answer.body, 'base64'),
    });
  }

  private async answer(question: RouteQuestion): Promise<RouteAnswer | undefined> {
    const request = describeRequest(question);
    try {
      for (const { handler } of this.routes.filter(({ url }) => fits(url, question.url))) {
        const answer = await new Promise<RouteAnswer | undefined>((resolve, reject) => {
          const route: Route = {
            request: () => request,
            fulfill: (response = {}) => this.encode(response).then(resolve, reject),
            abort: async () => resolve('abort'),
            fallback: async () => resolve(undefined),
          };
          Promise.resolve(handler(route, request)).catch(reject);
        });
        if (answer) return answer;
      }
      return undefined;
    } catch (error) {
      this.errors.push(error);
      return 'abort';
    }
  }

  private async encode({
    status = 200,
    headers = {},
    contentType,
    body = '',
    json,
    path,
  }: RouteResponse): Promise<RouteAnswer> {
    const content = path
      ? await readFile(this.fromTestFile(path))
      : Buffer.from(json === undefined ? body : JSON.stringify(json));
    const named = Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
    );
    const type =
      contentType ??
      named['content-type'] ??
      (path ? mediaTypeOf(path) : json === undefined ? '' : 'application/json');
    const all = { ...named, ...(type && { 'content-type': type }), 'content-length': String(content.length) };
    return {
      status,
      statusText: STATUS_CODES[status] ?? '',
      headers: Object.entries(all),
      body: content.toString('base64'),
    };
  }
}
