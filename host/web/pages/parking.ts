import { moveKeepingFrames, PARKED } from '../../surfaces/move-element.js';

/**
 * Keeps the pages of a Web that is in no scene, such as one built offline in a BuilderNode, loaded and out of sight.
 * They keep their state when the Web is shown, unless the browser cannot move a frame or the Web goes into a tag.
 */
export function park(container: HTMLElement): void {
  if (container.parentElement?.hasAttribute(PARKED)) return;
  const place = document.createElement('div');
  place.toggleAttribute(PARKED);
  place.inert = true;
  place.style.cssText = 'position:fixed;left:0;top:0;width:100%;height:100%;visibility:hidden';
  moveKeepingFrames(container, document.body.appendChild(place));
}

export function leaveParking({ parentElement }: HTMLElement): void {
  if (parentElement?.hasAttribute(PARKED)) parentElement.remove();
}
