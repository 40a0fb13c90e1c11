import type { Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { reference, value } from '../../attributes/attribute-table.js';
import { fontAttributes, fontOf } from '../../attributes/font-attributes.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import { TextAlign } from '../../text/font.js';
import { TextBlock } from '../../text/text-block.js';
import { type Previous, UINode } from '../../tree/ui-node.js';
import { type TapeOptions, TickerTape } from './ticker-tape.js';

export enum MarqueeUpdateStrategy {
  DEFAULT = 'default',
  PRESERVE_POSITION = 'preserve_position',
}

export interface MarqueeOptions extends TapeOptions {
  readonly src: ResourceStr;
}

const marqueeAttributes = {
  ...fontAttributes,
  /** Whether it follows the system's font scale. Default false. */
  allowScale: value<boolean>(),
  marqueeUpdateStrategy: value<MarqueeUpdateStrategy>('none'),
  onStart: reference<() => void>(),
  onBounce: reference<() => void>(),
  onFinish: reference<() => void>(),
};

const CALLBACKS = { start: 'onStart', bounce: 'onBounce', finish: 'onFinish' } as const;

class MarqueeNode extends UINode<typeof marqueeAttributes, [options: MarqueeOptions]> {
  readonly tape: TickerTape = new TickerTape(this, (event) =>
    this.emit(CALLBACKS[event], this.values[CALLBACKS[event]]),
  );
  readonly block: TextBlock = new TextBlock(this);

  override get semantics(): Semantics {
    return { role: 'marquee', text: toText(this.args[0]?.src) };
  }

  override paint(brush: Brush): void {
    this.tape.paint(brush, this.contentArea, () =>
      this.block.paintLabel(brush, this.values.fontColor ?? theme.fontPrimary),
    );
  }

  protected override defaults(): CommonValues & Values<typeof marqueeAttributes> {
    return { allowScale: false };
  }

  protected override measure(room: Constraints): Size {
    const text = toText(this.args[0]?.src).replace(/[\r\n]+/g, ' ');
    return { ...biggest(room), height: this.block.layOutLabel(text, fontOf(this.values), Infinity).height };
  }

  protected override arrange(area: Rect): void {
    this.block.place(area, TextAlign.LEFT);
    this.tape.follow(this.args[0] ?? { start: false }, this.block.paragraph!.width, area.width);
  }

  protected override updated({ args: [before] }: Previous<this>): void {
    const keepsPlace = this.values.marqueeUpdateStrategy === MarqueeUpdateStrategy.PRESERVE_POSITION;
    if (!keepsPlace && toText(before?.src) !== toText(this.args[0]?.src)) this.tape.rewind();
  }
}

/** One line of text that scrolls while it is wider than the component. */
export const Marquee = /* @__PURE__ */ defineComponent('Marquee', MarqueeNode, marqueeAttributes, [
  ['start', 'step', 'loop', 'fromStart', 'src'],
]);
