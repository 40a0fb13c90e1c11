import type { Point } from '../../../geometry/plane.js';
import { distance } from '../../gestures/vector.js';
import type { UINode } from '../../tree/ui-node.js';

export enum DragSpringLoadingState {
  BEGIN = 0,
  UPDATE = 1,
  END = 2,
  CANCEL = 3,
}

/** Times are in ms. */
const DEFAULTS = {
  stillTimeLimit: 500,
  updateInterval: 100,
  updateNotifyCount: 3,
  updateToFinishInterval: 100,
};
/** A drag that moves further than this, in vp, is no longer still. */
const STILL_WITHIN = 5;

export type DragSpringLoadingConfiguration = Partial<typeof DEFAULTS>;

export interface SpringLoadingContext {
  state: DragSpringLoadingState;
  currentNotifySequence: number;
  currentConfig: DragSpringLoadingConfiguration;
  dragInfos: { dataSummary: object; extraInfos: string };
  /** Ends the detection, with no CANCEL. */
  abort(): void;
  /** Has an effect only at BEGIN. */
  updateConfiguration(configuration: DragSpringLoadingConfiguration): void;
}

function overlaid(base: typeof DEFAULTS, given: DragSpringLoadingConfiguration | undefined): typeof DEFAULTS {
  return { ...base, ...Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value >= 0)) };
}

/** Tells a drop target's `onDragSpringLoading` that a drag rests on it: BEGIN, some UPDATEs, then END or CANCEL. */
export class SpringLoading {
  private resting: { readonly node: UINode; readonly point: Point } | undefined;
  private configuration = DEFAULTS;
  /** Undefined unless the app has heard BEGIN and is owed an end. */
  private sequence: number | undefined;
  private cancelTimer: (() => void) | undefined;

  constructor(private readonly dragInfos: () => SpringLoadingContext['dragInfos']) {}

  /** Call it at each move of the drag, and with no node at its end. */
  follow(node: UINode | undefined, point: Point): void {
    const { resting } = this;
    if (resting && resting.node === node && distance(point, resting.point) <= STILL_WITHIN) return;
    this.cancelTimer?.();
    if (this.sequence !== undefined) this.tell(DragSpringLoadingState.CANCEL);
    const [callback, given] = node?.values.onDragSpringLoading ?? [];
    this.resting = node && callback ? { node, point } : undefined;
    this.configuration = overlaid(DEFAULTS, given);
    this.wait(this.configuration.stillTimeLimit, DragSpringLoadingState.BEGIN);
  }

  private wait(ms: number, state: DragSpringLoadingState): void {
    this.cancelTimer = this.resting?.node.runtime.clock.after(ms, () => {
      this.tell(state);
      const { updateInterval, updateNotifyCount, updateToFinishInterval } = this.configuration;
      if (this.sequence === undefined) return;
      if (this.sequence < updateNotifyCount) this.wait(updateInterval, DragSpringLoadingState.UPDATE);
      else this.wait(updateToFinishInterval, DragSpringLoadingState.END);
    });
  }

  private tell(state: DragSpringLoadingState): void {
    const { node } = this.resting!;
    const currentNotifySequence = (this.sequence ?? -1) + 1;
    this.sequence = state < DragSpringLoadingState.END ? currentNotifySequence : undefined;
    node.emit('onDragSpringLoading', node.values.onDragSpringLoading?.[0] ?? undefined, {
      state,
      currentNotifySequence,
      currentConfig: { ...this.configuration },
      dragInfos: this.dragInfos(),
      abort: () => (this.sequence = undefined),
      updateConfiguration: (given) => {
        if (state === DragSpringLoadingState.BEGIN) this.configuration = overlaid(this.configuration, given);
      },
    });
  }
}
