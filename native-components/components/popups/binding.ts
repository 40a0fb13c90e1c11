import { shallowRef } from '@vue/reactivity';
import type { BoundCalls, PopupEvent } from '../../attributes/popup-attributes.js';
import type { UINode } from '../../tree/ui-node.js';
import { CommonState } from './options.js';
import type { Popup } from './popup.js';

/** One popup attribute of one node, from its first build until either goes. It shows one popup at a time. */
export class Binding {
  popup: Popup | undefined;
  private readonly bound = shallowRef<BoundCalls['calls']>([]);
  private isWanted = false;
  private next: (() => Popup) | undefined;

  constructor(
    readonly node: UINode,
    readonly attribute: string,
  ) {}

  /** The arguments of each call in the latest build. A popup that reads them is built again when they change. */
  get calls(): BoundCalls['calls'] {
    return this.bound.value;
  }

  /** Of several calls, the last wins. */
  args<Args extends unknown[]>(): Args {
    return this.calls.at(-1) as Args;
  }

  take(bound: BoundCalls): void {
    this.bound.value = bound.calls;
    this.popup?.layer?.invalidate('layout');
  }

  /** Waits for a popup that is on its way out. */
  show(create: () => Popup): void {
    if (this.popup?.isOpen || !this.node.scene) return;
    if (this.popup?.state === CommonState.DISAPPEARING) return void (this.next = create);
    this.next = undefined;
    this.popup = create();
    this.popup.reached.subscribe((moment) => {
      if (moment === 'willDisappear' && this.isWanted) this.node.writeBack(this.attribute, false);
      if (moment === 'didDisappear' && this.next) this.show(this.next);
    });
    this.popup.open();
  }

  /** Acts when the app's flag has changed, so a popup that the user closed stays closed. */
  follow(isShow: unknown, create: () => Popup): void {
    if (this.isWanted === (isShow === true)) return;
    this.isWanted = isShow === true;
    if (this.isWanted) this.show(create);
    else this.hide();
  }

  hide(atOnce = false): void {
    this.next = undefined;
    this.popup?.close(atOnce);
  }
}

/** What one attribute does about each event. */
export type Behavior = (binding: Binding, event: PopupEvent) => void;
