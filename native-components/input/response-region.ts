import { contains, ORIGIN, type Point } from '../../geometry/plane.js';
import type { UINode } from '../tree/ui-node.js';
import { SourceTool } from './events.js';
import { type Rectangle, ResponseRegionSupportedTool as Tool } from './hit-test-options.js';

function regionsFor(node: UINode, tool: SourceTool): readonly Rectangle[] | undefined {
  const { responseRegionList, mouseResponseRegion, responseRegion } = node.values;
  const isMouse = tool === SourceTool.MOUSE || tool === SourceTool.TOUCHPAD;
  if (responseRegionList) {
    const wanted = isMouse ? Tool.MOUSE : tool === SourceTool.Pen ? Tool.PEN : Tool.FINGER;
    return responseRegionList.filter((region) => !region.tool || region.tool === wanted);
  }
  const given = (isMouse ? mouseResponseRegion : undefined) ?? responseRegion;
  return given && [given].flat();
}

/** Whether a point in the node's own coordinates is one that it responds to. */
export function inResponseRegion(node: UINode, point: Point, tool: SourceTool): boolean {
  const { width, height } = node.size;
  const regions = regionsFor(node, tool);
  if (!regions) return contains({ ...ORIGIN, width, height }, point);
  return regions.some((region) =>
    contains(
      {
        x: node.vp(region.x, width) ?? 0,
        y: node.vp(region.y, height) ?? 0,
        width: node.vp(region.width, width) ?? width,
        height: node.vp(region.height, height) ?? height,
      },
      point,
    ),
  );
}
