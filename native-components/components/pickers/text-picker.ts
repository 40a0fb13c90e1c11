import { extent } from '../../tree/extent.js';
import { options, reference, value, nullable } from '../../attributes/attribute-table.js';
import type { Constraints } from '../../base/constraints.js';
import type { Length } from '../../base/length.js';
import { isResource, type Resource, type ResourceStr, toText } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import {
  PICKER_TEXT_OPTIONS,
  type PickerTextStyle,
  stepWithin,
  type WheelColumn,
  type WheelLook,
} from './wheel-column.js';
import { type PickerDivider, wheelPickerAttributes, WheelPickerNode } from './wheel-picker-node.js';

export interface TextPickerItem {
  text?: ResourceStr;
  icon?: ResourceStr;
  /** The choices that the next column has while this one is selected. */
  children?: readonly TextPickerItem[];
}

export interface TextPickerOptions {
  range: readonly (ResourceStr | TextPickerItem)[] | readonly (readonly ResourceStr[])[] | Resource;
  selected?: number | readonly number[];
  value?: ResourceStr | readonly ResourceStr[];
  columnWidths?: readonly Length[];
}

/** With several columns, both are arrays. */
type TextPickerCallback = (text: string | string[], index: number | number[]) => void;

const textPickerAttributes = {
  ...wheelPickerAttributes,
  divider: nullable<PickerDivider>(['strokeWidth', 'startMargin', 'endMargin', 'color']),
  defaultPickerItemHeight: value<Length>(),
  selectedIndex: value<number | readonly number[]>(),
  canLoop: value<boolean>(),
  gradientHeight: value<Length>(),
  disableTextStyleAnimation: value<boolean>(),
  defaultTextStyle: options<PickerTextStyle>(PICKER_TEXT_OPTIONS),
  onChange: reference<TextPickerCallback>(),
  onScrollStop: reference<TextPickerCallback>(),
  onEnterSelectedArea: reference<TextPickerCallback>(),
};

const COLUMN_WIDTH = 112;

const toItem = (given: ResourceStr | TextPickerItem): TextPickerItem =>
  typeof given === 'object' && given !== null && !isResource(given) ? given : { text: given };

const depthOf = (items: readonly TextPickerItem[] = []): number =>
  items.reduce((deepest, item) => Math.max(deepest, 1 + depthOf(item.children)), 0);

/** Its value is the index of each column. */
class TextPickerNode extends WheelPickerNode<
  typeof textPickerAttributes,
  [options?: TextPickerOptions],
  readonly number[]
> {
  /** One list for each column, or only the first column's where the others follow from it. */
  private lists: readonly (readonly TextPickerItem[])[] = [];
  private columnCount = 0;
  private isMultiple = false;

  override get look(): WheelLook {
    const { defaultPickerItemHeight, gradientHeight, disableTextStyleAnimation, defaultTextStyle } =
      this.values;
    const { rowHeights, styles, fadeHeight } = super.look;
    const height = extent(this, defaultPickerItemHeight);
    const fade = this.vp(gradientHeight, this.size.height / 2) ?? -1;
    const plain = { color: defaultTextStyle?.color ?? theme.fontPrimary, font: defaultTextStyle?.font ?? {} };
    return {
      rowHeights: height > 0 ? [height, height] : rowHeights,
      styles: disableTextStyleAnimation ? [plain, plain, plain] : styles,
      fadeHeight: fade >= 0 && fade <= this.size.height / 2 ? fade : fadeHeight,
    };
  }

  protected override get divider(): PickerDivider | null {
    return this.values.divider === undefined ? {} : this.values.divider;
  }

  protected get given(): unknown {
    return [this.values.selectedIndex, this.args[0]?.selected, this.args[0]?.value];
  }

  override settled(): void {
    super.settled();
    this.emit('onScrollStop', this.values.onScrollStop, ...this.choice);
  }

  protected select(kept: readonly number[] | undefined): readonly number[] {
    this.readRange();
    const { selected, value: texts = [] } = this.args[0] ?? {};
    const wanted = kept ?? [this.values.selectedIndex ?? selected ?? []].flat();
    const indices: number[] = [];
    for (let column = 0; column < this.columnCount; column++) {
      const items = this.itemsOf(column, indices);
      const text = toText([texts].flat()[column]);
      const index = Math.floor(
        wanted[column] ?? (text ? items.findIndex((item) => toText(item.text) === text) : 0),
      );
      indices.push(index >= 0 && index < items.length ? index : 0);
    }
    return indices;
  }

  protected createColumns(): WheelColumn<readonly number[]>[] {
    const isLinked = this.lists.length < this.columnCount;
    return Array.from({ length: this.columnCount }, (_, column) => ({
      name: `Column ${column + 1}`,
      width: this.args[0]?.columnWidths?.[column],
      label: (indices) => toText(this.itemOf(column, indices)?.text),
      icon: (indices) => this.itemOf(column, indices)?.icon,
      step: (indices, direction) => {
        const last = this.itemsOf(column, indices).length - 1;
        const next = stepWithin(indices[column]!, direction, 0, last, this.values.canLoop !== false);
        if (next === undefined) return undefined;
        return indices.map((index, at) => (at === column ? next : isLinked && at > column ? 0 : index));
      },
    }));
  }

  protected changed(): void {
    const [text, index] = this.choice;
    this.writeBack('selected', index);
    this.writeBack('value', text);
    this.emit('onChange', this.values.onChange, text, index);
  }

  protected override entered(): void {
    this.emit('onEnterSelectedArea', this.values.onEnterSelectedArea, ...this.choice);
  }

  protected override usualWidth(_room: Constraints, columns: number): number {
    return columns * COLUMN_WIDTH;
  }

  override get choice(): Parameters<TextPickerCallback> {
    const texts = this.value.map((_, column) => toText(this.itemOf(column, this.value)?.text));
    return this.isMultiple ? [texts, [...this.value]] : [texts[0] ?? '', this.value[0] ?? 0];
  }

  /** An empty range leaves the last one on show. */
  private readRange(): void {
    const given = this.args[0]?.range;
    const range: readonly unknown[] = isResource(given)
      ? toText(given).split(',')
      : Array.isArray(given)
        ? given
        : [];
    if (range.length === 0) return;
    const isNested = range.every((entry) => Array.isArray(entry));
    this.lists = ((isNested ? range : [range]) as TextPickerItem[][]).map((list) => list.map(toItem));
    this.columnCount = isNested ? this.lists.length : depthOf(this.lists[0]);
    this.isMultiple = isNested || this.columnCount > 1;
  }

  private itemsOf(column: number, indices: readonly number[]): readonly TextPickerItem[] {
    return this.lists[column] ?? (column > 0 ? this.itemOf(column - 1, indices)?.children : undefined) ?? [];
  }

  private itemOf(column: number, indices: readonly number[]): TextPickerItem | undefined {
    return this.itemsOf(column, indices)[indices[column] ?? 0];
  }
}

/** One wheel of choices, several side by side, or several of which each follows from the one before it. */
export const TextPicker = /* @__PURE__ */ defineComponent(
  'TextPicker',
  TextPickerNode,
  textPickerAttributes,
  [['range', 'selected', 'value', 'columnWidths']],
);
