import { Alignment } from '../../native-components/base/alignment.js';
import { Visibility } from '../../native-components/base/box-options.js';
import { ForEach } from '../../native-components/building/control-flow.js';
import { state } from '../../native-components/building/state.js';
import { Stack } from '../../native-components/components/basic/stack.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import type { LocalStorage } from '../arkts/storage.js';
import type { Struct, StructFactory } from '../arkts/struct.js';

/** An `@Entry` struct. */
export interface EntryPage {
  /** Such as `pages/Index`. */
  readonly name: string;
  readonly factory: StructFactory;
  readonly storage: LocalStorage | undefined;
}

/** One visit to a page. */
export interface Visit {
  readonly id: number;
  readonly page: EntryPage;
  params: object | undefined;
  struct?: Struct;
}

/** An app's open pages. The top one shows; those under it keep their state. */
export class PageStack {
  private readonly stack = state<readonly Visit[]>([]);
  private lastId = 0;

  constructor(private readonly runtime: Runtime) {}

  get visits(): readonly Visit[] {
    return this.stack.value;
  }

  newVisit(page: EntryPage, params?: object): Visit {
    return { id: ++this.lastId, page, params };
  }

  show(visits: readonly Visit[]): void {
    const [before, after] = [this.visits.at(-1), visits.at(-1)];
    if (before !== after) this.notify(before, 'onPageHide');
    this.stack.value = visits;
    if (before !== after) this.runtime.afterLayout(() => this.notify(after, 'onPageShow'));
  }

  build(): void {
    const top = this.visits.at(-1);
    const buildVisit = (visit: Visit): unknown =>
      Stack({ alignContent: Alignment.TopStart }, () => {
        visit.page.factory({ '@created': (struct) => (visit.struct = struct) }, visit.page.storage);
      })
        .width('100%')
        .height('100%')
        .visibility(visit === top ? Visibility.Visible : Visibility.None);
    ForEach(this.visits, buildVisit, ({ id }) => id);
  }

  private notify(visit: Visit | undefined, hook: 'onPageShow' | 'onPageHide'): void {
    this.runtime.diagnostics.guard(`${visit?.page.name}: ${hook}`, () => visit?.struct?.[hook]?.());
  }
}
