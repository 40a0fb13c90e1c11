import type { ResourceColor } from '../../base/color.js';
import { theme } from '../../base/theme.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { KeyType } from '../../focus/key-event.js';
import type { Semantics } from '../../focus/semantics.js';
import { PanGesture } from '../../gestures/gestures.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HitTestMode } from '../../input/hit-test-options.js';
import type { Brush } from '../../paint/brush.js';
import { UINode } from '../../tree/ui-node.js';
import type { Axes } from '../containers/axes.js';
import { arrowStep, panDirectionOf, panOffset } from '../containers/scrolling/scroll-input.js';
import { fitInto } from './pane.js';

/** In vp: how far from the line a press still takes it, and how far an arrow key moves it. */
const [REACH, KEY_STEP] = [8, 16];

export interface Split {
  /** The way that the line moves. */
  readonly axes: Axes;
  /** Where the line starts, in its container. */
  readonly at: number;
  readonly thickness: number;
  readonly color?: ResourceColor | undefined;
  /** Left out for a line that the user cannot move. The container keeps `at` within its limits. */
  readonly moveTo?: ((at: number) => void) | undefined;
}

/** The line between two panes. A drag or an arrow key moves it. */
export class SplitHandle extends UINode<object, [Split?]> {
  private grabbedAt = 0;

  override get input(): BuiltInInput | undefined {
    const [split] = this.args;
    if (!split?.moveTo) return undefined;
    const pan = PanGesture({ direction: panDirectionOf(split.axes), distance: 1 })
      .onActionStart(() => (this.grabbedAt = this.args[0]!.at))
      .onActionUpdate((event) => this.args[0]!.moveTo?.(this.grabbedAt + panOffset(split.axes, event)));
    return { gestures: [pan], cursor: () => (split.axes.vertical ? 'row-resize' : 'col-resize') };
  }

  override get focus(): BuiltInFocus {
    const [split] = this.args;
    return {
      focusable: split?.moveTo !== undefined,
      key: (event) => {
        const step = split && event.type === KeyType.Down ? arrowStep(split.axes, event) : 0;
        if (step) split!.moveTo?.(split!.at + step * KEY_STEP);
        return step !== 0;
      },
    };
  }

  override get semantics(): Semantics {
    const [split] = this.args;
    if (!split?.moveTo || !this.parent) return {};
    const valuenow = Math.round((100 * split.at) / split.axes.length(this.parent.size));
    return {
      role: 'separator',
      name: 'Resize',
      aria: { orientation: split.axes.vertical ? 'horizontal' : 'vertical', valuenow },
    };
  }

  /** Lays it out, from `across` for `breadth`. */
  show(split: Split, across: number, breadth: number): void {
    this.declare([split], { hitTestBehavior: split.moveTo ? undefined : HitTestMode.None });
    fitInto(this, split.axes.rect(split.at - REACH, across, split.thickness + 2 * REACH, breadth));
  }

  override paint(brush: Brush): void {
    const [split] = this.args;
    if (!split || split.thickness <= 0) return;
    const { axes, thickness, color = theme.divider } = split;
    const { x, y, width, height } = axes.rect(REACH, 0, thickness, axes.breadth(this.size));
    brush.shapes().rect(x, y, width, height).fill(this.color(color));
  }
}
