import { nameMissingMethods } from '../../base/missing-methods.js';
import type { MaskFilter, PathEffect, ShaderEffect, ShadowLayer } from './effects.js';
import { BlendMode, CapStyle, JoinStyle } from './enums.js';
import { type Channels, channelsOf, type ColorArgs, invalid } from './values.js';

/** All that a pen or a brush has been told. It is replaced at each change, so a canvas can keep it. */
export interface Ink {
  readonly color: Channels;
  readonly blendMode: BlendMode;
  readonly isAntiAlias: boolean;
  readonly shader?: ShaderEffect | null;
  readonly shadow?: ShadowLayer | null;
  readonly blur?: MaskFilter | null;
  readonly dash?: PathEffect | null;
  /** 0 is a line of one pixel. */
  readonly width: number;
  readonly miterLimit: number;
  readonly cap: CapStyle;
  readonly join: JoinStyle;
}

export const BLACK_INK: Ink = {
  color: { alpha: 255, red: 0, green: 0, blue: 0 },
  blendMode: BlendMode.SRC_OVER,
  isAntiAlias: false,
  width: 0,
  miterLimit: 4,
  cap: CapStyle.FLAT_CAP,
  join: JoinStyle.MITER_JOIN,
};

abstract class Tool {
  static {
    nameMissingMethods(this, 'drawing.Tool');
  }

  ink: Ink;

  constructor(other?: Tool) {
    this.ink = other?.ink ?? BLACK_INK;
  }

  setColor(...color: ColorArgs): void {
    this.change({ color: channelsOf(color) });
  }
  getColor(): Channels {
    return { ...this.ink.color };
  }
  getHexColor(): number {
    const { alpha, red, green, blue } = this.ink.color;
    return ((alpha << 24) | (red << 16) | (green << 8) | blue) >>> 0;
  }
  setAlpha(alpha: number): void {
    this.setColor({ ...this.ink.color, alpha });
  }
  getAlpha(): number {
    return this.ink.color.alpha;
  }
  /** A browser always smooths edges. */
  setAntiAlias(isAntiAlias: boolean): void {
    this.change({ isAntiAlias });
  }
  isAntiAlias(): boolean {
    return this.ink.isAntiAlias;
  }
  setBlendMode(blendMode: BlendMode): void {
    if (!(blendMode in BlendMode)) invalid('setBlendMode takes a BlendMode.');
    this.change({ blendMode });
  }
  setShaderEffect(shader: ShaderEffect | null): void {
    this.change({ shader });
  }
  /** As on a device, only text casts it. */
  setShadowLayer(shadow: ShadowLayer | null): void {
    this.change({ shadow });
  }
  setMaskFilter(blur: MaskFilter | null): void {
    this.change({ blur });
  }
  reset(): void {
    this.ink = BLACK_INK;
  }

  protected change(changes: Partial<Ink>): void {
    this.ink = { ...this.ink, ...changes };
  }
}

/** Fills shapes. */
export class Brush extends Tool {
  static {
    nameMissingMethods(this, 'drawing.Brush');
  }
}

/** Outlines shapes. */
export class Pen extends Tool {
  static {
    nameMissingMethods(this, 'drawing.Pen');
  }

  setStrokeWidth(width: number): void {
    this.change({ width: width > 0 ? width : 0 });
  }
  getWidth(): number {
    return this.ink.width;
  }
  setMiterLimit(miterLimit: number): void {
    this.change({ miterLimit: miterLimit < 0 ? BLACK_INK.miterLimit : miterLimit });
  }
  getMiterLimit(): number {
    return this.ink.miterLimit;
  }
  setCapStyle(cap: CapStyle): void {
    this.change({ cap });
  }
  getCapStyle(): CapStyle {
    return this.ink.cap;
  }
  setJoinStyle(join: JoinStyle): void {
    this.change({ join });
  }
  getJoinStyle(): JoinStyle {
    return this.ink.join;
  }
  setPathEffect(dash: PathEffect | null): void {
    this.change({ dash });
  }
}
