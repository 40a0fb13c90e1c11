import type { Length } from '../../../base/length.js';
import type { ResourceColor } from '../../../base/color.js';
import type { Font } from '../../../text/font.js';

/** What the setters of an indicator have said. */
export interface IndicatorStyle {
  readonly kind: 'dot' | 'digit';
  left?: Length;
  top?: Length;
  right?: Length;
  bottom?: Length;
  ignoreSize?: boolean;
  itemWidth?: Length;
  itemHeight?: Length;
  selectedItemWidth?: Length;
  selectedItemHeight?: Length;
  space?: Length;
  maxDisplayCount?: number;
  mask?: boolean;
  color?: ResourceColor;
  selectedColor?: ResourceColor;
  font?: Font;
  selectedFont?: Font;
}

/** The look and place of a Swiper's page marks. By default they are centered at the bottom, or at the right. */
export class Indicator {
  protected constructor(readonly style: IndicatorStyle) {}

  static dot(): DotIndicator {
    return new DotIndicator();
  }

  static digit(): DigitIndicator {
    return new DigitIndicator();
  }

  left(left: Length): this {
    return this.set({ left });
  }

  top(top: Length): this {
    return this.set({ top });
  }

  right(right: Length): this {
    return this.set({ right });
  }

  /** With `ignoreSize` the distance is to the dots themselves, and not to the area that takes presses. */
  bottom(bottom: Length, ignoreSize = false): this {
    return this.set({ bottom, ignoreSize });
  }

  start(left: Length): this {
    return this.set({ left });
  }

  end(right: Length): this {
    return this.set({ right });
  }

  protected set(parts: Partial<IndicatorStyle>): this {
    Object.assign(this.style, parts);
    return this;
  }
}

export class DotIndicator extends Indicator {
  constructor() {
    super({ kind: 'dot' });
  }

  itemWidth(itemWidth: Length): this {
    return this.set({ itemWidth });
  }

  itemHeight(itemHeight: Length): this {
    return this.set({ itemHeight });
  }

  selectedItemWidth(selectedItemWidth: Length): this {
    return this.set({ selectedItemWidth });
  }

  selectedItemHeight(selectedItemHeight: Length): this {
    return this.set({ selectedItemHeight });
  }

  space(space: Length): this {
    return this.set({ space });
  }

  maxDisplayCount(maxDisplayCount: number): this {
    return this.set({ maxDisplayCount });
  }

  mask(mask: boolean): this {
    return this.set({ mask });
  }

  color(color: ResourceColor): this {
    return this.set({ color });
  }

  selectedColor(selectedColor: ResourceColor): this {
    return this.set({ selectedColor });
  }
}

export class DigitIndicator extends Indicator {
  constructor() {
    super({ kind: 'digit' });
  }

  fontColor(color: ResourceColor): this {
    return this.set({ color });
  }

  selectedFontColor(selectedColor: ResourceColor): this {
    return this.set({ selectedColor });
  }

  digitFont(font: Font): this {
    return this.set({ font });
  }

  selectedDigitFont(selectedFont: Font): this {
    return this.set({ selectedFont });
  }
}
