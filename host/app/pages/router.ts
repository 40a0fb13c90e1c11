import { promiseOrCallback } from '../../../native-components/base/async-forms.js';
import {
  type AsyncCallback,
  BusinessError,
  INVALID_PARAMETER,
} from '../../../native-components/base/business-error.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { partOf } from '../../arkts/missing.js';
import { loadPage, type PageAddress } from './entry-page.js';
import type { PageStack, Visit } from './page-stack.js';

/** The window that a router acts on. */
export interface RoutedWindow {
  readonly runtime: Runtime;
  readonly moduleName: string | undefined;
  readonly pages: PageStack;
}

interface RouterOptions {
  url?: string;
  name?: string;
  params?: object;
}

type Move = 'push' | 'replace';

const RouterMode = { Standard: 0, Single: 1 };
const MOST_PAGES = 32;
const NO_SUCH_PAGE: Record<Move, number> = { push: 100002, replace: 200002 };
const TOO_MANY_PAGES = 100003;
const NO_SUCH_ROUTE_NAME = 100004;

/** Parameters cross as JSON, so they lose their methods, as on a device. */
const asData = (params?: object): object | undefined =>
  params && (JSON.parse(JSON.stringify(params)) as object);

function addressIn(options: RouterOptions | undefined, key: 'url' | 'name'): PageAddress {
  const given = options?.[key];
  if (typeof given !== 'string')
    throw new BusinessError(INVALID_PARAMETER, `The router needs options with a ${key}, which is a text.`);
  return key === 'url' ? { url: given } : { name: given };
}

/** Pages load at different speeds, yet moves have to happen in the order that they were asked for. */
const lastMoves = new WeakMap<PageStack, Promise<unknown>>();

async function navigate(
  { runtime, moduleName, pages }: RoutedWindow,
  move: Move,
  address: PageAddress,
  params: object | undefined,
  mode: unknown,
): Promise<void> {
  const loading = loadPage(address, moduleName, 'url' in address ? NO_SUCH_PAGE[move] : NO_SUCH_ROUTE_NAME);
  const turn = Promise.allSettled([lastMoves.get(pages), loading]);
  lastMoves.set(pages, turn);
  await turn;
  const page = await loading.catch((cause: unknown) => {
    const message = `The router cannot open a page: ${describeError(cause)}`;
    const cure = 'Mend the page, and list it in main_pages.json.';
    runtime.diagnostics.report({ code: 'page-failed', kind: 'error', message, cure, cause });
    throw cause;
  });
  const open = mode === RouterMode.Single ? pages.visits.findLast((visit) => visit.page === page) : undefined;
  const below = pages.visits.slice(0, move === 'push' ? undefined : -1).filter((visit) => visit !== open);
  if (below.length >= MOST_PAGES)
    throw new BusinessError(TOO_MANY_PAGES, `At most ${MOST_PAGES} pages can be open.`);
  if (open) open.params = params;
  pages.show([...below, open ?? pages.newVisit(page, address, params)]);
  runtime.flush();
}

function stateOf({ page, params }: Visit, position: number): object {
  const cut = page.name.lastIndexOf('/') + 1;
  return { index: position + 1, name: page.name.slice(cut), path: page.name.slice(0, cut), params };
}

/** `router` acts on whichever app is running; `uiContext.getRouter()` on its own. */
export function routerOf(window: () => RoutedWindow): object {
  const pages = (): PageStack => window().pages;
  const go =
    (move: Move, key: 'url' | 'name') =>
    (options: RouterOptions, ...rest: (number | AsyncCallback<void>)[]) =>
      promiseOrCallback(
        async () => navigate(window(), move, addressIn(options, key), asData(options.params), rest[0]),
        rest.find((argument) => typeof argument === 'function'),
      );
  const showAlertBeforeBackPage = ({ message }: { message: string }): void => {
    const { runtime, pages: stack } = window();
    if (!stack.top) return;
    const [cancel, confirm] = runtime.configuration.current.language.startsWith('zh')
      ? ['取消', '确定']
      : ['Cancel', 'OK'];
    stack.top.confirmLeaving = (leave) =>
      runtime.context.showAlertDialog({
        message,
        primaryButton: { value: cancel },
        secondaryButton: { value: confirm, action: leave },
      });
  };
  const hideAlertBeforeBackPage = (): void => {
    const { top } = pages();
    if (top) top.confirmLeaving = undefined;
  };
  return partOf('@ohos.router', 'router', {
    RouterMode,
    pushUrl: go('push', 'url'),
    replaceUrl: go('replace', 'url'),
    pushNamedRoute: go('push', 'name'),
    replaceNamedRoute: go('replace', 'name'),
    push: go('push', 'url'),
    replace: go('replace', 'url'),
    /** Takes options, or a page's place from 1. With no such page under the top one, nothing happens. */
    back(to?: RouterOptions | number, params?: object) {
      const below = pages().visits.slice(0, -1);
      const target =
        typeof to === 'number'
          ? below[to - 1]
          : below.findLast(({ page }) => !to?.url || page.name === to.url || page.routeName === to.url);
      if (target) pages().backTo(target, asData(typeof to === 'number' ? params : to?.params));
    },
    clear: () => pages().show(pages().visits.slice(-1)),
    getParams: () => pages().top?.params,
    getLength: () => String(pages().visits.length),
    getStackSize: () => pages().visits.length,
    getState: () => pages().visits.map(stateOf).at(-1),
    getStateByIndex: (index: number) => pages().visits.map(stateOf)[index - 1],
    getStateByUrl: (url: string) =>
      pages().visits.flatMap((visit, position) =>
        visit.page.name === url ? [stateOf(visit, position)] : [],
      ),
    showAlertBeforeBackPage,
    enableAlertBeforeBackPage: showAlertBeforeBackPage,
    hideAlertBeforeBackPage,
    disableAlertBeforeBackPage: hideAlertBeforeBackPage,
  });
}
