import { nameMissingMethods } from '../../../base/missing-methods.js';
import type { UINode } from '../../../tree/ui-node.js';
import { ControllerBindings } from '../controller-bindings.js';
import type { PageTurner } from './page-turner.js';

export enum SwiperAnimationMode {
  NO_ANIMATION = 0,
  DEFAULT_ANIMATION = 1,
  /** Jumps to a page near the target, and turns from there. */
  FAST_ANIMATION = 2,
}

interface Controlled extends UINode {
  readonly turner: PageTurner;
  turnBy(turns: number): void;
  changeIndex(index: number, mode: SwiperAnimationMode): void;
}

export const swipers = /* @__PURE__ */ new ControllerBindings<Controlled>('SwiperController');

export class SwiperController {
  static {
    nameMissingMethods(this, 'SwiperController');
  }

  showNext(): void {
    swipers.targetsOf(this, 'showNext')[0]?.turnBy(1);
  }

  showPrevious(): void {
    swipers.targetsOf(this, 'showPrevious')[0]?.turnBy(-1);
  }

  /** As on a device, an index that is out of range means 0. */
  changeIndex(index: number, animation: boolean | SwiperAnimationMode = false): void {
    swipers.targetsOf(this, 'changeIndex')[0]?.changeIndex(index, Number(animation));
  }

  finishAnimation(callback?: () => void): void {
    const [node] = swipers.targetsOf(this, 'finishAnimation');
    node?.turner.finish();
    node?.emit('finishAnimation', callback);
  }
}
