/** Marks a box that only holds an element until a scene shows it. */
export const PARKED = 'data-same-layer-parked';

/** The element's frames keep their pages where the browser can do that: in one document, with `moveBefore`. */
export function moveKeepingFrames(element: HTMLElement, parent: HTMLElement): void {
  const from = element.parentElement;
  const canKeep =
    'moveBefore' in parent &&
    element.isConnected &&
    parent.isConnected &&
    element.ownerDocument === parent.ownerDocument;
  if (canKeep)
    (parent as HTMLElement & { moveBefore(node: Node, before: null): void }).moveBefore(element, null);
  else parent.append(element);
  if (from?.hasAttribute(PARKED)) from.remove();
}
