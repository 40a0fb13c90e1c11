import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Resources, Start } from '../../../host/app/project.js';
import { findFile, withSlashes } from '../../files/paths.js';
import { ARKTS_RUNTIME } from '../module-ids.js';
import type { Module } from './module.js';
import type { Project } from './project.js';
import { DARK_SYSTEM_RESOURCES, SYSTEM_RESOURCES } from './system-resources.js';

/** A browser parses JSON faster than an object literal, and `__proto__` stays a plain key. */
const data = (value: unknown): string => `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;

const loader = (file: string): string => `() => import(${JSON.stringify(withSlashes(file))})`;

const loaderOf = (file: string | undefined): string | undefined => file && loader(file);

function record(entries: [name: string | undefined, code: string | undefined][]): string {
  const present = entries.filter(([name, code]) => name !== undefined && code !== undefined);
  return `{ ${present.map(([name, code]) => `[${JSON.stringify(name)}]: ${code}`).join(', ')} }`;
}

const routeNameIn = (file: string): string | undefined =>
  /@Entry\s*\(\s*\{[^}]*?\brouteName\s*:\s*(['"`])(.+?)\1/.exec(readFileSync(file, 'utf8'))?.[2];

/** `pages/Index` for the file of that page. */
export const pageNameOf = (module: Module, file: string): string =>
  withSlashes(relative(join(module.folder, 'ets'), file)).replace(/\.ets$/i, '');

function startupCode(module: Module): string | undefined {
  const { startup } = module;
  const tasks = startup?.tasks.map(
    (task) => `{ ...${data(task)}, load: ${loaderOf(module.entryFileOf(task))} }`,
  );
  return startup && `{ tasks: [${tasks!.join(', ')}], config: ${loaderOf(startup.configFile)} }`;
}

function moduleCode(module: Module, resources: Resources, extraPage?: string): string {
  const { name, type, settings } = module;
  const pages = [...new Set([...module.pages, ...(extraPage ? [extraPage] : [])])].flatMap((page) => {
    const file = module.pageFile(page);
    return file ? [{ page, file }] : [];
  });
  const routes = module.routes.map(({ name, pageSourceFile, ...rest }): [string, string | undefined] => {
    const file = findFile(module.packageFolder, pageSourceFile, `${pageSourceFile}.ets`);
    return [name, file && `{ ...${data({ ...rest, pageSourceFile })}, load: ${loader(file)} }`];
  });
  return `{
    ...${data({ name, type, settings, libraries: module.libraries.map((one) => one.name), ...resources })},
    stage: ${loaderOf(module.entryFileOf(settings))},
    startup: ${startupCode(module)},
    abilities: ${record(module.abilities.map((ability) => [ability.name, loaderOf(module.entryFileOf(ability))]))},
    pages: ${record(pages.map(({ page, file }) => [page, loader(file)]))},
    namedRoutes: ${record(pages.map(({ file }) => [routeNameIn(file), loader(file)]))},
    routes: ${record(routes)},
    workers: ${record(module.workerFiles.map((file) => [pageNameOf(module, file).replace(/\.[jt]s$/i, ''), loader(file)]))},
  }`;
}

export interface RegistrationOptions {
  /** The address of the site's root. */
  base: string;
  start: Start;
  resourcesOf: (owner: Module | 'AppScope') => Resources;
}

/** The module that tells the runtime about the project. */
export function registrationCode(
  project: Project,
  { base, start, resourcesOf }: RegistrationOptions,
): string {
  const facts = {
    base,
    start,
    app: project.app,
    sdk: project.sdk,
    appScope: resourcesOf('AppScope'),
    systemResources: { base: SYSTEM_RESOURCES, dark: DARK_SYSTEM_RESOURCES },
  };
  const modules = project.modules.map((module) =>
    moduleCode(module, resourcesOf(module), module === project.main ? start.page : undefined),
  );
  return `import { openProjectSandbox, registerProject } from '${ARKTS_RUNTIME}';
registerProject({ ...${data(facts)}, scriptUrl: import.meta.url, modules: [${modules.join(', ')}] });
await openProjectSandbox();`;
}
