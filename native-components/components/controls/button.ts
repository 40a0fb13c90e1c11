import { options, value } from '../../attributes/attribute-table.js';
import { fontAttributes, fontOf } from '../../attributes/font-attributes.js';
import { Color } from '../../base/color.js';
import type { Constraints } from '../../base/constraints.js';
import type { Radii, Rect, Size } from '../../../geometry/plane.js';
import { isResource, type ResourceStr, toText } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { defineContainer } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HoverEffect } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import { fitFont, type FontFit } from '../../text/fit-font.js';
import { type Font, FontWeight, TextAlign } from '../../text/font.js';
import { EllipsisMode, SLACK } from '../../text/paragraph-types.js';
import { TextBlock } from '../../text/text-block.js';
import type { Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { fontScaleAttributes } from '../text/held-attributes.js';
import { TextOverflow } from '../text/text.js';
import { CONTROL_FOCUS, fadedWhenDisabled, fullyRounded, paintPress } from './control-look.js';
import { foregroundColorOf } from '../../paint/foreground-color.js';

export enum ButtonType {
  Normal = 0,
  Capsule = 1,
  Circle = 2,
  ROUNDED_RECTANGLE = 8,
}

export enum ButtonStyleMode {
  NORMAL = 0,
  EMPHASIZED = 1,
  TEXTUAL = 2,
}

export enum ButtonRole {
  NORMAL = 0,
  ERROR = 1,
}

export enum ControlSize {
  SMALL = 0,
  NORMAL = 1,
}

export interface ButtonOptions {
  type?: ButtonType;
  /** Whether it darkens while pressed. Default true. */
  stateEffect?: boolean;
  buttonStyle?: ButtonStyleMode;
  controlSize?: ControlSize;
  role?: ButtonRole;
}

export interface LabelStyle extends FontFit {
  /** Default Ellipsis. */
  overflow?: TextOverflow;
  /** Default 1. */
  maxLines?: number;
  font?: Font;
  textAlign?: TextAlign;
}

const OPTIONS = ['type', 'stateEffect', 'buttonStyle', 'controlSize', 'role'];

const buttonAttributes = {
  ...fontAttributes,
  ...fontScaleAttributes,
  type: value<ButtonType>(),
  stateEffect: value<boolean>('paint'),
  buttonStyle: value<ButtonStyleMode>('paint'),
  controlSize: value<ControlSize>(),
  role: value<ButtonRole>('paint'),
  labelStyle: options<LabelStyle>([
    'overflow',
    'maxLines',
    'minFontSize',
    'maxFontSize',
    'heightAdaptivePolicy',
    'font',
    'textAlign',
  ]),
};

type ButtonValues = CommonValues & Values<typeof buttonAttributes>;

const METRICS = {
  normal: { height: 40, sidePadding: 16, fontSize: 16 },
  small: { height: 28, sidePadding: 8, fontSize: 12 },
};

const SMALLEST_LABEL = 9;

function colors(style: ButtonStyleMode | undefined, role: ButtonRole | undefined): ButtonValues {
  const accent = role === ButtonRole.ERROR ? theme.warning : theme.brand;
  if (style === ButtonStyleMode.NORMAL)
    return { backgroundColor: theme.componentBackground, fontColor: accent };
  if (style === ButtonStyleMode.TEXTUAL) return { backgroundColor: Color.Transparent, fontColor: accent };
  return { backgroundColor: accent, fontColor: theme.fontOnBrand };
}

class ButtonNode extends UINode<
  typeof buttonAttributes,
  [labelOrOptions?: ResourceStr | ButtonOptions, options?: ButtonOptions]
> {
  override readonly focus = CONTROL_FOCUS;
  override readonly input: BuiltInInput = { hoverEffect: HoverEffect.Highlight };
  readonly block: TextBlock = new TextBlock(this);

  override get semantics(): Semantics {
    return { role: 'button', text: this.shownLabel };
  }

  override get radii(): Radii {
    const { type } = this.values;
    return type === ButtonType.Capsule || type === ButtonType.Circle ? fullyRounded(this.size) : super.radii;
  }

  private get label(): string | undefined {
    const [first] = this.args;
    return first == null || (typeof first === 'object' && !isResource(first)) ? undefined : toText(first);
  }

  /** A child takes the label's place. */
  private get shownLabel(): string | undefined {
    return this.children.length > 0 ? undefined : this.label;
  }

  private get options(): ButtonOptions {
    const [first, second] = this.args;
    return second ?? (this.label === undefined ? (first as ButtonOptions | undefined) : undefined) ?? {};
  }

  /** A label shrinks to fit, unless the app has chosen its size. */
  private get labelFit(): FontFit {
    const { fontSize, controlSize = this.options.controlSize } = this.declared;
    const style = this.values.labelStyle ?? {};
    if ((fontSize ?? style.font?.size ?? controlSize) !== undefined) return style;
    const { minFontSize = SMALLEST_LABEL, maxFontSize = METRICS.normal.fontSize } = style;
    return { ...style, minFontSize, maxFontSize };
  }

  /** A circle with two different sides takes the shorter. */
  override layout(offered: Constraints): Size {
    const outer = super.layout(offered);
    const excess = this.size.width - this.size.height;
    if (this.values.type !== ButtonType.Circle || Math.abs(excess) < SLACK) return outer;
    const [width, height] = [outer.width - Math.max(0, excess), outer.height + Math.min(0, excess)];
    return super.layout({ ...offered, width, height });
  }

  override paint(brush: Brush): void {
    if (this.values.stateEffect !== false) paintPress(brush, this);
    if (this.shownLabel !== undefined)
      this.block.paintLabel(
        brush,
        this.declared.fontColor === undefined
          ? (foregroundColorOf(this) ?? this.values.fontColor)
          : this.values.fontColor,
      );
  }

  protected override defaults(): ButtonValues {
    const { declared, label, options } = this;
    const chosen = <Name extends keyof ButtonOptions>(name: Name): ButtonValues[Name] =>
      declared[name] ?? (options as ButtonValues)[name];
    const type = chosen('type') ?? ButtonType.ROUNDED_RECTANGLE;
    const { height, sidePadding, fontSize } =
      METRICS[chosen('controlSize') === ControlSize.SMALL ? 'small' : 'normal'];
    const look: ButtonValues = {
      ...colors(chosen('buttonStyle'), chosen('role')),
      ...fadedWhenDisabled(this),
      type,
      stateEffect: options.stateEffect,
      fontSize,
      fontWeight: FontWeight.Medium,
      borderRadius: type === ButtonType.ROUNDED_RECTANGLE ? height / 2 : undefined,
    };
    if (type === ButtonType.Circle) return { ...look, ...this.circle(height) };
    if (label === undefined) return look;
    return {
      ...look,
      padding: { left: sidePadding, right: sidePadding },
      constraintSize: declared.height === undefined ? { minHeight: height } : undefined,
    };
  }

  protected override measure(room: Constraints): Size {
    const { shownLabel: label, block } = this;
    const ofChildren = super.measure(room);
    if (label === undefined) return ofChildren;
    const { font, maxLines: mostLines = 1, overflow = TextOverflow.Ellipsis } = this.values.labelStyle ?? {};
    const ellipsis = overflow === TextOverflow.Ellipsis ? EllipsisMode.END : undefined;
    const own = { ...fontOf(this.values), ...font };
    return fitFont(this, this.labelFit, room, ({ fontSize: size = own.size, maxLines = mostLines }) =>
      block.layOutLabel(label, { ...own, size }, room.maxWidth, { maxLines, ellipsis }),
    );
  }

  protected override arrange(area: Rect): void {
    super.arrange(area);
    this.block.place(area, this.values.labelStyle?.textAlign ?? TextAlign.Center);
  }

  /** A circle takes its diameter from its radius, else from whichever side is given. */
  private circle(usual: number): ButtonValues {
    const { width, height, borderRadius } = this.declared;
    const radius =
      typeof borderRadius === 'object' && !isResource(borderRadius) ? undefined : this.vp(borderRadius);
    const diameter = width ?? height ?? (radius === undefined ? usual : 2 * radius);
    return { width: diameter, height: diameter };
  }
}

/** Shows a label, or else the child that it is given. */
export const Button = /* @__PURE__ */ defineContainer('Button', ButtonNode, buttonAttributes, [
  OPTIONS,
  OPTIONS,
]);
