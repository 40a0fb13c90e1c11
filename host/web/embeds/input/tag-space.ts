import {
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  ORIGIN,
  type Point,
  scaling,
  type Size,
  transformPoint,
} from '../../../../geometry/plane.js';
import type { EventPoint } from '../../../../native-components/input/events.js';
import { eventPoint } from '../../../../native-components/input/pointer.js';
import type { Area } from '../../../../native-components/layout/area.js';

export interface TagPlace {
  /** The content box before any transform, in CSS px. */
  readonly size: Size;
  /** From the content box to the page's viewport. */
  readonly toPage: Matrix;
  /** vp per CSS px. */
  readonly pageScale: number;
  /** From the Web component to the app's window, in vp. */
  readonly webToWindow: Matrix;
  readonly density: number;
}

/**
 * The coordinates of a tag's input, fixed when a finger goes down so that a scroll under it moves nothing:
 * px from the tag's top left, along its own axes, at the scale of its reported size.
 */
export class TagSpace {
  /** In vp, as on any ArkUI event. */
  readonly area: Area;
  /** px per CSS px of the page. */
  readonly scale: number;
  private readonly toTag: Matrix;
  private readonly toWindow: Matrix;

  constructor({ size, toPage, pageScale, webToWindow, density }: TagPlace) {
    const stretch = { x: Math.hypot(toPage.a, toPage.b), y: Math.hypot(toPage.c, toPage.d) };
    const pageToWindow = multiply(webToWindow, scaling(pageScale));
    const corner = transformPoint(toPage, ORIGIN);
    this.scale = pageScale * density;
    this.toTag = multiply(
      scaling(stretch.x * this.scale, stretch.y * this.scale),
      invert(toPage) ?? IDENTITY,
    );
    this.toWindow = multiply(scaling(density), pageToWindow);
    this.area = {
      width: size.width * stretch.x * pageScale,
      height: size.height * stretch.y * pageScale,
      position: transformPoint(scaling(pageScale), corner),
      globalPosition: transformPoint(pageToWindow, corner),
    };
  }

  /** `inPage` is in the page's viewport. */
  pointOf(inPage: Point): EventPoint {
    return eventPoint(tidy(transformPoint(this.toTag, inPage)), tidy(transformPoint(this.toWindow, inPage)));
  }
}

/** The browser's coordinates are single-precision, and the way there and back adds noise of its own. */
function tidy({ x, y }: Point): Point {
  return { x: Math.round(x * 1000) / 1000 + 0, y: Math.round(y * 1000) / 1000 + 0 };
}
