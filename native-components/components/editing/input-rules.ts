import { graphemesOf } from '../../text/graphemes.js';
import { InputType } from './editing-options.js';

export interface InputRules {
  readonly type: InputType;
  /** Global. It replaces the type's own filter. */
  readonly filter: RegExp | undefined;
  readonly maxLength: number;
}

export interface Admission {
  readonly accepted: string;
  /** What the app's filter left out. */
  readonly rejected: string;
  /** Whether `maxLength` cut anything off. */
  readonly overflows: boolean;
}

export function isPassword(type: InputType): boolean {
  return type === InputType.Password || type === InputType.NUMBER_PASSWORD || type === InputType.NEW_PASSWORD;
}

/** Leaves one `mark` at most in the whole text. */
function withSingle(mark: string, inserted: string, kept: string): string {
  const end = kept.includes(mark) ? 0 : inserted.indexOf(mark) + 1;
  return inserted.slice(0, end) + inserted.slice(end).replaceAll(mark, '');
}

function filterByType(type: InputType, inserted: string, kept: string): string {
  if (type === InputType.Number || type === InputType.NUMBER_PASSWORD) return inserted.replace(/\D/g, '');
  if (type === InputType.PhoneNumber) return inserted.replace(/[^\d +\-*#()]/g, '');
  if (type === InputType.NUMBER_DECIMAL) return withSingle('.', inserted.replace(/[^\d.]/g, ''), kept);
  if (type === InputType.Email)
    return withSingle('@', inserted.replace(/[^\w.!#$%&'*+\-/=?^`{|}~@]/g, ''), kept);
  return inserted;
}

/** Cuts between graphemes, so that no half of an emoji is left. */
function truncate(text: string, room: number): string {
  if (text.length <= room) return text;
  let end = 0;
  for (const { length } of graphemesOf(text)) {
    if (end + length > room) break;
    end += length;
  }
  return text.slice(0, end);
}

/** What may go into a field of `inserted`, where `kept` is the text that stays round it. */
export function admit(inserted: string, kept: string, { type, filter, maxLength }: InputRules): Admission {
  const filtered = filter ? (inserted.match(filter) ?? []).join('') : filterByType(type, inserted, kept);
  const accepted = truncate(filtered, Math.max(0, maxLength - kept.length));
  return { accepted, rejected: filter ? inserted.replace(filter, '') : '', overflows: accepted !== filtered };
}
