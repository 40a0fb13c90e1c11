import type { Pointer } from '../input/pointer.js';
import type { WheelSample } from '../input/samples.js';
import { ORIGIN } from '../../geometry/plane.js';
import { gestureEvent } from './build-event.js';
import type { Contestant } from './contestant.js';
import type { GestureEvent } from './gesture-events.js';
import { Pan, Pinch } from './gestures.js';
import { mainDirection } from './pan.js';

/** A wheel has no lift, so its gesture ends after this many ms without a turn. */
const QUIET_TIME = 150;
/** The vp of wheel travel that scale a pinch by e. Browsers report a touchpad pinch at this rate. */
const PINCH_TRAVEL = 100;

/** Plays a run of wheel turns to a pan, or with Ctrl held to a pinch. */
export class WheelGesture {
  private travel = ORIGIN;
  private event: GestureEvent | undefined;
  private cancelWait: (() => void) | undefined;

  constructor(readonly contestant: Contestant) {}

  get isActive(): boolean {
    return this.event !== undefined;
  }

  /** False if the gesture has no use for this turn. */
  turn(pointer: Pointer<WheelSample>): boolean {
    const { contestant } = this;
    const { host } = contestant.seat;
    if (contestant.busy || !this.suits(pointer.sample)) return false;
    this.travel = { x: this.travel.x - pointer.sample.deltaX, y: this.travel.y - pointer.sample.deltaY };
    const event = gestureEvent(host, pointer, [], this.measure(pointer.sample));
    const starts = !this.isActive;
    if (starts && !contestant.isAllowed(event)) return false;
    this.event = event;
    this.cancelWait?.();
    this.cancelWait = host.after(QUIET_TIME, () =>
      this.end(host.responds ? 'onActionEnd' : 'onActionCancel'),
    );
    if (starts) contestant.emit('onActionStart', event);
    if (this.isActive) contestant.emit('onActionUpdate', event);
    return true;
  }

  end(phase: 'onActionEnd' | 'onActionCancel'): void {
    const { event } = this;
    this.event = undefined;
    this.cancelWait?.();
    if (event) this.contestant.emit(phase, event);
  }

  private suits({ deltaX, deltaY, modifiers, sourceTool }: Pointer<WheelSample>['sample']): boolean {
    const { gesture } = this.contestant;
    if (gesture.tools && !gesture.tools.includes(sourceTool)) return false;
    if (modifiers?.ctrl) return gesture instanceof Pinch;
    if (!(gesture instanceof Pan) || gesture.fingers > 1) return false;
    return (gesture.direction & mainDirection({ x: -deltaX, y: -deltaY }).way) !== 0;
  }

  private measure(sample: WheelSample): Partial<GestureEvent> {
    const axes = { axisHorizontal: sample.deltaX, axisVertical: sample.deltaY };
    if (this.contestant.gesture instanceof Pan)
      return { ...axes, offsetX: this.travel.x, offsetY: this.travel.y };
    const { x, y } = this.contestant.seat.host.localSpace()(sample);
    return { ...axes, scale: Math.exp(this.travel.y / PINCH_TRAVEL), pinchCenterX: x, pinchCenterY: y };
  }
}
