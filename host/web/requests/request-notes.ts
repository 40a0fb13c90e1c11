// Requests and storage that work here and fail on a device. The page keeps running.
import type { PageWindow } from '../pages/page-window.js';
import type { WebHost } from '../web-host.js';

const bare = (url: string): string => url.replace(/[?#].*/s, '').slice(0, 200);

/** A page read a raw file or a sandbox file as a module, with `crossorigin`, or by script. */
export function noteLocalCrossOrigin({ diagnostics }: WebHost, url: string): void {
  diagnostics.report({
    code: 'rawfile-cross-origin',
    kind: 'portability',
    message: `A device blocks ${bare(url)}: there, resource:// and file:// cannot be read by modules, crossorigin, fetch or XMLHttpRequest.`,
    cure: 'Serve the page from a made-up https address with onInterceptRequest, or load it by file:// after setPathAllowingUniversalAccess, or build it as classic scripts with no crossorigin.',
  });
}

/** `spelling` is the path that the file really has, as the server tells it. */
export function noteFileNameCase({ diagnostics }: WebHost, url: string, spelling: string): void {
  diagnostics.report({
    code: 'file-name-case',
    kind: 'portability',
    message: `${bare(url)} is loaded from ${decodeURIComponent(spelling)}, whose letter case differs. A device does not find it.`,
    cure: 'Spell the address exactly as the file is named.',
  });
}

export function noteStorageUse(window: PageWindow, host: WebHost): void {
  for (const name of ['localStorage', 'sessionStorage']) {
    const builtIn: { get?: () => unknown } | undefined = Object.getOwnPropertyDescriptor(window, name);
    const get = (): unknown => {
      if (!host.settings.domStorageAccess) {
        host.diagnostics.report({
          code: 'dom-storage-off',
          kind: 'portability',
          message: `A page uses ${name}, which is off on a device unless the Web turns it on.`,
          cure: 'Add .domStorageAccess(true) to the Web.',
        });
      }
      return builtIn?.get?.call(window);
    };
    Object.defineProperty(window, name, { ...builtIn, get });
  }
}
