import { type Resource, unwrap } from './resource.js';

export enum Color {
  White = '#ffffffff',
  Black = '#ff000000',
  Blue = '#ff0000ff',
  Brown = '#ffa52a2a',
  Gray = '#ff808080',
  Green = '#ff008000',
  Grey = Gray,
  Orange = '#ffffa500',
  Pink = '#ffffc0cb',
  Red = '#ffff0000',
  Yellow = '#ffffff00',
  Transparent = '#00000000',
}

/** Hexadecimal forms put alpha first, unlike CSS: `#AARRGGBB`, `0xAARRGGBB`. */
export type ResourceColor = Color | number | string | Resource | ColorMetrics;

/** `color` is 0xRRGGBB and `alpha` runs from 0 to 1. It is a Pixi fill style as it stands. */
export interface Rgba {
  readonly color: number;
  readonly alpha: number;
}

export const TRANSPARENT: Rgba = { color: 0, alpha: 0 };

const NAMED: Record<string, string> = Object.fromEntries(
  Object.entries(Color).map(([name, value]) => [name.toLowerCase(), value]),
);
const FUNCTIONAL = /^rgba?\(\s*([\d.]+)\s*,\s*([\d.]+)\s*,\s*([\d.]+)\s*(?:,\s*([\d.]+)\s*)?\)$/;

const byte = (value: number): number => Math.max(0, Math.min(255, Math.round(value)));
const fromArgb = (argb: number): Rgba => ({ color: argb & 0xffffff, alpha: (argb >>> 24) / 255 });

function fromChannels(red: number, green: number, blue: number, alpha = 1): Rgba {
  return {
    color: (byte(red) << 16) | (byte(green) << 8) | byte(blue),
    alpha: Math.max(0, Math.min(1, alpha)),
  };
}

function channelsOf({ color, alpha }: Rgba): [red: number, green: number, blue: number, alpha: number] {
  return [color >> 16, (color >> 8) & 255, color & 255, alpha];
}

export function toCssColor(color: Rgba): string {
  return `rgba(${channelsOf(color).join(',')})`;
}

/** Gives undefined for anything that is not a color. */
export function parseColor(input: ResourceColor): Rgba | undefined {
  if (input instanceof ColorMetrics)
    return fromChannels(input.red, input.green, input.blue, input.alpha / 255);
  const value = unwrap(input);
  // As in ArkUI, a number with no alpha byte is opaque.
  if (typeof value === 'number' && Number.isFinite(value))
    return fromArgb(value >>> 24 === 0 ? value | 0xff000000 : value);
  const lowered = String(value).trim().toLowerCase();
  const text = Object.hasOwn(NAMED, lowered) ? NAMED[lowered]! : lowered;
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1];
  if (digits) {
    const full = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
    return fromArgb(parseInt(full.padStart(8, 'f'), 16));
  }
  const parts = FUNCTIONAL.exec(text);
  if (!parts) return undefined;
  return fromChannels(Number(parts[1]), Number(parts[2]), Number(parts[3]), Number(parts[4] ?? 1));
}

/** Mixes with premultiplied alpha, so that fading in from transparent does not pass through grey. */
export function mixColors(from: Rgba, to: Rgba, progress: number): Rgba {
  const [start, end] = [channelsOf(from), channelsOf(to)];
  const alpha = from.alpha + (to.alpha - from.alpha) * progress;
  if (alpha <= 0) return TRANSPARENT;
  const mix = (index: 0 | 1 | 2): number =>
    (start[index] * from.alpha * (1 - progress) + end[index] * to.alpha * progress) / alpha;
  return fromChannels(mix(0), mix(1), mix(2), alpha);
}

/** A color as four channels from 0 to 255. */
export class ColorMetrics {
  private constructor(
    readonly red: number,
    readonly green: number,
    readonly blue: number,
    readonly alpha: number,
  ) {}

  /** `alpha` runs from 0 to 1. */
  static rgba(red: number, green: number, blue: number, alpha = 1): ColorMetrics {
    return new ColorMetrics(byte(red), byte(green), byte(blue), byte(alpha * 255));
  }

  static numeric(value: number): ColorMetrics {
    return ColorMetrics.resourceColor(value);
  }

  static resourceColor(color: ResourceColor): ColorMetrics {
    const parsed = parseColor(color);
    if (!parsed) throw new TypeError(`${JSON.stringify(color)} is not a color.`);
    return ColorMetrics.rgba(...channelsOf(parsed));
  }

  get color(): string {
    return `rgba(${this.red}, ${this.green}, ${this.blue}, ${this.alpha / 255})`;
  }
}
