import { blurNode } from '../../focus/request-focus.js';
import type { Rect } from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { fieldControllers, type FieldNode } from './field-node.js';
import type { TextRange } from './text-change.js';

/** `x` and `y` are in px from the component's top left. */
export interface CaretOffset {
  index: number;
  x: number;
  y: number;
}

/** The field that a controller drives, laid out. */
function fieldOf(controller: object, method: string): FieldNode | undefined {
  fieldControllers.boundTo(controller)[0]?.runtime.flush();
  return fieldControllers.targetsOf(controller, method)[0];
}

function inComponentPx({ textArea, view, runtime: { density } }: FieldNode, inText: Rect): Rect {
  return {
    x: (textArea.x + inText.x - view.scroll.x) * density,
    y: (textArea.y + inText.y - view.scroll.y) * density,
    width: inText.width * density,
    height: inText.height * density,
  };
}

/** Offsets are in UTF-16 code units, and are clamped to the text. */
export class TextInputController {
  static {
    nameMissingMethods(this, 'TextInputController');
  }

  caretPosition(offset: number): void {
    fieldOf(this, 'caretPosition')?.editor.select(offset);
  }

  setTextSelection(start: number, end: number): void {
    if (start <= end) fieldOf(this, 'setTextSelection')?.editor.select(start, end);
  }

  getSelection(): TextRange {
    const { start = 0, end = 0 } = fieldOf(this, 'getSelection')?.currentEditor().selection ?? {};
    return { start, end };
  }

  /** Inserts at `offset`, or at the end. Gives the caret's new place. */
  addText(text: string, options?: { offset?: number }): number {
    const editor = fieldOf(this, 'addText')?.editor;
    const start = options?.offset ?? Infinity;
    editor?.replace({ start, end: start, inserted: text });
    return editor?.caret ?? 0;
  }

  /** With no range, deletes everything. */
  deleteText({ start = 0, end = Infinity }: Partial<TextRange> = {}): void {
    fieldOf(this, 'deleteText')?.editor.replace({ start, end, inserted: '' });
  }

  /** Gives up the focus. */
  stopEditing(): void {
    const field = fieldOf(this, 'stopEditing');
    if (field) blurNode(field);
  }

  getCaretOffset(): CaretOffset {
    const field = fieldOf(this, 'getCaretOffset');
    if (!field) return { index: 0, x: 0, y: 0 };
    const { caret: index } = field.currentEditor();
    const { x, y } = inComponentPx(field, field.view.look(field.flow, field.textArea.height).caret);
    return { index, x, y };
  }

  /** In px from the component's top left. With no text it has no size. */
  getTextContentRect(): Rect {
    const field = fieldOf(this, 'getTextContentRect');
    return field
      ? inComponentPx(field, field.view.extentOf(field.flow))
      : { x: 0, y: 0, width: 0, height: 0 };
  }

  getTextContentLineCount(): number {
    const field = fieldOf(this, 'getTextContentLineCount');
    return field ? field.view.lineCount(field.flow) : 0;
  }
}

export class TextAreaController extends TextInputController {
  static {
    nameMissingMethods(this, 'TextAreaController');
  }
}
export class SearchController extends TextInputController {
  static {
    nameMissingMethods(this, 'SearchController');
  }
}
