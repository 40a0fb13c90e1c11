import { FlexAlign, FlexDirection, FlexWrap, ItemAlign } from '../../base/alignment.js';
import type { FlexRules } from '../../layout/flex-layout.js';
import { FlexNode } from '../basic/flex-node.js';

/** Stacks its children from the top, centered, as a Column with no attributes does. */
export class ColumnNode<Table = object, Args extends readonly unknown[] = []> extends FlexNode<Table, Args> {
  readonly flexRules: FlexRules = {
    direction: FlexDirection.Column,
    wrap: FlexWrap.NoWrap,
    justifyContent: FlexAlign.Start,
    alignItems: ItemAlign.Center,
    alignContent: FlexAlign.Start,
    mainSpace: 0,
    crossSpace: 0,
    elastic: false,
  };
}
