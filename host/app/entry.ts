import { component, CustomComponent } from '../../native-components/building/custom-component.js';
import { runtimeOf } from '../../native-components/context/ui-context.js';
import { LocalStorage } from '../arkts/storage.js';
import type { StructFactory } from '../arkts/struct.js';
import { getContext } from './ability-context.js';
import { type AlertOptions, showAlert } from './dialogs/alert-dialog.js';
import { type EntryPage, PageStack } from './page-stack.js';
import { routerOf } from './router.js';

type EntryOptions = LocalStorage | { storage?: LocalStorage; useSharedStorage?: boolean };

function storageOf(options: EntryOptions | undefined): LocalStorage | undefined {
  if (options instanceof LocalStorage) return options;
  return options?.useSharedStorage ? LocalStorage.getShared() : options?.storage;
}

class Pages extends CustomComponent<{ first: EntryPage }> {
  private readonly runtime = runtimeOf(this.getUIContext());
  private readonly stack = this.runtime.service(PageStack);

  override aboutToAppear(): void {
    const router = routerOf(() => this.runtime);
    Object.assign(this.getUIContext(), {
      getRouter: () => router,
      getHostContext: getContext,
      showAlertDialog: (options: AlertOptions) => showAlert(this.runtime, options),
      getSharedLocalStorage: () => LocalStorage.getShared(),
    });
    this.stack.show([this.stack.newVisit(this.props.first)]);
  }

  override build(): void {
    this.stack.build();
  }
}

const describePages = /* @__PURE__ */ component(Pages, 'Pages');

/** What a file with an `@Entry` exports: a build function for `mount`, which starts the app on that page. */
export function page(
  factory: StructFactory,
  name: string,
  options?: EntryOptions,
): (() => void) & { page: EntryPage } {
  const first: EntryPage = { name, factory, storage: storageOf(options) };
  return Object.assign(() => void describePages({ first }), { page: first });
}
