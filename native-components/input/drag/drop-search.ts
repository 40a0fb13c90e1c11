import { contains, invert, ORIGIN, type Point, type Rect, transformPoint } from '../../../geometry/plane.js';
import type { Runtime } from '../../tree/runtime.js';
import type { Scene } from '../../tree/scene.js';
import type { UINode } from '../../tree/ui-node.js';
import type { SourceTool } from '../events.js';
import { HitTestMode } from '../hit-test-options.js';
import { hitTest } from '../hit-test.js';
import type { DragItemInfo } from './drag-events.js';
import { isDropTarget } from './drag-roles.js';

export interface DragPreview {
  /** In the window. */
  readonly rect: Rect;
  /** Puts the point by which it is held here, in the window. */
  moveTo(point: Point): void;
  close(): void;
}

/** What a drag needs of the host. */
export interface DragStage {
  /** Whether a scene that lies under a point of the window is what shows there, with no page content over it. */
  exposes(scene: Scene, point: Point): boolean;
  /** `grip` is the point of the preview that is held, in vp. Without it the stage chooses. */
  showPreview(source: UINode, item: DragItemInfo, pressedAt: Point, grip?: Point): DragPreview;
}

/** A NodeContainer whose content shows in a tag covers nothing where it stands. */
const modeOf = (node: UINode): HitTestMode | undefined => (node.textureScene ? HitTestMode.None : undefined);

/** The innermost drop target at a point of the window. The search goes on into the scenes that a hit node shows. */
export function findDropTarget(
  runtime: Runtime,
  point: Point,
  tool: SourceTool,
  stage: DragStage | undefined,
): UINode | undefined {
  const inScene = ({ toWindow }: Scene): Point | undefined => {
    const inverse = invert(toWindow);
    return inverse && transformPoint(inverse, point);
  };
  const shows = (scene: Scene): boolean => {
    const local = scene.visible ? inScene(scene) : undefined;
    return (
      local !== undefined &&
      contains({ ...ORIGIN, ...scene.size }, local) &&
      (stage?.exposes(scene, point) ?? true)
    );
  };
  const search = (scene: Scene): UINode | undefined => {
    for (const node of hitTest(scene.root, inScene(scene)!, { tool, modeOf })) {
      const shown = runtime.scenes.findLast((other) => other.parentNode === node && shows(other));
      const target = (shown && search(shown)) ?? (isDropTarget(node) ? node : undefined);
      if (target) return target;
    }
    return undefined;
  };
  runtime.flush();
  return search(runtime.hostScene);
}
