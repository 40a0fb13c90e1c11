import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { LARGEST_PAGE_MB } from '../../host/web/markup/page-start.js';
import { InputError } from '../files/input-error.js';
import { displayPath } from '../files/paths.js';
import { isHtmlFile, mediaTypeOf } from './media-types.js';
import { portabilityMarks } from './portability-marks.js';
import { preparePage, type PreparedPage } from './prepare-page.js';
import { isFetchedByScript, send } from './requests.js';
import type { ServedFile } from './served-folders.js';

export type Warn = (line: string) => void;

async function readPage({ file, rewrite }: ServedFile, warn: Warn): Promise<PreparedPage> {
  if ((await stat(file)).size > LARGEST_PAGE_MB * 2 ** 20) {
    throw new InputError(`${displayPath(file)} is over ${LARGEST_PAGE_MB} MB, the limit for a page.`);
  }
  const page = preparePage(await readFile(file), { rewrite });
  if (page.guessed) {
    warn(
      `${displayPath(file)} names no encoding and is not UTF-8, so it is read as GBK. Add a <meta charset>.`,
    );
  }
  return page;
}

/** A page for a static host. That sends no charset of ours, so the page becomes UTF-8 with a byte order mark. */
export async function readStaticPage(served: ServedFile, warn: Warn): Promise<string> {
  const { body, charset } = await readPage(served, warn);
  return `\uFEFF${new TextDecoder(charset).decode(body)}`;
}

/** One range of bytes, which is all that a video element asks for. */
function parseRange(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (from) return { start: Number(from), end: Math.min(to ? Number(to) : size, size - 1) };
  return to ? { start: Math.max(size - Number(to), 0), end: size - 1 } : undefined;
}

export async function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  served: ServedFile,
  warn: Warn,
): Promise<void> {
  response.setHeader('server-timing', portabilityMarks(request, served));
  if (isHtmlFile(served.path) && !isFetchedByScript(request)) {
    const { body, charset } = await readPage(served, warn);
    return send(response, 200, `text/html; charset=${charset}`, body);
  }
  const { size } = await stat(served.file);
  const range = parseRange(request.headers.range, size);
  if (range && range.start > range.end) {
    return void response.writeHead(416, { 'content-range': `bytes */${size}` }).end();
  }
  response.writeHead(range ? 206 : 200, {
    'content-type': mediaTypeOf(served.path),
    'content-length': range ? range.end - range.start + 1 : size,
    'cache-control': 'no-cache',
    'accept-ranges': 'bytes',
    ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${size}` }),
  });
  // Browsers drop media requests halfway as a matter of course.
  pipeline(createReadStream(served.file, range), response, () => {});
}
