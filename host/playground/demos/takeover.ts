import {
  BuilderNode,
  type MediaInfo,
  type NativeMediaPlayerBridge,
  type NativeMediaPlayerHandler,
  NodeRenderType,
  PlaybackStatus,
  ReadyState,
  Stack,
  state,
  Text,
  type UIContext,
  Video,
  VideoController,
  Web,
  WebviewController,
  wrapBuilder,
  component,
  CustomComponent,
  Alignment,
} from '../../index.js';
import type { Demo } from '../demo.js';

/** Plays a page's `<video>` with the Video component. A tap on it plays or pauses. */
class Player implements NativeMediaPlayerBridge {
  readonly node: BuilderNode<[]>;
  private readonly video = new VideoController();
  private readonly look;
  private isPlaying = false;

  constructor(
    context: UIContext,
    private readonly handler: NativeMediaPlayerHandler,
    private readonly info: MediaInfo,
  ) {
    const { id, rect } = info.surfaceInfo;
    this.look = state({ width: rect.width, height: rect.height, muted: info.muted, rate: 1, isFull: false });
    this.node = new BuilderNode(context, { type: NodeRenderType.RENDER_TYPE_TEXTURE, surfaceId: id });
    this.node.build(wrapBuilder(() => this.build()));
  }

  updateRect(_x: number, _y: number, width: number, height: number): void {
    Object.assign(this.look.value, { width, height });
  }

  play(): void {
    this.video.start();
  }

  pause(): void {
    this.video.pause();
  }

  seek(seconds: number): void {
    this.video.setCurrentTime(seconds);
  }

  /** The Video component has no volume, only `muted`. */
  setVolume(volume: number): void {
    this.setMuted(volume === 0);
  }

  setMuted(muted: boolean): void {
    this.look.value.muted = muted;
  }

  setPlaybackRate(rate: number): void {
    this.look.value.rate = rate;
  }

  release(): void {
    this.node.dispose();
  }

  enterFullscreen(): void {
    this.handler.handleFullscreenChanged((this.look.value.isFull = true));
  }

  exitFullscreen(): void {
    this.handler.handleFullscreenChanged((this.look.value.isFull = false));
  }

  private build(): void {
    const { handler, info } = this;
    const { width, height, muted, rate, isFull } = this.look.value;
    const tell = (isPlaying: boolean): void => {
      this.isPlaying = isPlaying;
      handler.handleStatusChanged(isPlaying ? PlaybackStatus.PLAYING : PlaybackStatus.PAUSED);
    };
    Stack({ alignContent: Alignment.TopStart }, () => {
      Video({
        src: info.mediaSrcList[0]?.source,
        controller: this.video,
        currentProgressRate: rate,
        posterOptions: { showFirstFrame: true },
      })
        .controls(false)
        .muted(muted)
        .onPrepared(({ duration }) => {
          handler.handleDurationChanged(duration);
          handler.handleReadyStateChanged(ReadyState.HAVE_ENOUGH_DATA);
        })
        .onStart(() => tell(true))
        .onPause(() => tell(false))
        .onUpdate(({ time }) => handler.handleTimeUpdate(time))
        .onSeeked(() => handler.handleSeekFinished())
        .onFinish(() => handler.handleEnded());
      Text(isFull ? 'Tap to leave full screen' : "The app's player")
        .fontSize(12)
        .fontColor('#ffffff')
        .backgroundColor('#0a59f7')
        .borderRadius(10)
        .padding({ left: 10, right: 10, top: 3, bottom: 3 })
        .margin(10);
    })
      .size({ width: `${width}px`, height: `${height}px` })
      .onClick(() => (isFull ? this.exitFullscreen() : this.isPlaying ? this.pause() : this.play()));
  }
}

const Page = component(
  class Page extends CustomComponent<{ src: string }> {
    private readonly controller = new WebviewController();
    private readonly players = new Map<string, Player>();

    build(): void {
      const { controller, players } = this;
      Web({ src: this.props.src, controller })
        .enableNativeMediaPlayer({ enable: true, shouldOverlay: false })
        .onControllerAttached(() =>
          controller.onCreateNativeMediaPlayer((handler, info) => {
            players.set(info.embedID, new Player(this.getUIContext(), handler, info));
            return players.get(info.embedID)!;
          }),
        )
        .onNativeEmbedGestureEvent(({ embedId, touchEvent, result }) =>
          result.setGestureEventResult(players.get(embedId)?.node.postTouchEvent(touchEvent) ?? false),
        );
    }
  },
);

export default {
  title: 'Media takeover',
  summary: "The page has a plain <video>, and the app plays it. Use the page's buttons, or tap the picture.",
  create: (src) => () => void Page({ src }),
} satisfies Demo;
