import * as sl from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { BLUE, card, LANDSCAPE, STAR } from './parts/card.js';

const RING = { width: 88, height: 88 };

export default [
  {
    title: 'DataPanel, Gauge',
    height: 160,
    create: () => () =>
      card(() => {
        sl.Row({ space: 10 }, () => {
          sl.DataPanel({ values: [40, 20, 12] })
            .strokeWidth(14)
            .size(RING);
          sl.Gauge({ value: 70, min: 0, max: 100 }, () => sl.Text('70').fontSize(22))
            .startAngle(210)
            .endAngle(150)
            .strokeWidth(8)
            .size(RING);
          sl.Gauge({ value: 40 })
            .startAngle(240)
            .endAngle(120)
            .colors(BLUE)
            .strokeWidth(8)
            .indicator(null)
            .trackShadow(null)
            .size(RING);
        }).margin({ bottom: 10 });
        sl.DataPanel({ values: [20, 15, 10, 10, 10, 5], type: sl.DataPanelType.Line })
          .closeEffect(true)
          .height(12);
      }),
  },
  {
    title: 'QRCode, ImageAnimator',
    height: 160,
    create() {
      const status = sl.state(sl.AnimationStatus.Initial);
      const toggle = (): unknown =>
        (status.value =
          status.value === sl.AnimationStatus.Running
            ? sl.AnimationStatus.Paused
            : sl.AnimationStatus.Running);
      return () =>
        card(() => {
          sl.Row({ space: 16 }, () => {
            sl.QRCode('same-layer').width(120).padding(8);
            sl.Column({ space: 8 }, () => {
              sl.ImageAnimator()
                .images([{ src: LANDSCAPE }, { src: STAR }])
                .iterations(-1)
                .state(status.value)
                .size({ width: 128, height: 72 });
              sl.Button(status.value === sl.AnimationStatus.Running ? 'Pause' : 'Play').onClick(toggle);
            });
          });
        });
    },
  },
  {
    title: 'TextClock, TextTimer',
    height: 150,
    create() {
      const controller = new sl.TextTimerController();
      return () =>
        card(() => {
          sl.TextClock().format('EEEE, MMM d, aa hh:mm');
          sl.TextTimer({ isCountDown: true, count: 30_000, controller }).format('mm:ss.SS').fontSize(28);
          sl.Row({ space: 8 }, () => {
            sl.Button('Start').onClick(() => controller.start());
            sl.Button('Pause').onClick(() => controller.pause());
            sl.Button('Reset').onClick(() => controller.reset());
          });
        });
    },
  },
] satisfies GalleryScene[];
