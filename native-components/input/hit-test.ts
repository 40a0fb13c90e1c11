import { contains, invert, type Point, transformPoint } from '../../geometry/plane.js';
import type { UINode } from '../tree/ui-node.js';
import type { SourceTool } from './events.js';
import { HitTestMode } from './hit-test-options.js';
import { inResponseRegion } from './response-region.js';
import { reachableChildren } from '../tree/node-extras.js';

/** A child that gets the press wherever it is. With `alone`, its siblings are not tested. */
export interface Forwarding {
  readonly child: UINode;
  readonly alone: boolean;
}

export interface Probe {
  readonly tool: SourceTool;
  /** May choose the mode of a node under the point. Only presses ask the app. */
  modeOf?(node: UINode): HitTestMode | undefined;
  /** May send the press to one child. `point` is in the parent's coordinates. */
  forward?(parent: UINode, point: Point): Forwarding | undefined;
}

/** What a subtree leaves for the rest: everything, only its ancestors, or nothing. */
type Reach = 'missed' | 'passes' | 'blocks-siblings' | 'blocks-all';

class HitTest {
  readonly path: UINode[] = [];

  constructor(private readonly probe: Probe) {}

  /** `outer` is in the coordinates of the node's parent. A `forced` node counts as under the point. */
  visit(node: UINode, outer: Point, forced = false): Reach {
    const inverse = node.values.enabled === false ? undefined : invert(node.transform);
    if (!inverse) return 'missed';
    const point = transformPoint(inverse, outer);
    const inside = forced || inResponseRegion(node, point, this.probe.tool);
    const chosen = inside ? this.probe.modeOf?.(node) : undefined;
    const mode = chosen ?? node.values.hitTestBehavior ?? HitTestMode.Default;
    if (mode === HitTestMode.BLOCK_DESCENDANTS) return 'missed';

    const clipped = node.clips && !contains(node.clipArea, point);
    const below = mode === HitTestMode.Block || clipped ? 'missed' : this.visitChildren(node, point, inside);
    if (below === 'blocks-all' || node.onlyHoldsChildren) return below;
    if (inside && mode !== HitTestMode.None) this.path.push(node);
    else if (below === 'missed') return below;

    if (mode === HitTestMode.Block || mode === HitTestMode.BLOCK_HIERARCHY) return 'blocks-all';
    return mode === HitTestMode.Default ? 'blocks-siblings' : 'passes';
  }

  visitChildren(parent: UINode, point: Point, inside: boolean): Reach {
    const forwarding = inside ? this.probe.forward?.(parent, point) : undefined;
    let reach = forwarding ? this.visit(forwarding.child, point, true) : 'missed';
    if (forwarding?.alone || reach === 'blocks-all') return reach;
    for (const child of reachableChildren(parent).toReversed()) {
      if (child === forwarding?.child) continue;
      const result = this.visit(child, point);
      if (result === 'blocks-siblings' || result === 'blocks-all') return result;
      if (result === 'passes') reach = result;
    }
    return reach;
  }
}

/** The nodes under `root` that a point of its scene reaches: topmost first, each before its parent. */
export function hitTest(root: UINode, point: Point, probe: Probe): UINode[] {
  const test = new HitTest(probe);
  test.visitChildren(root, point, false);
  return test.path;
}
