import { BusinessError } from '../../../native-components/base/business-error.js';
import { resolveUrlAlias } from '../../../native-components/base/url-aliases.js';
import { reportToActiveApp } from '../../../native-components/tree/report-to-app.js';
import { isNamedToRelay, mayRelay, network } from '../../web/requests/network/network-settings.js';
import { relayedSocketUrl } from '../../web/requests/network/transports.js';
import { asyncForm } from '../support/async-form.js';
import { checkParameter, checkString } from '../support/parameters.js';
import { EventSender } from './event-sender.js';
import { beginRequest, headerListOf, notAllowed, reportIgnoredOptions } from './send-request.js';

interface ConnectOptions {
  header?: object;
  protocol?: string;
}

const EVENTS = ['open', 'message', 'close', 'error', 'dataEnd'] as const;
const LONGEST_URL = 2048;
/** The code of every error that reaches the `error` event. */
const CONNECTION_ERROR = 200;
const NORMAL_CLOSURE = 1000;

/** Undefined if the relay may not reach it. A static site has no relay, and its browser connects by itself. */
function addressFor(url: string, header: object | undefined): string | undefined {
  const served = resolveUrlAlias(url.replace(/^ws/i, 'http'));
  if (!network.relay || new URL(served).origin === globalThis.origin) return served.replace(/^http/i, 'ws');
  return mayRelay(url) ? relayedSocketUrl(url, headerListOf(header)) : undefined;
}

class AppWebSocket extends EventSender<(typeof EVENTS)[number]> {
  #socket: WebSocket | undefined;

  constructor() {
    super(EVENTS);
  }

  /** True only means that it has begun. `open` or `error` follows. */
  readonly connect = asyncForm((url: string, options?: ConnectOptions) => {
    checkString(url, 'url');
    if (url.length > LONGEST_URL || !/^wss?:/i.test(url) || !URL.canParse(url))
      throw new BusinessError(
        2302001,
        `Websocket url error: "${url.slice(0, 200)}" is not a ws or wss address of at most ${LONGEST_URL} characters.`,
      );
    if (this.#socket) throw new BusinessError(2302003, 'Websocket connection already exists.');
    reportIgnoredOptions('webSocket', options ?? {}, ['caPath', 'clientCert', 'skipServerCertVerification']);
    this.open(url, options ?? {});
    return true;
  });

  readonly send = asyncForm((data: string | ArrayBuffer) => {
    checkParameter(
      typeof data === 'string' || data instanceof ArrayBuffer,
      'data must be a string or an ArrayBuffer',
    );
    if (this.#socket?.readyState !== WebSocket.OPEN)
      throw new BusinessError(2302999, 'The connection is not open. Send after the "open" event.');
    this.#socket.send(data);
    return true;
  });

  /** A browser may send only 1000, or a code from 3000. */
  readonly close = asyncForm((options?: { code?: number; reason?: string }) => {
    const { code = NORMAL_CLOSURE, reason } = options ?? {};
    this.#socket?.close(code >= 3000 && code <= 4999 ? code : NORMAL_CLOSURE, reason);
    return true;
  });

  private open(url: string, { header, protocol }: ConnectOptions): void {
    const log = beginRequest('GET', url);
    log.waitFor(network.relay ? 'relay' : 'browser');
    const fail = (): void => {
      log.end('ERR_CONNECTION_FAILED');
      if (network.relay && !isNamedToRelay(url)) reportToActiveApp(notAllowed(url));
      this.emit('error', new BusinessError(CONNECTION_ERROR, `Cannot connect to ${url}.`));
    };
    const address = addressFor(url, header);
    if (!address) return void setTimeout(fail);
    const socket = (this.#socket = new WebSocket(address, protocol?.split(/\s*,\s*/).filter(Boolean)));
    let wasOpen = false;
    socket.binaryType = 'arraybuffer';
    socket.onopen = (): void => {
      wasOpen = true;
      log.end(101);
      this.emit('open', undefined, { status: 101, message: 'Switching Protocols' });
    };
    socket.onmessage = ({ data }): void => {
      this.emit('message', undefined, data);
      this.emit('dataEnd');
    };
    socket.onclose = ({ code, reason }): void => {
      this.#socket = undefined;
      if (wasOpen) this.emit('close', undefined, { code, reason });
      else fail();
    };
  }
}

export const createWebSocket = (): AppWebSocket => new AppWebSocket();
