import type { BusinessError } from '../../base/business-error.js';

export type AVPlayerState =
  | 'idle'
  | 'initialized'
  | 'prepared'
  | 'playing'
  | 'paused'
  | 'completed'
  | 'stopped'
  | 'released'
  | 'error';

export enum StateChangeReason {
  USER = 1,
  BACKGROUND = 2,
}

/** A browser always seeks to the exact frame, so every mode acts as SEEK_CLOSEST. */
export enum SeekMode {
  SEEK_NEXT_SYNC = 0,
  SEEK_PREV_SYNC = 1,
  SEEK_CLOSEST = 2,
  SEEK_CONTINUOUS = 3,
}

export enum PlaybackSpeed {
  SPEED_FORWARD_0_75_X = 0,
  SPEED_FORWARD_1_00_X = 1,
  SPEED_FORWARD_1_25_X = 2,
  SPEED_FORWARD_1_75_X = 3,
  SPEED_FORWARD_2_00_X = 4,
  SPEED_FORWARD_0_50_X = 5,
  SPEED_FORWARD_1_50_X = 6,
  SPEED_FORWARD_3_00_X = 7,
  SPEED_FORWARD_0_25_X = 8,
  SPEED_FORWARD_0_125_X = 9,
}

export enum VideoScaleType {
  /** Stretches to the surface. */
  VIDEO_SCALE_TYPE_FIT = 0,
  VIDEO_SCALE_TYPE_FIT_CROP = 1,
  VIDEO_SCALE_TYPE_SCALED_ASPECT = 2,
}

export enum MediaType {
  MEDIA_TYPE_AUD = 0,
  MEDIA_TYPE_VID = 1,
}

export enum BufferingInfoType {
  BUFFERING_START = 1,
  BUFFERING_END = 2,
}

/** The arguments of each event's callback. Times are in ms. */
export interface AVPlayerEvents {
  stateChange: [state: AVPlayerState, reason: StateChangeReason];
  error: [error: BusinessError];
  timeUpdate: [time: number];
  durationUpdate: [duration: number];
  seekDone: [time: number];
  speedDone: [speed: PlaybackSpeed];
  volumeChange: [volume: number];
  videoSizeChange: [width: number, height: number];
  bufferingUpdate: [type: BufferingInfoType, value: number];
  startRenderFrame: [];
  endOfStream: [];
}

/** A part of an open file. Without `length`, it runs to the file's end. */
export interface AVFileDescriptor {
  fd: number;
  offset?: number;
  length?: number;
}
