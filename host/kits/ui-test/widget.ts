import type { Point, Rect } from '../../../geometry/plane.js';

export const WIDGET_STATES = [
  'clickable',
  'longClickable',
  'scrollable',
  'enabled',
  'focused',
  'selected',
  'checked',
  'checkable',
] as const;
export type WidgetState = (typeof WIDGET_STATES)[number];
export type WidgetText = 'type' | 'id' | 'text' | 'description' | 'hint';

/** Something on the screen at one instant: a component, or an element or text of a web page. */
export interface Widget
  extends Readonly<Record<WidgetText, string>>, Readonly<Partial<Record<WidgetState, boolean>>> {
  /** What it stands for, which outlasts the instant. */
  readonly source: object;
  readonly parent: Widget | undefined;
  /** The part that shows, in vp from the top left of the screen. */
  readonly bounds: Rect;
  readonly scrollsAcross?: boolean;
}

export const hasArea = ({ width, height }: Rect): boolean => width > 0 && height > 0;

export const centerOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

export function isWithin({ parent }: Widget, outer: Widget): boolean {
  return parent !== undefined && (parent.source === outer.source || isWithin(parent, outer));
}
