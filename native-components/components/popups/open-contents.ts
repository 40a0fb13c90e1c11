import { type ShallowRef, shallowRef } from '@vue/reactivity';
import type { Buildable } from '../../attributes/layer-attributes.js';
import { BusinessError } from '../../base/business-error.js';
import type { Popup } from './popup.js';

/** A `ComponentContent`. */
export interface PopupContent extends Buildable {
  isDisposed(): boolean;
}

/** The popups that each show one `ComponentContent`, by which the app updates and closes them. */
export class OpenContents<Options extends object> {
  private readonly shown = new WeakMap<PopupContent, { popup: Popup; options: ShallowRef<Options> }>();

  /** The error codes follow each other from `firstCode`: bad content, already open, not open. */
  constructor(private readonly firstCode: number) {}

  open(content: PopupContent, given: Options, show: (options: () => Options) => Popup): void {
    const last = this.shown.get(this.checked(content))?.popup;
    if (last?.isOpen) throw new BusinessError(this.firstCode + 1, 'This ComponentContent is already open.');
    // The content shows in one place at a time.
    last?.close(true);
    const options = shallowRef(given) as ShallowRef<Options>;
    this.shown.set(content, { options, popup: show(() => options.value) });
  }

  update(content: PopupContent, change: (before: Options) => Options): void {
    const { options, popup } = this.find(content);
    options.value = change(options.value);
    popup.layer?.invalidate('layout');
  }

  close(content: PopupContent): void {
    this.find(content).popup.close();
  }

  private checked(content: PopupContent): PopupContent {
    if (typeof content?.asBuilder === 'function' && !content.isDisposed()) return content;
    throw new BusinessError(
      this.firstCode,
      'The content is not a ComponentContent, or it has been disposed.',
    );
  }

  private find(content: PopupContent): { popup: Popup; options: ShallowRef<Options> } {
    const found = this.shown.get(content);
    if (found?.popup.isOpen) return found;
    this.checked(content);
    throw new BusinessError(this.firstCode + 2, 'This ComponentContent is not open.');
  }
}
