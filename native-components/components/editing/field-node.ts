import { fontOf } from '../../attributes/font-attributes.js';
import { Alignment } from '../../base/alignment.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { ORIGIN, type Rect, type Size } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { type KeyEvent, KeyType } from '../../focus/key-event.js';
import { isEnter } from '../../focus/key-sample.js';
import { blurNode } from '../../focus/request-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import type { Brush } from '../../paint/brush.js';
import { isRightToLeft } from '../../text/direction.js';
import { resolveFont, TextAlign } from '../../text/font.js';
import { ONE_LINE, TextBlock } from '../../text/text-block.js';
import { TextMeasurer } from '../../text/text-measurer.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { type Previous, UINode } from '../../tree/ui-node.js';
import { ControllerBindings } from '../containers/controller-bindings.js';
import { fadedWhenDisabled } from '../controls/control-look.js';
import { CaretBlink } from './caret-blink.js';
import { DomField } from './dom-field.js';
import type { editingAttributes, EditingValues } from './editing-attributes.js';
import { isEditingKey } from './editing-keys.js';
import { EnterKeyType, InputType, type SubmitEvent } from './editing-options.js';
import { type EditedNode, Editor } from './editor.js';
import { fieldInput } from './field-input.js';
import { FieldView } from './field-view.js';
import { isPassword } from './input-rules.js';
import { paintField } from './paint-field.js';
import type { TextFlow } from './ruler.js';

export interface FieldOptions {
  text?: ResourceStr;
  value?: ResourceStr;
  placeholder?: ResourceStr;
  controller?: object;
}

const FIELD_HEIGHT = 40;
/** Keeps the caret in view after the last character of a field that is as wide as its text. */
const CARET_ROOM = 2;
export const fieldControllers = /* @__PURE__ */ new ControllerBindings<FieldNode>('TextInputController');

