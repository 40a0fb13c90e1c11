import {
  EllipsisMode,
  FontStyle,
  FontWeight,
  ImageSpan,
  ImageSpanAlignment,
  Marquee,
  promptAction,
  Span,
  Text,
  TextAlign,
  TextDecorationStyle,
  TextDecorationType,
  TextOverflow,
} from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { BLUE, card, STAR } from './parts/card.js';

const ELLIPSIS = { overflow: TextOverflow.Ellipsis };
const PROSE =
  'A tag keeps its place in the page while native components draw what is in it, so both scroll as one.';
const PATH = '/photos/2026/coast/lighthouse-at-dusk-from-the-north-pier.jpg';

export default [
  {
    title: 'Text',
    height: 250,
    create: () => () =>
      card(() => {
        Text('Same-layer text')
          .fontSize(24)
          .fontWeight(FontWeight.Bold)
          .textShadow({ radius: '4vp', offsetY: '2vp', color: '#400a59f7' });
        Text(PROSE).fontSize(14).lineHeight(20).textAlign(TextAlign.JUSTIFY);
        Text('同层渲染把原生组件画进网页，标点不会落在行首。👩‍👩‍👧 🎉').fontSize(14).textIndent(28);
        Text('مرحبًا بالعالم، هذا نص عربي 123.').fontSize(14).width('100%');
        Text('SPACED AND CENTERED').fontSize(12).letterSpacing(3).width('100%').textAlign(TextAlign.Center);
        Text('Italic serif, at the end')
          .fontFamily('serif')
          .fontStyle(FontStyle.Italic)
          .width('100%')
          .textAlign(TextAlign.End);
      }),
  },
  {
    title: 'Text overflow, Marquee',
    height: 190,
    create: () => () =>
      card(() => {
        Text(`${PROSE} ${PROSE}`).fontSize(14).maxLines(2).textOverflow(ELLIPSIS);
        Text(PATH).fontSize(14).maxLines(1).textOverflow(ELLIPSIS).ellipsisMode(EllipsisMode.CENTER);
        Text(PATH).fontSize(14).maxLines(1).textOverflow(ELLIPSIS).ellipsisMode(EllipsisMode.START);
        Text('Shrinks until it fits on one line').maxLines(1).minFontSize(8).maxFontSize(40);
        Marquee({ start: true, src: PROSE }).fontSize(14).fontColor(BLUE);
      }),
  },
  {
    title: 'Span, ImageSpan',
    height: 182,
    create: () => () =>
      card(() => {
        Text(() => {
          Span('¥').fontColor('#e84026');
          Span('128').fontSize(28).fontWeight(FontWeight.Bold).fontColor('#e84026');
          Span(' ');
          Span('¥160').decoration({ type: TextDecorationType.LineThrough });
          Span('  ');
          ImageSpan(STAR).height(16).fillColor('#ed9d21').verticalAlign(ImageSpanAlignment.BASELINE);
          Span(' 4.8 in 5 m');
          Span('2').fontSize(10).baselineOffset(6);
        });
        Text(() => {
          Span('Spans flow as one paragraph, and ');
          Span('this link wraps to the next line')
            .fontColor(BLUE)
            .decoration({ type: TextDecorationType.Underline, color: BLUE })
            .onClick(() => promptAction.showToast({ message: 'You clicked the link' }));
          Span(' beside a ');
          Span('highlight').textBackgroundStyle({ color: '#66f7ce00', radius: 4 });
          Span('.');
        }).lineHeight(24);
        Text(() => {
          for (const name of ['DOUBLE', 'DOTTED', 'DASHED', 'WAVY'] as const) {
            Span(name.toLowerCase()).decoration({
              type: TextDecorationType.Underline,
              color: BLUE,
              style: TextDecorationStyle[name],
            });
            Span('   ');
          }
        });
      }),
  },
] satisfies GalleryScene[];
