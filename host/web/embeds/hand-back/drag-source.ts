// A browser starts a drag only in the document that was pressed, so the surface stands in for the page's element.
import { quiet } from '../../../../web-content/tags/quiet.js';
import { selfAndAncestors } from './ancestors.js';
import type { PageEcho } from './page-echo.js';

const isDraggable = (element: Element): boolean => quiet(element).getAttribute('draggable') === 'true';

/** Lets a press that is handed back drag the tag, or the element round it, that has `draggable="true"`. */
export function forwardDragSource(
  tag: Element,
  { body }: Document,
  echo: PageEcho,
  signal: AbortSignal,
): void {
  let source: Element | undefined;
  const choose = (): void => {
    source = selfAndAncestors(tag).find(isDraggable);
    if (body.draggable !== (source !== undefined)) body.draggable = source !== undefined;
  };
  body.ownerDocument.addEventListener('pointerdown', choose, { signal });
  // The press that may start a drag also focuses the surface, where the page would hear no keys.
  const giveFocusBack = (): void => {
    if (source && body.ownerDocument.activeElement === body) source.ownerDocument.defaultView?.focus();
  };
  for (const type of ['mouseup', 'dragend'])
    body.ownerDocument.addEventListener(type, giveFocusBack, { signal });
  for (const type of ['dragstart', 'drag', 'dragend'] as const)
    body.addEventListener(type, (event) => source && event.target === body && echo.drag(event, source), {
      signal,
    });
}
