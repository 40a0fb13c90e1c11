import { pathToFileURL } from 'node:url';
import { KIT_FILES } from '../../host/kits/manifest.js';
import type * as Library from '../../host/launch/inventory.js';
import { libraryFile } from '../files/library-files.js';

type Members = Readonly<Record<string, unknown>>;

/** What same-layer has: the objects themselves, so that no list can disagree with them. */
export interface Inventory extends Omit<typeof Library, 'arktsGlobals' | 'library'> {
  /** The globals of ArkTS, by name. */
  readonly globals: Members;
  /** The exports of each file in the manifest of kits. */
  readonly kits: ReadonlyMap<string, Members>;
}

const load = async <T>(module: string): Promise<T> =>
  (await import(/* @vite-ignore */ pathToFileURL(libraryFile(module)).href)) as T;

async function readInventory(): Promise<Inventory> {
  const { library, arktsGlobals, ...tables } = await load<typeof Library>('host/launch/inventory');
  const kits = KIT_FILES.map(async (file) => [file, await load<Members>(`host/kits/${file}`)] as const);
  return { ...tables, globals: { ...library, ...arktsGlobals }, kits: new Map(await Promise.all(kits)) };
}

let loaded: Promise<Inventory> | undefined;

export const loadInventory = (): Promise<Inventory> => (loaded ??= readInventory());

/** What importing a kit's file as a namespace gives. */
export const namespaceOf = (exports: Members): unknown => exports['default'] ?? exports;
