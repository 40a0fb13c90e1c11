import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import { KeyType } from '../../../focus/key-event.js';
import type { Semantics } from '../../../focus/semantics.js';
import { TapGesture } from '../../../gestures/gestures.js';
import type { BuiltInInput } from '../../../input/built-in-input.js';
import { SourceType } from '../../../input/events.js';
import { clamp, type Point, type Rect, type Size } from '../../../../geometry/plane.js';
import type { Length } from '../../../base/length.js';
import type { Brush } from '../../../paint/brush.js';
import { mixColors, toCssColor } from '../../../base/color.js';
import { UINode } from '../../../tree/ui-node.js';
import { resolveFont } from '../../../text/font.js';
import { ONE_LINE, TextBlock } from '../../../text/text-block.js';
import { theme } from '../../../base/theme.js';
import { type Axes, HORIZONTAL, VERTICAL } from '../axes.js';
import { arrowStep } from '../scrolling/scroll-input.js';
import type { IndicatorStyle } from './indicator-styles.js';

/** What an indicator shows and turns. */
export interface Paged {
  readonly axes: Axes;
  /** Which of the `stops` it is at. */
  readonly stop: number;
  /** The pages, or groups of them, that it can rest on. */
  readonly stops: number;
  /** From 0 to `stops`, with a fraction between pages. */
  readonly progress: number;
  /** The two numbers of a digit indicator. */
  readonly fraction: readonly [page: number, pages: number];
  turnBy(turns: number): void;
}

/** In vp. */
const [DOT, SPACE, PADDING] = [6, 8, 13];
/** More would not fit a phone; the run then follows the current page. */
const MOST_DOTS = 15;
/** Any other `maxDisplayCount` counts as not set. */
const DISPLAY_COUNTS = [6, 7, 8, 9];

/** A Swiper's page marks: a child of its own, so that it is pressed and focused apart from the pages. */
export class IndicatorNode extends UINode<object, [pages: Paged, style: IndicatorStyle]> {
  override readonly input: BuiltInInput = {
    gestures: [
      TapGesture().onAction(({ tapLocation, source }) => this.tap(tapLocation!, source === SourceType.Mouse)),
    ],
  };
  override readonly focus: BuiltInFocus = {
    focusable: true,
    key: (event) => {
      const step = arrowStep(HORIZONTAL, event) || arrowStep(VERTICAL, event);
      if (step !== 0 && event.type === KeyType.Down) this.args[0].turnBy(step);
      return step !== 0;
    },
  };
  private readonly digits: TextBlock = new TextBlock(this);

  override get semantics(): Semantics {
    const [{ stop, stops }] = this.args;
    const aria = { valuemin: 1, valuemax: stops, valuenow: stop + 1, valuetext: `${stop + 1} of ${stops}` };
    return { role: 'slider', name: 'Page', aria };
  }

  /** Where it goes in the Swiper's content box. */
  placeWithin(area: Rect): void {
    const [{ axes }, { kind, left, top, right, bottom, ignoreSize }] = this.args;
    const overhang = ignoreSize && kind === 'dot' && top === undefined ? PADDING : 0;
    const at = (
      near: Length | undefined,
      far: Length | undefined,
      free: number,
      isCentered: boolean,
    ): number =>
      clamp(this.vp(near, free) ?? free - (this.vp(far, free) ?? (isCentered ? free / 2 : 0)), 0, free);
    this.place({
      x: area.x + at(left, right, area.width - this.size.width, !axes.vertical),
      y: area.y + at(top, bottom, area.height - this.size.height, axes.vertical) + overhang,
    });
  }

  override paint(brush: Brush): void {
    const [{ axes }, style] = this.args;
    if (style.kind === 'digit') {
      const colors = [style.selectedColor, style.color].map((color) =>
        this.color(color ?? theme.fontPrimary),
      );
      return void this.digits.paint(
        brush,
        colors.map((color) => ({ color: toCssColor(color) })),
      );
    }
    const shapes = brush.shapes();
    const { width, height } = this.size;
    if (style.mask)
      shapes
        .roundRect(4, 4, width - 8, height - 8, axes.breadth(this.size) / 2)
        .fill({ color: 0, alpha: 0.1 });
    const [plain, selected] = [
      this.color(style.color ?? theme.track),
      this.color(style.selectedColor ?? theme.brand),
    ];
    for (const { start, length, breadth, weight } of this.dots) {
      const dot = axes.rect(start, (axes.breadth(this.size) - breadth) / 2, length, breadth);
      shapes
        .roundRect(dot.x, dot.y, dot.width, dot.height, Math.min(length, breadth) / 2)
        .fill(mixColors(plain, selected, weight));
    }
  }

  protected override measure(): Size {
    const [{ axes, fraction }, style] = this.args;
    if (style.kind === 'dot') {
      const { dots } = this;
      const last = dots.at(-1)!;
      return axes.size(
        last.start + last.length + PADDING,
        Math.max(...this.dotSizes.map(({ height }) => height)) + 2 * PADDING,
      );
    }
    const runs = [
      { text: String(fraction[0]), face: resolveFont(this, { size: 14, ...style.selectedFont }) },
      { text: `/${fraction[1]}`, face: resolveFont(this, { size: 14, ...style.font }) },
    ];
    const { width, height } = this.digits.layOut(runs, ONE_LINE, Infinity);
    return { width: width + 16, height: height + 16 };
  }

  protected override arrange(area: Rect): void {
    this.digits.place(area);
  }

  /** The selected dot is twice as long, until the app gives any size. */
  private get dotSizes(): [plain: Size, selected: Size] {
    const { itemWidth, itemHeight, selectedItemWidth, selectedItemHeight } = this.args[1];
    const isCustom = (itemWidth ?? itemHeight ?? selectedItemWidth ?? selectedItemHeight) !== undefined;
    return [
      { width: this.vp(itemWidth) ?? DOT, height: this.vp(itemHeight) ?? DOT },
      {
        width: this.vp(selectedItemWidth) ?? (isCustom ? DOT : 2 * DOT),
        height: this.vp(selectedItemHeight) ?? DOT,
      },
    ];
  }

  private get dots(): { page: number; start: number; length: number; breadth: number; weight: number }[] {
    const [{ stop, stops, progress }, style] = this.args;
    const [plain, selected] = this.dotSizes;
    const count = Math.min(DISPLAY_COUNTS.find((most) => most === style.maxDisplayCount) ?? MOST_DOTS, stops);
    const first = clamp(stop - Math.floor(count / 2), 0, stops - count);
    let next = PADDING;
    return Array.from({ length: count }, (_, step) => {
      const distance = Math.abs(first + step - progress);
      const weight = Math.max(0, 1 - Math.min(distance, stops - distance));
      const between = (side: keyof Size): number => plain[side] + (selected[side] - plain[side]) * weight;
      const dot = {
        page: first + step,
        start: next,
        length: between('width'),
        breadth: between('height'),
        weight,
      };
      next += dot.length + (this.vp(style.space) ?? SPACE);
      return dot;
    });
  }

  /** The mouse picks a dot. A finger is too broad for that, so it turns one page towards the side that it taps. */
  private tap(point: Point, isMouse: boolean): void {
    const [pages, style] = this.args;
    if (style.kind === 'digit') return;
    const miss = ({ start, length }: { start: number; length: number }): number =>
      Math.abs(start + length / 2 - pages.axes.along(point));
    const [nearest] = this.dots.sort((one, other) => miss(one) - miss(other));
    const turns = nearest!.page - pages.stop;
    pages.turnBy(isMouse ? turns : Math.sign(turns));
  }
}
