import { Alignment } from '../base/alignment.js';
import { within } from '../base/constraints.js';
import { IDENTITY, type Matrix, NO_SIZE, sameSize, type Size } from '../../geometry/plane.js';
import type { Runtime } from './runtime.js';
import { Services } from '../base/services.js';
import { Signal } from '../base/signal.js';
import { sameValue } from '../base/snapshot.js';
import { descendantsOf, UINode } from './ui-node.js';

export interface Ticker {
  readonly tick: (elapsed: number, sinceLastFrame: number) => boolean | void;
  elapsed: number;
  lastFrame: number | undefined;
}

/** A root of layout, paint and input: the host's own tree, or the content of one surface. */
export class Scene {
  readonly root: UINode;
  /** The Web or XComponent that shows it. */
  parentNode: UINode | undefined;
  /** Fires after a layout pass whenever anything in the scene has changed, be it only an attribute. */
  readonly laidOut = new Signal();
  /** These two fire as a layout pass starts and ends, before any of the app's callbacks. */
  readonly layoutStarting = new Signal();
  readonly layoutEnding = new Signal();
  readonly resized = new Signal();
  /** Fires when `toWindow` has changed. */
  readonly moved = new Signal();
  readonly visibilityChanged = new Signal();
  /** Fires just before a node leaves the scene, children first. */
  readonly nodeLeaving = new Signal<[UINode]>();
  /** Fires for each node of a subtree that starts its exit transition, after which it takes no input. */
  readonly nodeExiting = new Signal<[UINode]>();
  readonly disposing = new Signal();
  isDisposed = false;
  /** Rises with each change. */
  version = 0;
  private versionOfAll = 0;
  private readonly versions = new WeakMap<UINode, number>();
  private readonly services = new Services<Scene>(this);
  private readonly animating = new Set<UINode>();
  private room: Size | undefined;
  private fills = false;
  private isVisible = true;
  private place: Matrix = IDENTITY;

  constructor(readonly runtime: Runtime) {
    this.root = new UINode({ runtime, typeName: 'Root', table: {} });
    this.root.declare([], { align: Alignment.TopStart });
    this.root.setScene(this);
  }

  get size(): Size {
    return this.root.size;
  }

  /** From its coordinates to the app's, in vp. Whoever shows the scene keeps it true. */
  get toWindow(): Matrix {
    return this.place;
  }

  set toWindow(place: Matrix) {
    if (sameValue(place, this.place)) return;
    this.place = place;
    this.moved.emit();
  }

  /** Animations stand still while this is false, or the node that shows the scene is out of sight. */
  get visible(): boolean {
    return this.isVisible && (!this.parentNode || (this.parentNode.shown && this.parentNode.scene!.visible));
  }

  set visible(visible: boolean) {
    if (this.isVisible === visible) return;
    this.isVisible = visible;
    if (visible) this.runtime.requestFrame();
    this.visibilityChanged.emit();
  }

  /** Whether anything has offered it room yet. Until then it has the app's size to lay out in. */
  get hasRoom(): boolean {
    return this.room !== undefined;
  }

  /** Sets what 100% means for the content. With `fills` the scene is that size; without, that of its content. */
  offerRoom(room: Size, fills = false): void {
    if (this.room && sameSize(this.room, room) && this.fills === fills) return;
    [this.room, this.fills] = [{ width: room.width, height: room.height }, fills];
    this.invalidate();
  }

  service<Service extends object>(type: new (scene: Scene) => Service): Service {
    return this.services.get(type);
  }

  existingService<Service extends object>(type: new (scene: Scene) => Service): Service | undefined {
    return this.services.peek(type);
  }

  /** With no `changed` node, anything in the scene may have changed. */
  invalidate(changed?: UINode): void {
    let top = changed;
    this.version++;
    for (let node = changed; node; node = node.parent) this.versions.set((top = node), this.version);
    if (top !== this.root) this.versionOfAll = this.version;
    if (!this.isDisposed) this.runtime.invalidate(this);
  }

  /** The `version` at the last change in or under a node. */
  versionOf(node: UINode): number {
    return Math.max(this.versionOfAll, this.versions.get(node) ?? 0);
  }

  /** For a change that every length depends on, such as the density, or a font that has loaded. */
  invalidateEveryNode(): void {
    for (const node of descendantsOf(this.root)) node.invalidate('layout');
  }

  layout(): void {
    const before = this.size;
    const room = this.room ?? this.runtime.hostScene.room ?? NO_SIZE;
    this.layoutStarting.emit();
    this.root.layout(this.fills ? { ...within(room), ...room } : within(room));
    if (!this.fills) this.wrapContent();
    this.layoutEnding.emit();
    if (!sameSize(before, this.size)) this.resized.emit();
  }

  startAnimating(node: UINode): void {
    this.animating.add(node);
    this.runtime.startAnimating(this);
  }

  release(node: UINode): void {
    this.animating.delete(node);
    this.nodeLeaving.emit(node);
  }

  /** Steps the animations. Gives 'paused' when there are some but none is in sight. */
  tick(now: number, previousFrame: number): 'running' | 'paused' | 'done' {
    if (!this.visible) return this.animating.size > 0 ? 'paused' : 'done';
    let running = false;
    for (const node of [...this.animating]) {
      for (const ticker of node.shown ? [...node.tickers] : []) {
        if (!node.tickers.has(ticker)) continue;
        // A ticker that missed the last frame was paused, and takes up where it left off.
        const step = ticker.lastFrame === previousFrame ? now - previousFrame : 0;
        ticker.elapsed += step;
        ticker.lastFrame = now;
        // An animation that throws ends, and the others go on.
        if (!node.emit('animation', () => ticker.tick(ticker.elapsed, step) !== false))
          node.tickers.delete(ticker);
      }
      if (node.tickers.size === 0) this.animating.delete(node);
      else running ||= node.shown;
    }
    return running ? 'running' : this.animating.size > 0 ? 'paused' : 'done';
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.disposing.emit();
    this.services.dispose();
    this.root.dispose();
    this.runtime.forget(this);
  }

  /** Content that is larger than the room keeps its size: a surface stretches it rather than crop it. */
  private wrapContent(): void {
    const sizes = this.root.flowChildren.map((child) => child.outerSize);
    const most = (side: keyof Size): number => Math.max(0, ...sizes.map((size) => size[side]));
    this.root.box = { ...this.root.box, size: { width: most('width'), height: most('height') } };
  }
}
