import { shallowReactive } from '@vue/reactivity';
import { reference, value } from '../../attributes/attribute-table.js';
import type { BusinessError } from '../../base/business-error.js';
import type { ImageFit } from '../../paint/pictures/image-fit.js';
import type { Values } from '../../tree/attribute.js';
import type { UINode } from '../../tree/ui-node.js';
import { Playback, type PlaybackEvent } from './playback.js';

/** Times are in whole seconds. */
export const videoAttributes = {
  muted: value<boolean>('none'),
  autoPlay: value<boolean>('none'),
  controls: value<boolean>('none'),
  loop: value<boolean>('none'),
  objectFit: value<ImageFit>('none'),
  enableShortcutKey: value<boolean>('none'),
  onPrepared: reference<(info: { duration: number }) => void>(),
  onStart: reference<() => void>(),
  onPause: reference<() => void>(),
  onStop: reference<() => void>(),
  onFinish: reference<() => void>(),
  onError: reference<(error: BusinessError) => void>(),
  onSeeking: reference<(info: { time: number }) => void>(),
  onSeeked: reference<(info: { time: number }) => void>(),
  onUpdate: reference<(info: { time: number }) => void>(),
  onFullscreenChange: reference<(info: { fullscreen: boolean }) => void>(),
};

/** One Video's playback, with the app's events and the state that its controls show. */
export class VideoSession {
  readonly playback: Playback;
  /** Builds that read it follow it. Times are in whole seconds. */
  readonly status = shallowReactive({ playing: false, time: 0, duration: 0, broken: false });
  /** Whether it has played or been sought since it was loaded. Until then the preview shows. */
  hasStarted = false;
  private address = '';
  private startsOver = false;

  constructor(
    private readonly node: UINode<typeof videoAttributes>,
    private readonly started: () => void,
  ) {
    this.playback = new Playback(node.runtime);
    this.playback.happened.subscribe((event) => this.hear(event));
    this.playback.failed.subscribe((error) => this.fail(error));
  }

  get values(): Values<typeof videoAttributes> {
    return this.node.values;
  }

  /** Loads `address` unless that is loaded already. The empty string unloads. */
  setSource(address: string): void {
    if (address === this.address) return;
    this.address = address;
    this.reload();
  }

  reload(): void {
    Object.assign(this.status, { playing: false, time: 0, duration: 0, broken: false });
    [this.hasStarted, this.startsOver] = [false, false];
    if (this.address) this.playback.load(this.address);
    else this.playback.unload();
  }

  start(): void {
    const { playback } = this;
    if (playback.isPlaying || !this.address) return;
    if (this.status.broken) this.reload();
    if (this.startsOver) playback.rewind();
    this.startsOver = false;
    playback.play();
    if (playback.isLoaded) this.announceStart();
  }

  pause(): void {
    this.playback.pause();
    if (!this.status.playing) return;
    this.status.playing = false;
    this.node.emit('onPause', this.values.onPause);
  }

  toggle(): void {
    if (this.playback.isPlaying) this.pause();
    else this.start();
  }

  /** The frame stays, and the next `start` begins at the beginning. */
  stop(): void {
    this.playback.pause();
    [this.status.playing, this.status.time, this.startsOver] = [false, 0, true];
    this.node.emit('onStop', this.values.onStop);
  }

  seek(seconds: number): void {
    if (!(seconds >= 0)) return;
    this.startsOver = false;
    this.playback.seek(seconds);
    this.showPicture();
  }

  /** The user is dragging the bar. */
  scrub(time: number): void {
    this.node.emit('onSeeking', this.values.onSeeking, { time });
  }

  private showPicture(): void {
    this.hasStarted = true;
    this.started();
  }

  private announceStart(): void {
    this.status.playing = true;
    this.showPicture();
    this.node.emit('onStart', this.values.onStart);
  }

  private hear(event: PlaybackEvent): void {
    const { node, playback, status, values } = this;
    if (event === 'loaded') {
      const wasAsked = playback.isPlaying;
      status.duration = Number.isFinite(playback.duration) ? Math.round(playback.duration) : 0;
      node.emit('onPrepared', values.onPrepared, { duration: status.duration });
      if (wasAsked && playback.isPlaying) this.announceStart();
      else if (values.autoPlay) this.start();
    } else if (event === 'ended') {
      [status.playing, this.startsOver] = [false, true];
      this.setTime(status.duration);
      node.emit('onFinish', values.onFinish);
    } else if (event === 'seeked') {
      this.setTime(Math.floor(playback.time));
      node.emit('onSeeked', values.onSeeked, { time: status.time });
    } else if (event === 'progress') this.setTime(Math.floor(playback.time));
  }

  private setTime(time: number): void {
    if (time === this.status.time) return;
    this.status.time = time;
    this.node.emit('onUpdate', this.values.onUpdate, { time });
  }

  private fail(error: BusinessError): void {
    Object.assign(this.status, { playing: false, broken: true });
    if (this.values.onError) this.node.emit('onError', this.values.onError, error);
    else
      this.node.report(
        'video-failed',
        error.message,
        'Check the address, or handle it with onError.',
        'error',
      );
  }
}
