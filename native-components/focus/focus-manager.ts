import { Signal } from '../base/signal.js';
import { encloses, lineage } from '../input/node-input.js';
import { type Press, Presses } from '../input/presses.js';
import type { Runtime } from '../tree/runtime.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import { entryOf, firstEntry, type FocusHistory } from './entry.js';
import { setFocusBox } from './focus-box.js';
import { admitsFocus, canFocus, focusChain, holdsFocus, isReachable } from './focus-tree.js';
import { reveal } from './reveal.js';

/** `automatic` is a move that nobody asked for just now: a default focus, or the loss of the focused node. */
export type FocusCause = 'key' | 'pointer' | 'request' | 'automatic';

/** Where a node of the focus chain stood among its siblings. */
interface Place {
  readonly parent: UINode;
  readonly index: number;
}

/** Which component of an app has the focus, across all its scenes, and whether the focus box shows. */
export class FocusManager {
  /** Undefined while focus rests on the root container, or outside the app. */
  focused: UINode | undefined;
  /** Focus-active: the box shows, and keys traverse and click. */
  isActive = false;
  /** Whether a touch or click ends focus-active. */
  autoInactive = true;
  /** Whether a new page or menu takes the focus by `defaultFocus`. */
  autoTransfer = true;
  readonly history: FocusHistory = new WeakMap();
  readonly moved = new Signal<[FocusCause]>();
  /** The nodes that have heard `onFocus` and not yet `onBlur`, root first. */
  private readonly told: UINode[] = [];
  private readonly openers = new WeakMap<UINode, UINode | undefined>();
  private places: Place[] = [];
  private modal: UINode | undefined;
  private stopWatching: (() => void)[] = [];

  constructor(private readonly runtime: Runtime) {
    const presses = runtime.service(Presses);
    presses.subscribe(() => this.pointerPressed());
    presses.subscribeTaps((tap) => this.tapped(tap));
  }

  /** Focuses the node, or the one under it that it stands for. False if it cannot have focus. */
  request(node: UINode, cause: FocusCause = 'request'): boolean {
    const entry = isReachable(node) && entryOf(node, { history: this.history });
    if (entry) this.moveTo(entry, cause);
    return Boolean(entry);
  }

  /** Puts the focus on exactly this node. */
  moveTo(node: UINode | undefined, cause: FocusCause): void {
    const before = this.focused;
    if (node === before) return this.moved.emit(cause);
    this.focused = node;
    if (before) setFocusBox(before, false);
    this.watch(node?.scene);
    this.modal = node && lineage(node).find((outer) => outer.focus?.modal);
    if (node) {
      if (this.modal && !encloses(this.modal, before)) this.openers.set(this.modal, before);
      for (const holder of lineage(node)) this.history.set(holder, node);
      if (cause === 'key' || cause === 'request') reveal(node);
      this.settleOn(node);
    }
    this.moved.emit(cause);
    this.tellChain();
  }

  setActive(active: boolean): void {
    this.isActive = active;
    if (this.focused) setFocusBox(this.focused, active);
  }

  pointerPressed(): void {
    if (this.autoInactive) this.setActive(false);
  }

  /** A `defaultFocus` counts only while nothing in its page has had the focus. */
  offerDefault(node: UINode): void {
    const page = lineage(node).at(-2);
    if (this.autoTransfer && node.values.defaultFocus && page && !this.history.has(page))
      this.request(node, 'automatic');
  }

  private tapped({ path }: Press): void {
    const target = path.find((node) => (node.values.focusOnTouch ?? node.focus?.onTouch) && canFocus(node));
    if (target) this.request(target, 'pointer');
  }

  /** Blurs from the leaf up, then focuses from the root down. A callback may move the focus again at any point. */
  private tellChain(): void {
    for (;;) {
      const chain = this.focused ? focusChain(this.focused).reverse() : [];
      const loses = this.told.some((node, depth) => node !== chain[depth]);
      const node = loses ? this.told.pop() : chain[this.told.length];
      if (!node) return;
      if (!loses) this.told.push(node);
      node.setState('focused', !loses);
      node.focus?.changed?.(!loses);
      if (loses) node.emit('onBlur', node.values.onBlur);
      else node.emit('onFocus', node.values.onFocus);
    }
  }

  private watch(scene: Scene | undefined): void {
    for (const stop of this.stopWatching.splice(0)) stop();
    if (!scene) return;
    const scenes = [scene];
    for (const inner of scenes) if (inner.parentNode?.scene) scenes.push(inner.parentNode.scene);
    this.stopWatching = [
      ...scenes.map(({ laidOut }) => laidOut.subscribe(() => this.check())),
      scene.disposing.subscribe(() => this.runtime.isDisposed || this.moveTo(undefined, 'automatic')),
    ];
  }

  private settleOn(node: UINode): void {
    this.places = lineage(node).flatMap((child) =>
      child.parent ? [{ parent: child.parent, index: child.parent.children.indexOf(child) }] : [],
    );
    setFocusBox(node, this.isActive);
  }

  private check(): void {
    const node = this.focused;
    if (!node) return;
    const keeps = canFocus(node) && (holdsFocus(node) || node.values.tabStop);
    if (keeps) this.settleOn(node);
    else this.moveTo(this.successor(), 'automatic');
  }

  /** After a menu, what had the focus before it. Otherwise the next sibling, the one before, or else the parent's. */
  private successor(): UINode | undefined {
    const { modal, history } = this;
    if (modal && !canFocus(modal)) {
      const opener = this.openers.get(modal);
      return opener && canFocus(opener) ? opener : undefined;
    }
    for (const { parent, index } of this.places) {
      if (!isReachable(parent) || !admitsFocus(parent)) continue;
      const siblings = [...parent.children.slice(index), ...parent.children.slice(0, index).reverse()];
      const next = firstEntry(siblings, { history }) ?? (holdsFocus(parent) ? parent : undefined);
      if (next) return next;
    }
    return undefined;
  }
}
