import { Alignment, alignWithin } from '../../base/alignment.js';
import { toCssColor } from '../../base/color.js';
import { theme } from '../../base/theme.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HoverEffect } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { paintSymbol } from '../symbols/symbol-art.js';
import { CONTROL_FOCUS, fadedWhenDisabled, paintPress } from './control-look.js';

export interface PressableOptions {
  /** What a screen reader calls it, where its children do not say. */
  readonly name?: string;
  /** SVG path data on a grid of 24, drawn as lines in its middle. */
  readonly icon?: string;
  readonly aria?: Semantics['aria'];
  readonly press: () => void;
}

export const PLUS = 'M5 12h14M12 5v14';
export const MINUS = 'M5 12h14';
const ICON_SIDE = 16;

class PressableNode extends UINode<object, [PressableOptions]> {
  override readonly focus: BuiltInFocus = CONTROL_FOCUS;
  override readonly input: BuiltInInput = {
    click: () => this.args[0].press(),
    hoverEffect: HoverEffect.Highlight,
  };

  override get semantics(): Semantics {
    return { role: 'button', name: this.args[0].name, aria: this.args[0].aria };
  }

  override paint(brush: Brush): void {
    paintPress(brush, this);
    const { icon } = this.args[0];
    if (!icon) return;
    const side = Math.min(ICON_SIDE, this.size.width, this.size.height);
    const size = { width: side, height: side };
    const area = { ...alignWithin(brush.bounds, size, Alignment.Center), ...size };
    const colors = [toCssColor(this.color(theme.fontPrimary))];
    if (side > 0) paintSymbol(brush, area, { layers: [icon], filled: false }, { colors, lineWidth: 2 });
  }

  protected override defaults(): CommonValues {
    return fadedWhenDisabled(this);
  }
}

/** A plain button that is part of a built-in component. */
export const Pressable = /* @__PURE__ */ defineContainer('Pressable', PressableNode, {});
