export { NodeContainer } from './node-container.js';
export { ComponentContent } from './component-content.js';
export { ContentSlot, NodeContent } from './content-slot.js';
export type { LayoutConstraint } from './custom-frame.js';
export { FrameNode } from './frame-node.js';
export { NodeController } from './node-controller.js';
export { RenderNode } from './render/render-node.js';
export {
  borderRadiuses,
  borderStyles,
  edgeColors,
  edgeWidths,
  ShapeClip,
  ShapeMask,
} from './render/shapes.js';
export { XComponentNode } from './xcomponent-node.js';
export {
  BuilderNode,
  NodeRenderType,
  type RenderOptions,
  wrapBuilder,
  WrappedBuilder,
} from './builder-node.js';
