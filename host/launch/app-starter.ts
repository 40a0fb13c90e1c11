import { state } from '../../native-components/building/state.js';
import { runtimeOf } from '../../native-components/context/ui-context.js';
import type { OpenPages } from '../app/pages/open-pages.js';
import { isPageBlank, startProject } from '../app/start.js';
import { StartFailure } from './failure.js';
import { type App, mount, type MountOptions } from '../screen/mount.js';

type Build = () => unknown;

export type LoadApp = () => Promise<{ default?: unknown; $page?: Build }>;
export type StartApp = (element: HTMLElement, options: MountOptions, open?: OpenPages) => Promise<App>;

/** How long an app.ts that exports nothing gets to call `mount`. */
const PATIENCE_MS = 5000;

let takeOverMount: ((...args: Parameters<typeof mount>) => Promise<App>) | undefined;

/** The `mount` that a served app imports. Its first call is the one that the host page shows and inspects. */
export function mountServedApp(...args: Parameters<typeof mount>): Promise<App> {
  const mountIt = takeOverMount ?? mount;
  takeOverMount = undefined;
  return mountIt(...args);
}

/** A page whose own members or `build` threw would be a white screen, with the cause only in the console. */
function refuseBlankPage({ uiContext, diagnostics }: App): void {
  const isBlank = isPageBlank(runtimeOf(uiContext));
  const fault = diagnostics.findLast(({ code }) => code === 'callback-threw');
  if (isBlank && fault) throw new StartFailure(fault.message, { cause: fault.cause });
}

/** Mounts first, because ArkTS modules may call `vp2px` or `display` as they load. */
async function startArkts(
  load: LoadApp,
  element: HTMLElement,
  options: MountOptions,
  open?: OpenPages,
): Promise<App> {
  const page = state<Build | undefined>(undefined);
  const app = await mount(element, () => page.value?.(), options);
  try {
    await startProject(runtimeOf(app.uiContext), await load(), page, open);
    refuseBlankPage(app);
    return app;
  } catch (error) {
    app.dispose();
    throw error;
  }
}

/** An app.ts either exports its build function, or calls `mount` on `#app` as it would on a page of its own. */
function scriptStarter(load: LoadApp): StartApp {
  let own: { build: Build; options?: MountOptions } | undefined;
  return async (element, options) => {
    const mountOwn = (target: HTMLElement): Promise<App> =>
      mount(target, own!.build, {
        ...own!.options,
        ...options,
        device: options.device ?? own!.options?.device,
      });
    if (own) return mountOwn(element);
    element.id ||= 'app';
    const mounted = new Promise<App>((resolve) => {
      takeOverMount = (target, build, ownOptions) => {
        own = { build, options: ownOptions };
        const app = mountOwn(target ?? element);
        resolve(app);
        return app;
      };
    });
    const { default: build } = await load();
    if (!own && typeof build === 'function') await mountServedApp(element, build as Build);
    return own ? mounted : withinPatience(mounted);
  };
}

function withinPatience(mounted: Promise<App>): Promise<App> {
  return new Promise((resolve, reject) => {
    const complaint =
      'The app showed nothing. It must call mount(), or export its build function as the default.';
    const timer = setTimeout(() => reject(new Error(complaint)), PATIENCE_MS);
    mounted.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export function appStarter(load: LoadApp, isArkts: boolean): StartApp {
  return isArkts ? (...args) => startArkts(load, ...args) : scriptStarter(load);
}
