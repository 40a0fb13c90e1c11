import { FlexAlign, FlexDirection, FlexWrap, ItemAlign } from '../../base/alignment.js';
import { type FlexRules, wrappingWith } from '../../layout/flex-layout.js';
import { yogaWrapper } from '../../layout/yoga-wrapper.js';
import type { Length } from '../../base/length.js';
import { defineContainer } from '../../building/define-component.js';
import { FlexNode } from './flex-node.js';

export interface FlexOptions {
  direction?: FlexDirection;
  wrap?: FlexWrap;
  justifyContent?: FlexAlign;
  alignItems?: ItemAlign;
  alignContent?: FlexAlign;
  space?: { main?: Length; cross?: Length };
}

class ElasticNode extends FlexNode<object, [options?: FlexOptions]> {
  get flexRules(): FlexRules {
    const [options = {}] = this.args;
    return {
      direction: options.direction ?? FlexDirection.Row,
      wrap: options.wrap ?? FlexWrap.NoWrap,
      justifyContent: options.justifyContent ?? FlexAlign.Start,
      alignItems: options.alignItems ?? ItemAlign.Start,
      alignContent: options.alignContent ?? FlexAlign.Start,
      mainSpace: this.vp(options.space?.main) ?? 0,
      crossSpace: this.vp(options.space?.cross) ?? 0,
      elastic: true,
    };
  }
}

/** Fills its main axis, and shrinks or wraps its children to fit it. */
export const Flex = /* @__PURE__ */ wrappingWith(
  yogaWrapper,
  /* @__PURE__ */ defineContainer('Flex', ElasticNode, {}, [
    ['direction', 'wrap', 'justifyContent', 'alignItems', 'alignContent', 'space'],
  ]),
);
