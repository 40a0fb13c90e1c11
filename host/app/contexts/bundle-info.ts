// What app.json5 and module.json5 say, in the shapes of @ohos.bundle.bundleManager.
import type { DeclaredAbility } from '../abilities/want.js';
import { type Metadata, project, type ProjectModule } from '../project.js';
import { referenceIn } from '../resources/look-up.js';
import { idOfName } from '../resources/references.js';

const LAUNCH_TYPES: Record<string, number> = { singleton: 0, multiton: 1, standard: 1, specified: 2 };
const MODULE_TYPES: Record<string, number> = { entry: 1, feature: 2, shared: 3 };

function idOf(text: unknown, module?: ProjectModule): number {
  const name = typeof text === 'string' ? referenceIn(text) : undefined;
  if (!name) return 0;
  return idOfName(module && module !== project.modules[0] ? name.replace(/^app/, `[${module.name}]`) : name);
}

/** The three texts stay as written, such as `$string:app_name`. Their ids give the values. */
function looksOf(settings: Record<string, unknown> | undefined, module?: ProjectModule): object {
  const entries = ['label', 'description', 'icon'].flatMap((key) => [
    [key, settings?.[key] ?? ''],
    [`${key}Id`, idOf(settings?.[key], module)],
  ]);
  return Object.fromEntries(entries) as object;
}

const metadataOf = (given: Metadata[] = []): Metadata[] =>
  given.map((entry) => ({ name: '', value: '', resource: '', ...entry }));

export function applicationInfo(): Record<string, unknown> {
  const { app, modules } = project;
  return {
    name: app.bundleName,
    ...looksOf(app),
    enabled: true,
    process: app.bundleName,
    permissions: modules
      .flatMap(({ settings }) => settings?.requestPermissions ?? [])
      .map(({ name }) => name),
    codePath: `/data/app/el1/bundle/public/${app.bundleName}`,
    metadataArray: modules.map(({ name, settings }) => ({
      moduleName: name,
      metadata: metadataOf(settings?.metadata),
    })),
    removable: true,
    // A device hands these two out when it installs the app. Any fixed values serve.
    accessTokenId: 0x20000001,
    uid: 20010001,
    appProvisionType: 'debug',
    systemApp: false,
    bundleType: app['bundleType'] === 'atomicService' ? 1 : 0,
    debug: true,
    appIndex: 0,
  };
}

export function abilityInfo({ module, settings }: DeclaredAbility): Record<string, unknown> {
  return {
    bundleName: project.app.bundleName,
    moduleName: module.name,
    name: settings.name,
    ...looksOf(settings, module),
    process: project.app.bundleName,
    exported: settings.exported ?? false,
    launchType: LAUNCH_TYPES[settings.launchType ?? 'singleton'] ?? 0,
    permissions: settings['permissions'] ?? [],
    deviceTypes: module.settings?.['deviceTypes'] ?? [],
    applicationInfo: applicationInfo(),
    metadata: metadataOf(settings.metadata),
    skills: settings.skills ?? [],
    enabled: true,
  };
}

export function hapModuleInfo(module: ProjectModule): Record<string, unknown> {
  const { settings } = module;
  return {
    name: module.name,
    ...looksOf(settings, module),
    mainElementName: settings?.mainElement ?? '',
    abilitiesInfo: (settings?.abilities ?? []).map((ability) => abilityInfo({ module, settings: ability })),
    metadata: metadataOf(settings?.metadata),
    deviceTypes: settings?.['deviceTypes'] ?? [],
    installationFree: settings?.['installationFree'] ?? false,
    type: MODULE_TYPES[module.type] ?? 0,
  };
}
