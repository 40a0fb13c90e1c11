import { BusinessError, NOT_SUPPORTED } from '../../../base/business-error.js';
import {
  endOf,
  joinedStyles,
  sameStyle,
  shiftedStyles,
  type SpanStyle,
  stylesWithin,
  withoutStyles,
} from './style-ranges.js';
import { fitsKey, ImageAttachment, StyledStringKey } from './styles.js';

export type StyleOptions = Partial<SpanStyle> & Pick<SpanStyle, 'styledKey' | 'styledValue'>;

const BAD_PARAMETER = 401;
const isStyle = (key: StyledStringKey): boolean => key !== StyledStringKey.IMAGE;

function refuse(reason: string): never {
  throw new BusinessError(BAD_PARAMETER, `Parameter error. ${reason}`);
}

/** Text with styled ranges, for `TextController.setStyledString`. An image counts as one space. */
export class StyledString {
  protected text: string;
  protected styles: readonly SpanStyle[] = [];

  constructor(content: string | ImageAttachment, styles: readonly StyleOptions[] = []) {
    if (content instanceof ImageAttachment) {
      this.text = ' ';
      this.styles = [{ start: 0, length: 1, styledKey: StyledStringKey.IMAGE, styledValue: content }];
      return;
    }
    if (typeof content !== 'string')
      throw new BusinessError(
        NOT_SUPPORTED,
        'A styled string takes text or an ImageAttachment. CustomSpan is not supported by same-layer.',
      );
    this.text = content;
    for (const { start: from = 0, length: wanted = -1, styledKey, styledValue } of styles) {
      const start = from >= 0 && from < content.length ? Math.floor(from) : 0;
      const length =
        wanted >= 0 && start + wanted <= content.length ? Math.floor(wanted) : content.length - start;
      if (fitsKey(styledKey, styledValue) && isStyle(styledKey))
        this.apply({ start, length, styledKey, styledValue });
    }
  }

  get length(): number {
    return this.text.length;
  }

  static fromHtml(): Promise<StyledString> {
    return Promise.reject(
      new BusinessError(NOT_SUPPORTED, 'StyledString.fromHtml is not supported by same-layer.'),
    );
  }

  static toHtml(): string {
    throw new BusinessError(NOT_SUPPORTED, 'StyledString.toHtml is not supported by same-layer.');
  }

  getString(): string {
    return this.text;
  }

  getStyles(start: number, length: number, styledKey?: StyledStringKey): SpanStyle[] {
    const within = stylesWithin(this.styles, start, this.checkedEnd(start, length));
    return within.filter((style) => styledKey === undefined || style.styledKey === styledKey);
  }

  /** Gestures are not compared. */
  equals(other: StyledString): boolean {
    if (!(other instanceof StyledString) || this.text !== other.text) return false;
    const [mine, theirs] = [this.styles, other.styles].map((styles) =>
      styles.filter(({ styledKey }) => styledKey !== StyledStringKey.GESTURE),
    ) as [SpanStyle[], SpanStyle[]];
    const matches = (one: SpanStyle, index: number): boolean =>
      one.start === theirs[index]!.start &&
      one.length === theirs[index]!.length &&
      sameStyle(one, theirs[index]!);
    return mine.length === theirs.length && mine.every(matches);
  }

  subStyledString(start: number, length: number = this.length - start): StyledString {
    const styles = shiftedStyles(this.getStyles(start, length), -start);
    const part = new StyledString(this.text.slice(start, start + length));
    part.styles = styles;
    return part;
  }

  protected checkedEnd(start: number, length: number): number {
    if (start >= 0 && length >= 0 && start + length <= this.length) return start + length;
    return refuse(`Start ${start} and length ${length} are not within a string of length ${this.length}.`);
  }

  protected apply(style: SpanStyle): void {
    const others = withoutStyles(this.styles, style.start, endOf(style), (key) => key === style.styledKey);
    this.styles = joinedStyles([...others, style]);
  }
}

export class MutableStyledString extends StyledString {
  /** The new text has the styles of the first character that it replaces. */
  replaceString(start: number, length: number, other: string): void {
    this.splice(start, length, other, this.stylesAt(start, other));
  }

  /** The new text has the styles of the character before it, or else of the one after it. */
  insertString(start: number, other: string): void {
    const before = this.stylesAt(start - 1, other);
    this.splice(start, 0, other, before.length > 0 ? before : this.stylesAt(start, other));
  }

  removeString(start: number, length: number): void {
    this.splice(start, length, '', []);
  }

  replaceStyledString(start: number, length: number, other: StyledString): void {
    if (!(other instanceof StyledString)) refuse('The string to add is not a StyledString.');
    this.splice(start, length, other.getString(), other.getStyles(0, other.length));
  }

  insertStyledString(start: number, other: StyledString): void {
    this.replaceStyledString(start, 0, other);
  }

  appendStyledString(other: StyledString): void {
    this.replaceStyledString(this.length, 0, other);
  }

  setStyle(style: SpanStyle): void {
    const { start, length, styledKey, styledValue } = this.checked(style);
    const replacesImage = length === 1 && this.getStyles(start, 1, StyledStringKey.IMAGE).length > 0;
    if (isStyle(styledKey) || replacesImage) this.apply({ start, length, styledKey, styledValue });
  }

  /** As `setStyle`, after taking every other style off the range. */
  replaceStyle(style: SpanStyle): void {
    this.removeStyles(this.checked(style).start, style.length);
    this.setStyle(style);
  }

  removeStyle(start: number, length: number, styledKey: StyledStringKey): void {
    if (!(styledKey in StyledStringKey)) refuse(`${styledKey} is not a StyledStringKey.`);
    this.styles = withoutStyles(
      this.styles,
      start,
      this.checkedEnd(start, length),
      (key) => key === styledKey,
    );
  }

  removeStyles(start: number, length: number): void {
    this.styles = withoutStyles(this.styles, start, this.checkedEnd(start, length), isStyle);
  }

  clearStyles(): void {
    this.removeStyles(0, this.length);
  }

  private checked(style: SpanStyle): SpanStyle {
    if (!fitsKey(style?.styledKey, style?.styledValue))
      refuse('The styledValue is not of the class that its styledKey asks for.');
    this.checkedEnd(style.start, style.length);
    return style;
  }

  /** The styles of one character, stretched over `text`. */
  private stylesAt(index: number, text: string): SpanStyle[] {
    if (typeof text !== 'string') refuse('The text to add is not a string.');
    return stylesWithin(this.styles, index, index + 1)
      .filter(({ styledKey }) => isStyle(styledKey))
      .map((style) => ({ ...style, start: 0, length: text.length }));
  }

  private splice(start: number, length: number, text: string, styles: readonly SpanStyle[]): void {
    const end = this.checkedEnd(start, length);
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.styles = joinedStyles([
      ...stylesWithin(this.styles, 0, start),
      ...shiftedStyles(styles, start),
      ...shiftedStyles(stylesWithin(this.styles, end, Infinity), text.length - length),
    ]);
  }
}
