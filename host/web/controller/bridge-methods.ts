import type { AsyncCallback } from '../../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { type JsMessageExt, toJsMessage } from '../bridge/js-message-ext.js';
import { createPorts, sendPorts, type WebMessagePort } from '../bridge/message-ports.js';
import { toJson } from '../bridge/page-scripts.js';
import { webOf } from './attachment.js';
import { runScript } from './run-script.js';
import { checkType, webError } from './web-errors.js';

/** The controller's scripts, proxies and ports. */
export class BridgeMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  /** Runs after the calling code. The result is the script's last value as JSON text, or `'null'`. */
  runJavaScript(script: string): Promise<string>;
  runJavaScript(script: string, callback: AsyncCallback<string>): void;
  runJavaScript(script: string, callback?: AsyncCallback<string>): Promise<string> | void {
    return runScript(webOf(this), script, (outcome) => toJson(outcome?.value), callback);
  }

  /** As `runJavaScript`, with a typed result. A buffer holds the script in UTF-8. */
  runJavaScriptExt(script: string | ArrayBuffer): Promise<JsMessageExt>;
  runJavaScriptExt(script: string | ArrayBuffer, callback: AsyncCallback<JsMessageExt>): void;
  runJavaScriptExt(
    script: string | ArrayBuffer,
    callback?: AsyncCallback<JsMessageExt>,
  ): Promise<JsMessageExt> | void {
    const text = script instanceof ArrayBuffer ? new TextDecoder().decode(script) : script;
    return runScript(webOf(this), text, toJsMessage, callback);
  }

  /** Takes effect with the next load or `refresh()`. */
  registerJavaScriptProxy(
    object: object,
    name: string,
    methodList: readonly string[],
    asyncMethodList?: readonly string[],
    permission?: string,
  ): void {
    webOf(this).proxies.register({ object, name, methodList, asyncMethodList, permission });
  }

  /** Takes effect with the next load or `refresh()`. */
  deleteJavaScriptRegister(name: string): void {
    const { proxies } = webOf(this);
    checkType('name', name, 'string');
    proxies.delete(name);
  }

  /** The two ends of a new channel. */
  createWebMessagePorts(isExtentionType = false): WebMessagePort[] {
    return createPorts(isExtentionType, webOf(this).diagnostics);
  }

  /** Gives ports to the page in a `message` event whose data is `name`, if its origin is `uri` (`*` for any). */
  postMessage(name: string, ports: readonly WebMessagePort[], uri: string): void {
    const web = webOf(this);
    checkType('name', name, 'string');
    checkType('ports', ports, 'array');
    checkType('uri', uri, 'string');
    const { frame, route } = web.navigator.shown ?? {};
    const window = frame?.element.contentWindow;
    if (!window) throw webError('cannotPost', 'There is no page yet; wait for onPageEnd.');
    const target = uri === '*' ? uri : web.resolveUrl(uri);
    sendPorts(window, name, ports, route?.toBrowser(target) ?? target);
  }
}
