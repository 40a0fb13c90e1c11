import { withContentModifier, contentModifierAttributes } from './content-modifier.js';
import { extent } from '../../tree/extent.js';
import type { Semantics } from '../../focus/semantics.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { clamp, evenRadii, type Radii, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import type { Brush } from '../../paint/brush.js';
import { grow, roundedRect } from '../../paint/rounded-rect.js';
import { options, shorthand, value } from '../../attributes/attribute-table.js';
import type { ResourceColor } from '../../base/color.js';
import { defineComponent } from '../../building/define-component.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { UINode } from '../../tree/ui-node.js';
import type { Font } from '../../text/font.js';
import { TextBlock } from '../../text/text-block.js';
import { theme } from '../../base/theme.js';
import { fullyRounded } from './control-look.js';
import { Eased } from './eased.js';
import { type BarColor, LinearGradient } from './linear-gradient.js';
import { Loop } from './loop.js';
import { paintCapsule, paintEclipse, paintLinear, paintRing, paintScaleRing } from './progress-painters.js';

export enum ProgressType {
  Linear = 0,
  Ring = 1,
  Eclipse = 2,
  ScaleRing = 3,
  Capsule = 4,
}

/** The older name of ProgressType. */
export { ProgressType as ProgressStyle };

export enum ProgressStatus {
  LOADING = 'LOADING',
  PROGRESSING = 'PROGRESSING',
}

export interface ProgressOptions {
  value: number;
  total?: number;
  type?: ProgressType;
  /** The older name of `type`. */
  style?: ProgressType;
}

/** Each type reads the options that concern it. */
export interface ProgressStyleOptions {
  enableSmoothEffect?: boolean;
  enableScanEffect?: boolean;
  strokeWidth?: Length;
  strokeRadius?: Length;
  scaleCount?: number;
  scaleWidth?: Length;
  /** LOADING spins a ring, whatever its value. */
  status?: ProgressStatus;
  borderColor?: ResourceColor;
  borderWidth?: Length;
  borderRadius?: Length;
  content?: ResourceStr;
  font?: Font;
  fontColor?: ResourceColor;
  showDefaultPercentage?: boolean;
}

const STYLE_OPTIONS: readonly (keyof ProgressStyleOptions)[] = [
  'enableSmoothEffect',
  'enableScanEffect',
  'strokeWidth',
  'strokeRadius',
  'scaleCount',
  'scaleWidth',
  'status',
  'borderColor',
  'borderWidth',
  'borderRadius',
  'content',
  'font',
  'fontColor',
  'showDefaultPercentage',
];

const progressAttributes = {
  ...contentModifierAttributes,
  value: value<number>('paint'),
  color: value<BarColor>('paint'),
  style: options<ProgressStyleOptions>(STYLE_OPTIONS),
  /** On a Progress it colors the track, not the box. */
  backgroundColor: shorthand((trackColor: ResourceColor | undefined) => ({ trackColor })),
};

const PAINTERS = {
  [ProgressType.Linear]: paintLinear,
  [ProgressType.Ring]: paintRing,
  [ProgressType.Eclipse]: paintEclipse,
  [ProgressType.ScaleRing]: paintScaleRing,
  [ProgressType.Capsule]: paintCapsule,
};
const RING_COLORS = [
  { color: '#ff86c1ff', offset: 0 },
  { color: '#ff254ff7', offset: 1 },
];
const [DIAMETER, CAPSULE_HEIGHT, STROKE_WIDTH, SCALE_WIDTH] = [72, 28, 4, 2];
/** The share of a ring that spins while it is loading. */
const LOADING_ARC = 0.3;

class ProgressNode extends UINode<typeof progressAttributes, [options: ProgressOptions]> {
  readonly shownShare: Eased = new Eased(this);
  private readonly loop: Loop = new Loop(this, 1500);
  private readonly label: TextBlock = new TextBlock(this);

  get configuration(): object {
    return { value: this.value, total: this.total };
  }

  override get semantics(): Semantics {
    const valuenow = this.isLoading ? undefined : this.value;
    return {
      role: 'progressbar',
      aria: { valuenow, valuemin: 0, valuemax: this.total, valuetext: this.text },
    };
  }

  private get options(): Partial<ProgressOptions> {
    return this.args[0] ?? {};
  }

