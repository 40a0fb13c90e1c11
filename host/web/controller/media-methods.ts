import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import type { CreateNativeMediaPlayerCallback } from '../features/takeover/native-media.js';
import { mediaIn } from '../pages/page-media.js';
import { loadFeatures } from '../features/page-features.js';
import { webOf } from './attachment.js';
import { StateMethods } from './state-methods.js';
import { checkType } from './web-errors.js';

export enum MediaPlaybackState {
  NONE = 0,
  PLAYING = 1,
  PAUSED = 2,
  STOPPED = 3,
}

const haltedBy = new WeakMap<HTMLMediaElement, 'pause' | 'stop'>();
const mutedByApp = new WeakSet<HTMLMediaElement>();

const mediaOf = (controller: object): HTMLMediaElement[] =>
  mediaIn(webOf(controller).navigator.shown?.page?.window);
const isStarted = (media: HTMLMediaElement): boolean =>
  !media.paused || media.played.length > 0 || haltedBy.has(media);

function mute(media: HTMLMediaElement): void {
  if (!media.muted) mutedByApp.add(media);
  media.muted = true;
}

function capture(controller: object, kind: 'video' | 'audio', action: 'resume' | 'pause' | 'end'): void {
  const web = webOf(controller);
  void web.diagnostics.guard('Controlling a capture', async () =>
    (await loadFeatures()).capture.controlCapture(web, kind, action),
  );
}

/** The page's `<audio>` and `<video>`, its camera and its microphone. Web Audio is out of reach. */
export class MediaMethods extends StateMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  getMediaPlaybackState(): MediaPlaybackState {
    const started = mediaOf(this).filter(isStarted);
    if (started.length === 0) return MediaPlaybackState.NONE;
    if (started.some(({ paused }) => !paused)) return MediaPlaybackState.PLAYING;
    return started.every((media) => media.ended || haltedBy.get(media) === 'stop')
      ? MediaPlaybackState.STOPPED
      : MediaPlaybackState.PAUSED;
  }

  pauseAllMedia(): void {
    for (const media of mediaOf(this).filter(({ paused }) => !paused)) {
      haltedBy.set(media, 'pause');
      media.pause();
    }
  }

  /** Plays what is paused part of the way, but not what `stopAllMedia` has stopped. */
  resumeAllMedia(): void {
    const { diagnostics } = webOf(this);
    for (const media of mediaOf(this).filter(isStarted))
      if (media.paused && !media.ended && haltedBy.get(media) !== 'stop')
        void diagnostics.guard('resumeAllMedia', () =>
          media.play().catch((error: Error) => {
            if (error.name !== 'AbortError') throw error;
          }),
        );
  }

  stopAllMedia(): void {
    for (const media of mediaOf(this).filter(isStarted)) {
      haltedBy.set(media, 'stop');
      media.pause();
      media.currentTime = 0;
      media.addEventListener('playing', () => media.paused || haltedBy.delete(media), { once: true });
    }
  }

  /** Ends full screen and picture-in-picture. */
  closeAllMediaPresentations(): void {
    const document = webOf(this).navigator.shown?.page?.window.document;
    if (document?.fullscreenElement) void document.exitFullscreen();
    if (document?.pictureInPictureElement) void document.exitPictureInPicture();
  }

  /** Holds for later pages too. Unlike on a device, the page sees `muted` change. */
  setAudioMuted(isMuted: boolean): void {
    const { preferences } = webOf(this);
    checkType('mute', isMuted, 'boolean');
    preferences.onPlay = isMuted ? mute : undefined;
    for (const media of mediaOf(this)) {
      if (isMuted) mute(media);
      else if (mutedByApp.delete(media)) media.muted = false;
    }
  }

  /** Needs `enableNativeMediaPlayer`. The callback hears of each media element that begins to load from now on. */
  onCreateNativeMediaPlayer(callback: CreateNativeMediaPlayerCallback): void {
    const { preferences } = webOf(this);
    checkType('callback', callback, 'function');
    preferences.createMediaPlayer = callback;
  }

  startCamera(): void {
    capture(this, 'video', 'resume');
  }

  stopCamera(): void {
    capture(this, 'video', 'pause');
  }

  closeCamera(): void {
    capture(this, 'video', 'end');
  }

  resumeMicrophone(): void {
    capture(this, 'audio', 'resume');
  }

  pauseMicrophone(): void {
    capture(this, 'audio', 'pause');
  }

  stopMicrophone(): void {
    capture(this, 'audio', 'end');
  }
}
