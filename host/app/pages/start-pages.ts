import { BusinessError } from '../../../native-components/base/business-error.js';
import { project } from '../project.js';
import type { EntryPage, PageAddress } from './entry-page.js';

export interface PageRequest {
  readonly address: PageAddress;
  readonly params?: object | undefined;
}

type LoadedPage = PageRequest & { readonly page: EntryPage };

/** What opens in place of the first page that an app asks for: the pages from before a save, or `--page`. */
export class StartPages {
  /** Bottom first. If one of them no longer loads, the app starts as usual. */
  beforeReload: readonly PageRequest[] = [];
  private isFirst = true;

  async inPlaceOf(
    asked: PageAddress,
    load: (address: PageAddress) => Promise<EntryPage>,
  ): Promise<LoadedPage[]> {
    const loadAll = (requests: readonly PageRequest[]): Promise<LoadedPage[]> =>
      Promise.all(requests.map(async (request) => ({ ...request, page: await load(request.address) })));
    if (!this.isFirst) return loadAll([{ address: asked }]);
    this.isFirst = false;
    const { page, isPageChosen } = project.start;
    const usual = [{ address: isPageChosen && page ? { url: page } : asked }];
    if (this.beforeReload.length === 0) return loadAll(usual);
    return loadAll(this.beforeReload).catch((error: unknown) => {
      // The page that was being edited stays, to show its mistake.
      if (error instanceof BusinessError) return loadAll(usual);
      throw error;
    });
  }
}
