import { extent } from '../../tree/extent.js';
import { options, value } from '../../attributes/attribute-table.js';
import type { ResourceColor } from '../../base/color.js';
import { biggest, type Constraints, within } from '../../base/constraints.js';
import { NO_SIZE, type Rect, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { sameValue } from '../../base/snapshot.js';
import { theme } from '../../base/theme.js';
import { BuiltPart } from '../../building/built-part.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import { type Font, FontWeight } from '../../text/font.js';
import type { Declared, Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { fadedWhenDisabled } from '../controls/control-look.js';
import {
  PICKER_TEXT_OPTIONS,
  type PickerTextStyle,
  type WheelColumn,
  type WheelLook,
  type WheelOwner,
  type WheelRow,
} from './wheel-column.js';
import { Wheel } from './wheel.js';

export const wheelPickerAttributes = {
  selectedTextStyle: options<PickerTextStyle>(PICKER_TEXT_OPTIONS),
  textStyle: options<PickerTextStyle>(PICKER_TEXT_OPTIONS),
  disappearTextStyle: options<PickerTextStyle>(PICKER_TEXT_OPTIONS),
  /** A desktop has no vibrator, so there is nothing to turn off. */
  enableHapticFeedback: value<boolean>('none'),
};

export interface PickerDivider {
  strokeWidth?: Length;
  startMargin?: Length;
  endMargin?: Length;
  color?: ResourceColor;
}

function styled(given: PickerTextStyle | undefined, color: string, font: Font): PickerTextStyle {
  const { size = font.size, weight = font.weight, ...rest } = given?.font ?? {};
  return { color: given?.color ?? color, font: { ...rest, size, weight } };
}

/** What DatePicker, TimePicker and TextPicker share: a value, and a row of wheels that change it. */
export abstract class WheelPickerNode<Table, Args extends readonly unknown[], Value>
  extends UINode<Table & typeof wheelPickerAttributes, Args>
  implements WheelOwner
{
  override readonly focus: BuiltInFocus = { traversal: 'row' };
  override readonly semantics: Semantics = { role: 'group' };
  protected value!: Value;
  private told!: Value;
  private lastGiven: unknown;
  private columns: readonly WheelColumn<Value>[] = [];
  private readonly wheels: BuiltPart = new BuiltPart(this, 'columns', (nodes) => this.setChildren(nodes));

  /** What the wheels show, for a dialog whose OK button is pressed. */
  get choice(): unknown {
    return this.value;
  }

  /** What the app asks to be selected. The picker takes it again only when this changes. */
  protected abstract get given(): unknown;
  /** `kept` is the value so far, where the app has not asked for another. Gives one within the picker's limits. */
  protected abstract select(kept: Value | undefined): Value;
  protected abstract createColumns(): readonly WheelColumn<Value>[];
  /** Runs when a wheel comes to rest on another value than the app last heard of. */
  protected abstract changed(): void;
  /** Runs as each row enters the middle. */
  protected entered?(): void;

  get look(): WheelLook {
    const { selectedTextStyle, textStyle, disappearTextStyle } = this.values as Values<
      typeof wheelPickerAttributes
    >;
    return {
      rowHeights: [56, 36],
      fadeHeight: 36,
      styles: [
        styled(selectedTextStyle, theme.brand, { size: 20, weight: FontWeight.Medium }),
        styled(textStyle, theme.fontPrimary, { size: 16 }),
        styled(disappearTextStyle, theme.fontPrimary, { size: 14 }),
      ],
    };
  }

  /** Null for none. */
  protected get divider(): PickerDivider | null {
    return {};
  }

  nameOf(column: number): string {
    return this.columns[column]?.name ?? '';
  }

  rowOf(index: number, distance: number): WheelRow | undefined {
    const column = this.columns[index];
    let at: Value | undefined = this.value;
    for (let steps = Math.abs(distance); steps > 0 && at !== undefined; steps--)
      at = column?.step(at, distance > 0 ? 1 : -1);
    return column && at !== undefined ? { label: column.label(at), icon: column.icon?.(at) } : undefined;
  }

  turn(column: number, direction: 1 | -1): boolean {
    const next = this.columns[column]?.step(this.value, direction);
    if (next === undefined) return false;
    this.value = next;
    for (const wheel of this.children) wheel.invalidate('paint');
    this.entered?.();
    return true;
  }

  settled(): void {
    if (sameValue(this.told, this.value)) return;
    this.told = this.value;
    this.changed();
  }

  override declare(given: Args, declared: Declared): void {
    super.declare(given, declared);
    const isKept = this.value !== undefined && sameValue(this.given, this.lastGiven);
    this.lastGiven = this.given;
    this.value = this.select(isKept ? this.value : undefined);
    if (!isKept) this.told = this.value;
    this.wheels.build(() => {
      // Made within the build, so that a change of language makes them again.
      this.columns = this.createColumns();
      for (const index of this.columns.keys()) Wheel(this, index);
    });
    for (const wheel of this.children) wheel.invalidate('layout');
  }

  override paint(brush: Brush): void {
    const { divider, contentArea: area } = this;
    if (!divider || this.columns.length === 0) return;
    const [selected] = this.look.rowHeights;
    const given = this.vp(divider.strokeWidth) ?? -1;
    const thickness = Math.min(given >= 0 ? given : Math.max(0.5, 1 / brush.resolution), selected / 2);
    let [start, end] = [extent(this, divider.startMargin), extent(this, divider.endMargin)];
    if (start + end > area.width) [start, end] = [0, 0];
    for (const side of area.height < selected ? [] : [-1, 1]) {
      const y = brush.snap(area.y + (area.height + side * selected - thickness) / 2);
      const line = brush.shapes().rect(area.x + start, y, area.width - start - end, thickness);
      line.fill(this.color(divider.color ?? theme.divider));
    }
  }

  /** The width that it takes where the app gives none. */
  protected usualWidth(room: Constraints, _columns: number): number {
    return biggest(room).width;
  }

  protected override defaults(): Partial<CommonValues & Values<Table & typeof wheelPickerAttributes>> {
    return fadedWhenDisabled(this) as Partial<CommonValues & Values<Table & typeof wheelPickerAttributes>>;
  }

  protected override measure(room: Constraints): Size {
    const [selected, other] = this.look.rowHeights;
    const width = room.width ?? Math.min(room.maxWidth, this.usualWidth(room, this.columns.length));
    return this.columns.length > 0 ? { width, height: selected + 4 * other } : NO_SIZE;
  }

  protected override arrange(area: Rect): void {
    const own = this.columns.map(({ width }) => extent(this, width, area.width));
    const taken = own.reduce((sum, width) => sum + width, 0);
    const sharing = own.filter((width) => width === 0).length;
    const share = sharing && Math.max(0, area.width - taken) / sharing;
    const fit = taken > area.width ? area.width / taken : 1;
    let x = area.x + (area.width - taken * fit - share * sharing) / 2;
    this.children.forEach((wheel, index) => {
      const size = { width: (own[index] ?? 0) * fit || share, height: area.height };
      wheel.layout({ ...within(size), ...size });
      wheel.place({ x, y: area.y });
      x += size.width;
    });
  }

  protected override disposed(): void {
    this.wheels.dispose();
  }
}
