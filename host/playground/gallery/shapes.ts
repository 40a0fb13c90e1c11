import { Bell, CircleCheck, Heart, House, Settings, Wifi } from 'lucide-static';
import * as sl from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { BLUE, card } from './parts/card.js';

const SIZE = { width: 60, height: 60 };
const ZIGZAG = [
  [0, 60],
  [20, 0],
  [40, 60],
  [60, 0],
];

export default [
  {
    title: 'Shapes',
    height: 170,
    create: () => () =>
      card(() => {
        sl.Row({ space: 12 }, () => {
          sl.Circle(SIZE).fill(BLUE);
          sl.Ellipse({ width: 60, height: 36 })
            .fillOpacity(0)
            .stroke('#e84026')
            .strokeWidth(3)
            .strokeDashArray([6, 3]);
          sl.Rect(SIZE)
            .radius([
              [24, 24],
              [4, 4],
              [24, 24],
              [4, 4],
            ])
            .fill('#64bb5c');
          sl.Polygon(SIZE)
            .points([
              [30, 0],
              [60, 60],
              [0, 60],
            ])
            .fill('#f7ce00');
        });
        sl.Row({ space: 12 }, () => {
          sl.Line(SIZE).endPoint([60, 60]).stroke(BLUE).strokeWidth(6).strokeLineCap(sl.LineCapStyle.Round);
          sl.Polyline(SIZE)
            .points(ZIGZAG)
            .fillOpacity(0)
            .stroke('#ac49f5')
            .strokeWidth(4)
            .strokeLineJoin(sl.LineJoinStyle.Round);
          sl.Path(SIZE).commands('M0 60 Q30 -50 60 60 Z').fill('#46b1e3');
          sl.Shape(() => {
            sl.Circle({ width: 10, height: 10 });
            sl.Rect({ width: 4, height: 4 }).offset({ x: 3, y: 3 }).fill(sl.Color.White);
          })
            .size(SIZE)
            .viewPort({ width: 10, height: 10 })
            .fill('#e64566');
        });
      }),
  },
  {
    title: 'SymbolGlyph, SymbolSpan',
    height: 110,
    create() {
      const rings = sl.state(-1);
      return () =>
        card(() => {
          sl.Row({ space: 12 }, () => {
            sl.SymbolGlyph(House).fontSize(32);
            sl.SymbolGlyph(Settings).fontSize(32).fontWeight(sl.FontWeight.Lighter);
            sl.SymbolGlyph(CircleCheck)
              .fontSize(32)
              .renderingStrategy(sl.SymbolRenderingStrategy.MULTIPLE_COLOR)
              .fontColor([BLUE, '#64bb5c']);
            sl.SymbolGlyph(Wifi).fontSize(32).renderingStrategy(sl.SymbolRenderingStrategy.MULTIPLE_OPACITY);
            sl.SymbolGlyph(Bell)
              .fontSize(32)
              .symbolEffect(new sl.BounceSymbolEffect(), rings.value)
              .onClick(() => rings.value++);
          });
          sl.Text(() => {
            sl.Span('Made with ');
            sl.SymbolSpan(Heart).fontColor(['#e84026']);
            sl.Span(' in a tag');
          });
        });
    },
  },
] satisfies GalleryScene[];
