import { reference, value } from '../../attributes/attribute-table.js';
import type { Constraints } from '../../base/constraints.js';
import { clamp, type Point, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { theme } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { KeyCode } from '../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../focus/key-event.js';
import type { Semantics } from '../../focus/semantics.js';
import { PanGesture } from '../../gestures/gestures.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { type TouchEvent, TouchType } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { ControllerBindings } from '../containers/controller-bindings.js';
import { CONTROL_FOCUS, fadedWhenDisabled } from '../controls/control-look.js';
import { Eased } from '../controls/eased.js';
import { dotAt, dotCenter, dotRadius, paintPattern, patternLookAttributes } from './pattern-lock-look.js';

export enum PatternLockChallengeResult {
  CORRECT = 1,
  WRONG = 2,
}

const patternLockAttributes = {
  ...patternLookAttributes,
  sideLength: value<Length>(),
  autoReset: value<boolean>('none'),
  skipUnselectedPoint: value<boolean>('none'),
  onDotConnect: reference<(dot: number) => void>(),
  onPatternComplete: reference<(dots: number[]) => void>(),
};

const SIDE = 288;
const BLINK_MS = 1000;

const locks = /* @__PURE__ */ new ControllerBindings<PatternLockNode>('PatternLockController');

export class PatternLockController {
  reset(): void {
    for (const lock of locks.targetsOf(this, 'reset')) lock.reset();
  }

  setChallengeResult(result: PatternLockChallengeResult): void {
    for (const lock of locks.targetsOf(this, 'setChallengeResult')) lock.showResult(result);
  }
}

class PatternLockNode extends UINode<typeof patternLockAttributes, [controller?: PatternLockController]> {
  override readonly focus: BuiltInFocus = { ...CONTROL_FOCUS, key: (event) => this.key(event) };
  override readonly input: BuiltInInput = {
    touch: (event) => this.follow(event),
    // Keeps a scroller round it from taking the finger.
    gestures: [PanGesture({ distance: 0.1 })],
  };
  dots: number[] = [];
  private isDrawing = false;
  private finger: (Point & { id: number }) | undefined;
  /** The dot that the arrow keys are on. */
  private keyDot = 0;
  private alpha = 1;
  private stopBlinking: (() => void) | undefined;
  private readonly wave: Eased = new Eased(this, 1);

  override get semantics(): Semantics {
    return { role: 'application', name: `Pattern lock, ${this.dots.length} dots connected` };
  }

  override paint(brush: Brush): void {
    paintPattern(brush, this, {
      dots: this.dots,
      finger: this.finger,
      wave: this.wave.value,
      alpha: this.alpha,
    });
    if (!this.adornment.ring) return;
    const { x, y } = dotCenter(this, this.keyDot);
    brush
      .shapes()
      .circle(x, y, 2 * dotRadius(this) + 4)
      .stroke({ ...this.color(theme.brand), width: 2 });
  }

  reset(): void {
    this.stopBlinking?.();
    [this.dots, this.isDrawing, this.finger, this.alpha] = [[], false, undefined, 1];
    this.invalidate('paint');
  }

  showResult(result: PatternLockChallengeResult): void {
    this.stopBlinking?.();
    this.alpha = 1;
    if (result !== PatternLockChallengeResult.WRONG) return this.spreadWave();
    this.stopBlinking = this.animate((elapsed) => {
      this.alpha = elapsed < BLINK_MS ? 0.6 + 0.4 * Math.cos((4 * Math.PI * elapsed) / BLINK_MS) : 1;
      this.invalidate('paint');
      return elapsed < BLINK_MS;
    });
  }

  protected override defaults(): CommonValues {
    return fadedWhenDisabled(this);
  }

  protected override measure(room: Constraints): Size {
    const side = clamp(
      this.vp(this.values.sideLength, room.percentWidth) ?? SIDE,
      0,
      Math.min(room.maxWidth, room.maxHeight),
    );
    return Number.isFinite(side) ? { width: side, height: side } : { width: SIDE, height: SIDE };
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    locks.bind(this, this.args[0]);
  }

  protected override disposed(): void {
    locks.bind(this, undefined);
  }

  private spreadWave(): void {
    this.wave.jumpTo(0);
    this.wave.glideTo(1, 400);
  }

  /** Gives whether a pattern is now being drawn. */
  private begin(): boolean {
    if (this.isDrawing) return true;
    if (this.dots.length > 0 && this.values.autoReset === false) return false;
    this.reset();
    return (this.isDrawing = true);
  }

  private connect(dot: number | undefined): void {
    if (dot === undefined || this.dots.includes(dot)) return;
    const last = this.dots.at(-1) ?? dot;
    const passesOver = (last + dot) % 2 === 0 && ((last % 3) + (dot % 3)) % 2 === 0 && last !== dot;
    if (passesOver && !this.values.skipUnselectedPoint) this.connect((last + dot) / 2);
    this.dots = [...this.dots, dot];
    this.spreadWave();
    this.emit('onDotConnect', this.values.onDotConnect, dot);
  }

  private complete(): void {
    const { isDrawing, dots } = this;
    [this.isDrawing, this.finger] = [false, undefined];
    this.invalidate('paint');
    if (isDrawing && dots.length > 0)
      this.emit('onPatternComplete', this.values.onPatternComplete, [...dots]);
  }

  private follow({ type, changedTouches }: TouchEvent): void {
    const starts = type === TouchType.Down && !this.finger;
    const touch = changedTouches.find(({ id }) => starts || id === this.finger?.id);
    if (!touch || (starts && !this.begin())) return;
    if (type === TouchType.Up) return this.complete();
    if (type === TouchType.Cancel) return this.reset();
    this.finger = { x: touch.x, y: touch.y, id: touch.id };
    this.connect(dotAt(this, touch));
    this.invalidate('paint');
  }

  /** The arrows go from dot to dot, Space connects one, Enter completes the pattern and Escape clears it. */
  private key({ type, keyCode }: KeyEvent): boolean {
    const [column, row] = [this.keyDot % 3, Math.floor(this.keyDot / 3)];
    const moveTo = (across: number, down: number) => () =>
      (this.keyDot = clamp(across, 0, 2) + 3 * clamp(down, 0, 2));
    const act = new Map<KeyCode, () => unknown>([
      [KeyCode.KEYCODE_DPAD_LEFT, moveTo(column - 1, row)],
      [KeyCode.KEYCODE_DPAD_RIGHT, moveTo(column + 1, row)],
      [KeyCode.KEYCODE_DPAD_UP, moveTo(column, row - 1)],
      [KeyCode.KEYCODE_DPAD_DOWN, moveTo(column, row + 1)],
      [KeyCode.KEYCODE_SPACE, () => this.begin() && this.connect(this.keyDot)],
      [KeyCode.KEYCODE_ENTER, () => this.complete()],
      [KeyCode.KEYCODE_ESCAPE, () => this.reset()],
    ]).get(keyCode);
    if (!act || (keyCode === KeyCode.KEYCODE_ESCAPE && !this.isDrawing)) return false;
    if (type === KeyType.Down) act();
    this.invalidate('paint');
    return true;
  }
}

/** Nine dots that a finger joins into a password. */
export const PatternLock = /* @__PURE__ */ defineComponent(
  'PatternLock',
  PatternLockNode,
  patternLockAttributes,
  ['value'],
);
