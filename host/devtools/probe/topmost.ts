import { IDENTITY, invert, type Point, transformPoint } from '../../../geometry/plane.js';
import { contentBoxMatrix } from '../../../web-content/tags/measure.js';
import { selfAndAncestors } from '../../web/embeds/hand-back/ancestors.js';
import { surfaceOf } from '../../web/embeds/input/tag-input.js';
import type { Embed } from '../../web/embeds/embed.js';
import type { Topmost } from './types.js';

function elementAt(root: DocumentOrShadowRoot, { x, y }: Point): Element | null {
  const element = root.elementFromPoint(x, y);
  const inner = element?.shadowRoot?.elementFromPoint(x, y);
  return inner && inner !== element ? elementAt(element!.shadowRoot!, { x, y }) : element;
}

function describe({ localName, id, classList }: Element): string {
  const name = id
    ? ` id=${JSON.stringify(id)}`
    : classList.length > 0
      ? ` class=${JSON.stringify(classList.value)}`
      : '';
  return `<${localName}${name}>`;
}

/** Follows the browser's hit test down through pages, to a tag or to what covers it. */
export function topmostAt(
  point: Point,
  embeds: readonly Embed[],
  selector?: string,
  root: Document = document,
): Topmost {
  const element = elementAt(root, point);
  if (!element) return { description: 'nothing: the point is out of view', matches: false };
  const embed = embeds.find(
    (one) => one.element === element || surfaceOf(one)?.defaultView?.frameElement === element,
  );
  const inner = embed
    ? surfaceOf(embed)
    : element.localName === 'iframe'
      ? (element as HTMLIFrameElement).contentDocument
      : null;
  const below =
    inner &&
    topmostAt(transformPoint(invert(contentBoxMatrix(element)) ?? IDENTITY, point), embeds, selector, inner);
  // Inside a tag, only a tag of a nested Web counts as something else.
  if (below && (!embed || below.embedId !== undefined)) return below;
  const matches =
    selector !== undefined &&
    [...selfAndAncestors(embed?.element ?? element)].some((one) => one.matches(selector));
  if (!embed)
    return {
      description: root === document ? "a component of the app's own tree" : describe(element),
      matches,
    };
  return {
    description: `the tag ${JSON.stringify(embed.info.id || embed.info.type)}`,
    embedId: embed.embedId,
    matches,
  };
}
