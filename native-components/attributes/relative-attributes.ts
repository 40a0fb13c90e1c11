import type { Axis, HorizontalAlign, VerticalAlign } from '../base/alignment.js';
import { args, options } from './attribute-table.js';

export enum ChainStyle {
  SPREAD = 0,
  SPREAD_INSIDE = 1,
  PACKED = 2,
}

/** `anchor` is `__container__`, or the id of a sibling, a guideline or a barrier. */
export interface AlignRule<Align = number> {
  anchor: string;
  align: Align;
}

export interface AlignRuleOption {
  left?: AlignRule<HorizontalAlign>;
  start?: AlignRule<HorizontalAlign>;
  middle?: AlignRule<HorizontalAlign>;
  right?: AlignRule<HorizontalAlign>;
  end?: AlignRule<HorizontalAlign>;
  top?: AlignRule<VerticalAlign>;
  center?: AlignRule<VerticalAlign>;
  bottom?: AlignRule<VerticalAlign>;
  /** The share of the free room between two anchors that lies before the component. Default 0.5. */
  bias?: { horizontal?: number; vertical?: number };
}

/** What a RelativeContainer reads from its children. */
export const relativeAttributes = {
  alignRules: options<AlignRuleOption>([
    'left',
    'start',
    'middle',
    'right',
    'end',
    'top',
    'center',
    'bottom',
    'bias',
  ]),
  chainMode: args<[direction: Axis, style: ChainStyle]>('layout', { takes: ['value', 'value'] }),
  chainWeight: options<{ horizontal?: number; vertical?: number }>(['horizontal', 'vertical']),
};
