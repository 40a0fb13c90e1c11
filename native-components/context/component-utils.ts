import { IDENTITY, ORIGIN, type Point, type Size, transformPoint } from '../../geometry/plane.js';
import type { Length } from '../base/length.js';
import { findNode } from '../focus/focus-tree.js';
import { joinParts, toDegrees } from '../tree/node-transform.js';
import type { Runtime } from '../tree/runtime.js';
import type { UINode } from '../tree/ui-node.js';

type Axes = Point & { z: number };
type Center = { centerX: number; centerY: number };

/** The size and the offsets are in px, and the rest in vp. */
export interface ComponentInfo {
  size: Size;
  localOffset: Point;
  windowOffset: Point;
  screenOffset: Point;
  translate: Axes;
  scale: Axes & Center;
  rotate: Axes & Center & { angle: number };
  transform: number[];
}

/** Where layout put it, before any transform. */
function placeInWindow(node: UINode | undefined): Point {
  if (!node?.scene) return ORIGIN;
  const { x, y } = node.parent ? placeInWindow(node.parent) : transformPoint(node.scene.toWindow, ORIGIN);
  return { x: x + node.offset.x, y: y + node.offset.y };
}

/** What `UIContext.getComponentUtils()` gives. */
export class ComponentUtils {
  constructor(private readonly runtime: Runtime) {}

  /** As the last layout left it. An id that no component has gives a size of 0, as on a device. */
  getRectangleById(id: string): ComponentInfo {
    const { density, scenes } = this.runtime;
    const node = findNode(scenes, id);
    const { width = 0, height = 0 } = node?.size ?? {};
    const { translate, scale, rotate, transform } = node?.values ?? {};
    const inPx = ({ x, y }: Point): Point => ({ x: x * density, y: y * density });
    const vp = (length: Length | undefined, whole: number): number => node?.vp(length, whole) ?? 0;
    const centerOf = (given?: { centerX?: Length; centerY?: Length }): Center => ({
      centerX: vp(given?.centerX ?? '50%', width),
      centerY: vp(given?.centerY ?? '50%', height),
    });
    const { a, b, c, d, e, f } = transform ? joinParts(transform, 1) : IDENTITY;
    const isFlat = rotate && !rotate.x && !rotate.y;
    return {
      size: { width: width * density, height: height * density },
      localOffset: inPx(node?.offset ?? ORIGIN),
      windowOffset: inPx(placeInWindow(node)),
      screenOffset: inPx(placeInWindow(node)),
      translate: { x: vp(translate?.x, width), y: vp(translate?.y, height), z: vp(translate?.z, 0) },
      scale: { x: scale?.x ?? 1, y: scale?.y ?? 1, z: scale?.z ?? 1, ...centerOf(scale) },
      rotate: {
        x: rotate?.x ?? 0,
        y: rotate?.y ?? 0,
        z: rotate?.z ?? Number(Boolean(isFlat)),
        angle: toDegrees(rotate?.angle ?? 0),
        ...centerOf(rotate),
      },
      transform: [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1],
    };
  }
}
