import type { ResourceColor } from '../../base/color.js';
import type { Length } from '../../base/length.js';
import type { ResourceStr } from '../../base/resource.js';
import type { Font } from '../../text/font.js';

export interface PickerTextStyle {
  color?: ResourceColor;
  font?: Font;
}

export const PICKER_TEXT_OPTIONS = ['color', 'font'] as const;

/** One column of a picker. `Value` is the whole picker's, since turning one column may change the others. */
export interface WheelColumn<Value> {
  /** For a screen reader. */
  readonly name: string;
  /** Left out, it shares the width with the others. */
  readonly width?: Length | undefined;
  label(value: Value): string;
  icon?(value: Value): ResourceStr | undefined;
  /** The value one row down (1) or up (-1), or undefined at the end of the column. */
  step(value: Value, direction: 1 | -1): Value | undefined;
}

export interface WheelRow {
  readonly label: string;
  readonly icon?: ResourceStr | undefined;
}

export interface WheelLook {
  /** Of the selected row, and of each other one. */
  readonly rowHeights: readonly [selected: number, other: number];
  /** Of the selected row, its neighbours, and the rows beyond them. */
  readonly styles: readonly [PickerTextStyle, PickerTextStyle, PickerTextStyle];
  readonly fadeHeight: number;
}

/** What a wheel asks of its picker. */
export interface WheelOwner {
  readonly look: WheelLook;
  nameOf(column: number): string;
  /** The row that lies `distance` rows below the selected one. */
  rowOf(column: number, distance: number): WheelRow | undefined;
  /** Gives whether there was a row to turn to. */
  turn(column: number, direction: 1 | -1): boolean;
  /** A wheel has come to rest. */
  settled(): void;
}

/** Steps through the numbers from `first` to `last`. */
export function stepWithin(
  now: number,
  direction: number,
  first: number,
  last: number,
  loops: boolean,
): number | undefined {
  const next = now + direction;
  if (next >= first && next <= last) return next;
  return loops && last > first ? (direction > 0 ? first : last) : undefined;
}
