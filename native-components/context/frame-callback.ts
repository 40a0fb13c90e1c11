import { nanoseconds } from '../input/pointer.js';
import type { Runtime } from '../tree/runtime.js';

const FRAME_MS = 1000 / 60;

/** Extend it, and hand it to `UIContext.postFrameCallback`. Times are in nanoseconds. */
export abstract class FrameCallback {
  /** Runs as the next frame begins, so the state that it sets shows in that frame. */
  onFrame(_frameTime: number): void {}

  /** Runs after that frame, or after the first later one that leaves more than 1 ms of its time. */
  onIdle(_timeLeft: number): void {}
}

export function postFrameCallback(runtime: Runtime, callback: Partial<FrameCallback>): void {
  const { clock, diagnostics } = runtime;
  let isFirst = true;
  const stopTicking = runtime.hostScene.root.animate(() => {
    const started = clock.now();
    if (isFirst) diagnostics.guard('onFrame', () => callback.onFrame?.(nanoseconds(started)));
    isFirst = false;
    const stopWaiting = runtime.presenting.subscribe(() => {
      stopWaiting();
      const left = started + FRAME_MS - clock.now();
      if (left <= 1) return;
      stopTicking();
      diagnostics.guard('onIdle', () => callback.onIdle?.(nanoseconds(left)));
    });
  });
}
