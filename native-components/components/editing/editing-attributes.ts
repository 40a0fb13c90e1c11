import { args, options, reference, shorthand, value } from '../../attributes/attribute-table.js';
import { fontAttributes } from '../../attributes/font-attributes.js';
import type { ResourceColor } from '../../base/color.js';
import type { Length } from '../../base/length.js';
import type { ResourceStr } from '../../base/resource.js';
import { type Font, FONT_OPTIONS, type TextAlign } from '../../text/font.js';
import type { Values } from '../../tree/attribute.js';
import { BarState } from '../containers/scrolling/scroll-options.js';
import { fontScaleAttributes, onlyAs } from '../text/held-attributes.js';
import {
  type CaretStyle,
  type CopyOptions,
  type DeleteValue,
  type EditableTextChangeValue,
  type EnterKeyType,
  type InputCounterOptions,
  type InputType,
  type InsertValue,
  type PasteEvent,
  type PreviewText,
  type SearchType,
  type TextAreaType,
  type TextContentStyle,
  TextInputStyle,
} from './editing-options.js';
import type { ContentType } from './input-hints.js';

/** What TextInput, TextArea and Search share. */
export const editingAttributes = {
  ...fontAttributes,
  ...fontScaleAttributes,
  letterSpacing: value<Length>(),
  lineHeight: value<Length>(),
  textAlign: value<TextAlign>(),
  placeholderColor: value<ResourceColor>('paint'),
  placeholderFont: options<Font>(FONT_OPTIONS),
  caretColor: value<ResourceColor>('paint'),
  caretWidth: value<Length>('paint'),
  caretStyle: shorthand(
    (style: CaretStyle | undefined) => ({
      caretColor: style?.color,
      caretWidth: style?.width,
    }),
    ['color', 'width'],
  ),
  selectedBackgroundColor: value<ResourceColor>('paint'),

  type: value<InputType | TextAreaType | SearchType>(),
  /** In UTF-16 code units. */
  maxLength: value<number>('paint'),
  /** A regular expression for what may be entered. `error` hears what was left out. */
  inputFilter: args<[pattern: ResourceStr, error?: (rejected: string) => void]>('none'),
  enterKeyType: value<EnterKeyType>('none'),
  copyOption: value<CopyOptions>('none'),
  enableKeyboardOnFocus: value<boolean>('none'),
  enableAutoFill: value<boolean>('none'),
  contentType: value<ContentType>('none'),
  selectionMenuHidden: value<boolean>('none'),

  /** A callback that takes `previewText` also hears each step of a composition. */
  onChange: reference<(value: string, previewText?: PreviewText) => void>(),
  /** This and the other `onWill…` callbacks refuse the user's change by returning false. */
  onWillChange: reference<(change: EditableTextChangeValue) => boolean>(),
  onWillInsert: reference<(insertion: InsertValue) => boolean>(),
  onDidInsert: reference<(insertion: InsertValue) => void>(),
  onWillDelete: reference<(deletion: DeleteValue) => boolean>(),
  onDidDelete: reference<(deletion: DeleteValue) => void>(),
  onEditChange: reference<(isEditing: boolean) => void>(),
  onTextSelectionChange: reference<(start: number, end: number) => void>(),
  onContentScroll: reference<(offsetX: number, offsetY: number) => void>(),
  onCopy: reference<(value: string) => void>(),
  onCut: reference<(value: string) => void>(),
  onPaste: reference<(value: string, event: PasteEvent) => void>(),
};

/** What TextInput and TextArea have, and Search lacks. */
export const plainFieldAttributes = {
  style: onlyAs<TextInputStyle | TextContentStyle>(
    TextInputStyle.Default,
    'the inline style is not supported, so it has the default one.',
  ),
  barState: onlyAs<BarState>(
    BarState.Off,
    'barState supports only BarState.Off, as a field draws no scroll bar here.',
  ),
  showCounter: args<[shown: boolean, options?: InputCounterOptions]>('layout', {
    takes: ['value', ['thresholdPercentage', 'highlightBorder']],
  }),
};

export type EditingValues = Values<typeof editingAttributes>;
