import { clamp, deflate, inflate, type Point, type Rect } from '../../../geometry/plane.js';
import type { ResourceColor } from '../../base/color.js';
import type { Length } from '../../base/length.js';
import { theme } from '../../base/theme.js';
import { defineComponent, defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { FocusManager } from '../../focus/focus-manager.js';
import { KeyCode } from '../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../focus/key-event.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { MouseAction, MouseButton, TouchType } from '../../input/events.js';
import { SafeArea } from '../../layout/safe-area.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { Runtime } from '../../tree/runtime.js';
import { descendantsOf, UINode } from '../../tree/ui-node.js';
import { ArrowPointPosition, DismissReason } from './options.js';
import { type Beside, isAboveOrBelow, placeBeside } from './placement.js';
import type { Popup } from './popup.js';

export interface PanelOptions {
  readonly popup: Popup;
  readonly semantics: Semantics;
  /** It holds the focus while it is open, and so hears Esc. */
  readonly takesFocus: boolean;
  /** Lays the panel out, and places it. A subclass overrides `placeOn` instead. */
  readonly place?: (panel: PanelNode, screen: Rect) => void;
  /** Hears each key going down that its content left alone. True consumes it. */
  readonly key?: ((event: KeyEvent, panel: PanelNode) => boolean) | undefined;
}

export interface ArrowOptions {
  arrowOffset?: Length;
  arrowPointPosition?: ArrowPointPosition;
  arrowWidth?: Length;
  arrowHeight?: Length;
}

const ARROW = { width: 16, height: 8 };

/** The screen without its bars, and without a margin. */
export function safeRoom(runtime: Runtime, screen: Rect, margin = 0): Rect {
  const { x, y, width, height } = inflate(deflate(screen, runtime.service(SafeArea).insets), -margin);
  return { x, y, width: Math.max(0, width), height: Math.max(0, height) };
}

/** The card of a popup. */
export class PanelNode<Options extends PanelOptions = PanelOptions> extends UINode<object, [Options]> {
  private arrow: number[] | undefined;

  override get focus(): BuiltInFocus | undefined {
    const key = (event: KeyEvent): boolean => this.key(event);
    return this.args[0].takesFocus ? { modal: true, focusable: true, ownBox: true, key } : undefined;
  }

  override get semantics(): Semantics {
    return this.args[0].semantics;
  }

  override placeOn(screen: Rect): void {
    this.args[0].place?.(this, screen);
  }

  /** Call it once it is laid out. The arrow is left out where the panel is too small, or covers its target. */
  placeBeside(beside: Beside, arrow?: ArrowOptions): void {
    const height = arrow ? (this.length(arrow.arrowHeight) ?? ARROW.height) : 0;
    const { side, ...corner } = placeBeside(this.size, { ...beside, gap: beside.gap + height });
    this.place(corner);
    this.arrow = undefined;
    this.paintVersion++;
    if (!arrow || !side) return;
    const [axis, extent] = isAboveOrBelow(side) ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const half = (this.length(arrow.arrowWidth) ?? ARROW.width) / 2;
    const least = Math.max(...this.radii) + half;
    const most = this.size[extent] - least;
    if (most < least) return;
    const position = arrow.arrowPointPosition;
    const share =
      position === ArrowPointPosition.START ? 0.25 : position === ArrowPointPosition.END ? 0.75 : 0.5;
    const pointed = beside.target[axis] + beside.target[extent] * share - corner[axis];
    const offset = this.vp(arrow.arrowOffset, most - least);
    const middle = clamp(offset === undefined ? pointed : least + offset, least, most);
    const edge = { Top: this.size.height, Bottom: 0, Left: this.size.width, Right: 0 }[side];
    const outward = edge === 0 ? -1 : 1;
    // Its base lies half a vp inside, so that no seam shows.
    const base = edge - outward / 2;
    this.arrow = [
      [middle - half, base],
      [middle, edge + outward * height],
      [middle + half, base],
    ].flatMap((point) => (axis === 'x' ? point : point.reverse()));
  }

  /** A length that is not negative, or else undefined. */
  length(given: Length | undefined, whole = 0): number | undefined {
    const length = this.vp(given, whole);
    return length !== undefined && length >= 0 ? length : undefined;
  }

  point(x: Length | undefined, y: Length | undefined, whole?: Rect): Point {
    return { x: this.vp(x, whole?.width) ?? 0, y: this.vp(y, whole?.height) ?? 0 };
  }

  override paint(brush: Brush): void {
    const color: ResourceColor | undefined =
      this.values.backgroundColor ?? (this.values.backgroundBlurStyle && theme.surface);
    if (this.arrow && color !== undefined) brush.shapes().poly(this.arrow).fill(this.color(color));
  }

  protected override attached(): void {
    this.runtime.afterLayout(() => {
      const manager = this.runtime.service(FocusManager);
      if (!this.args[0].takesFocus || !manager.autoTransfer) return;
      const preferred = [...descendantsOf(this)].filter(({ values }) => values.defaultFocus);
      [...preferred, this].some((node) => manager.request(node, 'automatic'));
    });
  }

  private key(event: KeyEvent): boolean {
    if (event.type !== KeyType.Down) return false;
    if (event.keyCode === KeyCode.KEYCODE_ESCAPE) return this.args[0].popup.dismiss(DismissReason.PRESS_BACK);
    return this.args[0].key?.(event, this) ?? false;
  }
}

/** Keeps input from what is under it. With `light`, any press asks the popup to go; otherwise only a click does. */
class MaskNode extends UINode<object, [popup: Popup, dismissal: 'never' | 'click' | 'light']> {
  override get input(): BuiltInInput {
    const [popup, dismissal] = this.args;
    const dismiss = (): unknown => dismissal !== 'never' && popup.dismiss(DismissReason.TOUCH_OUTSIDE);
    if (dismissal !== 'light') return { click: dismiss };
    return {
      touch: ({ type }) => type === TouchType.Up && dismiss(),
      mouse: ({ action, button }) =>
        action === MouseAction.Release && button === MouseButton.Right && dismiss(),
    };
  }

  protected override defaults(): CommonValues {
    return { width: '100%', height: '100%', focusable: false, accessibilityLevel: 'no' };
  }
}

export const MASK_COLOR = '#33000000';
export const Panel = /* @__PURE__ */ defineContainer('Panel', PanelNode<PanelOptions>, {});
export const Mask = /* @__PURE__ */ defineComponent('Mask', MaskNode, {});
