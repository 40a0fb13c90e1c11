import { toText } from '../../base/resource.js';
import { sameValue } from '../../base/snapshot.js';
import { CopyOptions, EnterKeyType } from './editing-options.js';
import type { Selection } from './editor.js';
import type { FieldNode } from './field-node.js';
import { hintsOf } from './input-hints.js';
import { flowStyle } from './ruler.js';
import type { MirrorElement } from './mirror-element.js';

type FieldElement = HTMLInputElement | HTMLTextAreaElement;

const BASE_STYLE =
  'all:initial;visibility:inherit;cursor:inherit;opacity:0;border:0 solid;overflow:hidden;resize:none;user-select:text';

/**
 * The real, invisible field. It covers its component, with borders that leave it the text's own box, so the browser
 * puts the caret under a click, and the input method's candidates at the caret, just where we draw it.
 */
export class DomField implements MirrorElement {
  readonly element: FieldElement;
  private readonly stopped = new AbortController();
  private readonly stopFollowing: () => void;
  private style: object = {};

  constructor(
    private readonly node: FieldNode,
    document: Document,
  ) {
    const { editor, view } = node;
    this.element = document.createElement(node.multiline ? 'textarea' : 'input');
    this.element.style.cssText = BASE_STYLE;
    this.element.spellcheck = false;
    this.write();
    view.isAhead ||= view.scroll.x !== 0 || view.scroll.y !== 0;
    this.stopFollowing = editor.changed.subscribe((rewritten) => rewritten && this.write());

    this.on(['beforeinput', 'selectionchange', 'scroll'], () => this.read());
    this.on(['input'], (event) => this.input(event as InputEvent));
    this.on(
      ['compositionend'],
      () => editor.composition && editor.userEdited(this.element.value, this.selection),
    );
    this.on(['copy', 'cut'], (event) => this.copy(event));
    this.on(['paste'], (event) => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      node.emit('onPaste', node.values.onPaste, text, { preventDefault: () => event.preventDefault() });
    });
    this.on(['contextmenu'], (event) => node.values.selectionMenuHidden && event.preventDefault());
  }

  private get selection(): Selection {
    const { selectionStart, selectionEnd, selectionDirection } = this.element;
    return {
      start: selectionStart ?? 0,
      end: selectionEnd ?? 0,
      backward: selectionDirection === 'backward',
    };
  }

  /** Takes in a selection or scroll that the browser has yet to announce. */
  read(): void {
    const { element, node } = this;
    if (element.value !== node.editor.shown) return;
    node.editor.userSelected(this.selection);
    node.view.follow({ x: element.scrollLeft, y: element.scrollTop });
  }

  update(focusable: boolean): void {
    const { element, node } = this;
    const { enableAutoFill, enableKeyboardOnFocus } = node.values;
    const [inputMode, autocomplete] = hintsOf(node.type, node.values.contentType);
    const attributes = {
      type: node.multiline ? undefined : node.isMasked ? 'password' : 'text',
      placeholder: toText(node.options.placeholder) || undefined,
      inputmode: enableKeyboardOnFocus === false && !node.wasPressed ? 'none' : inputMode,
      autocomplete: enableAutoFill === false ? 'off' : autocomplete,
      enterkeyhint:
        node.enterKey === EnterKeyType.NEW_LINE ? 'enter' : EnterKeyType[node.enterKey].toLowerCase(),
      disabled: node.enabled ? undefined : '',
      readonly: focusable || !node.enabled ? undefined : '',
      tabindex: '-1',
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined) element.removeAttribute(name);
      else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    this.applyStyle();
    // It has no scroll range until the mirror has put it in the document.
    if (node.view.isAhead && element.isConnected) {
      element.scrollTo(node.view.scroll.x, node.view.scroll.y);
      node.view.isAhead = false;
    }
  }

  release(): void {
    this.stopped.abort();
    this.stopFollowing();
    this.node.editor.dropComposition();
  }

  private applyStyle(): void {
    const { textArea: area, size, flow } = this.node;
    const [above, below] = [area.y, size.height - area.y - area.height];
    // A click above or below a line puts the caret at one of its ends, so a single line is made as tall as the
    // field. Chromium ignores any lesser line height there.
    const leading = flow.wraps ? 0 : Math.max(0, Math.min(above, below));
    const borders = [above - leading, size.width - area.x - area.width, below - leading, area.x];
    const style = {
      ...flowStyle({ ...flow, lineHeight: flow.wraps ? flow.lineHeight : Math.ceil(size.height) }),
      borderWidth: borders.map((width) => `${Math.max(0, width)}px`).join(' '),
    };
    if (!sameValue(style, this.style)) Object.assign(this.element.style, (this.style = style));
  }

  private input({ isComposing, data }: InputEvent): void {
    const { editor } = this.node;
    if (isComposing) editor.userComposed(this.element.value, this.selection, data ?? '');
    else editor.userEdited(this.element.value, this.selection);
    this.read();
  }

  private copy(event: ClipboardEvent): void {
    const { node } = this;
    const { start, end } = this.selection;
    if (node.values.copyOption === CopyOptions.None || node.isMasked) return event.preventDefault();
    const name = event.type === 'cut' ? 'onCut' : 'onCopy';
    if (start < end) node.emit(name, node.values[name], this.element.value.slice(start, end));
  }

  /** Setting the value empties the browser's undo history, so it is left alone where it is right already. */
  private write(): void {
    const { shown, selection } = this.node.editor;
    if (this.element.value !== shown) this.element.value = shown;
    this.element.setSelectionRange(
      selection.start,
      selection.end,
      selection.backward ? 'backward' : 'forward',
    );
  }

  private on<Type extends keyof HTMLElementEventMap>(
    types: Type[],
    handle: (event: HTMLElementEventMap[Type]) => unknown,
  ): void {
    const target: HTMLElement = this.element;
    for (const type of types) target.addEventListener(type, handle, { signal: this.stopped.signal });
  }
}
