import { writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Frame, Page, TestInfo } from '@playwright/test';
import type { DeviceOption } from '../../host/screen/devices.js';
import type { App } from '../../host/screen/mount.js';
import type { SystemSettings } from '../../host/screen/system-settings.js';
import type { TagState } from '../../host/devtools/probe/types.js';
import type { TraceEntry, TraceKind } from '../../host/devtools/trace/format.js';
import { withConfig } from '../config/read-config.js';
import type { ServerOptions } from '../server/start-server.js';
import type { AppServers } from './app-servers.js';
import { type EmbedContext, EmbedLocator } from './embed-locator.js';
import { ProbeClient, retry } from './probe-client.js';
import { type RouteHandler, Routes, type RouteUrl } from './routes.js';
import { type Answers, type SeedOptions, SystemAnswers } from './system-answers.js';
import { Touchscreen } from './touchscreen.js';

/** A path from the test file to whatever `same-layer serve` takes, or the markup of a bare page. */
export type AppTarget = string | URL | { readonly html: string };

export interface OpenOptions
  extends
    SeedOptions,
    SystemSettings,
    Pick<ServerOptions, 'page' | 'rule' | 'proxy' | 'alias' | 'strict' | 'allow'> {
  /** In place of the `device` that `test.use` or the config gives. */
  device?: DeviceOption;
}

export interface AppSetup {
  readonly page: Page;
  readonly servers: AppServers;
  readonly testInfo: TestInfo;
  readonly device: DeviceOption | undefined;
  readonly timeout: number;
}

interface Launched {
  sameLayerApp?: App;
  sameLayerError?: string;
}

function deviceParameter(device: DeviceOption): string {
  if (typeof device === 'string') return device;
  return device.mobile === false
    ? JSON.stringify(device)
    : `${device.width}x${device.height}@${device.density ?? 1}`;
}

/** The app under test: the `app` fixture. */
export class TestApp {
  /** @internal */
  readonly context: EmbedContext;
  private readonly routes: Routes;
  private readonly answers: SystemAnswers;
  private isOpen = false;
  private isRunning = false;
  private isEmulating = false;
  private tracesAttached = 0;

  /** @internal */
  constructor(private readonly setup: AppSetup) {
    const { page, timeout } = setup;
    this.answers = new SystemAnswers(page, (path) => this.fromTestFile(path));
    this.context = { probe: new ProbeClient(page), touchscreen: new Touchscreen(page), timeout };
    this.routes = new Routes(page, (path) => this.fromTestFile(path));
  }

  /** Serves the target and shows it, in place of any app before. It rejects with a compile error's message. */
  async open(
    target: AppTarget,
    {
      device = this.setup.device,
      alias = {},
      colorMode,
      language,
      orientation,
      files,
      preferences,
      ...options
    }: OpenOptions = {},
  ): Promise<void> {
    const { page, servers } = this.setup;
    await this.finish();
    const standIns = Object.fromEntries(
      Object.entries(alias).map(([name, file]) => [name, this.fromTestFile(file)]),
    );
    const given = { ...options, alias: standIns, target: await this.pathOf(target) };
    // Markup belongs to no project. Each test takes a free port, whatever the project's config says.
    const isMarkup = typeof target === 'object' && 'html' in target;
    const server = await servers.serve({ ...(isMarkup ? given : withConfig(given)), port: 0 });
    const address = new URL('?probe', server.appUrl);
    if (device) address.searchParams.set('device', deviceParameter(device));
    for (const [name, value] of Object.entries({ colorMode, language, orientation }))
      if (value !== undefined) address.searchParams.set(name, value);
    if (colorMode) await this.releaseColorScheme();
    await this.answers.prepare({ files, preferences });
    await page.goto(address.href);
    await page.waitForFunction(
      () =>
        (window as Launched).sameLayerApp !== undefined || (window as Launched).sameLayerError !== undefined,
    );
    this.isOpen = true;
    const error = await page.evaluate(() => (window as Launched).sameLayerError);
    if (error !== undefined) throw new Error(`The app did not start. ${error}`);
    if (this.answers.isSeedUnused) throw new Error('Only an ArkTS app can be given files and preferences.');
    this.isRunning = true;
    this.isEmulating = Boolean(device);
    await this.fitViewport();
  }

  /** Presses the device's back key, and gives whether anything took it. */
  back(): Promise<boolean> {
    return this.operate('back');
  }

  /** Changes the device's color mode, language or orientation while the app runs. */
  async setSystem(settings: SystemSettings): Promise<void> {
    if (settings.colorMode) await this.releaseColorScheme();
    await this.operate('setSystem', settings);
  }

  /** Leaves the app for the home screen. */
  async toBackground(): Promise<void> {
    await this.operate('setForeground', false);
  }

  /** Comes back to the app. One that has ended starts again. */
  async toForeground(): Promise<void> {
    await this.operate('setForeground', true);
  }

  /**
   * Answers the requests of pages and of the network kits for an address, with no server. The latest route that
   * fits is asked first. Call it before the page loads, and that page gets its tags too.
   */
  route(url: RouteUrl, handler: RouteHandler): Promise<void> {
    return this.routes.add(url, handler);
  }

