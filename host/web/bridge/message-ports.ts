import type { Diagnostics } from '../../../native-components/base/diagnostics.js';
import { checkType, parameterError, webError } from '../controller/web-errors.js';
import { WebMessageExt, wrapMessage, unwrapMessage } from './web-message-ext.js';

export type WebMessage = string | ArrayBuffer;

/** One end of a channel between the app and a page. */
export interface WebMessagePort {
  /** Spelt as in ArkWeb. Whether the port takes the `…Ext` calls. */
  readonly isExtentionType: boolean;
  postMessageEvent(message: WebMessage): void;
  onMessageEvent(callback: (message: WebMessage) => void): void;
  postMessageEventExt(message: WebMessageExt): void;
  onMessageEventExt(callback: (message: WebMessageExt) => void): void;
  close(): void;
}

const isWebMessage = (data: unknown): data is WebMessage =>
  typeof data === 'string' || data instanceof ArrayBuffer;

class AppPort implements WebMessagePort {
  constructor(
    /** Undefined once closed or given to a page. */
    public port: MessagePort | undefined,
    readonly isExtentionType: boolean,
    private readonly diagnostics: Diagnostics,
  ) {}

  postMessageEvent(message: WebMessage): void {
    if (!isWebMessage(message)) throw parameterError('message must be a string or an ArrayBuffer');
    this.post(message);
  }

  postMessageEventExt(message: WebMessageExt): void {
    if (!(message instanceof WebMessageExt)) throw parameterError('message must be a WebMessageExt');
    this.post(unwrapMessage(message));
  }

  onMessageEvent(callback: (message: WebMessage) => void): void {
    this.listen(callback, (data) => (isWebMessage(data) ? data : undefined));
  }

  onMessageEventExt(callback: (message: WebMessageExt) => void): void {
    this.listen(callback, wrapMessage);
  }

  close(): void {
    this.port?.close();
    this.port = undefined;
  }

  private post(data: unknown): void {
    if (!this.port) throw webError('cannotPost', 'The port is closed, or was given to a page.');
    this.port.postMessage(data);
  }

  private listen<T>(callback: (message: T) => void, read: (data: unknown) => T | undefined): void {
    checkType('callback', callback, 'function');
    if (!this.port) throw webError('cannotListen', 'The port is closed, or was given to a page.');
    this.port.onmessage = ({ data }): void => {
      const message = read(data);
      if (message !== undefined)
        return this.diagnostics.guard('A message port callback', () => callback(message));
      this.diagnostics.report({
        code: 'port-message-dropped',
        kind: 'mistake',
        message: `The page posted a value of type ${typeof data}, which this message port does not carry.`,
        cure: 'Post a string, such as JSON text, or an ArrayBuffer.',
      });
    };
  }
}

export function createPorts(isExtentionType: boolean, diagnostics: Diagnostics): WebMessagePort[] {
  const { port1, port2 } = new MessageChannel();
  return [port1, port2].map((port) => new AppPort(port, isExtentionType, diagnostics));
}

/** Sends a `message` event that carries the ports, which the app can then no longer use. */
export function sendPorts(
  window: Window,
  name: string,
  ports: readonly WebMessagePort[],
  targetOrigin: string,
): void {
  const open = ports.filter((port): port is AppPort => port instanceof AppPort && port.port !== undefined);
  if (open.length < ports.length) throw parameterError('ports must be open ports from createWebMessagePorts');
  const transfer = open.map(({ port }) => port!);
  window.postMessage(name, targetOrigin, transfer);
  for (const port of open) port.port = undefined;
}
