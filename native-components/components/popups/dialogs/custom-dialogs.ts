import type { CustomBuilder } from '../../../building/define-component.js';
import type { Runtime } from '../../../tree/runtime.js';
import { OpenContents, type PopupContent } from '../open-contents.js';
import type { Popup } from '../popup.js';
import { type DialogOptions, openDialog } from './dialog.js';

export interface CustomDialogOptions extends DialogOptions {
  builder: CustomBuilder;
}

const CONTENT_ERROR = 103301;
const api = 'openCustomDialog';

/** The dialogs of `openCustomDialog`, by id or by content. */
export class CustomDialogs {
  private readonly byId = new Map<number, Popup>();
  private readonly byContent = new OpenContents<DialogOptions>(CONTENT_ERROR);
  private lastId = 0;

  constructor(private readonly runtime: Runtime) {}

  open(options: CustomDialogOptions): number {
    const id = ++this.lastId;
    const popup = openDialog(this.runtime, {
      api,
      ownOptions: ['builder'],
      options: () => options,
      content: () => options.builder(),
    });
    this.byId.set(id, popup);
    popup.whileOpen(() => this.byId.delete(id));
    return id;
  }

  close(id: number): void {
    this.byId.get(id)?.close();
  }

  /** Content has no card round it. */
  openContent(content: PopupContent, given: DialogOptions | undefined): void {
    this.byContent.open(content, { ...given, customStyle: true }, (options) =>
      openDialog(this.runtime, { api, ownOptions: [], options, content: content.asBuilder() }),
    );
  }

  /** Only these four can change, and one that is left out goes back to its default. */
  updateContent(content: PopupContent, { alignment, offset, autoCancel, maskColor }: DialogOptions): void {
    this.byContent.update(
      content,
      (before) => ({ ...before, alignment, offset, autoCancel, maskColor }) as DialogOptions,
    );
  }

  closeContent(content: PopupContent): void {
    this.byContent.close(content);
  }
}
