import { nameMissingMethods } from '../../base/missing-methods.js';
import type { Bounds } from './values.js';

/** Those of HarmonyOS Sans, in ems. */
const [ASCENT, DESCENT] = [0.928, 0.244];

let ruler: OffscreenCanvasRenderingContext2D | undefined;

export class Font {
  static {
    nameMissingMethods(this, 'drawing.Font');
  }

  private size = 12;
  private isBold = false;
  private scaleX = 1;
  private skewX = 0;

  /** The CSS font, and how far it is stretched and slanted. */
  get face(): { css: string; scaleX: number; skewX: number } {
    const css = `${this.isBold ? 'bold ' : ''}${this.size}px "HarmonyOS Sans", sans-serif`;
    return { css, scaleX: this.scaleX, skewX: this.skewX };
  }

  setSize(size: number): void {
    this.size = size > 0 ? size : 0;
  }
  getSize(): number {
    return this.size;
  }
  enableEmbolden(isBold: boolean): void {
    this.isBold = isBold;
  }
  isEmbolden(): boolean {
    return this.isBold;
  }
  setScaleX(scaleX: number): void {
    this.scaleX = scaleX;
  }
  getScaleX(): number {
    return this.scaleX;
  }
  setSkewX(skewX: number): void {
    this.skewX = skewX;
  }
  getSkewX(): number {
    return this.skewX;
  }
  measureText(text: string): number {
    ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
    ruler.font = this.face.css;
    return ruler.measureText(text).width * this.scaleX;
  }
  measureSingleCharacter(text: string): number {
    return this.measureText(text);
  }
  /** From the baseline, so those above it are negative. */
  getMetrics(): Record<'top' | 'ascent' | 'descent' | 'bottom' | 'leading', number> {
    const [ascent, descent] = [-ASCENT * this.size, DESCENT * this.size];
    return { top: ascent, ascent, descent, bottom: descent, leading: 0 };
  }
}

export class TextBlob {
  static {
    nameMissingMethods(this, 'drawing.TextBlob');
  }

  readonly face: Font['face'];
  private readonly box: Bounds;

  private constructor(
    readonly text: string,
    font: Font,
  ) {
    const { top, bottom } = font.getMetrics();
    this.face = font.face;
    this.box = { left: 0, top, right: font.measureText(text), bottom };
  }

  static makeFromString(text: string, font: Font): TextBlob {
    return new TextBlob(text, font);
  }

  bounds(): Bounds {
    return { ...this.box };
  }
}
