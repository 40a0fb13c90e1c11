import { markRaw, toRaw } from '@vue/reactivity';
import type { TouchEvent } from '../input/events.js';
import type { Size } from '../../geometry/plane.js';
import type { UIContext } from '../context/ui-context.js';
import type { FrameNode } from './frame-node.js';

/** The container that each controller serves. Kept outside the class, whose fields are the app's to name. */
export const servedContainers = new WeakMap<NodeController, { remake(): void }>();

/** Supplies the content of one NodeContainer at a time. */
export abstract class NodeController {
  constructor() {
    markRaw(this);
  }

  /** Runs when the container is created and on `rebuild`. Null empties the container. */
  abstract makeNode(uiContext: UIContext): FrameNode | null;
  aboutToAppear?(): void;
  aboutToDisappear?(): void;
  /** `size` is in vp. */
  aboutToResize?(size: Size): void;
  onTouchEvent?(event: TouchEvent): void;
  onAttach?(): void;
  onDetach?(): void;
  onWillBind?(containerId: number): void;
  onBind?(containerId: number): void;
  onWillUnbind?(containerId: number): void;
  onUnbind?(containerId: number): void;

  rebuild(): void {
    servedContainers.get(toRaw(this))?.remake();
  }
}
