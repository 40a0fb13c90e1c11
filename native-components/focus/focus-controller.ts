import { markRaw } from '@vue/reactivity';
import { activeRuntime } from '../tree/active-runtime.js';
import { BusinessError } from '../base/business-error.js';
import { nameMissingMethods } from '../base/missing-methods.js';
import type { Runtime } from '../tree/runtime.js';
import { FocusManager } from './focus-manager.js';
import type { KeyProcessingMode } from './focus-options.js';
import { canFocus, findNode, isReachable, offersFocus } from './focus-tree.js';
import { KeyRouter } from './key-router.js';
import { focusNode } from './request-focus.js';

const NOT_FOCUSABLE = 150001;
const ANCESTOR_NOT_FOCUSABLE = 150002;
const NOT_IN_TREE = 150003;

/** What `UIContext.getFocusController()` gives. */
export class FocusController {
  static {
    nameMissingMethods(this, 'FocusController');
  }

  private readonly runtime: Runtime;
  private readonly manager: FocusManager;

  constructor(runtime: Runtime) {
    markRaw(this);
    this.runtime = runtime;
    this.manager = runtime.service(FocusManager);
  }

  /** Moves the focus at once to the component with this id, in the host's tree or in a tag. */
  requestFocus(id: string): void {
    this.runtime.flush();
    const node = findNode(this.runtime.scenes, id);
    if (!node) throw new BusinessError(NOT_IN_TREE, `No component has the id "${id}".`);
    if (!offersFocus(node)) throw new BusinessError(NOT_FOCUSABLE, `The component "${id}" is not focusable.`);
    if (!isReachable(node))
      throw new BusinessError(
        ANCESTOR_NOT_FOCUSABLE,
        `An ancestor of the component "${id}" is not focusable.`,
      );
    this.manager.request(node);
  }

  /** Sends the focus back to the root container. */
  clearFocus(): void {
    this.manager.moveTo(undefined, 'request');
  }

  /** Turns focus-active on or off. With `autoInactive` false, a touch or click no longer turns it off. */
  activate(isActive: boolean, autoInactive = true): void {
    this.manager.autoInactive = autoInactive;
    this.manager.setActive(isActive);
  }

  isActive(): boolean {
    return this.manager.isActive;
  }

  /** With false, a tag or popup that appears leaves the focus alone, whatever its `defaultFocus`. */
  setAutoFocusTransfer(isAutoFocusTransfer: boolean): void {
    this.manager.autoTransfer = isAutoFocusTransfer;
  }

  setKeyProcessingMode(mode: KeyProcessingMode): void {
    this.runtime.service(KeyRouter).mode = mode;
  }
}

export const focusControl = {
  /** Moves the focus in the next frame. False if no component that can take it has this id. */
  requestFocus(id: string): boolean {
    const runtime = activeRuntime('focusControl.requestFocus');
    runtime.flush();
    const node = findNode(runtime.scenes, id);
    if (!node || !canFocus(node)) return false;
    runtime.afterLayout(() => focusNode(node));
    return true;
  },
};
