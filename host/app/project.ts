// What the tooling read from the user's project, as the browser gets it. `tooling` imports only the types.
import { aliasUrl } from '../../native-components/base/url-aliases.js';
import { network } from '../web/requests/network/network-settings.js';

/** A plural's forms go by quantity, such as `one` and `other`. */
export type ResourceValue = string | number | boolean | (string | number)[] | Record<string, string>;

/**
 * Values by qualifier (`base`, `zh_CN`, `dark`), then by name (`app.string.title`). A medium is its address
 * below the site's root, and a profile (`app.profile.main_pages`) is its JSON text.
 */
export type ResourceTable = Record<string, Record<string, ResourceValue>>;

/** Files by their path below `rawfile` or `resfile`. The size is in bytes; `projectUrl` takes the address. */
export type FileList = Record<string, { size: number; address: string }>;

/** What one `resources` folder holds, or several laid over each other. */
export interface Resources {
  resources: ResourceTable;
  rawfiles: FileList;
  resfiles: FileList;
}

/** Runs a source file, once, and gives its exports. A page exports `$page`. */
export type LoadSource = () => Promise<Record<string, unknown>>;

export interface Metadata {
  name?: string;
  value?: string;
  resource?: string;
}

/** An entry of `abilities` in module.json5, as written: `label` may be `$string:title`. */
export interface AbilitySettings {
  name: string;
  srcEntry?: string;
  label?: string;
  icon?: string;
  launchType?: string;
  orientation?: string;
  exported?: boolean;
  skills?: { actions?: string[]; entities?: string[]; uris?: Record<string, string>[] }[];
  metadata?: Metadata[];
  [other: string]: unknown;
}

/** `module` in module.json5, as written. */
export interface ModuleSettings {
  mainElement?: string;
  srcEntry?: string;
  abilities?: AbilitySettings[];
  requestPermissions?: { name: string; reason?: string }[];
  metadata?: Metadata[];
  [other: string]: unknown;
}

/** `shared` is an HSP. */
export type ModuleType = 'entry' | 'feature' | 'shared' | 'har';

/** An entry of a route map. `load` gives the file that exports `buildFunction`. */
export interface Route {
  buildFunction: string;
  pageSourceFile: string;
  data?: Record<string, string>;
  load: LoadSource;
}

/** An entry of `startupTasks` in the profile that `appStartup` names. */
export interface StartupTaskSettings {
  name: string;
  dependencies?: string[];
  excludeFromAutoStart?: boolean;
  runOnThread?: string;
  waitOnMainThread?: boolean;
  matchRules?: Partial<Record<'uris' | 'actions' | 'customization', string[]>>;
}

export interface Startup {
  /** `load` gives the file whose default export is the StartupTask. */
  tasks: (StartupTaskSettings & { load?: LoadSource })[];
  /** The file whose default export is the StartupConfigEntry. */
  config?: LoadSource;
}

/** Its resources are its own alone; `resourcesSeenBy` adds the app's and its libraries'. */
export interface ProjectModule extends Resources {
  name: string;
  type: ModuleType;
  /** Undefined for a bare module, which has no module.json5. */
  settings?: ModuleSettings;
  /** The names of the modules that it depends on, directly or not, nearest first. */
  libraries: string[];
  /** The file whose default export is the AbilityStage. */
  stage?: LoadSource;
  startup?: Startup;
  /** By ability name: the file whose default export is the UIAbility. */
  abilities: Record<string, LoadSource>;
  /** By such names as `pages/Index`. */
  pages: Record<string, LoadSource>;
  /** The listed pages that say `@Entry({ routeName })`, by that name. */
  namedRoutes: Record<string, LoadSource>;
  routes: Record<string, Route>;
  /** The files that a Worker may run, by such names as `workers/Unpacker`. */
  workers: Record<string, LoadSource>;
}

/** `app` in app.json5, as written. A bare module gets made-up values. */
export interface AppSettings {
  bundleName: string;
  versionName: string;
  versionCode: number;
  vendor?: string;
  label?: string;
  icon?: string;
  [other: string]: unknown;
}

/** API levels, such as 12 for `5.0.0(12)`. Undefined where build-profile.json5 does not say. */
export interface SdkVersions {
  compatible?: number;
  target?: number;
  compile?: number;
}

export interface Start {
  /** The ability of `modules[0]` to start. Undefined for a bare module or page. */
  ability?: string;
  /** The page that `--page` chose, or else the first listed one. */
  page?: string;
  /** Whether the user chose `page`, so that it outranks what the ability loads. */
  isPageChosen: boolean;
}

export interface FoundProject {
  /** The site's root. */
  base: string;
  /** The address of the script that registers the project. A Worker starts from it. */
  scriptUrl: string;
  app: Partial<AppSettings>;
  sdk: SdkVersions;
  start: Start;
  /** The first is the one that starts. */
  modules: ProjectModule[];
  appScope: Resources;
  /** The `sys.*` values that we have. */
  systemResources: ResourceTable;
}

/** Its resources are those that the first module sees, and its pages are that module's. */
export interface Project extends FoundProject, Resources {
  app: AppSettings;
  pages: Record<string, LoadSource>;
}

const noResources = (): Resources => ({ resources: {}, rawfiles: {}, resfiles: {} });

const BARE_APP: AppSettings = { bundleName: 'com.example.app', versionName: '1.0.0', versionCode: 1000000 };

export const project: Project = {
  base: './',
  scriptUrl: '',
  app: BARE_APP,
  sdk: {},
  start: { isPageChosen: false },
  modules: [],
  appScope: /* @__PURE__ */ noResources(),
  systemResources: {},
  resources: {},
  rawfiles: {},
  resfiles: {},
  pages: {},
};

export function projectUrl(path: string): string {
  return new URL(project.base + path, globalThis.document?.baseURI ?? project.scriptUrl).href;
}

export const findModule = (name: string): ProjectModule | undefined =>
  project.modules.find((module) => module.name === name);

/** As in a built package, AppScope outranks the module, and the module outranks its libraries. */
export function resourcesSeenBy(module: ProjectModule): Resources {
  const libraries = module.libraries.flatMap((name) => findModule(name) ?? []);
  const system = { ...noResources(), resources: project.systemResources };
  const seen = noResources();
  for (const owner of [project.appScope, module, ...libraries, system].reverse()) {
    for (const [qualifier, values] of Object.entries(owner.resources))
      Object.assign((seen.resources[qualifier] ??= {}), values);
    Object.assign(seen.rawfiles, owner.rawfiles);
    Object.assign(seen.resfiles, owner.resfiles);
  }
  return seen;
}

/** Runs before any of the app's modules. */
export function registerProject(found: FoundProject): void {
  Object.assign(project, found, { app: { ...BARE_APP, ...found.app } });
  const first = found.modules[0]!;
  // A source set such as ohosTest has its module among its libraries, and may open that module's pages.
  const hosts = first.libraries
    .flatMap((name) => findModule(name) ?? [])
    .filter(({ type }) => type === 'entry');
  const pages = Object.fromEntries([...hosts, first].flatMap((module) => Object.entries(module.pages)));
  Object.assign(project, resourcesSeenBy(first), { pages });
  aliasUrl('resource://rawfile/', projectUrl('rawfile/'));
  const permissions = found.modules.flatMap(({ settings }) => settings?.requestPermissions ?? []);
  network.lacksInternetPermission =
    first.settings !== undefined && !permissions.some(({ name }) => name === 'ohos.permission.INTERNET');
}
