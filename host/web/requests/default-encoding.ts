/** The encoding for `defaultTextEncodingFormat`. Undefined means UTF-8, which is also what ASCII and unknown names give. */
export function defaultEncoding(name: string | undefined): string | undefined {
  if (!name || /^\s*((us-)?ascii|ansi)/i.test(name)) return undefined;
  try {
    const { encoding } = new TextDecoder(name);
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}
