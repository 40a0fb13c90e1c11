import { type Resource, unwrap } from './resource.js';

export enum LengthUnit {
  PX = 0,
  VP = 1,
  FP = 2,
  PERCENT = 3,
  LPX = 4,
}

export class LengthMetrics {
  constructor(
    readonly value: number,
    readonly unit: LengthUnit = LengthUnit.VP,
  ) {}

  static px(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.PX);
  }
  static vp(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.VP);
  }
  static fp(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.FP);
  }
  static lpx(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.LPX);
  }
  /** 1 is the whole. */
  static percent(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.PERCENT);
  }

  toString(): string {
    if (this.unit === LengthUnit.PERCENT) return `${this.value * 100}%`;
    return `${this.value}${LengthUnit[this.unit].toLowerCase()}`;
  }
}

/** A number is in vp. A string may end in vp, px, fp, lpx or %, or be a `calc()` of sums and products. */
export type Length = number | string | Resource | LengthMetrics;

export interface Screen {
  /** px per vp. */
  readonly density: number;
  /** In vp. */
  readonly width: number;
}

/** An lpx is this fraction of the screen's width, with a project's default `designWidth`. */
const DESIGN_WIDTH = 720;
export const LENGTH_PATTERN = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(vp|px|fp|lpx|%)?$/;

function termToVp(term: string, whole: number, screen: Screen): number {
  const [, digits, unit] = LENGTH_PATTERN.exec(term) ?? [];
  const amount = Number(digits);
  if (unit === 'px') return amount / screen.density;
  if (unit === 'lpx') return (amount * screen.width) / DESIGN_WIDTH;
  return unit === '%' ? (amount * whole) / 100 : amount;
}

function calcToVp(expression: string, whole: number, screen: Screen): number {
  const bracketed = /(?:calc)?\(([^()]*)\)/;
  if (bracketed.test(expression)) {
    const inner = (_: string, body: string): string => String(calcToVp(body, whole, screen));
    return calcToVp(expression.replace(bracketed, inner), whole, screen);
  }
  let [sum, sign] = [0, 1];
  for (const part of expression.trim().split(/\s+([+-])\s+/)) {
    if (part === '+' || part === '-') {
      sign = part === '+' ? 1 : -1;
      continue;
    }
    const factors = part.split(/\s*([*/])\s*/);
    let product = termToVp(factors[0]!, whole, screen);
    for (let index = 1; index < factors.length; index += 2) {
      const factor = termToVp(factors[index + 1]!, whole, screen);
      product = factors[index] === '*' ? product * factor : product / factor;
    }
    sum += sign * product;
  }
  return sum;
}

/** `whole` is what 100% means. Gives NaN for anything that is not a length. */
export function lengthToVp(length: Length, whole: number, screen: Screen): number {
  const value = unwrap(length);
  if (typeof value === 'number') return value;
  const text = String(value).trim().toLowerCase();
  return text.startsWith('calc(') ? calcToVp(text, whole, screen) : termToVp(text, whole, screen);
}

export function isPercentage(length: Length | undefined): boolean {
  const given = unwrap(length);
  return given instanceof LengthMetrics ? given.unit === LengthUnit.PERCENT : String(given).endsWith('%');
}
