import { expect, onTestFinished, test, vi } from 'vitest';
import { ContainerSpan, Hyperlink, Row, Span, Text } from '../../../host/index.js';
import { operate } from '../controls/test-support/operate.js';

test('a Hyperlink opens its address by tap or key, and refuses a script', () => {
  const opened = [];
  vi.stubGlobal('open', (url) => opened.push(url));
  onTestFinished(() => vi.unstubAllGlobals());
  const ui = operate(() =>
    Row(() => {
      Hyperlink('https://example.test/', 'Site').id('site');
      Hyperlink('javascript:alert(1)').id('script');
      Hyperlink('https://example.test/', 'Hidden', () => Row().size({ width: 30, height: 30 })).id('box');
    }),
  );
  expect([ui.node('site').semantics, ui.bounds('box').slice(2)]).toEqual([
    { role: 'link', text: 'Site' },
    [30, 30],
  ]);
  ui.tap('site');
  ui.focus('site');
  ui.press('ENTER');
  ui.tap('script');
  expect(opened).toEqual(['https://example.test/', 'https://example.test/']);
  expect(ui.codes()).toEqual(['bad-value']);
});

test('the spans of a ContainerSpan flow and take clicks as those of the Text do', () => {
  const log = [];
  const ui = operate(() =>
    Text(() => {
      Span('ab');
      ContainerSpan(() => {
        Span('cd')
          .onClick(() => log.push('cd'))
          .id('inner');
      }).textBackgroundStyle({ color: '#ff0000' });
      Span('ef');
    })
      .padding(10)
      .id('text'),
  );
  expect([ui.node('text').block.lines, ui.bounds('inner').slice(0, 3)]).toEqual([['abcdef'], [26, 10, 16]]);
  ui.tap('inner');
  expect([log, ui.codes()]).toEqual([['cd'], []]);
});
