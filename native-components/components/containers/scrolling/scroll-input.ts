import { type KeyEvent, KeyType } from '../../../focus/key-event.js';
import { KeyCode } from '../../../focus/key-code.js';
import { type GestureEvent, PanDirection } from '../../../gestures/gesture-events.js';
import { type Gesture, PanGesture } from '../../../gestures/gestures.js';
import type { BuiltInInput } from '../../../input/built-in-input.js';
import {
  type AxisEvent,
  type MouseEvent,
  SourceTool,
  type TouchEvent,
  TouchType,
} from '../../../input/events.js';
import type { Point } from '../../../../geometry/plane.js';
import type { Axes } from '../axes.js';
import { type Nestable, nestingMode } from './nested-scroll.js';
import type { ScrollBar } from './scroll-bar.js';
import type { ScrollMotion } from './scroll-motion.js';
import { EdgeEffect, NestedScrollMode } from './scroll-options.js';

/** A wheel has no lift: its scroll ends after this many ms without a turn. */
const QUIET_TIME = 150;
/** In vp, for an arrow key. */
const LINE_STEP = 40;

export const panDirectionOf = ({ vertical }: Axes): PanDirection =>
  vertical ? PanDirection.Vertical : PanDirection.Horizontal;
export const panOffset = (axes: Axes, { offsetX, offsetY }: GestureEvent): number =>
  axes.along({ x: offsetX, y: offsetY });
export const panVelocity = (axes: Axes, { velocityX, velocityY }: GestureEvent): number =>
  axes.along({ x: velocityX, y: velocityY });

/** A horizontal scroller also takes an upright wheel, as on a device. */
function wheelDelta({ vertical }: Axes, event: AxisEvent): number {
  if (event.getModifierKeyState?.(['Ctrl'])) return 0;
  const [x, y] = [event.getHorizontalAxisValue(), event.getVerticalAxisValue()];
  return vertical || Math.abs(y) > Math.abs(x) ? y : x;
}

/** -1 or 1 for an arrow key along the axis, else 0. */
export function arrowStep({ vertical }: Axes, { keyCode }: KeyEvent): number {
  if (keyCode === (vertical ? KeyCode.KEYCODE_DPAD_UP : KeyCode.KEYCODE_DPAD_LEFT)) return -1;
  return keyCode === (vertical ? KeyCode.KEYCODE_DPAD_DOWN : KeyCode.KEYCODE_DPAD_RIGHT) ? 1 : 0;
}

const pointOf = ({ fingerInfos: [finger] }: GestureEvent): Point => ({
  x: finger?.localX ?? 0,
  y: finger?.localY ?? 0,
});
const pressOf = (event: GestureEvent): Point => ({
  x: pointOf(event).x - event.offsetX,
  y: pointOf(event).y - event.offsetY,
});

/** Turns fingers, the mouse and keys into a scroller's motion. */
export class ScrollInput implements BuiltInInput {
  private dragged: number | undefined;
  private isHeld = false;
  private moveThumb: ((point: Point) => void) | undefined;
  private cancelQuietWait: (() => void) | undefined;

  constructor(
    private readonly node: Nestable & { readonly itemGestures?: readonly Gesture[] },
    private readonly motion: ScrollMotion,
    private readonly bar: ScrollBar,
  ) {}

  get gestures(): Gesture[] {
    return [...(this.node.itemGestures ?? []), ...(this.isOn ? [this.thumbPan(), this.contentPan()] : [])];
  }

  get isDragging(): boolean {
    return this.dragged !== undefined;
  }

  capturesPress(): boolean {
    return this.isOn && this.motion.isFast;
  }

  /** A press stops the motion. If no drag comes of it, lifting lets a stretched edge or a snap finish. */
  touch({ type, touches }: TouchEvent): void {
    if (!this.isOn || this.isDragging || touches.length > 1 || type === TouchType.Move) return;
    if (type === TouchType.Down) this.motion.hold();
    else if (this.isHeld) this.motion.release(0);
    this.isHeld = type === TouchType.Down;
  }

  mouse(event: MouseEvent): void {
    if (this.isOn && !this.moveThumb) this.bar.hover(event);
  }

  hover(isHover: boolean): void {
    if (!isHover && !this.moveThumb) this.bar.hover(undefined);
  }

  wheel(event: AxisEvent): boolean {
    return this.nudge(wheelDelta(this.node.axes, event));
  }

  /** The arrows scroll only `withArrows`; otherwise they are for moving the focus. */
  key(event: KeyEvent, withArrows: boolean): boolean {
    const { axes, viewport, range } = this.node;
    const jumps: Partial<Record<KeyCode, number>> = {
      [KeyCode.KEYCODE_PAGE_UP]: -viewport,
      [KeyCode.KEYCODE_PAGE_DOWN]: viewport,
      [KeyCode.KEYCODE_MOVE_HOME]: -range,
      [KeyCode.KEYCODE_MOVE_END]: range,
    };
    const delta = jumps[event.keyCode] ?? (withArrows ? arrowStep(axes, event) * LINE_STEP : 0);
    return event.type === KeyType.Down && this.nudge(delta);
  }

  cancel(): void {
    this.cancelQuietWait?.();
    [this.dragged, this.moveThumb, this.isHeld] = [undefined, undefined, false];
  }

  private get isOn(): boolean {
    return this.node.settings.enableScrollInteraction !== false;
  }

  private nudge(delta: number): boolean {
    if (!this.isOn || delta === 0 || !this.motion.nudge(delta)) return false;
    this.motion.hold();
    this.cancelQuietWait?.();
    this.cancelQuietWait = this.node.runtime.clock.after(QUIET_TIME, () => this.motion.release(0));
    return true;
  }

  private wantsDrag(event: GestureEvent): boolean {
    const { node } = this;
    if (event.sourceTool === SourceTool.MOUSE && !node.settings.enableScrollWithMouse) return false;
    const delta = -panOffset(node.axes, event);
    if (nestingMode(node, delta) === NestedScrollMode.SELF_ONLY)
      return node.range > 0 || node.edgeEffect !== EdgeEffect.None;
    // With no scroller round it, a nested one that is at its edge leaves the finger to a Swiper.
    return node.outer !== undefined || (delta > 0 ? node.scrolled < node.range : node.scrolled > 0);
  }

  private contentPan(): Gesture {
    const { axes } = this.node;
    return PanGesture({ direction: panDirectionOf(axes) })
      .acceptIf((event) => this.wantsDrag(event))
      .onActionStart(() => {
        this.cancel();
        this.motion.hold();
        this.dragged = 0;
      })
      .onActionUpdate((event) => {
        const before = this.dragged ?? 0;
        this.dragged = panOffset(axes, event);
        this.motion.drag(before - this.dragged);
      })
      .onActionEnd((event) => this.letGo(-panVelocity(axes, event)))
      .onActionCancel(() => this.letGo(0));
  }

  private thumbPan(): Gesture {
    return PanGesture({ distance: 1 })
      .allowedTypes([SourceTool.MOUSE])
      .acceptIf((event) => this.bar.isUnder(pressOf(event)))
      .onActionStart((event) => (this.moveThumb = this.bar.grab(pressOf(event))))
      .onActionUpdate((event) => this.moveThumb?.(pointOf(event)))
      .onActionEnd(() => this.letGo(0))
      .onActionCancel(() => this.letGo(0));
  }

  private letGo(velocity: number): void {
    this.cancel();
    if (this.node.scene) this.motion.release(velocity);
  }
}
