import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import type { Semantics } from '../../../focus/semantics.js';
import type { BuiltInInput } from '../../../input/built-in-input.js';
import type { Size } from '../../../../geometry/plane.js';
import type { Length } from '../../../base/length.js';
import type { Brush } from '../../../paint/brush.js';
import type { ResourceColor } from '../../../base/color.js';
import { UINode } from '../../../tree/ui-node.js';
import { theme } from '../../../base/theme.js';
import type { Paged } from './indicator-node.js';

export interface ArrowStyle {
  showBackground?: boolean;
  /** Puts the arrows at the ends of the Swiper, and not beside the indicator. */
  isSidebarMiddle?: boolean;
  backgroundSize?: Length;
  backgroundColor?: ResourceColor;
  /** With a background it is 3/4 of that, whatever is given. */
  arrowSize?: Length;
  arrowColor?: ResourceColor;
}

const BESIDE_INDICATOR = { side: 24, arrow: 18, background: '#00000000' };
const AT_ENDS = { side: 32, arrow: 24, background: '#19182431' };

/** One of a Swiper's two arrows. `way` is 1 for the one that shows the next page. */
export class ArrowNode extends UINode<object, [pages: Paged, way: number, style: ArrowStyle]> {
  override readonly input: BuiltInInput = { click: () => this.args[0].turnBy(this.args[1]) };
  /** The keyboard has the arrow keys. */
  override readonly focus: BuiltInFocus = { focusable: false };

  override get semantics(): Semantics {
    return { role: 'button', name: this.args[1] > 0 ? 'Next page' : 'Previous page' };
  }

  override paint(brush: Brush): void {
    const [{ axes }, way, { showBackground, backgroundColor, arrowSize, arrowColor }] = this.args;
    const middle = this.size.width / 2;
    const arrow = showBackground ? 1.5 * middle : this.positive(arrowSize, this.usual.arrow);
    const shapes = brush.shapes();
    if (showBackground)
      shapes.circle(middle, middle, middle).fill(this.color(backgroundColor ?? this.usual.background));
    const corners = [-1, 0, 1].map((across) =>
      axes.point(middle + way * arrow * (across === 0 ? 0.16 : -0.14), middle + across * arrow * 0.3),
    );
    shapes.poly(corners, false).stroke({
      ...this.color(arrowColor ?? theme.fontPrimary),
      width: arrow / 14,
      cap: 'round',
      join: 'round',
    });
  }

  protected override measure(): Size {
    const side = this.positive(this.args[2].backgroundSize, this.usual.side);
    return { width: side, height: side };
  }

  private get usual(): typeof AT_ENDS {
    return this.args[2].isSidebarMiddle ? AT_ENDS : BESIDE_INDICATOR;
  }

  private positive(length: Length | undefined, otherwise: number): number {
    const given = this.vp(length) ?? 0;
    return given > 0 ? given : otherwise;
  }
}
