import { markRaw } from '@vue/reactivity';
import { activeRuntime } from '../../tree/active-runtime.js';
import { promiseOrCallback } from '../../base/async-forms.js';
import { type AsyncCallback, BusinessError, INVALID_PARAMETER } from '../../base/business-error.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import type { Runtime } from '../../tree/runtime.js';
import type { CustomDialogOptions } from '../popups/dialogs/custom-dialogs.js';
import type { DialogOptions } from '../popups/dialogs/dialog.js';
import type { ActionMenuOptions, Chosen, ShowDialogOptions } from '../popups/dialogs/prompts.js';
import { askPopups, withPopups } from '../popups/loader.js';
import type { PopupContent } from '../popups/open-contents.js';
import { type ShowToastOptions, Toasts, ToastShowMode } from './toast.js';

const TOAST_NOT_FOUND = 103401;

const isObject = (given: unknown): boolean => typeof given === 'object' && given !== null;

function expect(isMet: boolean, message: string): asserts isMet {
  if (!isMet) throw new BusinessError(INVALID_PARAMETER, message);
}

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

  private get app(): Runtime {
    return this.runtime ?? activeRuntime('promptAction');
  }

  private get toasts(): Toasts {
    return this.app.service(Toasts);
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

  /** Gives the index of the button. Closing it in any other way is the error `cancel`. */
  showDialog(options: ShowDialogOptions): Promise<Chosen>;
  showDialog(options: ShowDialogOptions, callback: AsyncCallback<Chosen>): void;
  showDialog(options: ShowDialogOptions, callback?: AsyncCallback<Chosen>): Promise<Chosen> | undefined {
    expect(isObject(options), 'showDialog needs options.');
    return promiseOrCallback(
      () => askPopups(this.app, 'Prompts', (prompts) => prompts.ask(options)),
      callback,
    );
  }

  showActionMenu(options: ActionMenuOptions): Promise<Chosen>;
  showActionMenu(options: ActionMenuOptions, callback: AsyncCallback<Chosen>): void;
  showActionMenu(options: ActionMenuOptions, callback?: AsyncCallback<Chosen>): Promise<Chosen> | undefined {
    expect(Array.isArray(options?.buttons), 'showActionMenu needs options with buttons.');
    return promiseOrCallback(
      () => askPopups(this.app, 'Prompts', (prompts) => prompts.offer(options)),
      callback,
    );
  }

  /** With options, it gives an id for `closeCustomDialog`. */
  openCustomDialog(options: CustomDialogOptions): Promise<number>;
  openCustomDialog(content: PopupContent, options?: DialogOptions): Promise<void>;
  openCustomDialog(
    given: CustomDialogOptions | PopupContent,
    options?: DialogOptions,
  ): Promise<number | void> {
    expect(
      isObject(given) && ('asBuilder' in given || typeof given.builder === 'function'),
      'openCustomDialog needs a ComponentContent, or options with a builder.',
    );
    return askPopups(this.app, 'CustomDialogs', (dialogs): number | void =>
      'asBuilder' in given ? dialogs.openContent(given, options) : dialogs.open(given),
    );
  }

  closeCustomDialog(id: number): void;
  closeCustomDialog(content: PopupContent): Promise<void>;
  closeCustomDialog(given: number | PopupContent): Promise<void> | void {
    expect(
      typeof given === 'number' || isObject(given),
      'closeCustomDialog needs an id or a ComponentContent.',
    );
    const { app } = this;
    if (typeof given !== 'number')
      return askPopups(app, 'CustomDialogs', (dialogs) => dialogs.closeContent(given));
    withPopups(app, ({ CustomDialogs }) => app.service(CustomDialogs).close(given));
  }

  updateCustomDialog(content: PopupContent, options: DialogOptions): Promise<void> {
    expect(
      isObject(content) && isObject(options),
      'updateCustomDialog needs a ComponentContent and options.',
    );
    return askPopups(this.app, 'CustomDialogs', (dialogs) => dialogs.updateContent(content, options));
  }

  private show(options: ShowToastOptions | undefined): number {
    expect(options?.message != null, 'A toast needs options with a message.');
    return this.toasts.show(options);
  }
}

/** With several apps on a page, use `UIContext.getPromptAction()`, which knows its own. */
export const promptAction = /* @__PURE__ */ new PromptAction();