/** What TextInput, TextArea and Search share: the browser edits in a hidden field, and this draws the result. */
export abstract class FieldNode
  extends UINode<typeof editingAttributes, [options?: FieldOptions]>
  implements EditedNode
{
  readonly editor: Editor = new Editor(this);
  readonly view: FieldView = new FieldView(this, this.editor, () => this.scrolled());
  readonly blink: CaretBlink = new CaretBlink(this);
  override readonly input: BuiltInInput = fieldInput(this);
  override readonly focus: BuiltInFocus = {
    focusable: true,
    leaf: true,
    onTouch: true,
    edits: (event) => isEditingKey(event, { multiline: this.multiline, breaksLines: this.breaksLines }),
    key: (event) => this.key(event),
    changed: (focused) => this.focusChanged(focused),
  };
  isEditing = false;
  /** Whether a pointer has pressed it since it last lost the focus. */
  wasPressed = false;
  /** Where the text shows: for a single line, a box one line high. */
  textArea: Rect = { ...ORIGIN, width: 0, height: 0 };
  protected readonly placeholder: TextBlock = new TextBlock(this);
  private domField: DomField | undefined;
  private laidOutText = '';

  protected abstract get usualEnterKey(): EnterKeyType;
  /** Calls the app's `onSubmit`, whose arguments differ from one component to the next. */
  protected abstract submitted(event: SubmitEvent): void;
  /** Places icons and buttons in the content box, and gives what they leave for the text. */
  protected furnish?(area: Rect): Rect;

  get multiline(): boolean {
    return false;
  }

  get textOption(): 'text' | 'value' {
    return 'text';
  }

  get isMasked(): boolean {
    return false;
  }

  override get semantics(): Semantics {
    return { role: 'textbox' };
  }

  get options(): FieldOptions {
    return this.args[0] ?? {};
  }

  get type(): InputType {
    return (this.values.type ?? InputType.Normal) as InputType;
  }

  get enterKey(): EnterKeyType {
    return this.values.enterKeyType ?? this.usualEnterKey;
  }

  get flow(): TextFlow {
    const { letterSpacing, lineHeight, textAlign = TextAlign.Start } = this.values;
    const face = resolveFont(this, fontOf(this.values), letterSpacing);
    const { shown } = this.editor;
    const given = isPassword(this.type) ? 0 : (this.vp(lineHeight, face.size) ?? 0);
    return {
      text: this.isMasked ? '•'.repeat(shown.length) : shown,
      face,
      // Whole, so that the browser's lines and ours do not drift apart.
      lineHeight: Math.max(1, Math.round(given > 0 ? given : face.ascent + face.descent)),
      width: this.textArea.width,
      align: textAlign,
      wraps: this.multiline,
      rightToLeft: !this.isMasked && isRightToLeft(shown) === true,
    };
  }

  private get breaksLines(): boolean {
    return this.multiline && this.enterKey === EnterKeyType.NEW_LINE;
  }

  override createMirrorElement(document: Document): DomField {
    return (this.domField = new DomField(this, document));
  }

  /** The editor, with the very latest selection of the real field. */
  currentEditor(): Editor {
    if (this.domField?.element.isConnected) this.domField.read();
    return this.editor;
  }

  /** Enter, or a Search's button. Editing ends unless the app keeps it going. */
  submit(): void {
    let keeps = false;
    this.submitted({ text: this.editor.text, keepEditableState: () => void (keeps = true) });
    if (!keeps) blurNode(this);
  }

  override paint(brush: Brush): void {
    if (!this.editor.shown)
      this.placeholder.paintLabel(brush, this.values.placeholderColor ?? theme.fontSecondary);
    paintField(brush, this);
  }

  protected get usualLook(): CommonValues & EditingValues {
    return {
      backgroundColor: theme.componentBackground,
      fontColor: theme.fontPrimary,
      borderRadius: FIELD_HEIGHT / 2,
      padding: { left: 16, right: 16, top: 8, bottom: 8 },
      constraintSize: this.declared.height === undefined ? { minHeight: FIELD_HEIGHT } : undefined,
      ...fadedWhenDisabled(this),
    };
  }

  protected override created(): void {
    this.editor.setText(toText(this.options[this.textOption]));
    this.editor.changed.subscribe((rewritten) => this.edited(rewritten));
    fieldControllers.bind(this, this.options.controller);
  }

  protected override updated({ args: [before] }: Previous<this>): void {
    fieldControllers.bind(this, this.options.controller);
    const given = this.options[this.textOption];
    const isNew = given !== undefined && toText(given) !== toText(before?.[this.textOption]);
    if (isNew && this.editor.setText(toText(given)))
      this.runtime.afterLayout(() => this.isDisposed || this.editor.announce());
  }

  protected override disposed(): void {
    this.blink.stop();
    fieldControllers.bind(this, undefined);
  }

  protected override measure(room: Constraints): Size {
    return { width: this.widthIn(room), height: this.flow.lineHeight };
  }

  protected override arrange(content: Rect): void {
    const area = this.furnish?.(content) ?? content;
    const { lineHeight, align } = this.flow;
    const down = area.height < lineHeight ? 0.5 : Math.floor((this.values.align ?? Alignment.Center) / 3) / 2;
    const line = { y: Math.round(area.y + (area.height - lineHeight) * down), height: lineHeight };
    this.textArea = { ...area, width: Math.max(0, area.width), ...(this.multiline ? {} : line) };
    this.layOutPlaceholder(this.textArea.width);
    this.placeholder.place(this.textArea, align, this.multiline ? 0 : 0.5);
    this.laidOutText = this.editor.shown;
  }

  /** All the room, or with `width('auto')` what the text needs beside `furniture`. */
  protected widthIn(room: Constraints, furniture = 0): number {
    if (this.values.width !== 'auto' || room.width !== undefined) return biggest(room).width;
    const { text, face } = this.flow;
    const measurer = this.runtime.service(TextMeasurer);
    const needed = text
      ? text.split('\n').reduce((most, line) => Math.max(most, measurer.width(line, face)), 0)
      : this.layOutPlaceholder(Infinity).width;
    return Math.min(room.maxWidth, Math.ceil(needed) + CARET_ROOM + furniture);
  }

  protected layOutPlaceholder(width: number): Size {
    const font = { ...fontOf(this.values), ...this.values.placeholderFont };
    return this.placeholder.layOutLabel(
      toText(this.options.placeholder),
      font,
      width,
      this.multiline ? {} : ONE_LINE,
    );
  }

  protected focusChanged(focused: boolean): void {
    this.isEditing = focused;
    if (focused) {
      this.blink.restart();
      if (!this.wasPressed) this.view.revealCaret();
    } else {
      this.blink.stop();
      this.wasPressed = false;
      if (!this.multiline) this.view.scrollTo(ORIGIN);
    }
    this.emit('onEditChange', this.values.onEditChange, focused);
  }

  private key(event: KeyEvent): boolean {
    if (!isEnter(event) || event.type !== KeyType.Down || !this.isEditing) return false;
    this.submit();
    return true;
  }

  private edited(rewritten: boolean): void {
    // The text decides a TextArea's height, and whether buttons and counters show.
    this.invalidate(this.editor.shown === this.laidOutText ? 'paint' : 'layout');
    if (!this.isEditing) return;
    this.blink.restart();
    if (rewritten) this.view.revealCaret();
  }

  private scrolled(): void {
    const { x, y } = this.view.scroll;
    const { density } = this.runtime;
    this.emit('onContentScroll', this.values.onContentScroll, -x * density, -y * density);
  }
}
