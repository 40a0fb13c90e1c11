import {
  BuilderNode,
  Canvas,
  CanvasRenderingContext2D,
  Color,
  component,
  CustomComponent,
  media,
  NodeRenderType,
  RenderingContextSettings,
  Row,
  Stack,
  Text,
  Video,
  wrapBuilder,
  XComponent,
  XComponentController,
  XComponentType,
} from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { BLUE, card } from './parts/card.js';

const CLIP = '/pages/shop-dusk.webm';
const RAINFALL = { Jan: 78, Feb: 59, Mar: 64, Apr: 41, May: 47, Jun: 28, Jul: 35 };

function drawChart(context: CanvasRenderingContext2D): void {
  const months = Object.entries(RAINFALL);
  const [floor, step] = [context.height - 18, context.width / months.length];
  const fill = context.createLinearGradient(0, 0, 0, floor);
  fill.addColorStop(0, BLUE);
  fill.addColorStop(1, '#400a59f7');
  context.font = '11vp sans-serif';
  context.textAlign = 'center';
  for (const [index, [month, millimetres]] of months.entries()) {
    const [x, top] = [(index + 0.5) * step, floor - millimetres * 1.2];
    context.fillStyle = fill;
    context.beginPath();
    context.roundRect(x - 12, top, 24, floor - top, [6, 6, 0, 0]);
    context.fill();
    context.fillStyle = '#7d8794';
    context.fillText(month, x, context.height - 3);
    context.fillText(String(millimetres), x, top - 5);
  }
}

async function playInto(surfaceId: string): Promise<media.AVPlayer> {
  const player = await media.createAVPlayer();
  player.url = CLIP;
  player.surfaceId = surfaceId;
  await player.prepare();
  player.loop = true;
  player.videoScaleType = media.VideoScaleType.VIDEO_SCALE_TYPE_FIT_CROP;
  return player;
}

function greeting(): void {
  Stack(() => Text('BuilderNode').fontColor(Color.White))
    .size({ width: '100%', height: '100%' })
    .backgroundColor('#0f8a7d');
}

const Surfaces = component(
  class Surfaces extends CustomComponent {
    private readonly forPlayer = new XComponentController();
    private readonly forNode = new XComponentController();
    private player: media.AVPlayer | undefined;

    build(): void {
      Row({ space: 10 }, () => {
        XComponent({ type: XComponentType.SURFACE, controller: this.forPlayer })
          .layoutWeight(1)
          .borderRadius(12)
          .accessibilityText('Play or pause')
          .onLoad(async () => (this.player = await playInto(this.forPlayer.getXComponentSurfaceId())))
          .onClick(() => (this.player?.state === 'playing' ? this.player.pause() : this.player?.play()))
          .onDestroy(() => this.player?.release());
        XComponent({ type: XComponentType.TEXTURE, controller: this.forNode })
          .layoutWeight(1)
          .borderRadius(12)
          .onLoad(() => {
            const surfaceId = this.forNode.getXComponentSurfaceId();
            new BuilderNode<[]>(this.getUIContext(), {
              type: NodeRenderType.RENDER_TYPE_TEXTURE,
              surfaceId,
            }).build(wrapBuilder(greeting));
          });
      }).height(88);
    }
  },
);

export default [
  {
    title: 'Video',
    height: 318,
    create: () => () =>
      card(() => {
        Video({ src: CLIP, posterOptions: { showFirstFrame: true } })
          .height(166)
          .loop(true)
          .borderRadius(12);
        Video({ src: 'data:video/webm,broken' })
          .height(110)
          .borderRadius(12)
          .controls(false)
          .onError(({ message }) => console.info(message));
      }),
  },
  { title: 'XComponent', height: 120, create: () => () => card(() => Surfaces()) },
  {
    title: 'Canvas',
    height: 168,
    create() {
      const context = new CanvasRenderingContext2D(new RenderingContextSettings(true));
      return () =>
        card(() =>
          Canvas(context)
            .accessibilityText('Rainfall by month')
            .onReady(() => drawChart(context)),
        );
    },
  },
] satisfies GalleryScene[];
