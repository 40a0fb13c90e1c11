import type { Runtime } from './runtime.js';
import type { UINode } from './ui-node.js';

declare module './open-interfaces.js' {
  interface ComponentParts {
    /** Hears the back key, if it is shown and nothing over it or inside it has taken the key. True takes it. */
    back?(): boolean;
    /** Hears that the router page round it has come into sight or left it, also by going to the background. */
    pageVisibilityChanged?(isVisible: boolean): void;
    /** Set on the node round a router page, for `queryRouterPageInfo`. */
    readonly routerPageInfo?: object | undefined;
  }
}

/** The shown nodes from the top down: what is drawn later comes first, and children come before their parent. */
function* fromTheTop(node: UINode): Generator<UINode> {
  for (const child of node.paintOrder.reverse()) yield* fromTheTop(child);
  yield node;
}

/**
 * The device's back key. The tree gives the device's order by itself: popups, the innermost Navigation,
 * the page with its router, and last the window, which asks its ability.
 */
export class BackKey {
  constructor(private readonly runtime: Runtime) {}

  /** Gives whether anything took the key. */
  press(): boolean {
    const { runtime } = this;
    runtime.flush();
    const isTaken = [...fromTheTop(runtime.hostScene.root)].some(
      (node) => node.back && node.emit('back', () => node.back!()),
    );
    runtime.flush();
    return isTaken;
  }
}
