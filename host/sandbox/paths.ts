const LEVELS = ['el1', 'el2', 'el3', 'el4', 'el5'];
const FOLDERS = ['files', 'cache', 'temp', 'preferences'];

/** The app may write below these, and what is there is stored. */
export const STORED_ROOTS: readonly string[] = [
  ...LEVELS.flatMap((level) => [`/data/storage/${level}/base`, `/data/storage/${level}/database`]),
  '/data/storage/el2/distributedfiles',
  '/data/storage/el2/cloud',
];

export const isStored = (path: string): boolean => STORED_ROOTS.some((root) => path.startsWith(`${root}/`));

/** The directories that the contexts of an app with these modules name. They are there at every start. */
export function standardDirectories(modules: readonly string[]): string[] {
  return LEVELS.flatMap((level) => {
    const storage = `/data/storage/${level}`;
    const homes = [`${storage}/base`, ...modules.map((module) => `${storage}/base/haps/${module}`)];
    return [
      ...homes.flatMap((home) => FOLDERS.map((folder) => `${home}/${folder}`)),
      ...modules.map((module) => `${storage}/database/${module}`),
    ];
  });
}

export const nameOf = (path: string): string => path.replace(/\/+$/, '').replace(/^.*\//s, '');
export const directoryOf = (path: string): string => path.replace(/\/*[^/]+\/*$/, '') || '/';

/** Where the photos that the user picked can be read. */
export const MEDIA_ROOT = '/data/storage/el2/media';

function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    const bytes = Uint8Array.from(escapes.slice(1).split('%'), (digits) => parseInt(digits, 16));
    return new TextDecoder().decode(bytes);
  });
}

/** The path that a `file://` URI names, with or without a bundle name. Anything else is returned as it is. */
export function pathOfUri(uri: string): string {
  const [, authority, path] = /^file:\/\/([^/]*)(.*)$/is.exec(uri) ?? [];
  if (path === undefined) return uri;
  return (authority === 'media' ? MEDIA_ROOT : '') + decode(path);
}

export function uriOfPath(path: string, bundleName: string): string {
  const encoded = path.split('/').map(encodeURIComponent).join('/');
  if (path.startsWith(`${MEDIA_ROOT}/`)) return `file://media${encoded.slice(MEDIA_ROOT.length)}`;
  return `file://${path.startsWith('/storage/') ? 'docs' : bundleName}${encoded}`;
}
