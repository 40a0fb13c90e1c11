// The long form, as ArkWeb's guide has it: a NodeController, a BuilderNode and a NodeContainer for each tag.
import {
  BuilderNode,
  Button,
  Column,
  component,
  CustomComponent,
  FontWeight,
  ForEach,
  type FrameNode,
  HorizontalAlign,
  type NativeEmbedDataInfo,
  NativeEmbedStatus,
  NodeContainer,
  NodeController,
  NodeRenderType,
  px2vp,
  Row,
  Stack,
  state,
  Text,
  type UIContext,
  Web,
  WebviewController,
  wrapBuilder,
} from '../../index.js';
import type { Demo } from '../demo.js';

interface CardProps {
  id: string;
  width: number;
  height: number;
}

const COLORS = [
  ['#0a59f7', '#3d8bff'],
  ['#6d2fd0', '#a066f5'],
  ['#087f5b', '#20b184'],
] as const;

const Card = component(
  class Card extends CustomComponent<CardProps> {
    taps = state(0);

    build(): void {
      const { id, width, height } = this.props;
      const [from, to] = COLORS[(Number(id.at(-1)) || 0) % COLORS.length]!;
      Row(() => {
        Column({ space: 2 }, () => {
          Text(id).fontSize(18).fontWeight(FontWeight.Bold).fontColor('#ffffff');
          Text(`${width} × ${height} vp`).fontSize(13).fontColor('#ffffff');
        })
          .alignItems(HorizontalAlign.Start)
          .layoutWeight(1);
        Button(`Taps: ${this.taps.value}`)
          .fontSize(14)
          .fontColor(from)
          .backgroundColor('#ffffff')
          .onClick(() => this.taps.value++);
      })
        .size({ width, height })
        .padding(16)
        .linearGradient({
          angle: 110,
          colors: [
            [from, 0],
            [to, 1],
          ],
        });
    }
  },
);

const propsOf = ({ info }: NativeEmbedDataInfo): CardProps => ({
  id: info.id,
  width: px2vp(info.width),
  height: px2vp(info.height),
});

class CardController extends NodeController {
  node: BuilderNode<[CardProps]> | undefined;

  constructor(private readonly created: NativeEmbedDataInfo) {
    super();
  }

  makeNode(uiContext: UIContext): FrameNode | null {
    const { surfaceId } = this.created;
    this.node = new BuilderNode(uiContext, { surfaceId, type: NodeRenderType.RENDER_TYPE_TEXTURE });
    this.node.build(wrapBuilder(Card), propsOf(this.created));
    return this.node.getFrameNode();
  }
}

export default {
  title: 'Lifecycle',
  summary: 'Add, move, resize, scroll and remove tags, and watch the callbacks.',
  create(src) {
    const controller = new WebviewController();
    const cards = state(new Map<string, { card: CardController; latest: NativeEmbedDataInfo }>());

    function onLifecycle(event: NativeEmbedDataInfo): void {
      const card = cards.value.get(event.embedId)?.card ?? new CardController(event);
      if (event.status === NativeEmbedStatus.DESTROY) {
        card.node?.dispose();
        cards.value.delete(event.embedId);
      } else {
        card.node?.update(propsOf(event));
        cards.value.set(event.embedId, { card, latest: event });
      }
    }

    return () => {
      Stack(() => {
        ForEach(
          [...cards.value.values()],
          ({ card, latest: { info } }) =>
            NodeContainer(card)
              .position({ x: `${info.position.x}px`, y: `${info.position.y}px` })
              .size({ width: `${info.width}px`, height: `${info.height}px` }),
          ({ latest }) => latest.embedId,
        );
        Web({ src, controller })
          .enableNativeEmbedMode(true)
          .onNativeEmbedLifecycleChange(onLifecycle)
          .onNativeEmbedGestureEvent(({ embedId, touchEvent, result }) => {
            result.setGestureEventResult(
              cards.value.get(embedId)?.card.node?.postTouchEvent(touchEvent) ?? false,
            );
          });
      });
    };
  },
} satisfies Demo;
