import { clamp, type Point, type Rect, type Size } from '../../../geometry/plane.js';

export enum MenuAlignType {
  START = 0,
  CENTER = 1,
  END = 2,
}

/** Between a menu and what opened it, and between a menu and the edge of the app. */
export const MENU_GAP = 8;
/** A menu would sooner cover what opened it than be lower than this. */
const LEAST_USEFUL_HEIGHT = 150;

function roomAround(anchor: Rect, app: Size): { above: number; below: number } {
  return { above: anchor.y - 2 * MENU_GAP, below: app.height - anchor.y - anchor.height - 2 * MENU_GAP };
}

export function tallestMenu(anchor: Rect, app: Size): number {
  const { above, below } = roomAround(anchor, app);
  return Math.min(Math.max(above, below, LEAST_USEFUL_HEIGHT), 0.8 * app.height);
}

/** Below the anchor if it fits there, else above it, and always within the app. */
export function placeMenu(menu: Size, anchor: Rect, app: Size, align: MenuAlignType, offset: Point): Point {
  const { above, below } = roomAround(anchor, app);
  const goesBelow = menu.height <= below || below >= above;
  const x = anchor.x + ((anchor.width - menu.width) * align) / 2 + offset.x;
  const y = (goesBelow ? anchor.y + anchor.height + MENU_GAP : anchor.y - MENU_GAP - menu.height) + offset.y;
  return {
    x: clamp(x, MENU_GAP, app.width - MENU_GAP - menu.width),
    y: clamp(y, MENU_GAP, app.height - MENU_GAP - menu.height),
  };
}
