import { MOUSE_FINGER } from '../gestures/finger.js';
import type { Scene } from '../tree/scene.js';
import { MouseAction, MouseButton, TouchType } from './events.js';
import { MouseRouter } from './mouse-router.js';
import { MOUSE } from './pointer.js';
import type { MouseSample, Sample, TouchSample, WheelSample } from './samples.js';
import { TouchRouter } from './touch-router.js';
import { WheelRouter } from './wheel-router.js';

/** What the left button is as a touch. */
export const TOUCH_FOR_ACTION: Partial<Record<MouseAction, TouchType>> = {
  [MouseAction.Press]: TouchType.Down,
  [MouseAction.Move]: TouchType.Move,
  [MouseAction.Release]: TouchType.Up,
  [MouseAction.CANCEL]: TouchType.Cancel,
};

/** The way into a scene for every pointer: `scene.service(SceneInput)`. Each call is answered at once. */
export class SceneInput {
  private readonly touches: TouchRouter;
  private readonly mice: MouseRouter;
  private readonly wheels: WheelRouter;
  private lastMouse: MouseSample | undefined;

  constructor(private readonly scene: Scene) {
    this.mice = new MouseRouter(scene);
    this.touches = new TouchRouter(scene, () => {
      this.mice.cancel();
      this.mice.leave();
    });
    this.wheels = new WheelRouter(scene, this.touches.gestures);
  }

  /** The CSS cursor for where the mouse last was. */
  get cursor(): string {
    return this.mice.cursor;
  }

  watchCursor(listener: (cursor: string) => void): () => void {
    return this.mice.cursorChanged.subscribe(listener);
  }

  /** True if this finger's Down found a handler or a gesture. A second Down with its id cancels the first. */
  touch(sample: TouchSample): boolean {
    // The finger may start the very gesture that the wheel is driving.
    if (sample.type === TouchType.Down) this.wheels.stop('onActionEnd');
    return !this.scene.isDisposed && this.touches.route(sample);
  }

  /** The left button is a touch first and a mouse event second. True if either was heard. */
  mouse(sample: MouseSample): boolean {
    const type = TOUCH_FOR_ACTION[sample.action];
    // The left button's touch follows the mouse whichever button a move names, but once where each names its own.
    const last = this.lastMouse;
    const isRepeat =
      type === TouchType.Move &&
      last?.action === sample.action &&
      last.button !== sample.button &&
      last.x === sample.x &&
      last.y === sample.y;
    this.lastMouse = sample;
    const concernsLeft =
      !isRepeat &&
      (sample.button === MouseButton.Left || type === TouchType.Move || type === TouchType.Cancel);
    const touched =
      type !== undefined && concernsLeft && this.touch({ ...MOUSE, ...sample, type, id: MOUSE_FINGER });
    return this.mouseOnly(sample) || touched;
  }

  /** For a left button that has already come as a touch. */
  mouseOnly(sample: MouseSample): boolean {
    return !this.scene.isDisposed && (this.touches.isDragging || this.mice.route(sample));
  }

  /** The mouse moved with no button held. */
  hover(sample: Sample): void {
    this.mouseOnly({ ...sample, action: MouseAction.Move, button: MouseButton.None });
  }

  /** The mouse left the scene. */
  leave(): void {
    this.mice.leave();
  }

  /** True if a component used the turn, so that the page should not scroll. */
  wheel(sample: WheelSample): boolean {
    if (this.scene.isDisposed) return false;
    const used = this.wheels.route(sample);
    if (used && !this.scene.isDisposed) this.mice.look(sample);
    return used;
  }

  /** Whether a gesture or a drag is under way with this finger. */
  claimed(fingerId: number): boolean {
    return this.touches.isClaimed(fingerId);
  }

  /** Whether some component is panning with a finger, or dragging. */
  get isPanning(): boolean {
    return this.touches.isPanning;
  }

  /** Cancels every finger, button and gesture. */
  cancelAll(): void {
    this.touches.cancelAll();
    this.mice.cancel();
    this.wheels.stop('onActionCancel');
  }

  dispose(): void {
    this.cancelAll();
    this.leave();
    this.mice.dispose();
  }
}
