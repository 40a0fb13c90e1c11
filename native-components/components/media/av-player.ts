import { markRaw } from '@vue/reactivity';
import { BusinessError, INVALID_PARAMETER, NOT_SUPPORTED } from '../../base/business-error.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import type { Runtime } from '../../tree/runtime.js';
import {
  type AVFileDescriptor,
  type AVPlayerEvents,
  type AVPlayerState,
  BufferingInfoType,
  MediaType,
  type PlaybackSpeed,
  type SeekMode,
  StateChangeReason,
  VideoScaleType,
} from './av-player-types.js';
import { Playback, type PlaybackEvent } from './playback.js';
import { type PlayerCallback, PlayerListeners } from './player-listeners.js';
import { PlayerSurface } from './player-surface.js';

const NOT_ALLOWED = 5400102;
const READY: readonly AVPlayerState[] = ['prepared', 'playing', 'paused', 'completed'];
const UNRELEASED: readonly AVPlayerState[] = ['idle', 'initialized', ...READY, 'stopped', 'error'];
/** By PlaybackSpeed, and by VideoScaleType. */
const [RATES, FITS] = [
  [0.75, 1, 1.25, 1.75, 2, 0.5, 1.5, 3, 0.25, 0.125],
  ['fill', 'cover', 'contain'],
];

type Done = (error: BusinessError | null) => void;

/** Releases an app's players with it, or they would play on unseen. */
class OpenPlayers extends Set<AVPlayer> {
  constructor() {
    super();
  }

  dispose(): void {
    for (const player of this) void player.release();
  }
}

/** Media Kit's player and its state machine. A call in the wrong state fails with 5400102. Times are in ms. */
export class AVPlayer {
  static {
    nameMissingMethods(this, 'AVPlayer');
  }

  private readonly playback: Playback;
  private readonly listeners: PlayerListeners;
  private current: AVPlayerState = 'idle';
  private address = '';
  private descriptor: AVFileDescriptor | undefined;
  /** What the browser loads. It is fixed when the source is set, so the app may close its file then. */
  private source = '';
  private surfaceName = '';
  private surface: PlayerSurface | undefined;
  private scaleType = VideoScaleType.VIDEO_SCALE_TYPE_FIT;
  private preparing: { resolve(): void; reject(error: BusinessError): void } | undefined;
  private hasRendered = false;
  private isBuffering = false;

  constructor(private readonly runtime: Runtime) {
    markRaw(this);
    this.listeners = new PlayerListeners(runtime.diagnostics);
    this.playback = new Playback(runtime);
    this.playback.element.style.objectFit = FITS[this.scaleType]!;
    this.playback.happened.subscribe((event) => this.hear(event));
    this.playback.failed.subscribe((error) => this.fail(error));
    runtime.service(OpenPlayers).add(this);
  }

  get state(): AVPlayerState {
    return this.current;
  }

  /** -1 until prepared. */
  get currentTime(): number {
    return READY.includes(this.current) ? Math.round(this.playback.time * 1000) : -1;
  }

  /** -1 until prepared, and for a live stream. */
  get duration(): number {
    return Number.isFinite(this.playback.duration) ? Math.round(this.playback.duration * 1000) : -1;
  }

  get width(): number {
    return this.playback.element.videoWidth;
  }

  get height(): number {
    return this.playback.element.videoHeight;
  }

  get url(): string {
    return this.address;
  }

  set url(url: string) {
    if (!this.permits('url', ['idle'], typeof url === 'string' && url !== '', 'an address')) return;
    [this.address, this.source] = [url, this.runtime.resolveMediaUrl(url)];
    this.enter('initialized');
  }

  get fdSrc(): AVFileDescriptor | undefined {
    return this.descriptor;
  }

