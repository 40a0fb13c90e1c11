import { describeError, type Diagnostics } from '../../../native-components/base/diagnostics.js';
import { checkType, parameterError, webError } from '../controller/web-errors.js';
import type { PageWindow } from '../pages/page-window.js';
import { copyAcross } from './copy-across.js';
import { parsePermission, type PermissionTest } from './proxy-permission.js';

export interface ProxyOptions {
  object: object;
  /** The global by which the page knows the object. */
  name: string;
  methodList: readonly string[];
  /** These return nothing to the page and run after its script, in order. */
  asyncMethodList?: readonly string[];
  /** JSON that limits which URLs may call. */
  permission?: string;
}

/** The page at the far end of the bridge. */
export interface BridgeCaller {
  readonly window: PageWindow;
  urls(): readonly URL[];
  isCached(): boolean;
}

interface Registration extends ProxyOptions {
  readonly allows: PermissionTest;
}

/** The app's objects that pages may call. A change takes effect with the next document. */
export class ProxyRegistry {
  /** The address of the document that made the latest call. */
  lastCallerUrl = '';
  private readonly registered = new Map<string, Registration>();
  private readonly installed = new WeakMap<object, string[]>();

  constructor(private readonly diagnostics: Diagnostics) {}

  get isEmpty(): boolean {
    return this.registered.size === 0;
  }

  register(options: ProxyOptions): void {
    const { object, name, methodList, asyncMethodList = [], permission } = options;
    checkType('object', object, 'object');
    checkType('name', name, 'string');
    if (!name) throw parameterError('name is empty');
    checkType('methodList', methodList, 'array');
    checkType('asyncMethodList', asyncMethodList, 'array');
    this.registered.set(name, { ...options, allows: parsePermission(permission) });
    for (const method of [...methodList, ...asyncMethodList]) {
      if (typeof Reflect.get(object, method) === 'function') continue;
      this.diagnostics.report({
        code: 'bridge-method-missing',
        kind: 'mistake',
        message: `The proxy "${name}" lists "${method}", but its object has no such method.`,
        cure: 'Correct the name in the method list, or add the method.',
      });
    }
  }

  delete(name: string): void {
    if (!this.registered.delete(name)) throw webError('noSuchProxy', `"${name}" is not registered.`);
  }

  /** Gives the window exactly the proxies that are registered now. */
  install(caller: BridgeCaller): void {
    const { window } = caller;
    for (const name of this.installed.get(window) ?? []) Reflect.deleteProperty(window, name);
    this.installed.set(window, [...this.registered.keys()]);
    for (const proxy of this.registered.values()) {
      const methods = [...proxy.methodList, ...(proxy.asyncMethodList ?? [])].map((method) => [
        method,
        (...args: unknown[]) => this.call(caller, proxy, method, args),
      ]);
      if (Reflect.set(window, proxy.name, window.Object.fromEntries(methods))) continue;
      this.diagnostics.report({
        code: 'bridge-name-taken',
        kind: 'mistake',
        message: `The proxy "${proxy.name}" has the name of a global that the browser will not give up.`,
        cure: 'Register it under another name.',
      });
    }
  }

  private call(caller: BridgeCaller, proxy: Registration, method: string, args: unknown[]): unknown {
    const { window } = caller;
    const what = `${proxy.name}.${method}`;
    if (caller.isCached()) {
      this.diagnostics.report({
        code: 'bridge-call-from-cache',
        kind: 'portability',
        message: `A page in the back/forward cache called ${what}, and the call was dropped. A device would have frozen the page.`,
        cure: 'Stop timers on `pagehide` and start them again on `pageshow`.',
      });
      return undefined;
    }
    if (!proxy.allows(method, caller.urls())) {
      throw new window.Error(`The permission of ${what} does not list ${window.location.href}.`);
    }
    const copied = copyAcross(args, window, globalThis) as unknown[];
    const url = caller.urls().at(-1)?.href ?? '';
    const invoke = (): unknown => {
      this.lastCallerUrl = url;
      return Reflect.apply(Reflect.get(proxy.object, method) as () => unknown, proxy.object, copied);
    };
    if (proxy.asyncMethodList?.includes(method)) {
      setTimeout(() => this.diagnostics.guard(`The bridge method ${what}`, invoke));
      return undefined;
    }
    try {
      return copyAcross(invoke(), globalThis, window);
    } catch (error) {
      // Both sides hear of it: the app as a diagnostic, the page as an error of its own realm.
      this.diagnostics.guard(`The bridge method ${what}`, () => {
        throw error;
      });
      throw new window.Error(`${what} threw: ${describeError(error)}`);
    }
  }
}
