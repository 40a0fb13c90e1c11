import {
  Alignment,
  animateTo,
  component,
  CustomComponent,
  FontWeight,
  Stack,
  state,
  Text,
} from '../../../index.js';
import {
  GestureGroup,
  GestureMode,
  PanGesture,
  PinchGesture,
  RotationGesture,
  TapGesture,
} from '../../../index.js';

const AT_REST = { x: 0, y: 0, scale: 1, angle: 0 };
const [LEAST_SCALE, MOST_SCALE] = [0.5, 4];

function disc(x: number, y: number, side: number, color: string): void {
  Stack().position({ x, y }).size({ width: side, height: side }).borderRadius(side).backgroundColor(color);
}

function sunset(): void {
  disc(118, 42, 50, '#fff3c4');
  disc(-70, 78, 220, '#8a3f8f');
  disc(70, 92, 240, '#4b2a7b');
}

/** Three gestures at once. They are bound to the table, whose axes stay put while the card turns. */
export const Postcard = component(
  class Postcard extends CustomComponent {
    pose = state(AT_REST);
    /** The pose as each gesture found it. */
    start = { ...AT_REST };

    change(part: Partial<typeof AT_REST>): void {
      this.pose.value = { ...this.pose.value, ...part };
    }

    gestures(): ReturnType<typeof GestureGroup> {
      const { start, pose } = this;
      const pan = PanGesture()
        .onActionStart(() => Object.assign(start, { x: pose.value.x, y: pose.value.y }))
        .onActionUpdate(({ offsetX, offsetY }) =>
          this.change({ x: start.x + offsetX, y: start.y + offsetY }),
        );
      const pinch = PinchGesture()
        .onActionStart(() => (start.scale = pose.value.scale))
        .onActionUpdate(({ scale }) =>
          this.change({ scale: Math.min(MOST_SCALE, Math.max(LEAST_SCALE, start.scale * scale)) }),
        );
      const turn = RotationGesture()
        .onActionStart(() => (start.angle = pose.value.angle))
        .onActionUpdate(({ angle }) => this.change({ angle: start.angle + angle }));
      const reset = TapGesture({ count: 2 }).onAction(() =>
        animateTo({ duration: 300 }, () => this.change(AT_REST)),
      );
      return GestureGroup(GestureMode.Exclusive, GestureGroup(GestureMode.Parallel, pan, pinch, turn), reset);
    }

    build(): void {
      const { x, y, scale, angle } = this.pose.value;
      Stack(() => {
        Stack(sunset)
          .size({ width: 200, height: 136 })
          .linearGradient({
            angle: 180,
            colors: [
              ['#ff7a59', 0],
              ['#ffc46b', 0.75],
            ],
          })
          .borderRadius(12)
          .clip(true)
          .translate({ x, y })
          .rotate({ angle })
          .scale({ x: scale, y: scale });
        Stack({ alignContent: Alignment.BottomStart }, () => {
          Text(`${Math.round(scale * 100)}%  ·  ${Math.round(angle)}°`)
            .fontSize(12)
            .fontWeight(FontWeight.Medium)
            .fontColor('#ffffff')
            .margin(12);
        }).size({ width: '100%', height: '100%' });
      })
        .size({ width: '100%', height: '100%' })
        .backgroundColor('#1b2140')
        .gesture(this.gestures());
    }
  },
);
