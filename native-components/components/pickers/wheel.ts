import { clamp } from '../../../geometry/plane.js';
import { defineComponent } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { KeyCode } from '../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../focus/key-event.js';
import type { Semantics } from '../../focus/semantics.js';
import { type GestureEvent, PanDirection } from '../../gestures/gesture-events.js';
import { PanGesture } from '../../gestures/gestures.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { type ClickEvent, SourceType } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import { UINode } from '../../tree/ui-node.js';
import { CONTROL_FOCUS } from '../controls/control-look.js';
import type { WheelOwner } from './wheel-column.js';
import { rowOffset, WheelRows } from './wheel-rows.js';

/** A fling goes as far as its first speed would take it in this many seconds. */
const FLING_SECONDS = 0.25;
const LONGEST_FLING_ROWS = 30;

/** One column of a picker, which a finger, the mouse wheel or the arrow keys turn. */
class WheelNode extends UINode<object, [owner: WheelOwner, column: number]> {
  override readonly focus: BuiltInFocus = { ...CONTROL_FOCUS, key: (event) => this.key(event) };
  override readonly input: BuiltInInput = {
    gestures: [
      PanGesture({ direction: PanDirection.Vertical })
        .onActionStart((event) => this.grab(event))
        .onActionUpdate((event) => this.follow(event))
        .onActionEnd(({ velocityY }) => this.letGo(velocityY))
        .onActionCancel(() => this.letGo(0)),
    ],
    click: (event) => this.turnToClick(event),
    wheel: (event) => this.turnAtOnce(Math.sign(event.getVerticalAxisValue())),
  };
  private readonly rows: WheelRows = new WheelRows(this);
  /** How far the selected row has moved up from the middle: at most half a row. */
  private turned = 0;
  private draggedBy = 0;
  private stopGlide: (() => void) | undefined;

  override get semantics(): Semantics {
    const [owner, column] = this.args;
    return {
      role: 'spinbutton',
      name: owner.nameOf(column),
      aria: { valuetext: owner.rowOf(column, 0)?.label },
    };
  }

  private get rowPitch(): number {
    return Math.max(1, rowOffset(this.args[0].look, 1));
  }

  override paint(brush: Brush): void {
    const [owner, column] = this.args;
    this.rows.paint(brush, owner.look, this.turned, (distance) => owner.rowOf(column, distance));
  }

  private moveBy(rows: number): void {
    const [owner, column] = this.args;
    this.turned += rows;
    while (Math.abs(this.turned) > 0.5) {
      const direction = this.turned > 0 ? 1 : -1;
      this.turned = owner.turn(column, direction) ? this.turned - direction : direction / 2;
    }
    this.invalidate('paint');
  }

  private grab(event: GestureEvent): void {
    this.stopGlide?.();
    this.draggedBy = 0;
    this.follow(event);
  }

  private follow({ offsetY }: GestureEvent): void {
    this.moveBy((this.draggedBy - offsetY) / this.rowPitch);
    this.draggedBy = offsetY;
  }

  private letGo(velocityY: number): void {
    const flung = clamp(
      (-velocityY * FLING_SECONDS) / this.rowPitch,
      -LONGEST_FLING_ROWS,
      LONGEST_FLING_ROWS,
    );
    this.glideTo(Math.abs(this.turned + flung) > 0.5 ? Math.round(this.turned + flung) : 0);
  }

  /** Brings the row that is `distance` below the selected one to the middle, or else the last on that side. */
  private glideTo(distance: number): void {
    const [owner, column] = this.args;
    let target = distance;
    while (target !== 0 && !owner.rowOf(column, target)) target -= Math.sign(target);
    const whole = target - this.turned;
    const ms = Math.min(900, 200 + 40 * Math.abs(whole));
    let covered = 0;
    this.stopGlide?.();
    this.stopGlide = this.animate((elapsed) => {
      const wanted = whole * (1 - (1 - Math.min(1, elapsed / ms)) ** 3);
      this.moveBy(wanted - covered);
      covered = wanted;
      if (elapsed >= ms) this.rest();
      return elapsed < ms;
    });
  }

  private rest(): void {
    this.stopGlide?.();
    this.turned = 0;
    this.invalidate('paint');
    this.args[0].settled();
  }

  private turnToClick({ y, source }: ClickEvent): void {
    const [selected, other] = this.args[0].look.rowHeights;
    const offset = y - this.size.height / 2;
    const distance = Math.sign(offset) * Math.ceil((Math.abs(offset) - selected / 2) / Math.max(1, other));
    if (source !== SourceType.KEY && distance !== 0 && Math.abs(distance) <= 2) this.glideTo(distance);
  }

  private turnAtOnce(direction: number): boolean {
    const [owner, column] = this.args;
    if (direction === 0 || !owner.turn(column, direction > 0 ? 1 : -1)) return false;
    this.rest();
    return true;
  }

  private key({ type, keyCode }: KeyEvent): boolean {
    const direction =
      Number(keyCode === KeyCode.KEYCODE_DPAD_DOWN) - Number(keyCode === KeyCode.KEYCODE_DPAD_UP);
    if (type === KeyType.Down) this.turnAtOnce(direction);
    return direction !== 0;
  }
}

export const Wheel = /* @__PURE__ */ defineComponent('Wheel', WheelNode, {});
