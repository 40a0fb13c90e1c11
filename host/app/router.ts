import { promiseOrCallback } from '../../native-components/base/async-forms.js';
import { type AsyncCallback, BusinessError } from '../../native-components/base/business-error.js';
import { describeError } from '../../native-components/base/diagnostics.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import { partOf } from '../arkts/missing.js';
import { type EntryPage, PageStack } from './page-stack.js';
import { project } from './project.js';

interface RouterOptions {
  url: string;
  params?: object;
}

type Move = 'push' | 'replace';

const RouterMode = { Standard: 0, Single: 1 };
const MOST_PAGES = 32;
const NO_SUCH_PAGE: Record<Move, number> = { push: 100002, replace: 200002 };
const TOO_MANY_PAGES = 100003;

/** Parameters cross as JSON, so they lose their methods, as on a device. */
const asData = (params?: object): object | undefined =>
  params && (JSON.parse(JSON.stringify(params)) as object);

async function loadPage(url: string, move: Move): Promise<EntryPage> {
  const names = Object.keys(project.pages);
  const name = names.find((known) => known === String(url).replace(/^\.?\//, ''));
  if (!name)
    throw new BusinessError(NO_SUCH_PAGE[move], `There is no page "${url}". Pages: ${names.join(', ')}.`);
  const { $page } = (await project.pages[name]!()) as { $page?: { page: EntryPage } };
  if (!$page) throw new BusinessError(NO_SUCH_PAGE[move], `The page "${url}" has no @Entry struct.`);
  return $page.page;
}

async function navigate(
  runtime: Runtime,
  move: Move,
  { url, params }: RouterOptions,
  mode: unknown,
): Promise<void> {
  const data = asData(params);
  const page = await loadPage(url, move).catch((cause: unknown) => {
    const message = `The router cannot open a page: ${describeError(cause)}`;
    const cure = 'Mend the page, and list it in main_pages.json.';
    runtime.diagnostics.report({ code: 'page-failed', kind: 'error', message, cure, cause });
    throw cause;
  });
  const stack = runtime.service(PageStack);
  const open = mode === RouterMode.Single ? stack.visits.findLast((visit) => visit.page === page) : undefined;
  const below = stack.visits.slice(0, move === 'push' ? undefined : -1).filter((visit) => visit !== open);
  if (below.length >= MOST_PAGES)
    throw new BusinessError(TOO_MANY_PAGES, `At most ${MOST_PAGES} pages can be open.`);
  if (open) open.params = data;
  stack.show([...below, open ?? stack.newVisit(page, data)]);
  runtime.flush();
}

/** `router` acts on whichever app is running; `uiContext.getRouter()` on its own. */
export function routerOf(runtime: () => Runtime): object {
  const stack = (): PageStack => runtime().service(PageStack);
  const go =
    (move: Move) =>
    (options: RouterOptions, ...rest: (number | AsyncCallback<void>)[]) =>
      promiseOrCallback(
        () => navigate(runtime(), move, options, rest[0]),
        rest.find((argument) => typeof argument === 'function'),
      );
  return partOf('@ohos.router', 'router', {
    RouterMode,
    pushUrl: go('push'),
    replaceUrl: go('replace'),
    push: go('push'),
    replace: go('replace'),
    /** Takes options, or a page's place from 1. With no such page under the top one, nothing happens. */
    back(to?: Partial<RouterOptions> | number, params?: object) {
      const below = stack().visits.slice(0, -1);
      const target =
        typeof to === 'number'
          ? below[to - 1]
          : below.findLast(({ page }) => !to?.url || page.name === to.url);
      if (!target) return;
      target.params = asData(typeof to === 'number' ? params : to?.params) ?? target.params;
      stack().show(below.slice(0, below.indexOf(target) + 1));
    },
    clear: () => stack().show(stack().visits.slice(-1)),
    getParams: () => stack().visits.at(-1)?.params,
    getLength: () => String(stack().visits.length),
    getStackSize: () => stack().visits.length,
    getState() {
      const { page, params } = stack().visits.at(-1)!;
      const cut = page.name.lastIndexOf('/') + 1;
      return {
        index: stack().visits.length,
        name: page.name.slice(cut),
        path: page.name.slice(0, cut),
        params,
      };
    },
  });
}