  set fdSrc(descriptor: AVFileDescriptor) {
    const { fd, offset = 0, length = -1 } = descriptor ?? {};
    const source = this.runtime.resolveMediaUrl(`fd://${fd}?offset=${offset}&size=${length}`);
    if (!this.permits('fdSrc', ['idle'], !source.startsWith('fd:'), 'an open file descriptor')) return;
    [this.descriptor, this.source] = [descriptor, source];
    this.enter('initialized');
  }

  set dataSrc(_descriptor: unknown) {
    this.listeners.emit(
      'error',
      new BusinessError(NOT_SUPPORTED, 'dataSrc is not supported. Set url, which may be a blob: address.'),
    );
  }

  get surfaceId(): string {
    return this.surfaceName;
  }

  /** The id of an XComponent's surface, or of a same-layer tag's. */
  set surfaceId(id: string) {
    const exists = this.runtime.surfaces.isWatched(id);
    if (!this.permits('surfaceId', ['initialized', ...READY, 'stopped'], exists, 'the id of a live surface'))
      return;
    this.surfaceName = id;
    if (this.preparing || READY.includes(this.current)) this.showVideo();
  }

  get loop(): boolean {
    return this.playback.element.loop;
  }

  set loop(loop: boolean) {
    if (this.permits('loop', READY)) this.playback.element.loop = loop;
  }

  get videoScaleType(): VideoScaleType {
    return this.scaleType;
  }

  set videoScaleType(type: VideoScaleType) {
    if (!this.permits('videoScaleType', READY, type in FITS, 'a VideoScaleType')) return;
    this.scaleType = type;
    this.playback.element.style.objectFit = FITS[type]!;
  }

  on<Name extends keyof AVPlayerEvents>(type: Name, callback: PlayerCallback<Name>): void {
    this.listeners.add(type, callback);
  }

  off<Name extends keyof AVPlayerEvents>(type: Name, callback?: PlayerCallback<Name>): void {
    this.listeners.remove(type, callback);
  }

  prepare(done?: Done): Promise<void> {
    return this.command('prepare', this.preparing ? [] : ['initialized', 'stopped'], done, () => {
      this.hasRendered = false;
      this.showVideo();
      this.playback.load(this.source);
      return new Promise((resolve, reject) => (this.preparing = { resolve, reject }));
    });
  }

  play(done?: Done): Promise<void> {
    return this.command('play', READY, done, () => {
      this.playback.play();
      this.enter('playing');
    });
  }

  pause(done?: Done): Promise<void> {
    return this.command('pause', ['playing', 'paused'], done, () => {
      this.playback.pause();
      this.enter('paused');
    });
  }

  stop(done?: Done): Promise<void> {
    return this.command('stop', [...READY, 'stopped'], done, () => this.unload('stopped'));
  }

  reset(done?: Done): Promise<void> {
    return this.command('reset', UNRELEASED, done, () => {
      this.descriptor = undefined;
      [this.address, this.playback.element.loop, this.playback.rate, this.playback.muted] = [
        '',
        false,
        1,
        false,
      ];
      this.unload('idle');
    });
  }

  release(done?: Done): Promise<void> {
    return this.command('release', [...UNRELEASED, 'released'], done, () => {
      this.runtime.existingService(OpenPlayers)?.delete(this);
      this.unload('released');
    });
  }

  seek(time: number, _mode?: SeekMode): void {
    if (this.permits('seek', READY, time >= 0, 'a time of 0 or more')) this.playback.seek(time / 1000);
  }

  setSpeed(speed: PlaybackSpeed): void {
    if (!this.permits('setSpeed', READY, speed in RATES, 'a PlaybackSpeed')) return;
    this.playback.rate = RATES[speed]!;
    this.listeners.emit('speedDone', speed);
  }

  setVolume(volume: number): void {
    if (!this.permits('setVolume', READY, volume >= 0 && volume <= 1, 'a number from 0 to 1')) return;
    this.playback.element.volume = volume;
    this.listeners.emit('volumeChange', volume);
  }

