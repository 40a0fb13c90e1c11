import { markRaw } from '@vue/reactivity';
import type { Point, Size } from '../base/geometry.js';
import { nameMissingMethods } from '../base/missing-methods.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';

/** A NodeContainer, as its content sees it. */
export interface ContentHolder extends UINode {
  /** Shows this content in place of what it has. */
  hold(content: FrameContent | undefined): void;
}

/** What a NodeContainer needs from the BuilderNode behind a FrameNode. */
export interface FrameContent {
  readonly nodes: readonly UINode[];
  /** Set where the content draws into a surface and not in its container. */
  readonly textureScene: Scene | undefined;
  /** Whether the app gave it a size, which its container then leaves alone. */
  readonly hasIdealSize: boolean;
  /** The NodeContainer that holds it. Undefined takes it out. */
  setContainer(container: ContentHolder | undefined): void;
  readonly container: ContentHolder | undefined;
  dispose(): void;
}

const contents = new WeakMap<FrameNode, FrameContent>();

/** A handle on what a BuilderNode built. Return it from `makeNode` to put that in a NodeContainer. */
export class FrameNode {
  static {
    nameMissingMethods(this, 'FrameNode');
  }

  constructor() {
    if (!constructing) {
      throw new TypeError(
        'A FrameNode cannot be constructed here. Use a BuilderNode and its getFrameNode().',
      );
    }
    markRaw(this);
  }

  getId(): string {
    return this.top?.values.id ?? '';
  }

  getUniqueId(): number {
    return this.top?.uniqueId ?? -1;
  }

  getNodeType(): string {
    return this.top?.typeName ?? '';
  }

  /** In px. */
  getMeasuredSize(): Size {
    const { width = 0, height = 0 } = this.top?.size ?? {};
    const density = this.top?.runtime.density ?? 1;
    return { width: width * density, height: height * density };
  }

  /** In vp. */
  getPositionToWindow(): Point {
    const { e: x = 0, f: y = 0 } = this.top?.toWindow() ?? {};
    return { x, y };
  }

  isAttached(): boolean {
    return this.top?.scene !== undefined;
  }

  dispose(): void {
    contents.get(this)?.dispose();
  }

  private get top(): UINode | undefined {
    return contents.get(this)?.nodes[0];
  }
}

let constructing = false;

export function createFrameNode(content: FrameContent): FrameNode {
  constructing = true;
  const frameNode = new FrameNode();
  constructing = false;
  contents.set(frameNode, content);
  return frameNode;
}

export function contentOf(frameNode: FrameNode): FrameContent | undefined {
  return contents.get(frameNode);
}
