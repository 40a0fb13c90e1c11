/** The imports that compiled code makes. The Vite plug-in resolves all but the first. */
export const LIBRARY = 'same-layer';
export const ARKTS_RUNTIME = 'same-layer:arkts';
/** Registers the project's resources and pages. */
export const PROJECT = 'same-layer:project';
/** The entry of a bundle whose first code is generated. */
export const ENTRY = 'same-layer:entry';
/** Followed by a `file` of the manifest of kits. */
export const KIT_PREFIX = 'same-layer:kit/';

export const isNativeLibrary = (specifier: string): boolean => /^[\w+-]+\.so$/.test(specifier);

/** We supply it, so that suites run before anyone has run `ohpm install`. */
export const HYPIUM = '@ohos/hypium';

/** A HarmonyOS module, a native library or hypium. Other ohpm packages have a slash: `@ohos/axios`. */
export const isSystemModule = (specifier: string): boolean =>
  /^@(kit|ohos|system|arkts|hms)\.[\w.]+$/.test(specifier) ||
  isNativeLibrary(specifier) ||
  specifier === HYPIUM;
