// Like a base URL, aliases belong to the document, so every app in it shares them.
const aliases = new Map<string, string>();

/** Makes addresses that start with `prefix`, such as `resource://rawfile/`, load from `replacement`. */
export function aliasUrl(prefix: string, replacement: string): void {
  aliases.set(prefix, replacement);
}

/** The address that the browser can load. Whatever loads an address from the app passes it through here. */
export function resolveUrlAlias(url: string): string {
  for (const [prefix, replacement] of aliases) {
    // The added slash lets a bare origin match.
    if (`${url}/`.startsWith(prefix)) return replacement + url.slice(prefix.length);
  }
  return url;
}

/** The reverse: the address by which the app knows one that the browser loads. The closest alias wins. */
export function unaliasUrl(url: string): string {
  const fitting = [...aliases].filter(([, replacement]) => url.startsWith(replacement));
  const [closest] = fitting.sort(([, one], [, other]) => other.length - one.length);
  return closest ? closest[0] + url.slice(closest[1].length) : url;
}

let resolveAppFile: ((address: string) => string | undefined) | undefined;

/** Called by whoever holds the app's files. `resolve` gives a URL for a `file://` or `fd://` address that exists. */
export function serveAppFiles(resolve: (address: string) => string | undefined): void {
  resolveAppFile = resolve;
}

/** As `resolveUrlAlias`, for a picture, a film or a font, which may also be one of the app's files. */
export function resolveMediaUrl(url: string): string {
  return (/^(file|fd):\/\//i.test(url) && resolveAppFile?.(url)) || resolveUrlAlias(url);
}
