import { Color } from '../../base/color.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { clamp, type Size } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { defineComponent } from '../../building/define-component.js';
import { Popups } from '../../building/popups.js';
import { Fragment } from '../../building/scope.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { KeyCode } from '../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../focus/key-event.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import { ImageFit } from '../../paint/pictures/image-fit.js';
import { PixelMap, toCanvas } from '../../paint/pictures/pixel-map.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { type Previous, UINode } from '../../tree/ui-node.js';
import { absoluteUrl } from './playback.js';
import { type VideoController, videos } from './video-controller.js';
import { videoOverlay } from './video-controls.js';
import { VideoFullscreen } from './video-fullscreen.js';
import { videoAttributes, VideoSession } from './video-session.js';

export enum PlaybackSpeed {
  Speed_Forward_0_75_X = '0.75',
  Speed_Forward_1_00_X = '1.00',
  Speed_Forward_1_25_X = '1.25',
  Speed_Forward_1_75_X = '1.75',
  Speed_Forward_2_00_X = '2.00',
  SPEED_FORWARD_0_50_X = '0.50',
  SPEED_FORWARD_1_50_X = '1.50',
  SPEED_FORWARD_3_00_X = '3.00',
  SPEED_FORWARD_0_25_X = '0.25',
  SPEED_FORWARD_0_125_X = '0.125',
}

export interface VideoOptions {
  src?: ResourceStr;
  /** One of the values of `PlaybackSpeed`. */
  currentProgressRate?: number | string;
  /** Shows until the video starts. */
  previewUri?: ResourceStr | PixelMap;
  posterOptions?: { showFirstFrame?: boolean };
  controller?: VideoController;
}

/** For the shortcut keys: in seconds, and as a share of full volume. */
const [SKIP, VOLUME_STEP] = [1, 0.05];

function cssFit(fit: ImageFit = ImageFit.Cover): { objectFit: string; objectPosition: string } {
  const placing = fit - ImageFit.TOP_START;
  if (placing >= 0)
    return { objectFit: 'none', objectPosition: `${(placing % 3) * 50}% ${Math.floor(placing / 3) * 50}%` };
  const names = {
    [ImageFit.Fill]: 'fill',
    [ImageFit.Contain]: 'contain',
    [ImageFit.Auto]: 'contain',
    [ImageFit.None]: 'none',
    [ImageFit.ScaleDown]: 'scale-down',
  };
  return { objectFit: names[fit as keyof typeof names] ?? 'cover', objectPosition: '' };
}

class VideoNode extends UINode<typeof videoAttributes, [options?: VideoOptions]> {
  override readonly paintsWhileHidden = true;
  override readonly semantics: Semantics = { role: 'group', name: 'Video' };
  readonly session: VideoSession = new VideoSession(this, () => this.stylePicture());
  private readonly overlay = new Fragment(this.runtime, {
    name: 'Video',
    parent: this.instance,
    build: () => videoOverlay(this.session, false, () => this.setFullscreen(true)),
    built: (nodes) => this.setChildren(nodes),
  });
  private preview: { source: ResourceStr | PixelMap; url: string } | undefined;
  private closeFullscreen: (() => void) | undefined;

  override get clips(): boolean {
    return this.values.clip ?? true;
  }

  override get focus(): BuiltInFocus {
    return this.values.enableShortcutKey
      ? { focusable: true, onTouch: true, key: (event) => this.shortcut(event) }
      : {};
  }

  override paint(brush: Brush): void {
    brush.element(this.session.playback.element, { area: this.contentArea, interactive: false });
  }

  setFullscreen(fullscreen: boolean): void {
    const { session, closeFullscreen } = this;
    if (fullscreen === (closeFullscreen !== undefined)) return;
    const exit = (): void => this.setFullscreen(false);
    const build = (): unknown => VideoFullscreen(session, exit, () => videoOverlay(session, true, exit));
    this.closeFullscreen = fullscreen ? this.runtime.service(Popups).open(build, 'Video') : undefined;
    closeFullscreen?.();
    this.emit('onFullscreenChange', this.values.onFullscreenChange, { fullscreen });
  }

  protected override defaults(): CommonValues {
    return { backgroundColor: Color.Black };
  }

  protected override created(): void {
    this.configure();
    this.overlay.rebuild();
  }

  protected override updated(previous: Previous<this>): void {
    this.configure();
    if (previous.values.controls !== this.values.controls) this.overlay.rebuild();
  }

  protected override detached(): void {
    this.setFullscreen(false);
  }

  protected override disposed(): void {
    videos.bind(this, undefined);
    this.overlay.dispose();
    this.session.setSource('');
  }

  protected override measure(room: Constraints): Size {
    super.measure(room);
    return biggest(room);
  }

  private configure(): void {
    const { src, controller, currentProgressRate = 1 } = this.args[0] ?? {};
    const { playback } = this.session;
    const isRate = Object.values(PlaybackSpeed).map(Number).includes(Number(currentProgressRate));
    if (!isRate)
      this.report(
        'bad-value',
        `${currentProgressRate} is not a playback speed.`,
        'Give a value of PlaybackSpeed.',
      );
    videos.bind(this, controller);
    playback.rate = isRate ? Number(currentProgressRate) : 1;
    playback.muted = this.values.muted ?? false;
    playback.element.loop = this.values.loop ?? false;
    this.session.setSource(toText(src));
    this.stylePicture();
  }

  /** Before it starts, a device shows the preview, the first frame if asked, or nothing. */
  private stylePicture(): void {
    const { previewUri, posterOptions } = this.args[0] ?? {};
    const { element } = this.session.playback;
    const poster = previewUri && !posterOptions?.showFirstFrame ? this.previewUrl(previewUri) : '';
    if (poster !== element.poster) element.poster = poster;
    const shows = this.session.hasStarted || poster || posterOptions?.showFirstFrame;
    Object.assign(element.style, { ...cssFit(this.values.objectFit), opacity: shows ? '' : '0' });
  }

  private previewUrl(source: ResourceStr | PixelMap): string {
    if (source !== this.preview?.source) {
      const url =
        source instanceof PixelMap ? toCanvas(source).toDataURL() : absoluteUrl(this.runtime, toText(source));
      this.preview = { source, url };
    }
    return this.preview.url;
  }

  private shortcut({ keyCode, type }: KeyEvent): boolean {
    const { session } = this;
    const { playback } = session;
    const turnUp = (by: number): number =>
      (playback.element.volume = clamp(playback.element.volume + by, 0, 1));
    const actions: Partial<Record<KeyCode, () => unknown>> = {
      [KeyCode.KEYCODE_SPACE]: () => session.toggle(),
      [KeyCode.KEYCODE_DPAD_LEFT]: () => session.seek(Math.max(0, playback.time - SKIP)),
      [KeyCode.KEYCODE_DPAD_RIGHT]: () => session.seek(playback.time + SKIP),
      [KeyCode.KEYCODE_DPAD_UP]: () => turnUp(VOLUME_STEP),
      [KeyCode.KEYCODE_DPAD_DOWN]: () => turnUp(-VOLUME_STEP),
    };
    if (type === KeyType.Down) actions[keyCode]?.();
    return keyCode in actions;
  }
}

/** Plays a video, with a control bar unless `controls(false)`. It may come from any origin. */
export const Video = /* @__PURE__ */ defineComponent('Video', VideoNode, videoAttributes, [
  ['src', 'currentProgressRate', 'previewUri', 'posterOptions', 'controller'],
]);
