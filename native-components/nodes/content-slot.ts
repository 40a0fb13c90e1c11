import { markRaw, shallowRef, triggerRef } from '@vue/reactivity';
import { BusinessError } from '../base/business-error.js';
import { ChildList, coreOf } from './frame-core.js';
import type { FrameNode } from './frame-node.js';

/** The parameter is not one that the call can take. */
const INVALID_NODE = 100025;

const lists = new WeakMap<NodeContent, { readonly value: ChildList }>();

/** A list of FrameNodes, for a `ContentSlot` to show. */
export class NodeContent {
  constructor() {
    const list = shallowRef<ChildList>(new ChildList(() => triggerRef(list)));
    lists.set(markRaw(this), list);
  }

  addFrameNode(node: FrameNode): void {
    const [list, core] = [lists.get(this)!.value, coreOf(node)];
    const objection = core ? list.objectionTo(core) : 'It is not a FrameNode.';
    if (objection) throw new BusinessError(INVALID_NODE, `NodeContent.addFrameNode: ${objection}`);
    list.insert(core!, list.cores.length);
  }

  removeFrameNode(node: FrameNode): void {
    const core = coreOf(node);
    if (core) lists.get(this)!.value.remove(core);
  }
}

/** Shows the nodes of a NodeContent as children of the container round it. It has no box of its own. */
export function ContentSlot(content: NodeContent): void {
  const list = lists.get(content);
  if (!list) throw new TypeError('ContentSlot takes a NodeContent.');
  list.value.describe();
}
