import { reference, value } from '../../attributes/attribute-table.js';
import type { Constraints } from '../../base/constraints.js';
import { clamp, type Size } from '../../../geometry/plane.js';
import type { ResourceStr } from '../../base/resource.js';
import { defineComponent } from '../../building/define-component.js';
import type { Brush } from '../../paint/brush.js';
import type { Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { TextAreaController } from './controllers.js';
import { editingAttributes, plainFieldAttributes } from './editing-attributes.js';
import { EnterKeyType, type SubmitEvent } from './editing-options.js';
import { FieldFooter, FOOTER_ROOM } from './field-footer.js';
import { FieldNode } from './field-node.js';

export interface TextAreaOptions {
  placeholder?: ResourceStr;
  text?: ResourceStr;
  controller?: TextAreaController;
}

const textAreaAttributes = {
  ...editingAttributes,
  ...plainFieldAttributes,
  /** Runs only with an `enterKeyType` other than NEW_LINE. */
  onSubmit: reference<(enterKey: EnterKeyType, event: SubmitEvent) => void>(),
  minLines: value<number>(),
  /** Beyond these it scrolls. */
  maxLines: value<number>(),
};

type TextAreaValues = CommonValues & Values<typeof textAreaAttributes>;

class TextAreaNode extends FieldNode {
  declare args: [options?: TextAreaOptions];
  private readonly footer: FieldFooter = new FieldFooter(this, this.editor);

  override get values(): TextAreaValues {
    return super.values;
  }

  override get declared(): TextAreaValues {
    return super.declared;
  }

  override get multiline(): boolean {
    return true;
  }

  protected get usualEnterKey(): EnterKeyType {
    return EnterKeyType.NEW_LINE;
  }

  override paint(brush: Brush): void {
    super.paint(brush);
    this.footer.paint(brush, this.values);
  }

  protected override defaults(): CommonValues {
    return {
      ...this.usualLook,
      constraintSize: undefined,
      ...(this.declared.showCounter?.[0] && FOOTER_ROOM),
    };
  }

  protected override measure(room: Constraints): Size {
    const width = this.widthIn(room);
    if (room.height !== undefined) return { width, height: room.height };
    const { minLines = 1, maxLines = Infinity } = this.values;
    const flow = { ...this.flow, width };
    const lines = flow.text
      ? this.view.lineCount(flow)
      : Math.round(this.layOutPlaceholder(width).height / flow.lineHeight);
    const shown = clamp(lines, Math.max(1, minLines), maxLines > 0 ? maxLines : Infinity);
    return { width, height: Math.min(room.maxHeight, shown * flow.lineHeight) };
  }

  protected submitted(event: SubmitEvent): void {
    this.emit('onSubmit', this.values.onSubmit, this.enterKey, event);
  }
}

/** Editable text that wraps. With no height of its own it grows with its text. */
export const TextArea = /* @__PURE__ */ defineComponent('TextArea', TextAreaNode, textAreaAttributes, [
  ['text', 'placeholder', 'controller'],
]);
