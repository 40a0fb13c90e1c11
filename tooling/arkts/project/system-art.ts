import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { MEDIA, OTHER_MEDIA, SYMBOLS } from './look-alikes.js';

const entriesOf = (prefix: string, table: string): [string, string][] =>
  table
    .trim()
    .split(/\s+/)
    .map((entry) => {
      const [name = '', icon = name.replaceAll('_', '-')] = entry.split(':');
      return [prefix + name, icon];
    });

/** Lucide's icons by the system's names, with the variants of a name taken off. */
export const LOOK_ALIKES: ReadonlyMap<string, string> = new Map([
  ...entriesOf('sys.symbol.', SYMBOLS),
  ...entriesOf('sys.media.ohos_ic_', MEDIA),
  ...entriesOf('sys.media.', OTHER_MEDIA),
]);

/** The solid form of an icon, and the numbered redrawings of one. */
const VARIANT = /(_fill(?:ed)?)?(_\d)?$/;

/** Filled in, these lose the lines that tell what they are. */
const ONLY_AS_LINES = /^(mail|mail-open|lock|lock-open|calendar|calendar-clock|image|images|image-off)$/;

/** The SVG that stands in for `sys.symbol.…` or `sys.media.…`, where we have one. */
export function systemArt(name: string): string | undefined {
  const plain = name.replace('sys.symbol.ohos_', 'sys.symbol.').replace('_ic_public_', '_ic_');
  const icon = LOOK_ALIKES.get(plain) ?? LOOK_ALIKES.get(plain.replace(VARIANT, ''));
  if (!icon) return undefined;
  const file = createRequire(import.meta.url).resolve(`lucide-static/icons/${icon}.svg`);
  return readFileSync(file, 'utf8')
    .replace(/<!--.*?-->/s, '')
    .replace(/class="[^"]*"/, VARIANT.exec(plain)?.[1] && !ONLY_AS_LINES.test(icon) ? 'data-filled=""' : '')
    .replace(/\s+/g, ' ')
    .trim();
}
