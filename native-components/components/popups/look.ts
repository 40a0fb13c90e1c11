import { TransitionEffect } from '../../animation/transition-effect.js';
import type { Attributes } from '../../attributes/common-attributes.js';
import { ignoredArguments } from '../../attributes/signature.js';
import type { BorderRadiuses, Edges } from '../../base/box-options.js';
import { parseColor, type ResourceColor } from '../../base/color.js';
import type { Length } from '../../base/length.js';
import { theme } from '../../base/theme.js';
import type { BorderStyle, ShadowOptions, ShadowStyle } from '../../paint/appearance.js';
import { BlurStyle } from '../../paint/effect-options.js';
import type { Popup } from './popup.js';

/** The options that style the card of most popups. */
export interface PanelLook {
  backgroundColor?: ResourceColor | undefined;
  backgroundBlurStyle?: BlurStyle | undefined;
  backgroundBlurStyleOptions?: Parameters<Attributes['backgroundBlurStyle']>[1];
  backgroundEffect?: Parameters<Attributes['backgroundEffect']>[0];
  borderWidth?: Length | Edges | undefined;
  borderColor?: ResourceColor | Edges<ResourceColor> | undefined;
  borderStyle?: BorderStyle | Edges<BorderStyle> | undefined;
  shadow?: ShadowOptions | ShadowStyle | undefined;
  transition?: TransitionEffect | undefined;
}

export type Radius = Length | BorderRadiuses | undefined;

export const LOOK_OPTIONS =
  'backgroundColor backgroundBlurStyle backgroundBlurStyleOptions backgroundEffect borderWidth borderColor borderStyle shadow transition';
/** The emulated device has one window, no fold, no soft keyboard and no vibrator, so these have nothing to act on. */
const DEVICE_OPTIONS =
  'showInSubWindow enableHoverMode hoverModeArea keyboardAvoidMode keyboardAvoidDistance enableHapticFeedback hapticFeedbackMode';

export const growIn = (scale: number): TransitionEffect =>
  TransitionEffect.OPACITY.combine(TransitionEffect.scale({ x: scale, y: scale }));

/** The default material hides what is behind it, so a plain color stands for it. As on a device, a clear color does not remove it. */
export function stylePanel(
  panel: Attributes,
  look: PanelLook,
  radius: Radius,
  usualRadius: number,
): Attributes {
  const { backgroundColor: color, backgroundBlurStyle: blur = BlurStyle.COMPONENT_ULTRA_THICK } = look;
  if (blur === BlurStyle.COMPONENT_ULTRA_THICK && !look.backgroundEffect)
    panel.backgroundColor(color == null || parseColor(color)?.alpha === 0 ? theme.surface : color);
  else if (look.backgroundEffect) panel.backgroundColor(color).backgroundEffect(look.backgroundEffect);
  else if (blur === BlurStyle.NONE) panel.backgroundColor(color);
  else panel.backgroundColor(color).backgroundBlurStyle(blur, look.backgroundBlurStyleOptions);
  const isNegative = typeof radius !== 'object' && parseFloat(String(radius)) < 0;
  return panel
    .borderRadius(radius == null || isNegative ? usualRadius : radius)
    .borderWidth(look.borderWidth)
    .borderColor(look.borderColor)
    .borderStyle(look.borderStyle)
    .shadow(look.shadow);
}

export function reportUnsupported({ runtime, setup }: Popup, what: string, cure: string): void {
  const message = `${setup.api}: ${what} is not supported, and has no effect here.`;
  runtime.diagnostics.report({
    code: 'unsupported-option',
    kind: 'mistake',
    message,
    cure,
    tag: setup.owner?.instance?.tag,
  });
}

/** Reports the options that are not among `known`, which are lists of names with spaces between. */
export function checkOptions(popup: Popup, options: object, ...known: string[]): void {
  const names = [...known, DEVICE_OPTIONS].join(' ').split(' ');
  for (const { what, cure } of ignoredArguments([names], [options])) reportUnsupported(popup, what, cure);
}
