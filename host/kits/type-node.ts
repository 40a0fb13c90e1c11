// `typeNode`: FrameNodes of the built-in components.
import { type AnyAttributes, attributesTo } from '../../native-components/attributes/attribute-updater.js';
import {
  BusinessError,
  INVALID_PARAMETER,
  NOT_SUPPORTED,
} from '../../native-components/base/business-error.js';
import { definitionOf } from '../../native-components/building/define-component.js';
import { runtimeOf, type UIContext } from '../../native-components/context/ui-context.js';
import { coreOf, EditableCore } from '../../native-components/nodes/frame-core.js';
import { FrameNode } from '../../native-components/nodes/frame-node.js';
import * as library from '../index.js';

class TypedFrameNode extends FrameNode {
  /** Takes the component's own arguments. */
  initialize(...args: unknown[]): AnyAttributes {
    (coreOf(this) as EditableCore).initialize(args);
    return this.attribute;
  }

  get attribute(): AnyAttributes {
    return attributesTo((name, args) => (coreOf(this) as EditableCore).setAttribute(name, args));
  }
}

/** `options` are those of an XComponent or a Toggle. */
export function createNode(context: UIContext, type: string, options?: object): TypedFrameNode {
  if (typeof type !== 'string')
    throw new BusinessError(INVALID_PARAMETER, 'typeNode.createNode takes the name of a component.');
  const factory = Reflect.get(library, type) as (...args: unknown[]) => object;
  if (!definitionOf(factory))
    throw new BusinessError(NOT_SUPPORTED, `typeNode.createNode('${type}') is not supported by same-layer.`);
  const core = new EditableCore(runtimeOf(context), (args, children, hasChildren) =>
    hasChildren || core.rendering ? factory(...args, children) : factory(...args),
  );
  if (options) core.initialize([options]);
  return new TypedFrameNode(core);
}

/** Undefined unless the node was made by `createNode` with this type. */
export function getAttribute(node: FrameNode, type: string): AnyAttributes | undefined {
  return node instanceof TypedFrameNode && node.getNodeType() === type ? node.attribute : undefined;
}
