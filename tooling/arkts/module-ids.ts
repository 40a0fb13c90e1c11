/** The imports that compiled code makes. The Vite plug-in resolves all but the first. */
export const LIBRARY = 'same-layer';
export const ARKTS_RUNTIME = 'same-layer:arkts';
/** Registers the project's resources and pages. */
export const PROJECT = 'same-layer:project';
/** The entry of a bundle whose first code is generated. */
export const ENTRY = 'same-layer:entry';
/** Followed by a `file` of the manifest of kits. */
export const KIT_PREFIX = 'same-layer:kit/';

const SYSTEM_PREFIX = 'same-layer:system/';

/** A HarmonyOS module or a native library. ohpm packages have a slash: `@ohos/axios`. */
export const isSystemModule = (specifier: string): boolean =>
  /^@(kit|ohos|system|arkts|hms)\.[\w.]+$|^lib[\w-]+\.so$/.test(specifier);

/** The id lists the names that the file wants, so that the module can export even those that we lack. */
export function systemModuleId(module: string, names: string[]): string {
  return `${SYSTEM_PREFIX}${module}/${[...new Set(names)].sort().join(',')}`;
}

export function parseSystemModuleId(id: string): { module: string; names: string[] } | undefined {
  if (!id.startsWith(SYSTEM_PREFIX)) return undefined;
  const [module = '', names = ''] = id.slice(SYSTEM_PREFIX.length).split('/');
  return { module, names: names.split(',').filter(Boolean) };
}
