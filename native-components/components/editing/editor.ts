import { clamp } from '../../../geometry/plane.js';
import { describeError } from '../../base/diagnostics.js';
import { toText } from '../../base/resource.js';
import { Signal } from '../../base/signal.js';
import type { UINode } from '../../tree/ui-node.js';
import type { editingAttributes } from './editing-attributes.js';
import { InputType, TextDeleteDirection } from './editing-options.js';
import { admit } from './input-rules.js';
import { applyChange, changeBetween, type TextChange, type TextRange } from './text-change.js';

export interface Selection extends TextRange {
  /** Whether the caret is at its start. */
  readonly backward?: boolean;
}

export interface EditedNode extends UINode<typeof editingAttributes> {
  readonly multiline: boolean;
  /** The option that holds the text, and that `$$` binds. */
  readonly textOption: 'text' | 'value';
}

const caretAt = (offset: number): Selection => ({ start: offset, end: offset });

/** A field's text and selection, and the rules and callbacks of each change. It outlives the field's DOM element. */
export class Editor {
  /** Without what the input method is still composing. */
  text = '';
  /** With it. */
  shown = '';
  /** This and `composition` are ranges of `shown`. */
  selection: Selection = caretAt(0);
  composition: TextRange | undefined;
  /** Whether `maxLength` cut the user's last input short. */
  overflowed = false;
  /** Fires when anything above has changed. `rewritten` says that the DOM field does not have it yet. */
  readonly changed = new Signal<[rewritten: boolean]>();
  /** What the composition replaces in `text`. */
  private replaced: TextRange = caretAt(0);

  constructor(private readonly node: EditedNode) {}

  get caret(): number {
    return this.selection.backward ? this.selection.start : this.selection.end;
  }

  /** The app's text, by the same rules as the user's. It ends a composition. True if it differs from the last. */
  setText(given: string): boolean {
    const text = this.admit(given, '').accepted;
    if (text === this.text) return false;
    this.show(text, caretAt(text.length), true);
    return true;
  }

  /** The app's selection. */
  select(start: number, end = start): void {
    const within = (offset: number): number => clamp(Math.trunc(offset) || 0, 0, this.text.length);
    this.show(this.text, { start: Math.min(within(start), within(end)), end: within(end) }, true);
  }

  userSelected(selection: Selection): void {
    const { start, end, backward = false } = this.selection;
    if (start === selection.start && end === selection.end && backward === Boolean(selection.backward))
      return;
    this.setSelection(selection);
    this.changed.emit(false);
  }

  /** The input method has changed the field. No rule applies until it commits. */
  userComposed(value: string, selection: Selection, composed: string): void {
    if (!this.composition) this.replaced = this.selection;
    const { start } = this.replaced;
    const offset = value.startsWith(composed, start)
      ? start
      : Math.max(0, value.lastIndexOf(composed, selection.end));
    this.shown = value;
    this.composition = { start: offset, end: offset + composed.length };
    this.setSelection(selection);
    this.changed.emit(false);
    const { onChange } = this.node.values;
    if (onChange && onChange.length > 1)
      this.node.emit('onChange', onChange, this.text, { offset, value: composed });
  }

  /** The field now holds `value`. What the rules or the app refuse is taken out again. */
  userEdited(value: string, selection: Selection): void {
    const before = this.composition ? this.replaced : this.selection;
    const wanted = changeBetween(this.text, value, before, selection.end);
    const allowed = value === this.text ? undefined : this.allow(wanted, before);
    if (!allowed) return this.show(this.text, value === this.text ? selection : before, value !== this.text);
    const text = applyChange(this.text, allowed);
    const { insertion, deletion } = this.describe(allowed, before);
    this.show(
      text,
      text === value ? selection : caretAt(allowed.start + allowed.inserted.length),
      text !== value,
    );
    const { node } = this;
    if (deletion.deleteValue) node.emit('onDidDelete', node.values.onDidDelete, deletion);
    if (insertion.insertValue) node.emit('onDidInsert', node.values.onDidInsert, insertion);
    this.announce();
  }

  /** Replaces a range as the user would, for the cancel button and the controller. */
  replace(change: TextChange): void {
    this.select(change.start, change.end);
    const { start, end } = this.selection;
    this.userEdited(
      applyChange(this.text, { ...change, start, end }),
      caretAt(start + change.inserted.length),
    );
    this.changed.emit(true);
  }

  /** The DOM field has gone in mid-composition, and the text that was never committed goes with it. */
  dropComposition(): void {
    if (this.composition) this.show(this.text, this.replaced, true);
  }

  /** Tells the app of the text. */
  announce(): void {
    const { node, text } = this;
    node.writeBack(node.textOption, text);
    node.emit('onChange', node.values.onChange, text, { offset: -1, value: '' });
  }

  /** The part of a change that may happen, if any. */
  private allow(wanted: TextChange, before: TextRange): TextChange | undefined {
    const { node } = this;
    const { accepted, overflows } = this.admit(
      wanted.inserted,
      applyChange(this.text, { ...wanted, inserted: '' }),
    );
    this.overflowed = overflows;
    if (wanted.inserted && !accepted) return undefined;
    const change = { ...wanted, inserted: accepted };
    const { insertion, deletion } = this.describe(change, before);
    const { onWillDelete, onWillInsert, onWillChange } = node.values;
    const refused =
      (deletion.deleteValue && node.emit('onWillDelete', onWillDelete, deletion) === false) ||
      (accepted && node.emit('onWillInsert', onWillInsert, insertion) === false) ||
      node.emit('onWillChange', onWillChange, { content: applyChange(this.text, change) }) === false;
    return refused ? undefined : change;
  }

  private describe({ start, end, inserted }: TextChange, before: TextRange) {
    const direction = before.end === start ? TextDeleteDirection.FORWARD : TextDeleteDirection.BACKWARD;
    return {
      insertion: { insertOffset: start, insertValue: inserted },
      deletion: { deleteOffset: start, direction, deleteValue: this.text.slice(start, end) },
    };
  }

  private admit(inserted: string, kept: string): ReturnType<typeof admit> {
    const { type = InputType.Normal, maxLength = Infinity, inputFilter: [, onError] = [] } = this.node.values;
    const rules = {
      type: type as InputType,
      filter: this.filter(),
      maxLength: maxLength >= 0 ? maxLength : Infinity,
    };
    const admission = admit(inserted.replace(/\r\n?|\n/g, this.node.multiline ? '\n' : ' '), kept, rules);
    if (admission.rejected) this.node.emit('inputFilter', onError, admission.rejected);
    return admission;
  }

  private filter(): RegExp | undefined {
    const pattern = toText(this.node.values.inputFilter?.[0]);
    try {
      return pattern ? new RegExp(pattern, 'g') : undefined;
    } catch (error) {
      const cure = "Give a regular expression for the characters to keep, such as '[a-z]'.";
      this.node.report('bad-input-filter', `its inputFilter is ignored. ${describeError(error)}`, cure);
      return undefined;
    }
  }

  private show(text: string, selection: Selection, rewritten: boolean): void {
    [this.text, this.shown, this.composition] = [text, text, undefined];
    this.setSelection(selection);
    this.changed.emit(rewritten);
  }

  private setSelection(selection: Selection): void {
    const moved = selection.start !== this.selection.start || selection.end !== this.selection.end;
    this.selection = selection;
    const { node } = this;
    if (moved && node.scene && node.values.onTextSelectionChange)
      node.runtime.afterLayout(() =>
        node.emit('onTextSelectionChange', node.values.onTextSelectionChange, selection.start, selection.end),
      );
  }
}
