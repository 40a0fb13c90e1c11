import { unaliasUrl } from '../../../../native-components/base/url-aliases.js';
import { overrideGetter } from '../../pages/page-window.js';
import { cookieJar } from '../../requests/cookies/app-cookies.js';
import type { FeaturePage } from '../feature-page.js';
import { MediaSurface } from './media-surface.js';
import {
  type MediaInfo,
  MediaType,
  type NativeMediaPlayerBridge,
  Preload,
  SourceType,
  SuspendType,
} from './native-media.js';
import { type Command, RemoteMedia } from './remote-media.js';

/** The browser's own player still loads the source, and the page must not hear of that. */
const BROWSER_EVENTS = [
  'progress',
  'suspend',
  'error',
  'stalled',
  'loadedmetadata',
  'loadeddata',
  'canplay',
  'canplaythrough',
  'play',
  'playing',
  'waiting',
  'pause',
  'ended',
  'seeking',
  'seeked',
  'timeupdate',
  'durationchange',
  'ratechange',
  'volumechange',
  'resize',
] as const;
const FULL_SCREEN = {
  position: 'fixed',
  inset: '0',
  margin: '0',
  width: '100vw',
  height: '100vh',
  maxWidth: 'none',
  maxHeight: 'none',
  zIndex: '2147483647',
};
const PRELOADS: Record<string, Preload> = { none: Preload.NONE, auto: Preload.AUTO };

const restyle = (element: Element, style: Keyframe): Animation =>
  element.animate([style, style], { fill: 'forwards' });

function describe(page: FeaturePage, media: HTMLMediaElement, surface: MediaSurface): MediaInfo {
  const sources = media.src ? [{ src: media.src, type: '' }] : [...media.querySelectorAll('source')];
  const mediaSrcList = sources.map(({ src, type }) => ({
    type: src.startsWith('blob:') ? SourceType.MSE : SourceType.URL,
    source: page.toApp(src),
    format: type,
  }));
  const first = mediaSrcList[0]?.source ?? '';
  const cookie = /^https?:/.test(first) && cookieJar(page.web.isIncognito).get(new URL(first), 'http');
  const { poster = '' } = media as Partial<HTMLVideoElement>;
  return {
    embedID: surface.embedId,
    mediaType: media.localName === 'video' ? MediaType.VIDEO : MediaType.AUDIO,
    mediaSrcList,
    surfaceInfo: { id: surface.surfaceId, rect: surface.rect },
    controlsShown: media.controls,
    controlList: media.getAttribute('controlslist')?.split(/\s+/).filter(Boolean) ?? [],
    muted: media.muted,
    posterUrl: poster && page.toApp(poster),
    preload: PRELOADS[media.preload] ?? Preload.METADATA,
    headers: {
      'User-Agent': page.web.userAgent,
      Referer: unaliasUrl(page.url),
      ...(cookie && { Cookie: cookie }),
    },
    attributes: Object.fromEntries([...media.attributes].map(({ name, value }) => [name, value])),
  };
}

/** One media element, from when it is offered to the app until its player is released. */
class Takeover {
  isFullScreen = false;
  private readonly surface: MediaSurface;
  private readonly remote: RemoteMedia;
  private bridge: NativeMediaPlayerBridge | null | undefined;
  private hiding: Animation | undefined;
  private enlarging: Animation | undefined;
  private frame = 0;

  constructor(
    private readonly page: FeaturePage,
    private readonly media: HTMLMediaElement,
    private readonly released: () => void,
  ) {
    const mainDocument = page.web.navigator.shown?.page?.window.document ?? page.document;
    this.surface = new MediaSurface(media, page.web, mainDocument);
    this.remote = new RemoteMedia(media, page.window, this.command, (isFull) => this.setFullScreen(isFull));
  }

  readonly command: Command = (name, ...args) => {
    const { bridge } = this;
    const method = bridge?.[name];
    if (method)
      this.page.web.diagnostics.guard(
        `NativeMediaPlayerBridge.${name}`,
        () => Reflect.apply(method, bridge, args) as unknown,
      );
  };

