import { Finger } from '../gestures/finger.js';
import { GestureType } from '../gestures/gesture-events.js';
import { distance } from '../gestures/vector.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import { DragAndDrop } from './drag/drag-and-drop.js';
import type { DragSession } from './drag/drag-session.js';
import { TouchType } from './events.js';
import { hitTest } from './hit-test.js';
import { isOver, showsState } from './node-input.js';
import { type Pointer, pointerIn, type TimedSample, TOUCHSCREEN } from './pointer.js';
import { pressProbe } from './press-probe.js';
import { Presses } from './presses.js';
import type { TouchSample } from './samples.js';
import { type Entrant, SceneGestures } from './scene-gestures.js';
import { dispatchTouch, hearsTouch } from './touch-dispatch.js';
import { hearsUniversalTouch } from './universal/touch.js';
import { showClickEffect } from './click-effect.js';
import { Monopoly } from './monopoly.js';
import { ResponseChain } from './response-chain.js';

/** A finger, and what its Down found. That holds until it lifts. */
interface Contact {
  readonly finger: Finger;
  path: readonly UINode[];
  readonly entrants: readonly Entrant[];
  readonly consumed: boolean;
  /** Once set, the finger belongs to this drag, and its path has been sent Cancel. */
  drag?: DragSession;
}

/** Takes each finger of a scene from Down to Up or Cancel: first to `onTouch`, then to the gestures. */
export class TouchRouter {
  readonly gestures: SceneGestures;
  private readonly contacts = new Map<number, Contact>();
  private pressedNodes: readonly UINode[] = [];

  constructor(
    private readonly scene: Scene,
    private readonly dragStarted: () => void,
  ) {
    this.gestures = new SceneGestures(scene, (node, finger) => this.beginDrag(node, finger));
  }

  get isDragging(): boolean {
    return [...this.contacts.values()].some(({ drag }) => drag);
  }

  get isPanning(): boolean {
    const pans = (finger: Finger): boolean =>
      this.gestures.arena.winnersOf(finger).some(({ gesture }) => gesture.type === GestureType.PAN_GESTURE);
    return this.isDragging || this.fingers.some(pans);
  }

  route(sample: TouchSample): boolean {
    const pointer = pointerIn(this.scene, sample, TOUCHSCREEN);
    if (sample.type === TouchType.Up) this.catchUp(pointer.sample);
    const known = this.contacts.get(sample.id);
    if (known && sample.type === TouchType.Down) this.cancel(known);
    else if (known) this.change(known, pointer.sample);
    const contact = sample.type === TouchType.Down ? this.press(pointer) : known;
    this.settle();
    return contact?.consumed ?? false;
  }

  isClaimed(id: number): boolean {
    const contact = this.contacts.get(id);
    return Boolean(contact && (contact.drag ?? this.gestures.arena.winnersOf(contact.finger).length > 0));
  }

  cancelAll(): void {
    // Claims that wait go first, lest the end of what they wait for let them through.
    this.gestures.arena.dismissAll();
    for (const contact of this.contacts.values()) this.cancel(contact);
    this.gestures.abortAll();
    this.settle();
  }

  private get fingers(): Finger[] {
    return [...this.contacts.values()].filter(({ drag }) => !drag).map(({ finger }) => finger);
  }

  private press({ sample, toWindow }: Pointer<TouchSample>): Contact | undefined {
    const { scene } = this;
    scene.runtime.flush();
    const finger = new Finger(sample, toWindow);
    const path = hitTest(scene.root, sample, pressProbe(finger, [...this.fingers, finger]));
    // Both the flush and the hit test run the app's code.
    if (scene.isDisposed) return undefined;
    const entrants = this.gestures.forPress(path);
    const listens = (node: UINode): boolean =>
      hearsTouch(node) || hearsUniversalTouch(node) || showsState(node, 'pressed');
    const contact = { finger, path, entrants, consumed: entrants.length > 0 || path.some(listens) };
    const chain = new ResponseChain(path, entrants, (node) => this.cancelTouch(node));
    for (const { host } of entrants) host.chain = chain;
    chain.begin(finger, this.contacts.size === 0, (node) => this.gestures.hostFor(node));
    this.contacts.set(finger.id, contact);
    scene.runtime.service(Monopoly).setTouched(this, true);
    scene.runtime.service(Presses).pressed.emit({ scene, path, source: sample.source });
    if (finger.isDown) dispatchTouch(path, finger, this.fingers);
    for (const { recognizer } of entrants) if (finger.isDown) recognizer.press(finger);
    return contact;
  }

