import { markRaw } from '@vue/reactivity';
import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { Listeners } from '../../../native-components/base/listeners.js';
import { partOf } from '../../arkts/missing.js';
import { findModule, project, type ProjectModule } from '../project.js';
import { createResourceManager } from '../resources/resource-manager.js';
import { applicationInfo, hapModuleInfo } from './bundle-info.js';

/** What a context needs of its app. */
export interface ContextOwner {
  readonly context: object;
  readonly configuration: { describe(): object };
}

export enum AreaMode {
  EL1 = 0,
  EL2 = 1,
  EL3 = 2,
  EL4 = 3,
  EL5 = 4,
}

const STORAGE = '/data/storage';

export function createEventHub(): object {
  const listeners = new Listeners();
  return markRaw({
    on: (event: string, callback: () => void) => listeners.add(event, callback),
    off: (event: string, callback?: () => void) => listeners.remove(event, callback),
    emit: (event: string, ...args: unknown[]) => listeners.call(event, args),
  });
}

/** The sandbox's folders for a module, or with none for the whole app. */
export function foldersOf(moduleName: string | undefined, area = AreaMode.EL2): Record<string, string> {
  const root = `${STORAGE}/${AreaMode[area].toLowerCase()}`;
  const base = moduleName ? `${root}/base/haps/${moduleName}` : `${root}/base`;
  return {
    filesDir: `${base}/files`,
    cacheDir: `${base}/cache`,
    tempDir: `${base}/temp`,
    preferencesDir: `${base}/preferences`,
    databaseDir: moduleName ? `${root}/database/${moduleName}` : `${root}/database`,
    bundleCodeDir: `${STORAGE}/el1/bundle`,
    resourceDir: moduleName ? `${STORAGE}/el1/bundle/${moduleName}/resources/resfile` : '',
    distributedFilesDir: `${STORAGE}/el2/distributedfiles`,
    cloudFileDir: `${STORAGE}/el2/cloud`,
  };
}

/** A `Context` of a module, or with none of the app. `own` adds members, and its getters stay live. */
export function createContext(
  owner: () => ContextOwner,
  moduleName: string | undefined,
  own: object = {},
): object {
  let area = AreaMode.EL2;
  const context = {
    stageMode: true,
    resourceManager: createResourceManager(moduleName),
    eventHub: createEventHub(),
    applicationInfo: applicationInfo(),
    processName: project.app.bundleName,
    get area() {
      return area;
    },
    set area(next: AreaMode) {
      if (typeof next === 'number' && next in AreaMode) area = next;
    },
    getApplicationContext: () => owner().context,
    createModuleContext: (name: string) => createModuleContext(owner, name),
    createAreaModeContext: (mode: AreaMode) =>
      Object.assign(createContext(owner, moduleName), { area: mode }),
  };
  for (const name of Object.keys(foldersOf(moduleName)))
    Object.defineProperty(context, name, { enumerable: true, get: () => foldersOf(moduleName, area)[name] });
  Object.defineProperties(context, Object.getOwnPropertyDescriptors(own));
  return partOf('@kit.AbilityKit', 'context', markRaw(context));
}

export function createModuleContext(owner: () => ContextOwner, moduleName: string): object {
  const module = findModule(moduleName);
  if (module && module.type !== 'har') return createContext(owner, moduleName);
  const cause = module ? 'is a HAR, which is part of the module that uses it' : 'is not a module of this app';
  throw new BusinessError(INVALID_PARAMETER, `"${moduleName}" ${cause}.`);
}

export function createStageContext(owner: ContextOwner, module: ProjectModule): object {
  return createContext(() => owner, module.name, {
    currentHapModuleInfo: hapModuleInfo(module),
    get config() {
      return owner.configuration.describe();
    },
  });
}
