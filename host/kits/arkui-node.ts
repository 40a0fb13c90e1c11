export { ColorMetrics, LengthMetrics, LengthUnit } from '../../native-components/base/index.js';
export {
  BuilderNode,
  FrameNode,
  NodeController,
  NodeRenderType,
} from '../../native-components/nodes/index.js';
