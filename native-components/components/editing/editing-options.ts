import type { Length } from '../../base/length.js';
import type { ResourceColor } from '../../base/color.js';
import type { ResourceStr } from '../../base/resource.js';

export enum InputType {
  Normal = 0,
  Number = 2,
  PhoneNumber = 3,
  Email = 5,
  Password = 7,
  NUMBER_PASSWORD = 8,
  USER_NAME = 10,
  NEW_PASSWORD = 11,
  NUMBER_DECIMAL = 12,
  URL = 13,
  ONE_TIME_CODE = 14,
}

export enum TextAreaType {
  NORMAL = 0,
  NUMBER = 2,
  PHONE_NUMBER = 3,
  EMAIL = 5,
  NUMBER_DECIMAL = 12,
  URL = 13,
  ONE_TIME_CODE = 14,
}

export enum SearchType {
  NORMAL = 0,
  NUMBER = 2,
  PHONE_NUMBER = 3,
  EMAIL = 5,
  NUMBER_DECIMAL = 12,
  URL = 13,
  ONE_TIME_CODE = 14,
}

export enum EnterKeyType {
  Go = 2,
  Search = 3,
  Send = 4,
  Next = 5,
  Done = 6,
  PREVIOUS = 7,
  NEW_LINE = 8,
}

export enum CancelButtonStyle {
  CONSTANT = 'CONSTANT',
  INVISIBLE = 'INVISIBLE',
  /** Shown while there is text. */
  INPUT = 'INPUT',
}

/** A browser has one clipboard, so every value but None allows copying. */
export enum CopyOptions {
  None = 0,
  InApp = 1,
  LocalDevice = 2,
}

export enum TextInputStyle {
  Default = 'Default',
  Inline = 'Inline',
}

export enum TextContentStyle {
  DEFAULT = 'Default',
  INLINE = 'Inline',
}

export enum TextDeleteDirection {
  BACKWARD = 0,
  FORWARD = 1,
}

export interface CaretStyle {
  width?: Length;
  color?: ResourceColor;
}

export interface IconOptions {
  size?: Length;
  color?: ResourceColor;
  /** An image in place of the built-in icon. `color` applies to it if it is an SVG. */
  src?: ResourceStr;
}

export interface CancelButtonOptions {
  style?: CancelButtonStyle;
  icon?: IconOptions;
}

export interface InputCounterOptions {
  /** The counter shows once the text has this share of `maxLength`, from 1 to 100. */
  thresholdPercentage?: number;
  /** Whether the counter and the border turn red when input is cut off. Default true. */
  highlightBorder?: boolean;
}

/** Text that the input method is still composing. */
export interface PreviewText {
  offset: number;
  value: string;
}

export interface InsertValue {
  insertOffset: number;
  insertValue: string;
}

export interface DeleteValue {
  deleteOffset: number;
  direction: TextDeleteDirection;
  deleteValue: string;
}

export interface EditableTextChangeValue {
  content: string;
}

export interface SubmitEvent {
  text: string;
  /** Keeps the focus in the field. */
  keepEditableState(): void;
}

export interface PasteEvent {
  preventDefault(): void;
}
