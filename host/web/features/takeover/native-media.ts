// What a Web and the app's own player say to each other. Rectangles are in px, and times in seconds.

export enum PlaybackStatus {
  PAUSED = 0,
  PLAYING = 1,
}

export enum NetworkState {
  EMPTY = 0,
  IDLE = 1,
  LOADING = 2,
  NETWORK_ERROR = 3,
}

export enum ReadyState {
  HAVE_NOTHING = 0,
  HAVE_METADATA = 1,
  HAVE_CURRENT_DATA = 2,
  HAVE_FUTURE_DATA = 3,
  HAVE_ENOUGH_DATA = 4,
}

export enum MediaError {
  NETWORK_ERROR = 1,
  FORMAT_ERROR = 2,
  DECODE_ERROR = 3,
}

export enum SuspendType {
  ENTER_BACK_FORWARD_CACHE = 0,
  ENTER_BACKGROUND = 1,
  AUTO_CLEANUP = 2,
}

export enum MediaType {
  VIDEO = 0,
  AUDIO = 1,
}

export enum SourceType {
  URL = 0,
  MSE = 1,
}

export enum Preload {
  NONE = 0,
  METADATA = 1,
  AUTO = 2,
}

export interface RectEvent {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface MediaInfo {
  /** The `embedId` of the input that lands on the player. */
  embedID: string;
  mediaType: MediaType;
  mediaSrcList: { type: SourceType; source: string; format: string }[];
  /** `id` is the `surfaceId` for a BuilderNode. */
  surfaceInfo: { id: string; rect: RectEvent };
  controlsShown: boolean;
  controlList: string[];
  muted: boolean;
  posterUrl: string;
  preload: Preload;
  headers: Record<string, string>;
  attributes: Record<string, string>;
}

/** The app's player, which the page commands. */
export interface NativeMediaPlayerBridge {
  updateRect(x: number, y: number, width: number, height: number): void;
  play(): void;
  pause(): void;
  seek(targetTime: number): void;
  setVolume(volume: number): void;
  setMuted(muted: boolean): void;
  setPlaybackRate(playbackRate: number): void;
  release(): void;
  enterFullscreen(): void;
  exitFullscreen(): void;
  resumePlayer?(): void;
  suspendPlayer?(type: SuspendType): void;
}

/** By this the player tells the page of its state. */
export interface NativeMediaPlayerHandler {
  handleStatusChanged(status: PlaybackStatus): void;
  handleVolumeChanged(volume: number): void;
  handleMutedChanged(muted: boolean): void;
  handlePlaybackRateChanged(playbackRate: number): void;
  handleDurationChanged(duration: number): void;
  handleTimeUpdate(currentPlayTime: number): void;
  handleBufferedEndTimeChanged(bufferedEndTime: number): void;
  handleEnded(): void;
  handleNetworkStateChanged(state: NetworkState): void;
  handleReadyStateChanged(state: ReadyState): void;
  handleFullscreenChanged(fullscreen: boolean): void;
  handleSeeking(): void;
  handleSeekFinished(): void;
  handleError(error: MediaError, errorMessage: string): void;
  handleVideoSizeChanged(width: number, height: number): void;
}

/** Null leaves the element to the page. */
export type CreateNativeMediaPlayerCallback = (
  handler: NativeMediaPlayerHandler,
  mediaInfo: MediaInfo,
) => NativeMediaPlayerBridge | null;
