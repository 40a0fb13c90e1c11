import type { Graphics } from 'pixi.js';
import type { ResourceColor } from '../../base/color.js';
import { theme } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';

const SIDE = 24;

/** Lines round the origin, in a square of `SIDE`. */
const GLYPHS = {
  back: (shapes: Graphics) => shapes.poly([3, -8, -5, 0, 3, 8], false),
  next: (shapes: Graphics) => shapes.poly([-3, -8, 5, 0, -3, 8], false),
  check: (shapes: Graphics) => shapes.poly([-8, 0, -3, 5, 8, -6], false),
  close: (shapes: Graphics) => shapes.poly([-6, -6, 6, 6], false).poly([6, -6, -6, 6], false),
  more: (shapes: Graphics) => [-5, 5].forEach((x) => shapes.circle(x, -5, 1).circle(x, 5, 1)),
  sideBar: (shapes: Graphics) => shapes.roundRect(-10, -8, 20, 16, 3).moveTo(-3, -8).lineTo(-3, 8),
};

class GlyphNode extends UINode<object, [name: keyof typeof GLYPHS, color?: ResourceColor]> {
  override paint(brush: Brush): void {
    const [name, color = theme.fontPrimary] = this.args;
    const { width, height } = this.size;
    const shapes = brush.shapes();
    GLYPHS[name](shapes);
    shapes.stroke({ ...this.color(color), width: 1.75, cap: 'round', join: 'round' });
    shapes.position.set(width / 2, height / 2);
    shapes.scale.set(Math.min(width, height) / SIDE);
  }

  protected override defaults(): CommonValues {
    return { width: SIDE, height: SIDE };
  }
}

/** One of the icons that built-in bars show. */
export const Glyph = /* @__PURE__ */ defineComponent('Glyph', GlyphNode, {});
