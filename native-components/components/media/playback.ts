import { BusinessError } from '../../base/business-error.js';
import type { Runtime } from '../../tree/runtime.js';
import { Signal } from '../../base/signal.js';

/** Media Kit's error codes. */
const [IO_ERROR, UNSUPPORTED_FORMAT] = [5400103, 5400106];

/** In seconds. A smaller step back is rounding, and not a loop starting over. */
const LEAST_LOOP = 0.05;

export type PlaybackEvent =
  | 'loaded'
  | 'progress'
  | 'seeked'
  | 'ended'
  | 'looped'
  | 'resized'
  | 'waiting'
  | 'flowing';

/** An element may move to a document with another base, so it is never given a relative address. */
export function absoluteUrl(runtime: Runtime, address: string): string {
  const url = runtime.resolveMediaUrl(address);
  return URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).href : url;
}

/**
 * A video element that does as it was last told. A browser pauses one that leaves its document and reloads one that
 * joins another, as happens whenever a view is replaced; this puts it back where it was, and tells nobody.
 */
export class Playback {
  readonly element: HTMLVideoElement = document.createElement('video');
  readonly happened = new Signal<[PlaybackEvent]>();
  readonly failed = new Signal<[BusinessError]>();
  /** In seconds. NaN until loaded, and Infinity for a live stream. */
  duration = NaN;
  /** In seconds. */
  time = 0;
  isPlaying = false;
  private url: string | undefined;
  private isSeeking = false;
  private isMuted = false;
  private stopWaitingForUser: (() => void) | undefined;

  constructor(private readonly runtime: Runtime) {
    const { element } = this;
    Object.assign(element, {
      playsInline: true,
      preload: 'auto',
      disablePictureInPicture: true,
      ariaHidden: 'true',
    });
    element.style.cssText = 'display:block;width:100%;height:100%';
    const listeners = {
      loadedmetadata: () => this.takeUp(),
      timeupdate: () => this.follow(),
      seeked: () => this.endSeek(),
      pause: () => !element.ended && this.resume(),
      ended: () => this.end(),
      error: () => this.fail(),
      resize: () => this.happened.emit('resized'),
      waiting: () => this.happened.emit('waiting'),
      playing: () => this.happened.emit('flowing'),
    };
    for (const [type, listener] of Object.entries(listeners))
      element.addEventListener(type, () => this.url && listener());
  }

  get isLoaded(): boolean {
    return !Number.isNaN(this.duration);
  }

  set muted(muted: boolean) {
    this.isMuted = muted;
    this.element.muted = muted || this.stopWaitingForUser !== undefined;
  }

  set rate(rate: number) {
    this.element.playbackRate = this.element.defaultPlaybackRate = rate;
  }

  load(address: string): void {
    this.unload();
    this.url = absoluteUrl(this.runtime, address);
    this.element.src = this.url;
  }

  /** Frees the decoder and the connection. */
  unload(): void {
    const wasInUse = this.url !== undefined;
    [this.url, this.duration, this.time, this.isPlaying, this.isSeeking] = [undefined, NaN, 0, false, false];
    this.stopWaitingForUser?.();
    this.element.removeAttribute('src');
    if (wasInUse) this.element.load();
  }

  play(): void {
    this.isPlaying = true;
    this.resume();
  }

  pause(): void {
    this.isPlaying = false;
    this.element.pause();
    this.follow();
  }

  seek(seconds: number): void {
    [this.time, this.isSeeking] = [Math.max(0, Math.min(seconds, this.duration || Infinity)), true];
    if (this.element.readyState > 0) this.goToTime();
  }

  /** Goes back to the beginning, with no `seeked` event. */
  rewind(): void {
    this.element.currentTime = this.time = 0;
  }

  /** Copies the current frame. The canvas is tainted by another origin's video, which does not keep it from showing. */
  copyFrame(canvas: HTMLCanvasElement): void {
    const { videoWidth: width, videoHeight: height, readyState, HAVE_CURRENT_DATA } = this.element;
    if (readyState < HAVE_CURRENT_DATA || width === 0) return;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    canvas.getContext('2d')!.drawImage(this.element, 0, 0);
  }

  private goToTime(): void {
    const { seekable } = this.element;
    this.element.currentTime = this.time;
    if (this.time === 0 || (seekable.length > 0 && seekable.end(0) > 0)) return;
    this.runtime.diagnostics.report({
      code: 'video-not-seekable',
      kind: 'mistake',
      message: `The browser cannot seek in ${this.url}.`,
      cure: 'Serve it from a server that answers Range requests, as `same-layer serve` does.',
    });
  }

  private takeUp(): void {
    const isFirst = !this.isLoaded;
    this.duration = this.element.duration;
    if (this.time > 0 || this.isSeeking) this.goToTime();
    this.resume();
    if (isFirst) this.happened.emit('loaded');
  }

  private follow(): void {
    const { readyState, seeking, currentTime } = this.element;
    if (readyState < 2 || seeking || this.isSeeking || currentTime === this.time) return;
    if (this.element.loop && currentTime < this.time - LEAST_LOOP) this.happened.emit('looped');
    this.time = currentTime;
    this.happened.emit('progress');
  }

  private endSeek(): void {
    if (!this.isSeeking) return;
    [this.isSeeking, this.time] = [false, this.element.currentTime];
    this.happened.emit('seeked');
  }

  private end(): void {
    if (!this.isPlaying) return;
    this.isPlaying = false;
    this.happened.emit('ended');
  }

  private resume(): void {
    if (!this.isPlaying || !this.element.paused || !this.isLoaded) return;
    // Any other refusal is an interruption, which `takeUp` mends, or comes with an error event.
    this.element.play().catch((error: Error) => error.name === 'NotAllowedError' && this.playSilently());
  }

  /** Browsers refuse sound until the user has pressed something. A press in any same-origin frame counts. */
  private playSilently(): void {
    if (this.element.muted || !this.isPlaying) return;
    const stopListening = this.happened.subscribe(
      () => navigator.userActivation?.hasBeenActive && this.stopWaitingForUser?.(),
    );
    this.stopWaitingForUser = () => {
      stopListening();
      this.stopWaitingForUser = undefined;
      this.element.muted = this.isMuted;
    };
    this.element.muted = true;
    this.resume();
  }

  private fail(): void {
    const { code, message, MEDIA_ERR_NETWORK } = this.element.error!;
    const cause =
      code === MEDIA_ERR_NETWORK
        ? 'the connection broke'
        : 'it is missing, or not in a format that this browser plays';
    const text = `Cannot play ${this.url}: ${cause}${message ? ` (${message})` : ''}.`;
    this.isPlaying = false;
    this.failed.emit(new BusinessError(code === MEDIA_ERR_NETWORK ? IO_ERROR : UNSUPPORTED_FORMAT, text));
  }
}
