import { BusinessError } from '../../../native-components/base/business-error.js';
import { project } from '../project.js';
import type { EntryPage, PageAddress } from './entry-page.js';

export interface PageRequest {
  /** Left out for the page that the app itself starts with. */
  readonly address?: PageAddress | undefined;
  readonly params?: object | undefined;
}

type LoadedPage = PageRequest & { readonly page: EntryPage };

/** What opens in place of the first page that an app asks for: the pages from before a save, or `--page`. */
export class StartPages {
  /** Bottom first. If one of them no longer exists, the app starts as usual. */
  beforeReload: readonly PageRequest[] = [];
  private isFirst = true;

  async inPlaceOf(
    asked: PageAddress | EntryPage,
    load: (address: PageAddress) => Promise<EntryPage>,
  ): Promise<LoadedPage[]> {
    const { page, isPageChosen } = project.start;
    const { isFirst } = this;
    this.isFirst = false;
    const loadOwn = async (): Promise<EntryPage> =>
      'factory' in asked ? asked : load(isFirst && isPageChosen && page ? { url: page } : asked);
    const loadAll = (requests: readonly PageRequest[]): Promise<LoadedPage[]> =>
      Promise.all(
        requests.map(async (request) => ({
          ...request,
          page: await (request.address ? load(request.address) : loadOwn()),
        })),
      );
    if (!isFirst || this.beforeReload.length === 0) return loadAll([{}]);
    return loadAll(this.beforeReload).catch((error: unknown) => {
      // A page with a mistake in it still exists, and the mistake has to show.
      if (error instanceof BusinessError) return loadAll([{}]);
      throw error;
    });
  }
}