  /** Only the sound can be muted. */
  async setMediaMuted(type: MediaType, muted: boolean): Promise<void> {
    if (type !== MediaType.MEDIA_TYPE_AUD)
      throw new BusinessError(INVALID_PARAMETER, 'setMediaMuted takes MEDIA_TYPE_AUD.');
    if (!READY.includes(this.current)) throw this.refusal('setMediaMuted');
    this.playback.muted = muted;
  }

  private refusal(name: string): BusinessError {
    const state = this.preparing ? 'preparing' : this.current;
    return new BusinessError(NOT_ALLOWED, `${name} is not allowed while the player is ${state}.`);
  }

  /** For calls that return nothing: their faults go to the error event. */
  private permits(name: string, states: readonly AVPlayerState[], isValid = true, expected = ''): boolean {
    if (!states.includes(this.current)) this.listeners.emit('error', this.refusal(name));
    else if (!isValid)
      this.listeners.emit('error', new BusinessError(INVALID_PARAMETER, `${name} takes ${expected}.`));
    return isValid && states.includes(this.current);
  }

  private command(
    name: string,
    states: readonly AVPlayerState[],
    done: Done | undefined,
    work: () => Promise<void> | void,
  ): Promise<void> {
    const isAllowed = states.includes(this.current);
    const result = isAllowed ? Promise.resolve(work()) : Promise.reject(this.refusal(name));
    const tell = (error: BusinessError | null): void =>
      this.runtime.diagnostics.guard(`AVPlayer.${name}`, () => done?.(error));
    // A failed load also fires the error event, so an app may ignore this promise. A refusal it must not miss.
    if (done || isAllowed) result.then(() => tell(null), tell);
    return result;
  }

  private enter(state: AVPlayerState, reason = StateChangeReason.USER): void {
    if (state === this.current) return;
    this.current = state;
    this.listeners.emit('stateChange', state, reason);
  }

  private showVideo(): void {
    this.surface?.dispose();
    const exists = this.runtime.surfaces.isWatched(this.surfaceName);
    this.surface = exists ? new PlayerSurface(this.runtime, this.surfaceName, this.playback) : undefined;
  }

  private unload(state: AVPlayerState, cause?: BusinessError): void {
    this.preparing?.reject(
      cause ?? new BusinessError(NOT_ALLOWED, `prepare was cut short: the player is ${state}.`),
    );
    this.preparing = undefined;
    this.surface?.freeze();
    this.playback.unload();
    this.enter(state, cause ? StateChangeReason.BACKGROUND : StateChangeReason.USER);
  }

  private fail(error: BusinessError): void {
    this.unload('error', error);
    this.listeners.emit('error', error);
  }

  private hear(event: PlaybackEvent): void {
    const { listeners } = this;
    if (event === 'loaded') {
      listeners.emit('durationUpdate', this.duration);
      this.enter('prepared');
      this.preparing?.resolve();
      this.preparing = undefined;
    } else if (event === 'ended') {
      listeners.emit('endOfStream');
      this.enter('completed', StateChangeReason.BACKGROUND);
    } else if (event === 'progress') listeners.emit('timeUpdate', this.currentTime);
    else if (event === 'looped') listeners.emit('endOfStream');
    else if (event === 'seeked') listeners.emit('seekDone', this.currentTime);
    else if (event === 'resized') listeners.emit('videoSizeChange', this.width, this.height);
    else this.setBuffering(event === 'waiting');
  }

  private setBuffering(isBuffering: boolean): void {
    const { BUFFERING_START, BUFFERING_END } = BufferingInfoType;
    if (isBuffering !== this.isBuffering)
      this.listeners.emit('bufferingUpdate', isBuffering ? BUFFERING_START : BUFFERING_END, 0);
    if (!isBuffering && !this.hasRendered) this.listeners.emit('startRenderFrame');
    [this.isBuffering, this.hasRendered] = [isBuffering, this.hasRendered || !isBuffering];
  }
}
