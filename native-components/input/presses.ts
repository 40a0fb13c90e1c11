import type { Scene } from '../tree/scene.js';
import { Signal } from '../base/signal.js';
import type { UINode } from '../tree/ui-node.js';
import type { SourceType } from './events.js';

export interface Press {
  readonly scene: Scene;
  /** What it hit, leaf first. */
  readonly path: readonly UINode[];
  readonly source: SourceType;
}

/** Announces each touch and left click in any scene of an app, for those who follow them all, as focus does. */
export class Presses {
  readonly pressed = new Signal<[Press]>();
  readonly tapped = new Signal<[Press]>();

  /** Hears each Down, before the components do. */
  subscribe(listener: (press: Press) => void): () => void {
    return this.pressed.subscribe(listener);
  }

  /** Hears each finger that lifts with no gesture under way, before its click. The path is what is still under it. */
  subscribeTaps(listener: (press: Press) => void): () => void {
    return this.tapped.subscribe(listener);
  }
}
