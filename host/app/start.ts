import type { State } from '../../native-components/building/state.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import { appPermissions } from '../web/features/protected-resources.js';
import { Application } from './application.js';
import type { EntryPage } from './pages/entry-page.js';
import { type OpenPages, reopenDestinations } from './pages/open-pages.js';
import { StartPages } from './pages/start-pages.js';
import { project } from './project.js';
import { isGranted } from './system/permissions.js';

type Build = () => unknown;

/** What the bundle of an ArkTS app exports. One that starts with an ability exports nothing. */
export interface ArktsBundle {
  $page?: Build;
  /** Under `same-layer test`, this runs in place of the main ability. */
  $test?: () => Promise<void>;
}

/**
 * Starts a loaded ArkTS app in a runtime whose build function calls `root`, and draws its first page, or else
 * the pages that were `open` before a reload. It rejects if a file of those fails.
 */
export async function startProject(
  runtime: Runtime,
  bundle: ArktsBundle,
  root: State<Build | undefined>,
  open?: OpenPages,
): Promise<void> {
  const app = runtime.service(Application);
  appPermissions.has = isGranted;
  runtime.service(StartPages).beforeReload = open?.pages ?? [];
  root.value = () => app.build();
  // The suites decide what a blank or failing page means, so the start does not wait for them.
  if (bundle.$test) runtime.clock.after(0, () => void bundle.$test!());
  else if (bundle.$page || !project.start.ability) {
    const own = (bundle.$page as { page: EntryPage } | undefined)?.page;
    await app.topAbility.window.loadContent(own ?? { url: project.start.page ?? '' });
  } else {
    await app.launch();
    // As on a device, what the ability does once `loadContent` has answered comes before the page is built.
    await new Promise<void>((resolve) => runtime.clock.after(0, resolve));
  }
  runtime.frame();
  if (open) reopenDestinations(runtime, open);
}

/** Whether the app has a page open that shows nothing at all. */
export function isPageBlank(runtime: Runtime): boolean {
  const top = runtime.existingService(Application)?.abilities.top?.window.pages.top;
  return !top?.node || top.node.children.length === 0;
}
