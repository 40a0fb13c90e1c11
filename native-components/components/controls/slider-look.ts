import { options, value } from '../../attributes/attribute-table.js';
import type { SizeOptions } from '../../base/box-options.js';
import type { ResourceColor } from '../../base/color.js';
import { evenRadii, type Point, type Rect, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import type { ResourceStr } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import type { Brush } from '../../paint/brush.js';
import { ImageFit } from '../../paint/pictures/image-fit.js';
import type { ImageSlot } from '../../paint/pictures/image-slot.js';
import { TextAlign } from '../../text/font.js';
import { TextBlock } from '../../text/text-block.js';
import type { Values } from '../../tree/attribute.js';
import type { UINode } from '../../tree/ui-node.js';
import { type BarColor, paintBar } from './linear-gradient.js';

export enum SliderStyle {
  OutSet = 0,
  InSet = 1,
  NONE = 2,
}

export enum SliderBlockType {
  DEFAULT = 0,
  IMAGE = 1,
  SHAPE = 2,
}

export const sliderLookAttributes = {
  blockStyle: options<{ type: SliderBlockType; image?: ResourceStr }>(['type', 'image']),
  blockColor: value<ResourceColor>('paint'),
  blockSize: options<SizeOptions>(['width', 'height']),
  blockBorderColor: value<ResourceColor>('paint'),
  blockBorderWidth: value<Length>('paint'),
  trackColor: value<BarColor>('paint'),
  trackThickness: value<Length>(),
  trackBorderRadius: value<Length>('paint'),
  selectedColor: value<BarColor>('paint'),
  selectedBorderRadius: value<Length>('paint'),
  showSteps: value<boolean>('paint'),
  stepColor: value<ResourceColor>('paint'),
  stepSize: value<Length>('paint'),
};

type Look = Values<typeof sliderLookAttributes>;

const TIP = { height: 28, sidePadding: 10, gap: 6, fontSize: 14, color: '#e6404040' };

const [USUAL_BREADTH, HALO] = [40, 4];

/** Where a Slider's parts are, and how they are drawn. A share runs from 0 at the minimum to 1 at the maximum. */
export class SliderLook {
  /** What it needs across its axis. */
  readonly breadth: number;
  private readonly block: Size;
  private readonly thickness: number;
  /** Where the middle of the thumb is, along the axis, at the minimum and at the maximum. */
  private readonly ends: readonly [number, number];
  private readonly middle: number;

  constructor(
    private readonly node: UINode,
    private readonly look: Look,
    private readonly shape: { style: SliderStyle; vertical: boolean; reverse: boolean },
    /** Set where the thumb is a picture. */
    private readonly blockImage: ImageSlot | undefined,
  ) {
    const { style, vertical, reverse } = shape;
    const positive = (length: Length | undefined): number | undefined =>
      Math.max(0, node.vp(length) ?? 0) || undefined;
    const isInSet = style === SliderStyle.InSet;
    this.thickness = positive(look.trackThickness) ?? (isInSet ? 20 : 4);
    const [givenWidth, givenHeight] = [positive(look.blockSize?.width), positive(look.blockSize?.height)];
    const usual = this.thickness * (isInSet ? 0.6 : 4);
    const given =
      givenWidth && givenHeight
        ? { width: givenWidth, height: givenHeight }
        : { width: usual, height: usual };
    const diameter = style === SliderStyle.NONE ? 0 : Math.min(given.width, given.height);
    this.block = blockImage && diameter > 0 ? given : { width: diameter, height: diameter };
    const { width: blockWidth, height: blockHeight } = this.block;
    const [blockLength, blockBreadth] = vertical ? [blockHeight, blockWidth] : [blockWidth, blockHeight];
    this.breadth = Math.max(USUAL_BREADTH, this.thickness, isInSet ? 0 : blockBreadth + 2 * HALO);
    const { x, y, width, height } = node.contentArea;
    const [start, length] = vertical ? [y, height] : [x, width];
    const inset = Math.min(length / 2, isInSet ? 6 + this.thickness / 2 : blockLength && blockLength / 2 + 3);
    this.ends = reverse ? [start + length - inset, start + inset] : [start + inset, start + length - inset];
    this.middle = vertical ? x + width / 2 : y + height / 2;
  }

  pointAt(share: number): Point {
    const along = this.ends[0] + (this.ends[1] - this.ends[0]) * share;
    return this.shape.vertical ? { x: this.middle, y: along } : { x: along, y: this.middle };
  }

  /** May be outside 0 to 1. */
  shareAt({ x, y }: Point): number {
    return ((this.shape.vertical ? y : x) - this.ends[0]) / (this.ends[1] - this.ends[0] || 1);
  }

  paint(brush: Brush, share: number, stepShare: number): void {
    const { node, look, thickness } = this;
    const bar = (to: number, color: BarColor, radius: Length | undefined): void =>
      paintBar(brush, node, this.barUpTo(to), {
        color,
        radius: node.vp(radius) ?? thickness,
        vertical: this.shape.vertical,
      });
    bar(1, look.trackColor ?? theme.track, look.trackBorderRadius);
    const selected = (usualRadius: Length | undefined): void =>
      bar(share, look.selectedColor ?? theme.brand, look.selectedBorderRadius ?? usualRadius);
    if (this.shape.style === SliderStyle.NONE) {
      // With no thumb, the filled part ends square, and only the track rounds it.
      const corner = Math.min(thickness / 2, node.vp(look.trackBorderRadius) ?? Infinity);
      brush.clipped(this.barUpTo(1), evenRadii(corner), () => selected(0));
    } else selected(look.trackBorderRadius);
    if (look.showSteps) this.paintSteps(brush, stepShare);
    if (this.block.width > 0) this.paintBlock(brush, this.pointAt(share));
  }

  /** Above the thumb, or left of it on a vertical slider. */
  paintTip(brush: Brush, share: number, text: string): void {
    const label = new TextBlock(this.node);
    const width = label.layOutLabel(text, { size: TIP.fontSize }, Infinity).width + 2 * TIP.sidePadding;
    const { x, y } = this.pointAt(share);
    const away = Math.max(this.block[this.shape.vertical ? 'width' : 'height'], this.thickness) / 2 + TIP.gap;
    const corner = this.shape.vertical
      ? { x: x - away - width, y: y - TIP.height / 2 }
      : { x: x - width / 2, y: y - away - TIP.height };
    brush.shapes().roundRect(corner.x, corner.y, width, TIP.height, 8).fill(this.node.color(TIP.color));
    label.place({ ...corner, width, height: TIP.height }, TextAlign.Center);
    label.paintLabel(brush, theme.fontOnBrand);
  }

  private barUpTo(share: number): Rect {
    const [from, to] = [this.pointAt(0), this.pointAt(share)];
    const half = this.thickness / 2;
    // With no thumb to cover it, a bar has no cap past its value.
    const cap = this.shape.style === SliderStyle.NONE ? 0 : half;
    const [sideways, upright] = this.shape.vertical ? [half, cap] : [cap, half];
    return {
      x: Math.min(from.x, to.x) - sideways,
      y: Math.min(from.y, to.y) - upright,
      width: Math.abs(to.x - from.x) + 2 * sideways,
      height: Math.abs(to.y - from.y) + 2 * upright,
    };
  }

  private paintSteps(brush: Brush, stepShare: number): void {
    const size = Math.min(this.node.vp(this.look.stepSize) ?? 4, this.thickness);
    // Marks that would touch say nothing.
    if (size <= 0 || stepShare * Math.abs(this.ends[1] - this.ends[0]) <= size) return;
    const shapes = brush.shapes();
    for (let step = 0; step * stepShare <= 1 + 1e-9; step++) {
      const { x, y } = this.pointAt(step * stepShare);
      shapes.circle(x, y, size / 2);
    }
    shapes.fill(this.node.color(this.look.stepColor ?? theme.track));
  }

  private paintBlock(brush: Brush, { x, y }: Point): void {
    const { node, look, block, blockImage } = this;
    const radius = block.width / 2;
    if (blockImage)
      return blockImage.paintFitted(
        brush,
        { x: x - radius, y: y - block.height / 2, ...block },
        ImageFit.Cover,
      );
    const shapes = brush.shapes();
    if (node.inState('pressed') || node.inState('hovered')) {
      shapes
        .circle(x, y, radius + HALO)
        .fill(node.color(node.inState('pressed') ? theme.pressed : theme.componentBackground));
    }
    if (this.shape.style === SliderStyle.OutSet) {
      for (const spread of [0.75, 1.5, 2.25])
        shapes.circle(x, y + 0.5, radius + spread).fill({ color: 0, alpha: 0.06 });
    }
    shapes.circle(x, y, radius).fill(node.color(look.blockColor ?? theme.thumb));
    const width = Math.min(radius, node.vp(look.blockBorderWidth) ?? 0);
    if (width > 0)
      shapes.circle(x, y, radius - width / 2).stroke({ ...node.color(look.blockBorderColor), width });
  }
}
