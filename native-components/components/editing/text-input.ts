import { options, reference, value } from '../../attributes/attribute-table.js';
import type { ResourceColor } from '../../base/color.js';
import { type Constraints, loosen } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { BuiltPart } from '../../building/built-part.js';
import { type CustomBuilder, defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import type { Declared, Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { Previous, UINode } from '../../tree/ui-node.js';
import type { TextInputController } from './controllers.js';
import { editingAttributes, plainFieldAttributes } from './editing-attributes.js';
import {
  type CancelButtonOptions,
  EnterKeyType,
  type InputType,
  type SubmitEvent,
} from './editing-options.js';
import { BUTTON_SIDE, cancelButton, type FieldButton, placeButtons } from './field-buttons.js';
import { FieldFooter, FOOTER_ROOM } from './field-footer.js';
import { FieldNode } from './field-node.js';
import { isPassword } from './input-rules.js';
import {
  paintUnderline,
  UNDERLINE_STATES,
  type UnderlineColor,
  resolveUnderlineColor,
  underlinedLook,
  type UnderlineState,
} from './underline.js';

export interface TextInputOptions {
  placeholder?: ResourceStr;
  text?: ResourceStr;
  controller?: TextInputController;
}

const textInputAttributes = {
  ...editingAttributes,
  ...plainFieldAttributes,
  onSubmit: reference<(enterKey: EnterKeyType, event: SubmitEvent) => void>(),
  cancelButton: options<CancelButtonOptions>(['style', 'icon']),
  showPassword: value<boolean>(),
  showPasswordIcon: value<boolean>(),
  onSecurityStateChange: reference<(isShowPassword: boolean) => void>(),
  passwordIcon: options<{ onIconSrc?: ResourceStr; offIconSrc?: ResourceStr }>(['onIconSrc', 'offIconSrc']),
  showUnderline: value<boolean>(),
  underlineColor: options<ResourceColor | UnderlineColor>(UNDERLINE_STATES, 'paint'),
  /** Shown at the end of an underlined field. */
  showUnit: reference<CustomBuilder>('layout'),
  showError: value<ResourceStr>(),
  /** Selects the whole text on gaining the focus. */
  selectAll: value<boolean>('none'),
  caretPosition: value<number>('none'),
  /** It concerns only the inline style. */
  maxLines: value<number>('none'),
};

const EYE_ICON = 20;

type TextInputValues = CommonValues & Values<typeof textInputAttributes>;

class TextInputNode extends FieldNode {
  declare args: [options?: TextInputOptions];
  private readonly footer: FieldFooter = new FieldFooter(this, this.editor);
  private readonly unitPart = new BuiltPart(this, 'showUnit', (nodes) => {
    this.unit = nodes;
    this.invalidate('layout');
  });
  private unit: readonly UINode[] = [];
  private isRevealed = false;

  override get values(): TextInputValues {
    return super.values;
  }

  override get declared(): TextInputValues {
    return super.declared;
  }

  override get isMasked(): boolean {
    return isPassword(this.type) && !this.isRevealed;
  }

  override get semantics(): Semantics {
    const error = toText(this.values.showError);
    return { ...super.semantics, aria: error ? { invalid: true, description: error } : {} };
  }

  protected get usualEnterKey(): EnterKeyType {
    return EnterKeyType.Done;
  }

  /** This and `counter` go by what was declared, as `defaults` needs them. A password has neither. */
  private get isUnderlined(): boolean {
    return Boolean(this.declared.showUnderline) && !isPassword(this.declared.type as InputType);
  }

  private get counter(): TextInputValues['showCounter'] {
    return isPassword(this.declared.type as InputType) ? undefined : this.declared.showCounter;
  }

  private get underlineState(): UnderlineState {
    if (!this.enabled) return 'disable';
    const overflows =
      this.editor.overflowed && this.counter?.[0] && this.counter[1]?.highlightBorder !== false;
    if (toText(this.values.showError) || overflows) return 'error';
    return this.isEditing ? 'typing' : 'normal';
  }

  private get buttons(): FieldButton[] {
    const { cancelButton: given } = this.values;
    return [given && cancelButton(this, this.editor, given), this.eyeButton()].filter(
      (one) => one !== undefined,
    );
  }

  override declare(args: [options?: TextInputOptions], declared: Declared): void {
    super.declare(args, declared);
    this.unitPart.build(this.isUnderlined ? this.values.showUnit : undefined);
  }

  override paint(brush: Brush): void {
    super.paint(brush);
    const { isUnderlined, underlineState: state, counter: showCounter } = this;
    const { showError, maxLength, underlineColor } = this.values;
    const overflowColor = isUnderlined ? resolveUnderlineColor(underlineColor, 'error') : undefined;
    this.footer.paint(
      brush,
      { error: toText(showError), showCounter, maxLength, overflowColor },
      !isUnderlined,
    );
    if (isUnderlined) paintUnderline(brush, this, state, resolveUnderlineColor(underlineColor, state));
  }

  protected override defaults(): CommonValues {
    const hasFooter = Boolean(toText(this.declared.showError)) || this.counter?.[0];
    return {
      ...this.usualLook,
      ...(this.isUnderlined && underlinedLook(this)),
      ...(hasFooter && FOOTER_ROOM),
    };
  }

  protected override created(): void {
    super.created();
    const { showPassword = false, caretPosition } = this.values;
    this.isRevealed = showPassword;
    if (caretPosition !== undefined) this.editor.select(caretPosition);
  }

  protected override updated(previous: Previous<this>): void {
    super.updated(previous);
    const before: TextInputValues = previous.values;
    const { showPassword, caretPosition } = this.values;
    if (showPassword !== before.showPassword) this.isRevealed = showPassword ?? false;
    if (caretPosition !== undefined && caretPosition !== before.caretPosition)
      this.editor.select(caretPosition);
  }

  protected override disposed(): void {
    super.disposed();
    this.unitPart.dispose();
  }

  protected override measure(room: Constraints): Size {
    // The unit may reach into the padding.
    const offered = { ...loosen(room), maxHeight: Infinity };
    const widths = [
      ...this.unit.map((node) => node.layout(offered).width),
      ...this.buttons.map(({ width }) => width),
    ];
    return {
      width: this.widthIn(
        room,
        widths.reduce((sum, width) => sum + width, 0),
      ),
      height: this.flow.lineHeight,
    };
  }

  protected override focusChanged(focused: boolean): void {
    super.focusChanged(focused);
    if (!focused || !this.values.selectAll) return;
    const selectAll = (): void => this.editor.select(0, Infinity);
    selectAll();
    // The press that gave it the focus has yet to place its caret.
    if (this.wasPressed) this.runtime.clock.nextFrame(() => this.isEditing && selectAll());
  }

  protected override furnish(area: Rect): Rect {
    return placeButtons(this, this.buttons, area, this.unit);
  }

  protected submitted(event: SubmitEvent): void {
    this.emit('onSubmit', this.values.onSubmit, this.enterKey, event);
  }

  private eyeButton(): FieldButton | undefined {
    if (!isPassword(this.type) || this.values.showPasswordIcon === false) return undefined;
    return {
      name: 'Show password',
      width: BUTTON_SIDE,
      pressed: this.isRevealed,
      click: () => {
        this.isRevealed = !this.isRevealed;
        this.invalidate('layout');
        this.emit('onSecurityStateChange', this.values.onSecurityStateChange, this.isRevealed);
      },
      icon: {
        builtIn: this.isRevealed ? 'shown' : 'hidden',
        size: EYE_ICON,
        src: this.values.passwordIcon?.[this.isRevealed ? 'onIconSrc' : 'offIconSrc'],
      },
    };
  }
}

/** One line of editable text. It fills its parent's width. */
export const TextInput = /* @__PURE__ */ defineComponent('TextInput', TextInputNode, textInputAttributes, [
  ['text', 'placeholder', 'controller'],
]);
