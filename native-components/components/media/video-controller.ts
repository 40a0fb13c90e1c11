import { nameMissingMethods } from '../../base/missing-methods.js';
import type { UINode } from '../../tree/ui-node.js';
import { ControllerBindings } from '../containers/controller-bindings.js';
import type { VideoSession } from './video-session.js';

/** A browser always seeks to the exact frame, so every mode acts as Accurate. */
export enum SeekMode {
  PreviousKeyframe = 0,
  NextKeyframe = 1,
  ClosestKeyframe = 2,
  Accurate = 3,
}

interface Controlled extends UINode {
  readonly session: VideoSession;
  setFullscreen(on: boolean): void;
}

export const videos = /* @__PURE__ */ new ControllerBindings<Controlled>('VideoController');

/** Drives every Video that it is given to. */
export class VideoController {
  static {
    nameMissingMethods(this, 'VideoController');
  }

  start(): void {
    for (const { session } of videos.targetsOf(this, 'start')) session.start();
  }

  pause(): void {
    for (const { session } of videos.targetsOf(this, 'pause')) session.pause();
  }

  stop(): void {
    for (const { session } of videos.targetsOf(this, 'stop')) session.stop();
  }

  reset(): void {
    for (const { session } of videos.targetsOf(this, 'reset')) session.reload();
  }

  setCurrentTime(seconds: number, _mode?: SeekMode): void {
    for (const { session } of videos.targetsOf(this, 'setCurrentTime')) session.seek(seconds);
  }

  /** Fills the app's window, as on a device. */
  requestFullscreen(fullscreen: boolean): void {
    videos.targetsOf(this, 'requestFullscreen')[0]?.setFullscreen(fullscreen);
  }

  exitFullscreen(): void {
    for (const video of videos.targetsOf(this, 'exitFullscreen')) video.setFullscreen(false);
  }
}
