import { defineContainer } from '../../../native-components/building/define-component.js';
import { UINode } from '../../../native-components/tree/ui-node.js';

interface LayerOptions {
  /** Hears the back key that nothing inside has taken. */
  readonly back: () => boolean;
  readonly info?: () => object;
  readonly created?: (node: UINode) => void;
}

class BackLayerNode extends UINode<object, [LayerOptions]> {
  override get routerPageInfo(): object | undefined {
    return this.args[0].info?.();
  }

  override back(): boolean {
    return this.args[0].back();
  }

  protected override created(): void {
    this.args[0].created?.(this);
  }
}

/** The node round a page or a window. It stacks its children. */
export const BackLayer = /* @__PURE__ */ defineContainer('Page', BackLayerNode, {});
