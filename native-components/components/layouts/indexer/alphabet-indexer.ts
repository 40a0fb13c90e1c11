import { type Constraints, within } from '../../../base/constraints.js';
import { clamp, contains, type Rect, type Size } from '../../../../geometry/plane.js';
import { theme } from '../../../base/theme.js';
import { defineComponent } from '../../../building/define-component.js';
import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import { type KeyEvent, KeyType } from '../../../focus/key-event.js';
import type { Semantics } from '../../../focus/semantics.js';
import { PanDirection } from '../../../gestures/gesture-events.js';
import { PanGesture } from '../../../gestures/gestures.js';
import type { BuiltInInput } from '../../../input/built-in-input.js';
import { type TouchEvent, TouchType } from '../../../input/events.js';
import { FontWeight, TextAlign } from '../../../text/font.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import type { Previous, UINode } from '../../../tree/ui-node.js';
import { VERTICAL } from '../../containers/axes.js';
import { arrowStep } from '../../containers/scrolling/scroll-input.js';
import { fitInto } from '../../parts/pane.js';
import { SlottedNode } from '../../parts/slotted-node.js';
import { Text } from '../../text/text.js';
import { cellsOf, type IndexerCell } from './collapse.js';
import { IndexerAlign, indexerAttributes, type IndexerValues } from './indexer-attributes.js';
import { buildIndexerPopup, type PopupContent } from './indexer-popup.js';

/** In ms. */
const POPUP_TIME = 1000;
const ANY_SIZE: Size = { width: 1000, height: 1000 };

class AlphabetIndexerNode extends SlottedNode<
  typeof indexerAttributes,
  [options?: { arrayValue: readonly string[]; selected: number }]
