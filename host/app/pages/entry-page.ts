import { BusinessError } from '../../../native-components/base/business-error.js';
import type { LocalStorage } from '../../arkts/storage.js';
import type { StructFactory } from '../../arkts/struct.js';
import { findModule, type LoadSource, project } from '../project.js';

/** An `@Entry` struct. */
export interface EntryPage {
  /** Such as `pages/Index`. */
  readonly name: string;
  readonly factory: StructFactory;
  readonly routeName?: string | undefined;
  readonly storage?: LocalStorage | undefined;
  readonly useSharedStorage?: boolean | undefined;
}

/** Which page to open: by its path in main_pages.json, or by its `routeName`. */
export type PageAddress = { readonly url: string } | { readonly name: string };

/** As on a device, a library's named route is known once its file has been imported. */
const importedRoutes = new Map<string, EntryPage>();

export function registerNamedRoute(page: EntryPage): void {
  if (page.routeName) importedRoutes.set(page.routeName, page);
}

async function run(load: LoadSource, label: string, code: number): Promise<EntryPage> {
  const { $page } = (await load()) as { $page?: { page: EntryPage } };
  if (!$page) throw new BusinessError(code, `The page "${label}" has no @Entry struct.`);
  return $page.page;
}

function pagesOf(moduleName: string | undefined): Record<string, LoadSource> {
  const module = moduleName === undefined ? undefined : findModule(moduleName);
  return !module || module === project.modules[0] ? project.pages : module.pages;
}

/** A page of another module is `@bundle:com.example.app/shop/ets/pages/Cart`. */
async function loadByUrl(url: string, moduleName: string | undefined, code: number): Promise<EntryPage> {
  const [, otherModule, path = url] = /^@bundle:[^/]+\/([^/]+)\/ets\/(.+)$/.exec(url) ?? [];
  const pages = otherModule && !findModule(otherModule) ? {} : pagesOf(otherModule ?? moduleName);
  const names = Object.keys(pages);
  const name = url === '/' ? names[0] : names.find((known) => known === path.replace(/^\.?\//, ''));
  if (!name) throw new BusinessError(code, `There is no page "${url}". Pages: ${names.join(', ')}.`);
  return run(pages[name]!, url, code);
}

async function loadByName(name: string, code: number): Promise<EntryPage> {
  const listing = project.modules.find(({ namedRoutes }) => Object.hasOwn(namedRoutes, name));
  if (listing) return run(listing.namedRoutes[name]!, name, code);
  const page = importedRoutes.get(name);
  if (page) return page;
  throw new BusinessError(
    code,
    `No page has the routeName "${name}". A library's page has to be imported first.`,
  );
}

/** Runs the page's file. If there is no such page, it rejects with a BusinessError that has `code`. */
export function loadPage(
  address: PageAddress,
  moduleName: string | undefined,
  code: number,
): Promise<EntryPage> {
  return 'url' in address ? loadByUrl(String(address.url), moduleName, code) : loadByName(address.name, code);
}
