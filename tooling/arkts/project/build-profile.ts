import { findFile } from '../../files/paths.js';
import type { Module } from './module.js';
import { BUILD_PROFILE } from './find-module.js';
import type { Project } from './project.js';
import { listAt, objectAt, textAt, type Settings } from './settings.js';

const named = (list: Settings[], name: string): Settings => list.find((one) => one['name'] === name) ?? {};

/** The `arkOptions` of a debug build of the default product and target, those that outrank the others last. */
export function arkOptionsOf(project: Project, module: Module): Settings[] {
  const own = project.files.read(module.packageFolder, BUILD_PROFILE);
  const debugMode = named(listAt(objectAt(project.profile, 'app'), 'buildModeSet'), 'debug');
  return [
    objectAt(project.product, 'buildOption'),
    objectAt(debugMode, 'buildOption'),
    objectAt(own, 'buildOption'),
    named(listAt(own, 'buildOptionSet'), 'debug'),
    objectAt(named(listAt(own, 'targets'), 'default'), 'config', 'buildOption'),
  ].map((options) => objectAt(options, 'arkOptions'));
}

/** The `BuildProfile` module that the IDE generates for a debug build. */
export function buildProfileCode(project: Project, module: Module): string {
  const { app, product, packages } = project;
  const fields: Record<string, unknown> = {
    ...(module.type === 'har'
      ? { HAR_VERSION: packages.manifestOf(module.packageFolder)['version'] }
      : {
          BUNDLE_NAME: app['bundleName'],
          BUNDLE_TYPE: app['bundleType'] ?? 'app',
          VERSION_CODE: app['versionCode'],
          VERSION_NAME: app['versionName'],
          PRODUCT_NAME: product['name'] ?? 'default',
        }),
    TARGET_NAME: 'default',
    BUILD_MODE_NAME: 'debug',
    DEBUG: true,
  };
  for (const options of arkOptionsOf(project, module))
    Object.assign(fields, objectAt(options, 'buildProfileFields'));
  const names = Object.keys(fields).filter((name) => /^[A-Za-z_]\w*$/.test(name));
  return `const fields = ${JSON.stringify(fields)};
export const { ${names.join(', ')} } = fields;
export default fields;`;
}

/** The packages, and the module's own files, that `import()` may be given by a name that is worked out. */
export function runtimeImportsOf(project: Project, module: Module): string[] {
  const listed = (owner: Module, key: string): string[] =>
    arkOptionsOf(project, owner).flatMap((options) =>
      [objectAt(options, 'runtimeOnly')[key] ?? []].flat().map(String),
    );
  const files = listed(module, 'sources').flatMap((path) => findFile(module.packageFolder, path) ?? []);
  const shared = project.modules.filter(({ type }) => type === 'shared');
  const sharedNames = shared.flatMap(
    (one) => textAt(project.packages.manifestOf(one.packageFolder), 'name') ?? [],
  );
  return [
    ...new Set([...project.modules.flatMap((one) => listed(one, 'packages')), ...sharedNames, ...files]),
  ];
}

/** The folders that the default target of a package adds to `src/main`. */
export function sourceRootsOf(project: Project, packageFolder: string): string[] {
  const target = named(listAt(project.files.read(packageFolder, BUILD_PROFILE), 'targets'), 'default');
  return [objectAt(target, 'source')['sourceRoots'] ?? []].flat().map(String);
}
