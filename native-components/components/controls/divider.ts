import type { Semantics } from '../../focus/semantics.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import type { Brush } from '../../paint/brush.js';
import { value } from '../../attributes/attribute-table.js';
import type { ResourceColor } from '../../base/color.js';
import { defineComponent } from '../../building/define-component.js';
import { UINode } from '../../tree/ui-node.js';
import { theme } from '../../base/theme.js';
import { paintBar } from './linear-gradient.js';

export enum LineCapStyle {
  Butt = 0,
  Round = 1,
  Square = 2,
}

const dividerAttributes = {
  vertical: value<boolean>(),
  color: value<ResourceColor>('paint'),
  strokeWidth: value<Length>(),
  lineCap: value<LineCapStyle>('paint'),
};

class DividerNode extends UINode<typeof dividerAttributes, []> {
  override get semantics(): Semantics {
    return { role: 'separator', aria: { orientation: this.values.vertical ? 'vertical' : undefined } };
  }

  private get thickness(): number {
    return Math.max(0, this.vp(this.values.strokeWidth ?? '1px') ?? 0);
  }

  override paint(brush: Brush): void {
    const { vertical = false, color = theme.divider, lineCap } = this.values;
    const area = this.contentArea;
    const [along, breadth] = vertical ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const wanted = Math.min(this.thickness, area[breadth]);
    // A device's hairline is thinner than a pixel of most desktop screens, and must still show.
    const thickness = wanted && Math.max(brush.snap(wanted), 1 / brush.resolution);
    const line = {
      ...area,
      [along]: brush.snap(area[along] + (area[breadth] - wanted) / 2),
      [breadth]: thickness,
    };
    paintBar(brush, this, line, {
      color: color,
      radius: lineCap === LineCapStyle.Round ? Infinity : 0,
      vertical,
    });
  }

  protected override measure(room: Constraints): Size {
    return { ...biggest(room), [this.values.vertical ? 'width' : 'height']: this.thickness };
  }
}

/** A line across its parent. */
export const Divider = /* @__PURE__ */ defineComponent('Divider', DividerNode, dividerAttributes, []);