  /** Gives whether the app took it. */
  offer(): boolean {
    const { page, media, surface, remote } = this;
    const info = describe(page, media, surface);
    this.bridge = page.web.diagnostics.guard('onCreateNativeMediaPlayer', () =>
      page.web.preferences.createMediaPlayer?.(remote.handler, info),
    );
    if (!this.bridge) return (surface.dispose(), false);
    const shouldPlay = media.autoplay || !media.paused;
    media.pause();
    remote.attach();
    this.hiding = restyle(media, { clipPath: 'inset(50%)' });
    this.follow(JSON.stringify(info.surfaceInfo.rect), media.isConnected);
    // A refusal reaches the page as an `error` or `pause` event.
    if (shouldPlay) media.play().catch(() => {});
    return true;
  }

  setCached(isCached: boolean): void {
    this.surface.isCached = isCached;
    if (isCached) this.command('suspendPlayer', SuspendType.ENTER_BACK_FORWARD_CACHE);
    else this.command('resumePlayer');
  }

  release(): void {
    cancelAnimationFrame(this.frame);
    this.setFullScreen(false);
    this.remote.detach();
    this.command('release');
    this.bridge = undefined;
    this.hiding?.cancel();
    this.surface.dispose();
    this.released();
  }

  private follow(toldRect: string, wasConnected: boolean): void {
    const { surface, media } = this;
    if (wasConnected && !media.isConnected) return this.release();
    surface.level =
      this.isFullScreen || this.page.settings.enableNativeMediaPlayer?.shouldOverlay ? 'overlay' : 'page';
    surface.follow();
    const { rect } = surface;
    const isConnected = media.isConnected;
    this.frame = requestAnimationFrame(() => this.follow(JSON.stringify(rect), isConnected));
    if (JSON.stringify(rect) !== toldRect)
      this.command('updateRect', rect.x, rect.y, rect.width, rect.height);
  }

  /** As on a device, the player fills the Web. Making the Web fill the screen is up to the app. */
  private setFullScreen(isFull: boolean): void {
    if (isFull === this.isFullScreen) return;
    this.isFullScreen = isFull;
    this.enlarging?.cancel();
    this.enlarging = isFull ? restyle(this.media, FULL_SCREEN) : undefined;
    const target = this.media.isConnected ? this.media : this.page.document;
    target.dispatchEvent(new this.page.window.Event('fullscreenchange', { bubbles: true }));
  }
}

/** Offers each `<video>` and `<audio>` to `onCreateNativeMediaPlayer` as it begins to load a source. */
export function equip(page: FeaturePage): void {
  const { window, document, web } = page;
  const taken = new Map<EventTarget | null, Takeover>();
  const inFullScreen = (): [EventTarget | null, Takeover] | undefined =>
    [...taken].find(([, { isFullScreen }]) => isFullScreen);

  page.on('loadstart', ({ target, isTrusted }) => {
    if (!isTrusted || !(target instanceof window.HTMLMediaElement)) return;
    taken.get(target)?.release();
    if (
      !page.settings.enableNativeMediaPlayer?.enable ||
      !web.preferences.createMediaPlayer ||
      target.srcObject
    )
      return;
    const takeover = new Takeover(page, target, () => taken.delete(target));
    if (takeover.offer()) taken.set(target, takeover);
  });
  page.on('emptied', ({ target }) => taken.get(target)?.release());
  for (const type of BROWSER_EVENTS) {
    page.on(type, (event) => {
      const { target, isTrusted } = event;
      if (!isTrusted || !taken.has(target instanceof window.HTMLSourceElement ? target.parentNode : target))
        return;
      event.stopImmediatePropagation();
      if (type === 'play') window.HTMLMediaElement.prototype.pause.call(target);
    });
  }
  for (const type of ['pagehide', 'pageshow'] as const)
    page.on(
      type,
      ({ persisted }) => persisted && taken.forEach((takeover) => takeover.setCached(type === 'pagehide')),
    );
  page.onClose(() => taken.forEach((takeover) => takeover.release()));

  const exitFullscreen = document.exitFullscreen.bind(document);
  overrideGetter(document, 'fullscreenElement', () => inFullScreen()?.[0]);
  document.exitFullscreen = () => {
    const takeover = inFullScreen()?.[1];
    return takeover ? window.Promise.resolve(takeover.command('exitFullscreen')) : exitFullscreen();
  };
}
