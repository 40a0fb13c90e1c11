import { expect, test } from 'vitest';
import { Button, Marquee, Span, Text } from '../../../host/index.js';
import { operate } from '../controls/test-support/operate.js';

test('text follows the font scale, within its limits', () => {
  const ui = operate(() => {
    Text('ab').id('free');
    Text('ab').fontSize('16vp').id('fixed');
    Text(() => Span('ab'))
      .maxFontScale(1.5)
      .minFontScale(0.75)
      .id('limited');
    Button('ab').fontSize(16).padding(0).maxFontScale(0.2).id('button');
    Marquee({ start: false, src: 'ab' }).fontSize(16).id('marquee');
  });
  const widthsAt = (fontScale) => {
    ui.runtime.configuration.setSystem({ fontScale });
    return ['free', 'fixed', 'limited', 'button', 'marquee'].map((id) => ui.node(id).block.paragraph.width);
  };
  expect(widthsAt(2)).toEqual([32, 16, 24, 16, 16]);
  expect(widthsAt(0.5)).toEqual([8, 16, 12, 8, 16]);
});
