// The inspector's links to what its server shows: the manual, and the app's source files.
import { manualEntryOf } from '../../../native-components/base/diagnostics.js';
import { h } from './dom.js';

const MANUAL = '/@same-layer/manual/';
const SOURCE = '/@same-layer/source';

/** Opens a new tab, because leaving this one would end the app. */
const link = (href: string, content: Node | string): HTMLElement =>
  h('a', { href, target: '_blank' }, content);

export const manualLink = (): HTMLElement => link(MANUAL, 'Manual');

export const codeLink = (code: string): HTMLElement =>
  link(MANUAL + manualEntryOf(code), h('code', {}, code));

/** `place` is a diagnostic's: `file:line`. */
export function placeLink(place: string): HTMLElement {
  const [, file = place, line = '1'] = /^(.*):(\d+)$/.exec(place) ?? [];
  return link(`${SOURCE}?${new URLSearchParams({ file }).toString()}#L${line}`, place);
}
