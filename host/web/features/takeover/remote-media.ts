import type { PageWindow } from '../../pages/page-window.js';
import {
  MediaError,
  type NativeMediaPlayerBridge,
  type NativeMediaPlayerHandler,
  NetworkState,
  PlaybackStatus,
  ReadyState,
} from './native-media.js';

export type Command = <Name extends keyof NativeMediaPlayerBridge>(
  name: Name,
  ...args: Parameters<NonNullable<NativeMediaPlayerBridge[Name]>>
) => void;

/** The event of each ready state, from HAVE_METADATA up. */
const READY_EVENTS = ['loadedmetadata', 'loadeddata', 'canplay', 'canplaythrough'];
const ERROR_CODES = {
  [MediaError.NETWORK_ERROR]: 2,
  [MediaError.DECODE_ERROR]: 3,
  [MediaError.FORMAT_ERROR]: 4,
};

const rangeTo = (end: number): TimeRanges => ({ length: end > 0 ? 1 : 0, start: () => 0, end: () => end });

function initialState({ muted, volume, playbackRate }: HTMLMediaElement) {
  return {
    muted,
    volume,
    playbackRate,
    paused: true,
    ended: false,
    seeking: false,
    currentTime: 0,
    duration: NaN,
    videoWidth: 0,
    videoHeight: 0,
    readyState: ReadyState.HAVE_NOTHING,
    networkState: NetworkState.LOADING,
    buffered: rangeTo(0),
    seekable: rangeTo(0),
    played: rangeTo(0),
    error: null as { code: number; message: string } | null,
  };
}

type State = ReturnType<typeof initialState>;

/** Makes a media element show the state of the app's player, and send the page's commands to it. */
export class RemoteMedia {
  readonly handler: NativeMediaPlayerHandler;
  private readonly state: State;
  private shadowed: string[] = [];
  private plays: { resolve(): void; reject(error: unknown): void }[] = [];

  constructor(
    private readonly element: HTMLMediaElement,
    private readonly window: PageWindow,
    private readonly command: Command,
    setFullscreen: (isFull: boolean) => void,
  ) {
    this.state = initialState(element);
    this.handler = {
      handleStatusChanged: (status) => this.statusChanged(status === PlaybackStatus.PLAYING),
      handleVolumeChanged: (volume) => this.change({ volume }, 'volumechange'),
      handleMutedChanged: (muted) => this.change({ muted }, 'volumechange'),
      handlePlaybackRateChanged: (playbackRate) => this.change({ playbackRate }, 'ratechange'),
      handleDurationChanged: (duration) =>
        duration !== this.state.duration &&
        this.change({ duration, seekable: rangeTo(duration) }, 'durationchange'),
      handleTimeUpdate: (currentTime) => this.change({ currentTime }, 'timeupdate'),
      handleBufferedEndTimeChanged: (end) => this.change({ buffered: rangeTo(end) }, 'progress'),
      handleEnded: () => this.ended(),
      handleNetworkStateChanged: (networkState) => this.change({ networkState }),
      handleReadyStateChanged: (readyState) =>
        this.change({ readyState }, ...READY_EVENTS.slice(this.state.readyState, readyState)),
      handleFullscreenChanged: setFullscreen,
      handleSeeking: () => this.change({ seeking: true }, 'seeking'),
      handleSeekFinished: () => this.change({ seeking: false }, 'timeupdate', 'seeked'),
      handleError: (error, message) => {
        this.refusePlays(message, 'NotSupportedError');
        this.change({ error: { code: ERROR_CODES[error], message } }, 'error');
      },
      handleVideoSizeChanged: (videoWidth, videoHeight) => this.change({ videoWidth, videoHeight }, 'resize'),
    };
  }

  /** From now until `detach`, the element's own members are the player's. */
  attach(): void {
    const { state, command, element } = this;
    const setters: Partial<Record<string, (value: never) => void>> = {
      currentTime: (currentTime: number) => {
        this.change({ currentTime, ended: false });
        this.handler.handleSeeking();
        command('seek', currentTime);
      },
      volume: (volume: number) => (this.handler.handleVolumeChanged(volume), command('setVolume', volume)),
      muted: (muted: boolean) => (this.handler.handleMutedChanged(muted), command('setMuted', muted)),
      playbackRate: (rate: number) => (
        this.handler.handlePlaybackRateChanged(rate),
        command('setPlaybackRate', rate)
      ),
    };
    const methods = {
      play: () => this.play(),
      pause: () => (this.statusChanged(false), command('pause')),
      requestFullscreen: () => this.window.Promise.resolve(command('enterFullscreen')),
      webkitRequestFullscreen: () => command('enterFullscreen'),
    };
    for (const name of Object.keys(state))
      Object.defineProperty(element, name, {
        configurable: true,
        get: (): unknown => Reflect.get(state, name),
        set: setters[name],
      });
    Object.assign(element, methods);
    this.shadowed = Object.keys({ ...state, ...methods });
  }

  detach(): void {
    this.refusePlays('The player was released.', 'AbortError');
    for (const name of this.shadowed.splice(0)) Reflect.deleteProperty(this.element, name);
  }

  private play(): Promise<void> {
    if (!this.state.paused && this.plays.length === 0) return this.window.Promise.resolve();
    const started = new this.window.Promise<void>((resolve, reject) => this.plays.push({ resolve, reject }));
    if (this.state.ended) this.element.currentTime = 0;
    if (!this.state.paused) return started;
    this.change({ paused: false }, 'play');
    this.command('play');
    return started;
  }

  private statusChanged(isPlaying: boolean): void {
    if (!isPlaying) {
      this.refusePlays('The play() request was interrupted by a pause.', 'AbortError');
      return this.change({ paused: true }, 'pause');
    }
    const isNew = this.state.paused || this.plays.length > 0;
    this.change({ paused: false }, 'play');
    if (isNew) this.change({ ended: false, played: rangeTo(Infinity) }, 'playing');
    for (const play of this.plays.splice(0)) play.resolve();
  }

  private ended(): void {
    if (!this.element.loop) {
      this.statusChanged(false);
      return this.change({ ended: true }, 'ended');
    }
    this.element.currentTime = 0;
    this.command('play');
  }

  private refusePlays(message: string, name: string): void {
    for (const play of this.plays.splice(0)) play.reject(new this.window.DOMException(message, name));
  }

  /** As in a browser, the state changes at once and its events follow in a task. */
  private change(parts: Partial<State>, ...events: string[]): void {
    if (Object.entries(parts).every(([name, value]) => Reflect.get(this.state, name) === value)) return;
    Object.assign(this.state, parts);
    for (const type of events)
      this.window.setTimeout(
        () => this.shadowed.length > 0 && this.element.dispatchEvent(new this.window.Event(type)),
      );
  }
}
