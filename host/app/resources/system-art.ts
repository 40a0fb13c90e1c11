// Look-alikes for `sys.symbol` and `sys.media`. The compiler puts each one's SVG in the file that names it,
// so an app loads only the art that it uses.
import type { Resource } from '../../../native-components/base/resource.js';
import { reportUnsupported } from '../../arkts/missing.js';

const [MEDIA_TYPE, SYMBOL_TYPE] = [20000, 40000];
const PLACEHOLDER =
  '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24" fill="none" stroke="#000" ' +
  'stroke-width="2"><rect x="4" y="4" width="16" height="16" rx="2"/><path d="M5 19 19 5"/></svg>';

const known = new Map<string, string>();

export const namesSystemArt = (name: string): boolean => /^sys\.(symbol|media)\./.test(name);

/** Compiled code calls this in place of a name that is written out. It gives the name back. */
export function withArt(name: string, svg: string): string {
  known.set(name, svg);
  return name;
}

/** What `$r` gives for such a name. One that we have no art for is reported, and gets a placeholder. */
export function systemArt(name: string, place?: string): Resource {
  if (!known.has(name))
    reportUnsupported(
      'unsupported-resource',
      `The system resource "${name}" has no look-alike in same-layer.`,
      place,
    );
  return {
    id: -1,
    type: name.startsWith('sys.symbol.') ? SYMBOL_TYPE : MEDIA_TYPE,
    params: [name],
    value: `data:image/svg+xml,${encodeURIComponent(known.get(name) ?? PLACEHOLDER)}`,
  };
}
