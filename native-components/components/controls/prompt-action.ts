import { markRaw } from '@vue/reactivity';
import { activeRuntime } from '../../tree/active-runtime.js';
import { BusinessError, INVALID_PARAMETER } from '../../base/business-error.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import type { Runtime } from '../../tree/runtime.js';
import { type ShowToastOptions, Toasts, ToastShowMode } from './toast.js';

const TOAST_NOT_FOUND = 103401;

/** What `UIContext.getPromptAction()` gives. */
export class PromptAction {
  static {
    nameMissingMethods(this, 'PromptAction');
  }

  readonly ToastShowMode = ToastShowMode;

  /** With no `runtime`, it acts on the app whose code ran last. */
  constructor(private readonly runtime?: Runtime) {
    markRaw(this);
  }

  private get toasts(): Toasts {
    return (this.runtime ?? activeRuntime('promptAction')).service(Toasts);
  }

  showToast(options: ShowToastOptions): void {
    this.show(options);
  }

  /** Gives an id for `closeToast`. */
  async openToast(options: ShowToastOptions): Promise<number> {
    return this.show(options);
  }

  closeToast(id: number): void {
    if (!this.toasts.close(id))
      throw new BusinessError(TOAST_NOT_FOUND, `No toast with the id ${id} is showing.`);
  }

  private show(options: ShowToastOptions | undefined): number {
    if (options?.message == null)
      throw new BusinessError(INVALID_PARAMETER, 'A toast needs options with a message.');
    return this.toasts.show(options);
  }
}

/** With several apps on a page, use `UIContext.getPromptAction()`, which knows its own. */
export const promptAction = /* @__PURE__ */ new PromptAction();
