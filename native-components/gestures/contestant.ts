import { TouchType } from '../input/events.js';
import type { ArenaMember } from './arena.js';
import { gestureEvent } from './build-event.js';
import type { Finger } from './finger.js';
import type { GestureEvent } from './gesture-events.js';
import { type Gesture, type GesturePhase, SingleGesture } from './gestures.js';
import type { GestureHost, Outcome, Recognizer, Seat } from './recognizer.js';
import { areRivals } from './rivalry.js';
import type { Point } from '../../geometry/plane.js';

/**
 * The recogniser of a single gesture. An attempt begins with a finger and goes
 * idle → possible → claiming → won → idle, or back to idle from anywhere.
 * Subclasses watch the fingers and call `claim`, `withdraw` and `complete`.
 */
export abstract class Contestant<G extends SingleGesture = SingleGesture> implements Recognizer, ArenaMember {
  /** The app's switch. While it is off the gesture goes on, and its callbacks are not called. */
  isEnabled = true;
  /** Set by the app as a press begins, to keep the gesture out of it. */
  isPrevented = false;
  /** Those that the app has let succeed alongside this one. */
  readonly companions = new Set<Contestant>();
  state: 'idle' | 'possible' | 'claiming' | 'won' = 'idle';
  /** Those that are down, in the order they came. */
  protected fingers: Finger[] = [];
  /** The finger that changed last. Set throughout an attempt. */
  protected latest!: Finger;
  /** The component's space as it was when the attempt began, so a gesture that moves it does not feed back. */
  protected toLocal: (scenePoint: Point) => Point = (point) => point;
  private readonly origins = new Map<Finger, Point>();
  private cancelTimer?: () => void;

  constructor(
    public gesture: G,
    readonly seat: Seat,
  ) {}

  /** A finger has joined `fingers`. */
  protected abstract pressed(finger: Finger): void;
  protected abstract moved(finger: Finger): void;
  /** A finger has left `fingers`. */
  protected abstract lifted(finger: Finger): void;
  /** The claim was granted. */
  protected abstract start(): void;
  /** The event's fields for this kind of gesture, as of now. */
  protected abstract measure(): Partial<GestureEvent>;
  /** Forgets the attempt. */
  protected abstract clear(): void;

  protected wants(_finger: Finger): boolean {
    return this.state === 'idle' || this.state === 'possible';
  }

  protected get host(): GestureHost {
    return this.seat.host;
  }

  get busy(): boolean {
    return this.state !== 'idle';
  }

  get starters(): readonly Contestant[] {
    return [this];
  }

  adopt(gesture: Gesture): boolean {
    if (!(gesture instanceof SingleGesture) || gesture.type !== this.gesture.type) return false;
    this.gesture = gesture as G;
    return true;
  }

  press(finger: Finger): void {
    if (this.gesture.tools && !this.gesture.tools.includes(finger.sample.sourceTool)) return;
    if (this.isPrevented || !finger.isDown || this.fingers.includes(finger) || !this.wants(finger)) return;
    if (!this.host.arena.enter(this, finger)) return;
    if (this.state === 'idle') {
      this.state = 'possible';
      this.toLocal = this.host.localSpace();
    }
    this.fingers.push(finger);
    this.origins.set(finger, finger.sample);
    this.latest = finger;
    this.pressed(finger);
  }

  track(finger: Finger): void {
    if (!this.fingers.includes(finger)) return;
    this.latest = finger;
    if (finger.sample.type === TouchType.Cancel || !this.host.responds) return this.abort();
    if (finger.isDown) return this.moved(finger);
    this.fingers = this.fingers.filter((other) => other !== finger);
    this.lifted(finger);
  }

  abort(quietly = false): void {
    if (this.state === 'won') this.finish('cancelled', quietly ? undefined : 'onActionCancel');
    else this.withdraw();
  }

  rivals(other: Contestant): boolean {
    return !this.companions.has(other) && !other.companions.has(this) && areRivals(this.seat, other.seat);
  }

  win(): void {
    this.state = 'won';
    // The claim may have waited, and the component gone meanwhile.
    if (!this.host.responds) return this.finish('failed');
    this.seat.group?.memberWon(this);
    if (this.state === 'won') this.start();
  }

  lose(): void {
    this.reset();
    this.seat.group?.memberEnded(this, 'failed');
  }

  /** Whether the app and the component let this gesture succeed with this event. */
  isAllowed(event: GestureEvent): boolean {
    const { name, type, condition } = this.gesture;
    const info = { tag: name, type, isSystemGesture: this.seat.builtIn };
    return (condition?.(event) ?? true) && this.host.allows(info, event, this);
  }

  emit(phase: GesturePhase, event: GestureEvent = this.event()): void {
    const callback = this.gesture.callbacks[phase];
    // A component has to hear that its own gesture starts and ends, or it would be left half way.
    const isHeard =
      this.isEnabled || (this.seat.builtIn && phase !== 'onAction' && phase !== 'onActionUpdate');
    if (callback && isHeard)
      this.host.observe(this, phase, event, () => this.host.guard(phase, () => callback(event)));
  }

  /** Where a finger was when this attempt took it. */
  protected originOf(finger: Finger): Point {
    return this.origins.get(finger)!;
  }

  /** The fingers that an event lists. */
  protected get listed(): readonly Finger[] {
    return this.fingers.includes(this.latest) ? this.fingers : [...this.fingers, this.latest];
  }

  protected event(): GestureEvent {
    return gestureEvent(this.host, this.latest, this.listed, this.measure());
  }

  protected claim(): void {
    if (this.state !== 'possible') return;
    if (!this.isAllowed(this.event())) return this.withdraw();
    // The app's judge may have ended the attempt.
    if (this.state !== 'possible') return;
    this.state = 'claiming';
    this.host.arena.claim(this);
  }

  protected withdraw(): void {
    this.host.arena.leave(this);
  }

  /** Ends a gesture that has won, with its last callback. */
  protected complete(phase: 'onAction' | 'onActionEnd'): void {
    const muted = phase === 'onActionEnd' && this.seat.group?.reportsEndOf(this) === false;
    this.finish('completed', muted ? undefined : phase);
  }

  /** The attempt's one timer. Setting it replaces the last. */
  protected setTimer(ms: number, callback: () => void): void {
    this.clearTimer();
    this.cancelTimer = this.host.after(ms, callback);
  }

  protected clearTimer(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  private finish(outcome: Outcome, phase?: GesturePhase): void {
    if (this.state !== 'won') return;
    const event = this.event();
    this.reset();
    this.host.arena.leave(this);
    if (phase) this.emit(phase, event);
    this.seat.group?.memberEnded(this, outcome);
  }

  private reset(): void {
    this.state = 'idle';
    this.fingers = [];
    this.origins.clear();
    this.clearTimer();
    this.clear();
  }
}