  /** A finger that lifts away from where it was last seen has moved, as far as gestures are concerned. */
  private catchUp(lift: TimedSample<TouchSample>): void {
    const contact = this.contacts.get(lift.id);
    if (!contact || distance(lift, contact.finger.sample) === 0) return;
    contact.finger.advance({ ...lift, type: TouchType.Move });
    this.track(contact);
  }

  private change(contact: Contact, sample: TimedSample<TouchSample>): void {
    const { finger } = contact;
    finger.advance(sample);
    const { fingers } = this;
    if (!finger.isDown) this.contacts.delete(finger.id);
    if (contact.drag) return contact.drag.follow();
    dispatchTouch(contact.path, finger, fingers);
    if (sample.type === TouchType.Up) this.announceTap(contact);
    if (sample.type === TouchType.Cancel) this.gestures.arena.dismiss(finger);
    this.track(contact);
  }

  private cancel(contact: Contact): void {
    const time = Math.max(contact.finger.sample.time, this.scene.runtime.clock.now());
    this.change(contact, { ...contact.finger.sample, type: TouchType.Cancel, time, history: undefined });
  }

  /** One node hears a Cancel for each finger on it, and no more of them. */
  private cancelTouch(node: UINode): void {
    for (const contact of this.contacts.values()) {
      if (!contact.path.includes(node)) continue;
      contact.path = contact.path.filter((other) => other !== node);
      const cancelled = new Finger(contact.finger.down, contact.finger.toWindow);
      cancelled.advance({ ...contact.finger.sample, type: TouchType.Cancel });
      dispatchTouch([node], cancelled, [cancelled]);
    }
  }

  private settle(): void {
    this.scene.runtime.service(Monopoly).setTouched(this, this.contacts.size > 0);
    this.showPressed();
  }

  private track({ finger, entrants }: Contact): void {
    for (const host of new Set(entrants.map((entrant) => entrant.host))) host.refresh();
    for (const { recognizer } of entrants) recognizer.track(finger);
  }

  private announceTap({ finger, path }: Contact): void {
    if (this.gestures.arena.winnersOf(finger).length > 0) return;
    const { scene } = this;
    const under = path.filter((node) => node.scene && isOver(node, finger));
    scene.runtime.service(Presses).tapped.emit({ scene, path: under, source: finger.sample.source });
  }

  /** The old finger ends in Cancel, and a copy of it goes on with the drag. */
  private beginDrag(source: UINode, finger: Finger): void {
    const contact = this.contacts.get(finger.id);
    const dragAndDrop = this.scene.runtime.service(DragAndDrop);
    if (contact?.finger !== finger || dragAndDrop.isBusy) return;
    const carrier = new Finger(finger.down, finger.toWindow);
    carrier.advance(finger.sample);
    const drag = dragAndDrop.create(source, carrier);
    this.cancel(contact);
    this.dragStarted();
    if (this.scene.isDisposed) return;
    this.contacts.set(finger.id, { finger: carrier, path: [], entrants: [], consumed: true, drag });
    drag.start();
  }

  /** A node looks pressed while a finger that went down on it is over it, and no other node is panning with it. */
  private showPressed(): void {
    const pressed = [...this.contacts.values()].flatMap(({ finger, path, entrants }) => {
      const pans = this.gestures.arena
        .winnersOf(finger)
        .filter(({ gesture }) => gesture.type === GestureType.PAN_GESTURE);
      const panning = entrants
        .filter(({ host }) => pans.some(({ seat }) => seat.host === host))
        .map(({ host }) => host.node);
      const keeps = (node: UINode): boolean =>
        pans.length > 0 ? panning.includes(node) : isOver(node, finger);
      return path.filter((node) => showsState(node, 'pressed') && keeps(node));
    });
    const before = this.pressedNodes;
    this.pressedNodes = pressed;
    for (const node of [...before, ...pressed]) {
      node.setState('pressed', pressed.includes(node));
      showClickEffect(node, pressed.includes(node));
    }
  }
}
