import type { AlignRule } from '../../../attributes/relative-attributes.js';
import { Axis } from '../../../base/alignment.js';
import type { Length } from '../../../base/length.js';
import type { UINode } from '../../../tree/ui-node.js';

export const CONTAINER_ID = '__container__';

export enum BarrierDirection {
  LEFT = 0,
  RIGHT = 1,
  TOP = 2,
  BOTTOM = 3,
}

export enum LocalizedBarrierDirection {
  START = 0,
  END = 1,
  TOP = 2,
  BOTTOM = 3,
}

export interface GuideLineStyle {
  id: string;
  /** A vertical line anchors left, middle and right. */
  direction?: Axis;
  position?: { start?: Length; end?: Length };
}

export interface BarrierStyle {
  id: string;
  direction?: BarrierDirection;
  localizedDirection?: LocalizedBarrierDirection;
  referencedId: readonly string[];
}

/** The way in which positions are being worked out, named by the size that lies along it. */
export type Dimension = 'width' | 'height';
export const DIMENSIONS: readonly Dimension[] = ['width', 'height'];
export const axisOf = (dimension: Dimension): Axis =>
  dimension === 'width' ? Axis.Horizontal : Axis.Vertical;

/** A child's rules in one dimension. */
export interface Rules {
  readonly near: AlignRule | undefined;
  readonly middle: AlignRule | undefined;
  readonly far: AlignRule | undefined;
  readonly bias: number;
  readonly weight: number;
}

export function rulesOf({ values }: UINode, dimension: Dimension): Rules {
  const { left, start, middle, right, end, top, center, bottom, bias: biases } = values.alignRules ?? {};
  const way = dimension === 'width' ? 'horizontal' : 'vertical';
  const [bias = 0.5, weight = 0] = [biases?.[way], values.chainWeight?.[way]];
  return {
    ...(dimension === 'width'
      ? { near: start ?? left, middle, far: end ?? right }
      : { near: top, middle: center, far: bottom }),
    bias: bias >= 0 ? bias : 0.5,
    weight: weight > 0 ? weight : 0,
  };
}

/** A child's margins before and after it, as of its last layout. */
export function marginsOf({ box: { margin } }: UINode, dimension: Dimension): [number, number] {
  return dimension === 'width' ? [margin.left, margin.right] : [margin.top, margin.bottom];
}
