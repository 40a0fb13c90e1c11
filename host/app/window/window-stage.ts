import { markRaw } from '@vue/reactivity';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { partOf } from '../../arkts/missing.js';
import type { LocalStorage } from '../../arkts/storage.js';
import { systemCalls } from '../contexts/system-call.js';
import type { PageAddress } from '../pages/entry-page.js';
import type { AppWindow } from './app-window.js';
import { WindowStageEventType, WindowStageLifecycleEventType } from './window-enums.js';
import { eventMethods, lifecycleSource } from './window-events.js';
import { createWindowObject } from './window-object.js';

/** What a window stage needs of its ability. */
export interface StageOwner {
  readonly window: AppWindow;
  fail(cause: string): void;
  minimize(): void;
  show(): void;
}

export interface WindowStage {
  getMainWindowSync(): object;
}

/** The `window.WindowStage` that `onWindowStageCreate` is given. */
export function createWindowStage(owner: StageOwner): WindowStage {
  const { window } = owner;
  const load = (address: PageAddress, storage?: LocalStorage): Promise<void> =>
    window.loadContent(address, storage).catch((cause: unknown) => {
      const message = `loadContent cannot open a page: ${describeError(cause)}`;
      const cure = 'Mend the page, and list it in main_pages.json.';
      window.runtime.diagnostics.report({ code: 'page-failed', kind: 'error', message, cure, cause });
      owner.fail('its loadContent failed');
      throw cause;
    });
  const loaders = {
    loadContent: (url: string, storage?: LocalStorage) => load({ url }, storage),
    loadContentByName: (name: string, storage?: LocalStorage) => load({ name }, storage),
  };
  const main = createWindowObject(window, {
    ...loaders,
    minimize: () => owner.minimize(),
    showWindow: () => owner.show(),
  });
  const stage = {
    ...eventMethods(window, 'WindowStage', {
      windowStageEvent: lifecycleSource(window, WindowStageEventType),
      windowStageLifecycleEvent: lifecycleSource(window, WindowStageLifecycleEventType),
    }),
    getMainWindowSync: () => main,
    /** Not in the SDK, but devices keep it for the test abilities that older templates wrote. */
    setUIContent: (_context: unknown, url: string, storage?: LocalStorage | null) =>
      void load({ url }, storage ?? undefined).catch(() => {}),
    ...systemCalls({ ...loaders, getMainWindow: () => main, getSubWindow: () => [] }),
  };
  return partOf('@ohos.window', 'WindowStage', markRaw(stage));
}
