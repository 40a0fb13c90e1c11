// Shows the Markdown pages that ship in the package, so that a diagnostic's link works with no network.
import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { PACKAGE_ROOT } from '../../files/library-files.js';
import { OWN_FOLDER } from '../host-page.js';
import { mediaTypeOf } from '../media-types.js';
import { send, sendText } from '../requests.js';
import { findServedFile } from '../served-folders.js';
import { readerPage } from './reader-page.js';

/** Stands for the package's root, so that the pages' relative links hold. */
export const MANUAL_PATH = `${OWN_FOLDER}manual/`;
const IN_MANUAL = /^(docs\/.+\.(md|png)|[\w.-]+\.md|config\.schema\.json)$/;

/** The id that GitHub gives a heading, so that one link works there and here. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

async function toHtml(markdown: string): Promise<string> {
  const { Marked } = await import('marked');
  return new Marked({
    renderer: {
      heading({ depth, text, tokens }): string {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
    },
  }).parse(markdown);
}

/** `path` comes from `decodePath`, and starts with `MANUAL_PATH`. */
export async function sendManualPage(path: string, response: ServerResponse): Promise<void> {
  const name = path.slice(MANUAL_PATH.length) || 'README.md';
  const found = IN_MANUAL.test(name) && findServedFile([{ prefix: '', folder: PACKAGE_ROOT }], name);
  if (!found) return sendText(response, 404, `The manual has no page ${name}.`);
  const bytes = readFileSync(found.file);
  if (!name.endsWith('.md')) return send(response, 200, mediaTypeOf(name), bytes);
  const markdown = bytes.toString();
  const title = /^# (.*)/m.exec(markdown)?.[1] ?? name;
  const html = readerPage(title, await toHtml(markdown), name.includes('.zh-CN.') ? 'zh-CN' : 'en');
  send(response, 200, 'text/html; charset=utf-8', html);
}
