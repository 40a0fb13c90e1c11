import { toBase64 } from '../../../native-components/base/base64.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import type { ControlledWeb } from '../controller/attachment.js';
import { webError } from '../controller/web-errors.js';

const BOUNDARY = '----same-layer-archive';

const part = (type: string, url: string, bytes: Uint8Array): string =>
  `--${BOUNDARY}\r\nContent-Type: ${type}\r\nContent-Transfer-Encoding: base64\r\nContent-Location: ${url}\r\n\r\n` +
  `${toBase64(bytes).replace(/.{76}/g, '$&\r\n')}\r\n`;

/** Saves the page as it is now, with the pictures and style sheets that can be read again, as MHTML. Gives the path. */
export async function storeArchive(web: ControlledWeb, baseName: string, autoName: boolean): Promise<string> {
  const { page, url = '', route } = web.navigator.shown ?? {};
  if (!page) throw webError('invalidResource', 'There is no page to store, or it is of another origin.');
  const { document } = page.window;
  const html = `${document.doctype ? '<!doctype html>' : ''}${document.documentElement.outerHTML}`;
  const files = [
    ...document.querySelectorAll<HTMLImageElement & HTMLLinkElement>('img[src], link[rel=stylesheet i]'),
  ];
  const addresses = new Set(
    files.map(({ src, href }) => src ?? href).filter((address) => address.startsWith('http')),
  );
  const parts = await Promise.all(
    [...addresses].map(async (address) => {
      const response = await page.window.fetch(address).catch(() => undefined);
      if (!response?.ok) return '';
      return part(
        response.headers.get('content-type') ?? '',
        route?.toApp(address) ?? address,
        new Uint8Array(await response.arrayBuffer()),
      );
    }),
  );
  const name = /([\w-]+)(\.\w+)?$/.exec(url.replace(/[?#].*/s, ''))?.[1] ?? 'index';
  const path = autoName ? `${baseName.replace(/\/$/, '')}/${name}.mht` : baseName;
  const head = `MIME-Version: 1.0\r\nContent-Type: multipart/related; type="text/html"; boundary="${BOUNDARY}"\r\n\r\n`;
  try {
    appSandbox().write(
      path,
      `${head}${part('text/html; charset=utf-8', url, new TextEncoder().encode(html))}${parts.join('')}--${BOUNDARY}--\r\n`,
    );
  } catch (error) {
    throw webError('invalidResource', describeError(error));
  }
  return path;
}
