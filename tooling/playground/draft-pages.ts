import { text } from 'node:stream/consumers';
import type { Connect, Plugin } from 'vite';
import { injectDocumentStart } from '../../host/web/markup/document-start.js';

const MOST_DRAFT_BYTES = 2_000_000;
/** Each open editor needs only its latest. */
const DRAFTS_KEPT = 20;

/** Holds the editor's pages in memory: a PUT to /pages/NAME.html gives the id for /pages/NAME.html?draft=ID. */
export function draftPagesPlugin(): Plugin {
  const drafts = new Map<string, string>();
  let lastId = 0;
  const handle: Connect.NextHandleFunction = (request, response, next) => {
    const reply = (status: number, type: string, body: string): void =>
      void response
        .writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' })
        .end(body);
    const draft = drafts.get(new URLSearchParams(request.url?.split('?')[1]).get('draft') ?? '');
    if (request.method !== 'PUT')
      return draft === undefined ? next() : reply(200, 'text/html', injectDocumentStart(draft));
    if (!(Number(request.headers['content-length']) <= MOST_DRAFT_BYTES)) {
      return reply(
        413,
        'text/plain',
        `A draft may be ${MOST_DRAFT_BYTES.toLocaleString('en')} bytes at most.`,
      );
    }
    text(request).then((html) => {
      drafts.set(String(++lastId), html);
      drafts.delete(String(lastId - DRAFTS_KEPT));
      reply(200, 'text/plain', String(lastId));
    }, next);
  };
  return { name: 'draft-pages', configureServer: (server) => void server.middlewares.use('/pages', handle) };
}
