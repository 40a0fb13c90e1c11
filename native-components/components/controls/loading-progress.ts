import { withContentModifier, contentModifierAttributes } from './content-modifier.js';
import { byColorMode } from '../../base/theme.js';
import { value } from '../../attributes/attribute-table.js';
import type { ResourceColor } from '../../base/color.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Size } from '../../../geometry/plane.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import type { Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { Loop } from './loop.js';

const loadingAttributes = {
  ...contentModifierAttributes,
  color: value<ResourceColor>('paint'),
  enableLoading: value<boolean>('paint'),
};

/** As shares of the side. */
const [RING_RADIUS, RING_WIDTH, ORBIT_RADIUS, COMET_RADIUS] = [0.26, 0.055, 0.42, 0.06];
const ORBIT = { tilt: -Math.PI / 6, flatness: 0.36 };
const TAIL_DOTS = 12;

class LoadingProgressNode extends UINode<typeof loadingAttributes, []> {
  readonly loop: Loop = new Loop(this, 1200);

  get configuration(): object {
    return { enableLoading: this.values.enableLoading ?? true };
  }

  override get semantics(): Semantics {
    return this.values.enableLoading === false ? {} : { role: 'progressbar', name: 'Loading' };
  }

  /** A ring, and a comet that circles it on a tilted orbit. */
  override paint(brush: Brush): void {
    const { phase } = this.loop;
    if (phase === undefined) return;
    const { x, y, width, height } = this.contentArea;
    const side = Math.min(width, height);
    const { color, alpha } = this.color(this.values.color);
    const shapes = brush.shapes();
    shapes.position.set(x + width / 2, y + height / 2);
    shapes.rotation = ORBIT.tilt;
    shapes.circle(0, 0, side * RING_RADIUS).stroke({ color, alpha, width: side * RING_WIDTH });
    for (let dot = 0; dot < TAIL_DOTS; dot++) {
      const angle = 2 * Math.PI * phase - dot * 0.07;
      const nearness = 0.75 + 0.25 * Math.sin(angle);
      const fade = dot === 0 ? 1 : 0.3 * (1 - dot / TAIL_DOTS);
      shapes
        .circle(
          side * ORBIT_RADIUS * Math.cos(angle),
          side * ORBIT_RADIUS * ORBIT.flatness * Math.sin(angle),
          side * COMET_RADIUS * nearness,
        )
        .fill({ color, alpha: alpha * fade * nearness });
    }
  }

  protected override defaults(): CommonValues & Values<typeof loadingAttributes> {
    return { color: byColorMode('#ff666666', '#99ffffff') };
  }

  protected override measure(room: Constraints): Size {
    const { width, height } = biggest(room);
    const side = room.width ?? room.height ?? Math.min(width, height);
    return { width: side, height: side };
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    this.loop.run(this.values.enableLoading !== false);
  }
}

/** Shows that something is under way. With no size it is the largest square that its parent holds. */
export const LoadingProgress = /* @__PURE__ */ defineComponent(
  'LoadingProgress',
  /* @__PURE__ */ withContentModifier(LoadingProgressNode),
  loadingAttributes,
  [],
);
