import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, join } from 'node:path';
import type { RelaySettings } from '../../host/web/requests/network/relay-protocol.js';
import { messageOf } from '../files/input-error.js';
import type { AppOptions } from './app-options.js';
import { packFiles } from './file-batch.js';
import { FileWatcher } from './file-watcher.js';
import { OWN_FOLDER } from './host-page.js';
import { LiveReload } from './live-reload.js';
import { mediaTypeOf } from './media-types.js';
import { MANUAL_PATH, sendManualPage } from './reader/manual.js';
import { sourcePage } from './reader/source-page.js';
import { comesFromOwnPage, pathOf, send, sendText } from './requests.js';
import { cacheControlOf, loadRuntime } from './runtime-bundle.js';
import { sendFile, type Warn } from './send-file.js';
import { decodePath, findServedFile } from './served-folders.js';
import type { Place } from './places.js';
import { Site } from './site.js';

const RELOAD_PATH = `${OWN_FOLDER}reload`;
const FILE_BATCH_PATH = `${OWN_FOLDER}file-batch`;
const PLACE_PATH = `${OWN_FOLDER}place`;
const SOURCE_PATH = `${OWN_FOLDER}source`;

/** Answers for the host page, the compiled app and the target's files, and keeps them up to date. */
export class SiteServer {
  private site: Site;
  private errors: string[] = [];
  private hasMissedSave = false;
  private readonly liveReload = new LiveReload();
  private readonly watcher?: FileWatcher;

  constructor(
    private readonly options: AppOptions & { warn: Warn; watch: boolean; relay: RelaySettings },
    private readonly upstream?: URL,
  ) {
    if (options.watch)
      this.watcher = new FileWatcher((saved) => this.reopenSite(saved) && this.liveReload.reload());
    this.site = this.openSite();
  }

  /** Gives false, having sent nothing, when the site has no such address. */
  async answer(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const path = decodePath(pathOf(request));
    if (path === undefined || !['GET', 'HEAD'].includes(request.method!)) return false;
    if (path === RELOAD_PATH) this.liveReload.connect(response);
    else if (path === PLACE_PATH) await this.sendPlace(request, response);
    else if (path === SOURCE_PATH) await this.sendSource(request, response);
    else if (path.startsWith(MANUAL_PATH)) await sendManualPage(path, response);
    else if (path === FILE_BATCH_PATH) this.sendFileBatch(request, response);
    else if (path.startsWith(OWN_FOLDER)) await this.sendOwnFile(path.slice(OWN_FOLDER.length), response);
    // The user's own site has a `/` too, which is the one that a Web component means.
    else if (['', 'app/'].includes(path) && !comesFromOwnPage(request))
      await this.sendHostPage(path, response);
    else if (path === 'app' && !comesFromOwnPage(request)) addSlash(request, response);
    else return this.sendTargetFile(path, request, response);
    return true;
  }

  close(): void {
    this.watcher?.close();
  }

  /** With `saved`, nothing else is known to have changed since the last version. */
  private openSite(saved?: readonly string[]): Site {
    const { options, upstream } = this;
    const last = saved && { site: this.site, saved };
    const site = new Site(options, { upstream, sourcemap: true, isWatched: options.watch, last });
    void site.app.then(({ errors, sources }) => {
      for (const error of errors) if (!this.errors.includes(error)) this.options.warn(error);
      this.errors = errors;
      for (const file of sources) this.watcher?.addFile(file);
      // The cure for an error may be a file that does not exist yet.
      const nearby = [...sources.map(dirname), ...site.target.folders.map(({ folder }) => folder)];
      if (errors.length > 0) for (const folder of nearby) this.watcher?.addFolder(folder);
    });
    return site;
  }

  private reopenSite(saved?: readonly string[]): boolean {
    try {
      this.site = this.openSite(this.hasMissedSave ? undefined : saved);
      this.hasMissedSave = false;
      return true;
    } catch (error) {
      this.hasMissedSave = true;
      this.options.warn(`${messageOf(error)} The last version is still served.`);
      return false;
    }
  }

  private async sendHostPage(path: string, response: ServerResponse): Promise<void> {
    // The user may have mended an error in a folder that nothing watches.
    if (this.errors.length > 0) this.reopenSite();
    const html = await this.site.hostPage('/', {
      ...(path === '' ? { inspector: true } : { device: undefined }),
      reload: this.watcher && { url: `/${RELOAD_PATH}`, version: this.liveReload.version },
      upstream: this.upstream?.origin,
      places: `/${PLACE_PATH}`,
      relay: this.options.relay,
      fileBatchUrl: `/${FILE_BATCH_PATH}`,
    });
    response.setHeader('vary', 'sec-fetch-dest, referer');
    send(response, 200, 'text/html; charset=utf-8', html);
  }

  placesOf(frames: readonly string[]): Promise<Place[]> {
    return this.site.placesOf(frames);
  }

  private async sendPlace({ url }: IncomingMessage, response: ServerResponse): Promise<void> {
    const frames = new URLSearchParams(url!.replace(/^[^?]*/, '')).get('frames') ?? '';
    send(response, 200, 'text/plain; charset=utf-8', (await this.site.findPlace(frames.split(','))) ?? '');
  }

  private async sendSource({ url }: IncomingMessage, response: ServerResponse): Promise<void> {
    const name = new URLSearchParams(url!.replace(/^[^?]*/, '')).get('file') ?? '';
    const file = await this.site.findSource(name);
    if (file) send(response, 200, 'text/html; charset=utf-8', sourcePage(file, name));
    else sendText(response, 404, `The app has no source file ${name}.`);
  }

  private sendFileBatch({ url }: IncomingMessage, response: ServerResponse): void {
    const paths = new URLSearchParams(url!.replace(/^[^?]*/, '')).getAll('path').map(decodePath);
    const files = paths.map((path) => (path ? findServedFile(this.site.target.folders, path) : undefined));
    for (const served of files) if (served) this.watcher?.addFile(served.file);
    send(response, 200, 'application/octet-stream', packFiles(files));
  }

  private async sendOwnFile(name: string, response: ServerResponse): Promise<void> {
    const body = (await loadRuntime()).get(name) ?? (await this.site.app).files.get(name);
    if (body !== undefined && /^(app|kit)-.*\.js$/.test(name)) this.site.sent.add(name);
    if (body === undefined) sendText(response, 404, `The app has no file ${name}. Reload the page.`);
    else send(response, 200, mediaTypeOf(name), body, cacheControlOf(name));
  }

  private async sendTargetFile(
    path: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const { folders } = this.site.target;
    const served = findServedFile(folders, path);
    if (served) {
      this.watcher?.addFile(served.file);
      await sendFile(request, response, served, this.options.warn);
      return true;
    }
    if (path && !path.endsWith('/') && findServedFile(folders, `${path}/`)) {
      addSlash(request, response);
      return true;
    }
    const home = folders.find(({ prefix }) => path.startsWith(prefix));
    if (home) this.watcher?.addFile(join(home.folder, path.slice(home.prefix.length)));
    return false;
  }
}

function addSlash({ url }: IncomingMessage, response: ServerResponse): void {
  response.writeHead(302, { location: url!.replace(/^\/+([^?]*)/, '/$1/') }).end();
}
