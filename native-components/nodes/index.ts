export { NodeContainer } from './node-container.js';
export { FrameNode } from './frame-node.js';
export { NodeController } from './node-controller.js';
export {
  BuilderNode,
  NodeRenderType,
  type RenderOptions,
  wrapBuilder,
  WrappedBuilder,
} from './builder-node.js';
