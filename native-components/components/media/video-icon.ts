import type { Graphics } from 'pixi.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HoverEffect } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { CONTROL_FOCUS, fadedWhenDisabled } from '../controls/control-look.js';

const WHITE = 0xffffff;
const SIDE = 40;

/** Four corner marks, whose elbows are `elbow` from the center and whose arms end `tip` from it. */
function corners(shapes: Graphics, elbow: number, tip: number): void {
  for (const x of [-1, 1]) {
    for (const y of [-1, 1])
      shapes
        .moveTo(x * elbow, y * tip)
        .lineTo(x * elbow, y * elbow)
        .lineTo(x * tip, y * elbow);
  }
  shapes.stroke({ color: WHITE, width: 2, cap: 'round', join: 'round' });
}

/** Each is drawn round the origin. The key is the button's accessible name. */
const ICONS = {
  Play: (shapes: Graphics) =>
    shapes.poly([-4, -7, 7, 0, -4, 7]).fill(WHITE).stroke({ color: WHITE, width: 2, join: 'round' }),
  Pause: (shapes: Graphics) => shapes.roundRect(-6, -8, 4, 16, 1.5).roundRect(2, -8, 4, 16, 1.5).fill(WHITE),
  'Full screen': (shapes: Graphics) => corners(shapes, 7, 3),
  'Exit full screen': (shapes: Graphics) => corners(shapes, 3, 7),
};

class IconNode extends UINode<object, [name: keyof typeof ICONS]> {
  override readonly focus = CONTROL_FOCUS;
  override readonly input: BuiltInInput = { hoverEffect: HoverEffect.Scale };

  override get semantics(): Semantics {
    return { role: 'button', name: this.args[0] };
  }

  override paint(brush: Brush): void {
    const shapes = brush.shapes();
    ICONS[this.args[0]](shapes);
    shapes.position.set(SIDE / 2);
  }

  protected override defaults(): CommonValues {
    return { width: SIDE, height: SIDE, borderRadius: SIDE / 2, ...fadedWhenDisabled(this) };
  }
}

export const VideoIcon = /* @__PURE__ */ defineComponent('VideoIcon', IconNode, {});
