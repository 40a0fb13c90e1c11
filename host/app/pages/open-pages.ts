// Which pages are open, as data that outlasts the reload that follows a save.
import { isPlainObject } from '../../../native-components/base/snapshot.js';
import type { NavPathStack } from '../../../native-components/components/navigation/index.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { descendantsOf } from '../../../native-components/tree/ui-node.js';
import { Application } from '../application.js';
import type { PageStack } from './page-stack.js';
import type { PageRequest } from './start-pages.js';

export interface OpenPages {
  /** The router's. */
  readonly pages: readonly PageRequest[];
  /** For each Navigation of the top page, outermost first. */
  readonly destinations: readonly (readonly { name: string; param: unknown }[])[];
}

const DEEPEST_DATA = 20;

/** Whether JSON would give it back whole. An instance of a class would lose its methods. */
function isData(value: unknown, depth = 0): boolean {
  if (depth > DEEPEST_DATA) return false;
  if (Array.isArray(value) || isPlainObject(value))
    return Object.values(value).every((item) => isData(item, depth + 1));
  return value == null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
}

const mainPages = (runtime: Runtime): PageStack | undefined =>
  runtime.existingService(Application)?.abilities.all[0]?.window.pages;

function pathStacks(runtime: Runtime): NavPathStack[] {
  const page = mainPages(runtime)?.top?.node;
  return page ? [...descendantsOf(page)].flatMap((node) => node.navigationInfo?.pathStack ?? []) : [];
}

/** A Navigation's pages count up to the first whose parameter is not plain data. */
export function describeOpenPages(runtime: Runtime): OpenPages {
  const pages = (mainPages(runtime)?.visits ?? []).map(({ address, params }) => ({ address, params }));
  const destinations = pathStacks(runtime).map((stack) => {
    const paths = stack.getPathStack().map(({ name, param }) => ({ name, param }));
    const firstLost = paths.findIndex(({ param }) => !isData(param));
    return firstLost < 0 ? paths : paths.slice(0, firstLost);
  });
  return { pages, destinations };
}

/** Call it once the router's pages are built. */
export function reopenDestinations(runtime: Runtime, { destinations }: OpenPages): void {
  destinations.forEach((paths, index) => {
    const stack = pathStacks(runtime)[index];
    if (!stack || paths.length === 0) return;
    stack.clear(false);
    for (const { name, param } of paths) stack.pushPath({ name, param }, false);
    runtime.flush();
  });
}
