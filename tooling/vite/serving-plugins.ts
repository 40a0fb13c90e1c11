import { readFileSync } from 'node:fs';
import type { Plugin, ViteDevServer } from 'vite';
import { isHtmlFile } from '../server/media-types.js';
import { pathOf } from '../server/requests.js';
import { readStaticPage, sendFile } from '../server/send-file.js';
import { decodePath, findServedFile, listServedFiles, type ServedFolder } from '../server/served-folders.js';
import { injectDocumentStart } from '../../host/web/markup/document-start.js';

/** Adds the document-start hook to the HTML pages that Vite serves and builds. Outside a Web it does nothing. */
export function documentStartPlugin(): Plugin {
  return {
    name: 'same-layer:document-start',
    transformIndexHtml: { order: 'post', handler: injectDocumentStart },
  };
}

function serveFolders(server: ViteDevServer, folders: () => ServedFolder[]): void {
  const { base, logger } = server.config;
  const sent = new Set<string>();
  server.watcher.on('change', (file) => sent.has(file) && server.ws.send({ type: 'full-reload' }));
  server.middlewares.use((request, response, next) => {
    const url = pathOf(request);
    const path = url.startsWith(base) ? decodePath(url.slice(base.length)) : undefined;
    const served = path ? findServedFile(folders(), path) : undefined;
    if (!served) return next();
    sent.add(served.file);
    server.watcher.add(served.file);
    sendFile(request, response, served, (line) => logger.warnOnce(line)).catch(next);
  });
}

/** Serves folders as `same-layer serve` does, hook included, and copies them into a build. */
export function servedFoldersPlugin(folders: () => ServedFolder[]): Plugin {
  return {
    name: 'same-layer:served-folders',
    configureServer: (server) => serveFolders(server, folders),
    async generateBundle() {
      for (const served of listServedFiles(folders())) {
        const source = isHtmlFile(served.path)
          ? await readStaticPage(served, (line) => this.warn(line))
          : readFileSync(served.file);
        this.emitFile({ type: 'asset', fileName: served.path, source });
      }
    },
  };
}
