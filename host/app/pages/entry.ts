import { component, CustomComponent } from '../../../native-components/building/custom-component.js';
import { runtimeOf } from '../../../native-components/context/ui-context.js';
import { LocalStorage } from '../../arkts/storage.js';
import type { StructFactory } from '../../arkts/struct.js';
import { Application } from '../application.js';
import { type EntryPage, registerNamedRoute } from './entry-page.js';

type EntryOptions = LocalStorage | string | Pick<EntryPage, 'routeName' | 'storage' | 'useSharedStorage'>;

class BarePage extends CustomComponent<{ first: EntryPage }> {
  private readonly app = runtimeOf(this.getUIContext()).service(Application);

  override aboutToAppear(): void {
    this.app.openBarePage(this.props.first);
  }

  override build(): void {
    this.app.build();
  }
}

const describeBarePage = /* @__PURE__ */ component(BarePage, 'Pages');

/** What a file with an `@Entry` exports: a build function for `mount`, which shows that page with no ability. */
export function page(
  factory: StructFactory,
  name: string,
  options?: EntryOptions,
): (() => void) & { page: EntryPage } {
  const given =
    options instanceof LocalStorage ? { storage: options } : typeof options === 'object' && options;
  const first: EntryPage = { ...given, name, factory };
  registerNamedRoute(first);
  return Object.assign(() => void describeBarePage({ first }), { page: first });
}
