import * as sl from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { card, STAR } from './parts/card.js';

const HTML =
  '<meta name="viewport" content="width=device-width"><h3>RichText</h3><p>It shows <i>HTML</i>, with <u>its styles</u>.';

function styledSentence(): sl.StyledString {
  const { FONT, DECORATION, BACKGROUND_COLOR } = sl.StyledStringKey;
  const sentence = new sl.MutableStyledString('A styled string has ranges ', [
    {
      start: 2,
      length: 6,
      styledKey: FONT,
      styledValue: new sl.TextStyle({ fontColor: '#e84026', fontSize: sl.LengthMetrics.vp(22) }),
    },
    {
      start: 9,
      length: 6,
      styledKey: DECORATION,
      styledValue: new sl.DecorationStyle({ type: sl.TextDecorationType.Underline, color: '#64bb5c' }),
    },
    {
      start: 20,
      length: 6,
      styledKey: BACKGROUND_COLOR,
      styledValue: new sl.BackgroundColorStyle({ color: '#55f7ce00', radius: 4 }),
    },
  ]);
  sentence.appendStyledString(
    new sl.StyledString(new sl.ImageAttachment({ resourceValue: STAR, size: { width: 18, height: 18 } })),
  );
  return sentence;
}

export default [
  {
    title: 'Styled string, ContainerSpan, Hyperlink',
    height: 130,
    create() {
      const controller = new sl.TextController();
      controller.setStyledString(styledSentence());
      return () =>
        card(() => {
          sl.Text(undefined, { controller });
          sl.Text(() => {
            sl.Span('Rated ');
            sl.ContainerSpan(() => {
              sl.Span('  4.8 ');
              sl.ImageSpan(STAR)
                .height(16)
                .width(16)
                .fillColor('#ed9d21')
                .verticalAlign(sl.ImageSpanAlignment.CENTER);
              sl.Span('  ');
            }).textBackgroundStyle({ color: '#330a59f7', radius: 10 });
          });
          sl.Hyperlink('https://www.openharmony.cn/', 'OpenHarmony');
        });
    },
  },
  { title: 'RichText', height: 130, create: () => () => sl.RichText(HTML) },
  {
    title: 'SaveButton, PasteButton',
    height: 120,
    create: () => () =>
      card(() => {
        sl.Row({ space: 8 }, () => {
          sl.SaveButton().onClick(() => sl.promptAction.showToast({ message: 'Saving is allowed.' }));
          sl.SaveButton({ icon: sl.SaveIconStyle.LINES });
        });
        sl.PasteButton().onClick(() => sl.promptAction.showToast({ message: 'Pasting is allowed.' }));
      }),
  },
] satisfies GalleryScene[];
