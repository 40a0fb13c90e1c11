import { activeRuntime } from '../tree/active-runtime.js';
import { Signal } from '../base/signal.js';

export enum PointerStyle {
  DEFAULT = 0,
  EAST = 1,
  WEST = 2,
  SOUTH = 3,
  NORTH = 4,
  WEST_EAST = 5,
  NORTH_SOUTH = 6,
  NORTH_EAST = 7,
  NORTH_WEST = 8,
  SOUTH_EAST = 9,
  SOUTH_WEST = 10,
  NORTH_EAST_SOUTH_WEST = 11,
  NORTH_WEST_SOUTH_EAST = 12,
  CROSS = 13,
  CURSOR_COPY = 14,
  CURSOR_FORBID = 15,
  HAND_GRABBING = 17,
  HAND_OPEN = 18,
  HAND_POINTING = 19,
  HELP = 20,
  MOVE = 21,
  RESIZE_LEFT_RIGHT = 22,
  RESIZE_UP_DOWN = 23,
  TEXT_CURSOR = 26,
  ZOOM_IN = 27,
  ZOOM_OUT = 28,
}

const CSS_CURSORS: Record<keyof typeof PointerStyle, string> = {
  DEFAULT: 'default',
  EAST: 'e-resize',
  WEST: 'w-resize',
  SOUTH: 's-resize',
  NORTH: 'n-resize',
  WEST_EAST: 'ew-resize',
  NORTH_SOUTH: 'ns-resize',
  NORTH_EAST: 'ne-resize',
  NORTH_WEST: 'nw-resize',
  SOUTH_EAST: 'se-resize',
  SOUTH_WEST: 'sw-resize',
  NORTH_EAST_SOUTH_WEST: 'nesw-resize',
  NORTH_WEST_SOUTH_EAST: 'nwse-resize',
  CROSS: 'crosshair',
  CURSOR_COPY: 'copy',
  CURSOR_FORBID: 'not-allowed',
  HAND_GRABBING: 'grabbing',
  HAND_OPEN: 'grab',
  HAND_POINTING: 'pointer',
  HELP: 'help',
  MOVE: 'move',
  RESIZE_LEFT_RIGHT: 'col-resize',
  RESIZE_UP_DOWN: 'row-resize',
  TEXT_CURSOR: 'text',
  ZOOM_IN: 'zoom-in',
  ZOOM_OUT: 'zoom-out',
};

/** The app's own choice of cursor, which overrides the components' in every scene until it is withdrawn. */
export class CursorController {
  readonly changed = new Signal();
  /** As CSS names it. */
  cursor: string | undefined;

  setCursor(style: PointerStyle): void {
    const name = PointerStyle[style] as keyof typeof PointerStyle | undefined;
    if (!name) throw new RangeError(`setCursor: ${style} is not one of the supported PointerStyle values.`);
    this.cursor = CSS_CURSORS[name];
    this.changed.emit();
  }

  restoreDefault(): void {
    this.cursor = undefined;
    this.changed.emit();
  }
}

export const cursorControl = {
  setCursor: (style: PointerStyle): void =>
    activeRuntime('cursorControl').service(CursorController).setCursor(style),
  restoreDefault: (): void => activeRuntime('cursorControl').service(CursorController).restoreDefault(),
};
