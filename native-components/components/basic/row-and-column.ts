import {
  FlexAlign,
  FlexDirection,
  FlexWrap,
  type HorizontalAlign,
  ItemAlign,
  type VerticalAlign,
} from '../../base/alignment.js';
import type { FlexRules } from '../../layout/flex-layout.js';
import type { Length } from '../../base/length.js';
import { value } from '../../attributes/attribute-table.js';
import { defineContainer } from '../../building/define-component.js';
import { FlexNode } from './flex-node.js';

export interface LinearOptions {
  /** Between children. The Space… values of `justifyContent` override it. */
  space?: Length;
}

const linearAttributes = <Align>() => ({
  alignItems: value<Align>(),
  justifyContent: value<FlexAlign>(),
  reverse: value<boolean>(),
});

class LinearNode extends FlexNode<ReturnType<typeof linearAttributes<number>>, [options?: LinearOptions]> {
  get flexRules(): FlexRules {
    const { alignItems = ItemAlign.Center, justifyContent = FlexAlign.Start, reverse } = this.values;
    const [forward, backward] =
      this.typeName === 'Row'
        ? [FlexDirection.Row, FlexDirection.RowReverse]
        : [FlexDirection.Column, FlexDirection.ColumnReverse];
    return {
      direction: reverse ? backward : forward,
      wrap: FlexWrap.NoWrap,
      justifyContent,
      alignItems,
      alignContent: FlexAlign.Start,
      mainSpace: Math.max(0, this.vp(this.args[0]?.space) ?? 0),
      crossSpace: 0,
      elastic: false,
    };
  }
}

/** Children from left to right, centered vertically. */
export const Row = defineContainer('Row', LinearNode, linearAttributes<VerticalAlign>(), [['space']]);
/** Children from top to bottom, centered horizontally. */
export const Column = defineContainer('Column', LinearNode, linearAttributes<HorizontalAlign>(), [['space']]);