  private get type(): ProgressType {
    const type = this.options.type ?? this.options.style;
    return type !== undefined && type in PAINTERS ? type : ProgressType.Linear;
  }

  private get style(): ProgressStyleOptions {
    return this.values.style ?? {};
  }

  private get strokeWidth(): number {
    return extent(this, this.style.strokeWidth) || STROKE_WIDTH;
  }

  private get total(): number {
    const { total = 0 } = this.options;
    return total > 0 && total < Infinity ? total : 100;
  }

  private get value(): number {
    return clamp((this.values.value ?? this.options.value) || 0, 0, this.total);
  }

  private get isLoading(): boolean {
    return this.type === ProgressType.Ring && this.style.status === ProgressStatus.LOADING;
  }

  private get text(): string | undefined {
    const { content, showDefaultPercentage } = this.style;
    if (this.type !== ProgressType.Capsule) return undefined;
    if (content !== undefined) return toText(content);
    return showDefaultPercentage ? `${Math.round((100 * this.value) / this.total)}%` : undefined;
  }

  private get usualColor(): BarColor {
    if (this.type === ProgressType.Ring) return new LinearGradient(RING_COLORS);
    return this.type === ProgressType.Capsule ? theme.brandWash : theme.brand;
  }

  private get capsuleRadii(): Radii {
    const round = fullyRounded(this.contentArea);
    const radius = this.vp(this.style.borderRadius) ?? -1;
    return radius >= 0 && radius <= round[0] ? evenRadii(radius) : round;
  }

  override paint(brush: Brush): void {
    const { style, type, isLoading, strokeWidth } = this;
    const scaleWidth = extent(this, style.scaleWidth);
    const { trackColor } = this.values as { trackColor?: ResourceColor };
    PAINTERS[type](brush, {
      node: this,
      area: this.contentArea,
      share: isLoading ? LOADING_ARC : this.shownShare.value,
      color: this.values.color ?? this.usualColor,
      track: trackColor ?? (type === ProgressType.Capsule ? '#33ffffff' : theme.track),
      strokeWidth,
      strokeRadius: this.vp(style.strokeRadius) ?? Infinity,
      capsuleRadii: this.capsuleRadii,
      scaleCount: Math.max(2, style.scaleCount ?? 120),
      scaleWidth: scaleWidth > 0 && scaleWidth <= strokeWidth ? scaleWidth : SCALE_WIDTH,
      turn: isLoading ? (this.loop.phase ?? 0) : 0,
      scan: isLoading ? undefined : this.loop.phase,
    });
    if (type === ProgressType.Capsule) this.paintCapsuleTrim(brush);
  }

  protected override measure(room: Constraints): Size {
    if (this.type === ProgressType.Capsule) return { ...biggest(room), height: CAPSULE_HEIGHT };
    if (this.type === ProgressType.Linear) return { ...biggest(room), height: this.strokeWidth };
    const side = room.width ?? room.height ?? Math.min(DIAMETER, room.maxWidth, room.maxHeight);
    return { width: side, height: side };
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    const { enableSmoothEffect = true, enableScanEffect = false } = this.style;
    const share = this.value / this.total;
    if (enableSmoothEffect) this.shownShare.glideTo(share, 300);
    else this.shownShare.jumpTo(share);
    this.loop.run(this.isLoading || (enableScanEffect && share > 0 && share < 1));
    this.invalidate('paint');
  }

  private paintCapsuleTrim(brush: Brush): void {
    const { style, text, label, contentArea: area } = this;
    const width = this.vp(style.borderWidth) ?? 1;
    if (width > 0) {
      const outline = grow(area, this.capsuleRadii, -width / 2);
      roundedRect(brush.shapes(), ...outline).stroke({
        ...this.color(style.borderColor ?? theme.brandWash),
        width,
      });
    }
    if (text === undefined) return;
    label.layOutLabel(text, { size: 12, ...style.font }, area.width);
    label.place(area);
    label.paintLabel(brush, style.fontColor ?? theme.fontPrimary);
  }
}

/** Shows how far a task has got. */
export const Progress = /* @__PURE__ */ defineComponent(
  'Progress',
  /* @__PURE__ */ withContentModifier(ProgressNode),
  progressAttributes,
  [['value', 'total', 'type', 'style']],
);