  /** The tag with this `id` attribute. One without an id of its own goes by its `embedId`, which `tags` gives. */
  embed(id: string | { readonly embedId: string }): EmbedLocator {
    return new EmbedLocator(this.context, typeof id === 'string' ? { id } : { embedId: id.embedId });
  }

  /** Answers the system's questions from now on, in place of the user. It may be called before `open`. */
  answer(answers: Answers): void {
    Object.assign(this.answers.given, answers);
  }

  /** A file of the app's, or undefined. A path that is not absolute is in the ability's `filesDir`. This does not wait. */
  async file(path: string): Promise<Buffer | undefined> {
    const base64 = await this.context.probe.ask('file', path);
    return base64 === undefined ? undefined : Buffer.from(base64, 'base64');
  }

  /** What the app has flushed to a store of preferences. This does not wait. */
  preferences(name: string): Promise<Record<string, unknown>> {
    return this.context.probe.ask('preferences', name);
  }

  /** The live tags, in order of CREATE. This does not wait. */
  tags(): Promise<TagState[]> {
    return this.context.probe.ask('tags');
  }

  /** Every callback and diagnostic so far, oldest first. This does not wait. */
  async events(...kinds: TraceKind[]): Promise<TraceEntry[]> {
    return (await this.context.probe.ask('entries', undefined, kinds)).entries;
  }

  /** The web page in the app's first Web component, or the one whose URL matches, once it has loaded. */
  async webPage(url: RegExp = /./): Promise<Frame> {
    const { page, timeout } = this.setup;
    const find = async (): Promise<Frame | undefined> => {
      const routed = await this.context.probe.ask('routedPages').catch(() => []);
      const fits = (own: string): boolean =>
        url.test(own) || routed.some((page) => page.own === own && url.test(page.pretended));
      return page
        .frames()
        .find((frame) => frame !== page.mainFrame() && frame.url() !== 'about:blank' && fits(frame.url()));
    };
    const frame = await retry(find, Boolean, timeout);
    if (!frame)
      throw new Error(`No Web component shows a page whose URL matches ${url}. (Waited ${timeout} ms.)`);
    await frame.waitForLoadState('load');
    return frame;
  }

  /** @internal Ends the test's use of the open app. It throws if `strict` has stopped the app since it started, or a route's handler threw. */
  async finish(): Promise<void> {
    const readError = (): string | undefined => (window as Launched).sameLayerError;
    const error = this.isRunning
      ? await this.setup.page.evaluate(readError).catch(() => undefined)
      : undefined;
    this.isRunning = false;
    await this.attachTrace();
    if (error !== undefined) throw new Error(`The app was stopped. ${error}`);
    if (this.routes.errors.length > 0) throw this.routes.errors.splice(0)[0];
  }

  /** @internal Adds what the open app has recorded to the report. */
  async attachTrace(): Promise<void> {
    if (!this.isOpen) return;
    this.isOpen = false;
    const { testInfo } = this.setup;
    // A test may have closed the page or left the app, and that is not this step's failure to report.
    const trace = await this.context.probe.ask('trace').catch(() => undefined);
    if (trace === undefined) return;
    const name = `same-layer-trace${++this.tracesAttached > 1 ? `-${this.tracesAttached}` : ''}`;
    const path = testInfo.outputPath(`${name}.json`);
    await writeFile(path, trace);
    testInfo.attachments.push({ name, path, contentType: 'application/json' });
  }

  private async operate<Name extends 'back' | 'setSystem' | 'setForeground'>(
    name: Name,
    ...args: Parameters<App[Name]>
  ): Promise<ReturnType<App[Name]>> {
    const { probe } = this.context;
    await probe.ask('settle');
    const result = await probe.page.evaluate(
      ([method, given]) => {
        const app = (window as Launched).sameLayerApp;
        if (!app) throw new Error('The app did not start.');
        return (app[method] as (...rest: unknown[]) => unknown)(...given);
      },
      [name, args] as [typeof name & keyof App, unknown[]],
    );
    await this.fitViewport();
    await probe.ask('settle');
    return result as ReturnType<App[Name]>;
  }

  /** Playwright forces one `prefers-color-scheme` on every frame, which would overrule each Web's `darkMode`. */
  private releaseColorScheme(): Promise<void> {
    return this.setup.page.emulateMedia({ colorScheme: null });
  }

  /** Gives the browser's window the size of the emulated screen, if there is one. */
  private async fitViewport(): Promise<void> {
    const screen = this.isEmulating && (await this.context.probe.ask('screen'));
    if (screen)
      await this.setup.page.setViewportSize({
        width: Math.ceil(screen.width),
        height: Math.ceil(screen.height),
      });
  }

  private fromTestFile(path: string): string {
    return resolve(dirname(this.setup.testInfo.file), path);
  }

  private async pathOf(target: AppTarget): Promise<string> {
    if (typeof target === 'string') return this.fromTestFile(target);
    if (target instanceof URL) return fileURLToPath(target);
    if (typeof target?.html === 'string') return this.setup.servers.savePage(target.html);
    throw new TypeError('app.open takes a path, a file URL or { html }.');
  }
}