> {
  override readonly focus: BuiltInFocus = { focusable: true, key: (event) => this.key(event) };
  override readonly input: BuiltInInput = {
    touch: (event) => this.touch(event),
    // It keeps a scroller round it from taking the finger.
    gestures: [PanGesture({ direction: PanDirection.Vertical, distance: 1 })],
  };
  private readonly bar = this.slot('arrayValue');
  private readonly popup = this.slot('popup');
  private cells: readonly IndexerCell[] = [];
  private fitting = Infinity;
  private wanted = 0;
  private isPressed = false;
  private popupContent: PopupContent | undefined;
  private cancelHiding: (() => void) | undefined;

  override get semantics(): Semantics {
    const { index, letters } = this;
    return {
      role: 'slider',
      name: 'Index',
      aria: {
        orientation: 'vertical',
        valuemin: 0,
        valuemax: letters.length - 1,
        valuenow: index,
        valuetext: letters[index],
      },
    };
  }

  private get letters(): readonly string[] {
    return this.args[0]?.arrayValue ?? [];
  }

  /** An index that no letter has counts as 0. */
  private get index(): number {
    return this.letters[this.wanted] === undefined ? 0 : this.wanted;
  }

  private get itemSize(): number {
    const given = this.vp(this.values.itemSize) ?? 0;
    return given > 0 ? given : 16;
  }

  protected override defaults(): CommonValues & IndexerValues {
    return { selected: this.args[0]?.selected, padding: { left: 2, right: 2, top: 4, bottom: 4 } };
  }

  protected override created(): void {
    this.wanted = this.values.selected ?? 0;
  }

  protected override updated({ values: before }: Previous<this>): void {
    if (this.values.selected !== before.selected) this.wanted = this.values.selected ?? 0;
  }

  protected override detached(): void {
    this.cancelHiding?.();
    this.popupContent = undefined;
  }

  protected override buildSlots(): void {
    const { values, letters, index, popupContent: content } = this;
    const cells = (this.cells = cellsOf(letters, values.autoCollapse ?? true, this.fitting));
    this.bar.build(() => {
      for (const { indexes, isDot } of cells) {
        const isSelected = indexes.includes(index);
        Text(isDot ? '•' : letters[indexes[0]!])
          .fontSize(10)
          .fontWeight(FontWeight.Medium)
          .font(isSelected ? values.selectedFont : values.font)
          .fontColor(
            isSelected ? (values.selectedColor ?? theme.brand) : (values.color ?? theme.fontSecondary),
          )
          .backgroundColor(isSelected ? (values.selectedBackgroundColor ?? theme.brandWash) : undefined)
          .borderRadius(Math.max(0, values.itemBorderRadius ?? 8))
          .textAlign(TextAlign.Center)
          .maxLines(1)
          .accessibilityLevel('no');
      }
    });
    this.popup.build(
      content && values.usingPopup
        ? () => buildIndexerPopup(values, content, (item) => this.chooseItem(content, item))
        : undefined,
    );
  }

  protected assemble(): readonly UINode[] {
    return [...this.bar.nodes, ...this.popup.nodes];
  }

  protected override measure(room: Constraints): Size {
    const { itemSize } = this;
    const fitting = Math.floor(room.maxHeight / itemSize);
    if (fitting !== this.fitting) {
      this.fitting = fitting;
      this.buildSlots();
    }
    const widths =
      this.values.width === 'auto' ? this.bar.nodes.map((cell) => cell.layout(within(ANY_SIZE)).width) : [];
    return { width: Math.max(itemSize, ...widths), height: itemSize * this.cells.length };
  }

  protected override arrange(area: Rect): void {
    const { top, pitch } = this.strip;
    const width = this.values.width === 'auto' ? area.width : Math.min(area.width, this.itemSize);
    this.bar.nodes.forEach((cell, index) =>
      fitInto(cell, { x: area.x + (area.width - width) / 2, y: top + index * pitch, width, height: pitch }),
    );
    const { alignStyle: [align = IndexerAlign.END, offset] = [], popupPosition } = this.values;
    const gap = this.vp(offset) ?? -1;
    const away = gap >= 0 ? gap + this.size.width / 2 : (this.vp(popupPosition?.x) ?? 60);
    for (const popup of this.popup.nodes) {
      const size = popup.layout(within(ANY_SIZE));
      const isOnRight = align === IndexerAlign.Left || align === IndexerAlign.START;
      popup.place({
        x: this.size.width / 2 + (isOnRight ? away : -away - size.width),
        y: this.vp(popupPosition?.y) ?? 48,
      });
    }
  }

  /** The cells lie in the middle, and shrink where they do not fit. */
  private get strip(): { top: number; pitch: number } {
    const { y, height } = this.contentArea;
    const pitch = Math.min(this.itemSize, height / Math.max(1, this.cells.length));
    return { top: y + (height - pitch * this.cells.length) / 2, pitch };
  }

  private touch({ type, changedTouches: [finger] }: TouchEvent): void {
    if (!finger) return;
    if (type === TouchType.Down) this.isPressed = contains({ x: 0, y: 0, ...this.size }, finger);
    if (type === TouchType.Up || type === TouchType.Cancel) return this.hidePopupSoon();
    this.cancelHiding?.();
    const { top, pitch } = this.strip;
    const place = clamp((finger.y - top) / pitch, 0, this.cells.length - 0.001);
    const { indexes } = this.cells[Math.floor(place)] ?? {};
    const index = indexes?.[Math.floor((place % 1) * indexes.length)];
    if (this.isPressed && index !== undefined && (type === TouchType.Down || index !== this.index))
      this.choose(index);
  }

  private key(event: KeyEvent): boolean {
    const index = this.index + (event.type === KeyType.Down ? arrowStep(VERTICAL, event) : 0);
    if (index === this.index || this.letters[index] === undefined) return false;
    this.choose(index);
    this.hidePopupSoon();
    return true;
  }

  private choose(index: number): void {
    const { values } = this;
    this.wanted = index;
    this.writeBack('selected', index);
    this.emit('onSelect', values.onSelect ?? values.onSelected, index);
    const items = values.usingPopup
      ? this.emit('onRequestPopupData', values.onRequestPopupData, index)
      : undefined;
    this.showPopup({ letter: this.letters[index]!, items: items ?? [], chosen: undefined });
  }

  private chooseItem(content: PopupContent, chosen: number): void {
    this.showPopup({ ...content, chosen });
    this.hidePopupSoon();
    this.emit('onPopupSelect', this.values.onPopupSelect, chosen);
  }

  private showPopup(content: PopupContent | undefined): void {
    this.popupContent = content;
    this.buildSlots();
    this.invalidate('layout');
  }

  private hidePopupSoon(): void {
    this.cancelHiding?.();
    this.cancelHiding = this.runtime.clock.after(POPUP_TIME, () => this.showPopup(undefined));
  }
}

/** A strip of letters to jump by. The app moves its list in `onSelect`. */
export const AlphabetIndexer = /* @__PURE__ */ defineComponent(
  'AlphabetIndexer',
  AlphabetIndexerNode,
  indexerAttributes,
  [['arrayValue', 'selected']],
);
