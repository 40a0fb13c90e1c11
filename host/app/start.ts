import type { State } from '../../native-components/building/state.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import { Application } from './application.js';
import { project } from './project.js';

type Build = () => unknown;

/** What the bundle of an ArkTS app exports. One that starts with an ability exports nothing. */
export interface ArktsBundle {
  $page?: Build;
}

/**
 * Starts a loaded ArkTS app in a runtime whose build function calls `root`, and draws its first page.
 * It rejects if that page's file fails.
 */
export async function startProject(
  runtime: Runtime,
  bundle: ArktsBundle,
  root: State<Build | undefined>,
): Promise<void> {
  if (bundle.$page || !project.start.ability) {
    const first = bundle.$page ? bundle : await project.pages[project.start.page ?? '']?.();
    root.value = first?.$page as Build | undefined;
  } else {
    const app = runtime.service(Application);
    root.value = () => app.build();
    await app.launch();
    // As on a device, what the ability does once `loadContent` has answered comes before the page is built.
    await new Promise<void>((resolve) => runtime.clock.after(0, resolve));
  }
  runtime.frame();
}

/** Whether the app has a page open that shows nothing at all. */
export function isPageBlank(runtime: Runtime): boolean {
  const top = runtime.existingService(Application)?.abilities.top?.window.pages.top;
  return !top?.node || top.node.children.length === 0;
}
