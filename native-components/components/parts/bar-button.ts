import { defineContainer } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HoverEffect } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { CONTROL_FOCUS, fadedWhenDisabled, paintPress } from '../controls/control-look.js';

interface BarButtonOptions {
  /** For one that shows no text. */
  readonly name?: string;
  readonly action: ((button: UINode) => void) | undefined;
}

class BarButtonNode extends UINode<object, [BarButtonOptions]> {
  override readonly focus = CONTROL_FOCUS;
  override readonly input: BuiltInInput = {
    click: () => this.emit('action', this.args[0].action, this),
    hoverEffect: HoverEffect.Highlight,
  };

  override get semantics(): Semantics {
    return { role: 'button', name: this.args[0].name };
  }

  override paint(brush: Brush): void {
    paintPress(brush, this);
  }

  protected override defaults(): CommonValues {
    return { borderRadius: 8, ...fadedWhenDisabled(this) };
  }
}

/** A button of a built-in bar, with no look of its own. */
export const BarButton = /* @__PURE__ */ defineContainer('BarButton', BarButtonNode, {});
