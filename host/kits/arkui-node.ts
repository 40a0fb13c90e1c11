import { partOf } from '../arkts/missing.js';
import { createNode, getAttribute } from './type-node.js';

export { ColorMetrics, LengthMetrics, LengthUnit } from '../../native-components/base/index.js';
export { LengthMetricsUnit } from '../../native-components/components/custom/canvas-units.js';
export {
  borderRadiuses,
  borderStyles,
  BuilderNode,
  ComponentContent,
  edgeColors,
  edgeWidths,
  FrameNode,
  NodeContent,
  NodeController,
  NodeRenderType,
  RenderNode,
  ShapeClip,
  ShapeMask,
  XComponentNode,
} from '../../native-components/nodes/index.js';
export { DrawContext } from '../../native-components/paint/canvas/draw-context.js';

export const typeNode = /* @__PURE__ */ partOf('@ohos.arkui.node', 'typeNode', { createNode, getAttribute });
