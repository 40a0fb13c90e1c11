import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drive } from '../../input/test-support/driver.js';
import { Alignment } from '../../base/alignment.js';
import { state } from '../../building/state.js';
import { testApp } from '../../test-support/test-app.js';
import { FontStyle, FontWeight, TextAlign } from '../../text/font.js';
import { Marquee, MarqueeUpdateStrategy } from './marquee.js';
import { EllipsisMode, WordBreak } from '../../text/paragraph-types.js';
import { TextCase } from './run-style.js';
import { Span } from './span.js';
import { TextMeasurer } from '../../text/text-measurer.js';
import { MarqueeState, Text, TextOverflow } from './text.js';

// At this size a letter is 10 vp wide, a CJK character 20, and a line 23.44 high.
const SIZE = 20;
const ELLIPSIS = { overflow: TextOverflow.Ellipsis };

function show(content, style = (text) => text) {
  const app = testApp(() => style(Text(content).id('text').fontSize(SIZE)));
  const { block } = app.node('text');
  return { ...app, block, lines: block.lines, lefts: block.fragments.map(({ x }) => x) };
}
const linesOf = (content, width, style = (text) => text) =>
  show(content, (text) => style(text.width(width))).lines;

describe('wrapping', () => {
  test('text that fits is as wide as itself, and text that wraps takes the room', () => {
    expect(show('Hello').bounds('text')).toEqual([0, 0, 50, 23.44]);
    expect(show('word '.repeat(10).trim()).bounds('text')).toEqual([0, 0, 400, 46.88]);
  });

  test.each([
    ['at spaces', 'one two three', 75, ['one two', 'three']],
    ['after a hyphen', 'well-known', 70, ['well-', 'known']],
    ['inside a word that is too long', 'abcdefgh', 50, ['abcde', 'fgh']],
    ['between CJK characters, but not before a full stop', '春天到了。你好', 80, ['春天到', '了。你好']],
    ['round an emoji sequence', '👩‍👩‍👧👩‍👩‍👧', 25, ['👩‍👩‍👧', '👩‍👩‍👧']],
    ['at a soft hyphen', 'co\u00adoperate', 70, ['co-', 'operate']],
    ['at every kind of line end', 'a\nb\r\nc\rd\n\ne\n', 100, ['a', 'b', 'c', 'd', '', 'e', '']],
    ['even with no room', 'ab', 0, ['a', 'b']],
  ])('%s', (_name, content, width, lines) => expect(linesOf(content, width)).toEqual(lines));

  test('wordBreak fills lines, or keeps words whole', () => {
    const broken = (mode) => linesOf('ab cdefghij k', 50, (text) => text.wordBreak(mode));
    expect(broken(WordBreak.BREAK_WORD)).toEqual(['ab', 'cdefg', 'hij k']);
    expect(broken(WordBreak.BREAK_ALL)).toEqual(['ab cd', 'efghi', 'j k']);
    expect(broken(WordBreak.NORMAL)).toEqual(['ab', 'cdefghij', 'k']);
  });

  test('no character is lost and no line is too wide, whatever the text', async () => {
    const content = fc.string({
      unit: fc.constantFrom('a', 'bc', ' ', '-', '\n', '春', '。', '🎉'),
      maxLength: 30,
    });
    await fc.assert(
      fc.property(content, fc.integer({ min: 20, max: 200 }), (given, width) => {
        const { block } = show(given, (text) => text.width(width));
        expect(block.lines.join('').replace(/\s/g, '')).toBe(given.replace(/\s/g, ''));
        for (const line of block.paragraph.lines.filter(({ wrapped }) => wrapped))
          expect(line.width).toBeLessThanOrEqual(width);
      }),
    );
  });
});

describe('overflow', () => {
  const cut = (content, width, maxLines, mode?) =>
    linesOf(content, width, (text) => text.maxLines(maxLines).textOverflow(ELLIPSIS).ellipsisMode(mode));

  test('maxLines alone cuts at a line', () => {
    expect(linesOf('one two three four', 55, (text) => text.maxLines(2))).toEqual(['one', 'two']);
  });

  test('the ellipsis stands at the end, the start or the middle', () => {
    expect(cut('one two three four', 70, 1)).toEqual(['one tw…']);
    expect(cut('abcdefghij', 50, 1, EllipsisMode.START)).toEqual(['…ghij']);
    expect(cut('abcdefghij', 50, 1, EllipsisMode.CENTER)).toEqual(['ab…ij']);
    expect(cut('a\nb\nc', 50, 2)).toEqual(['a', 'b…']);
  });

  test('text that just fits has none, and an emoji is never halved', () => {
    expect(cut('abcde', 50, 1)).toEqual(['abcde']);
    expect(cut('👩‍👩‍👧👩‍👩‍👧👩‍👩‍👧', 45, 1)).toEqual(['👩‍👩‍👧…']);
  });

  test('a screen reader gets the text as given', () => {
    const { node, lines } = show('one two three', (text) =>
      text.width(50).maxLines(1).textCase(TextCase.UpperCase),
    );
    expect([lines, node('text').semantics.text]).toEqual([['ONE'], 'one two three']);
  });

  test('minFontSize and maxFontSize pick the largest size that fits', () => {
    const sizeIn = (width) =>
      show('0123456789', (text) => text.width(width).maxLines(1).minFontSize(10).maxFontSize(30)).block
        .fragments[0].face.size;
    expect([sizeIn(300), sizeIn(92), sizeIn(20)]).toEqual([30, 18, 10]);
  });
});

describe('placing', () => {
  const leftOf = (content, align) => show(content, (text) => text.width(100).textAlign(align)).lefts[0];

  test('start and end follow the direction of the text', () => {
    expect([TextAlign.Start, TextAlign.Center, TextAlign.End].map((align) => leftOf('ab', align))).toEqual([
      0, 40, 80,
    ]);
    expect([TextAlign.Start, TextAlign.End, TextAlign.LEFT].map((align) => leftOf('אב', align))).toEqual([
      80, 0, 0,
    ]);
  });

  test('justification spreads every line but the last', () => {
    const widths = (content) =>
      show(content, (text) => text.width(70).textAlign(TextAlign.JUSTIFY)).block.fragments.map(({ width }) =>
        Math.round(width),
      );
    expect(widths('a b c def')).toEqual([70, 30]);
    expect(
      show('春天到了', (text) => text.width(70).textAlign(TextAlign.JUSTIFY)).block.fragments[0].face
        .letterSpacing,
    ).toBe(5);
  });

  test('it is centered in a taller box, unless align says otherwise', () => {
    const topWith = (align) =>
      show('a', (text) => text.height(100).lineHeight(20).align(align)).block.fragments[0].y;
    expect([undefined, Alignment.Top, Alignment.Bottom].map(topWith)).toEqual([40, 0, 80]);
  });

  test('line height, line spacing, letter spacing and indent', () => {
    expect(show('a\nb', (text) => text.lineHeight(30).lineSpacing(5)).bounds('text')[3]).toBe(70);
    const between = show('a\nb', (text) => text.lineHeight(30).lineSpacing(5, { onlyBetweenLines: true }));
    expect(between.bounds('text')[3]).toBe(65);
    expect(show('abc', (text) => text.letterSpacing(2)).bounds('text')[2]).toBe(36);
    const { lines, lefts } = show('ab cd ef', (text) => text.width(50).textIndent(20));
    expect([lines, lefts]).toEqual([
      ['ab', 'cd ef'],
      [20, 0],
    ]);
  });
});

describe('fonts', () => {
  test('attributes become one CSS font, whatever a family is called', () => {
    const { block } = show('a', (text) =>
      text.fontWeight(FontWeight.Bold).fontStyle(FontStyle.Italic).fontFamily('My "Font", serif'),
    );
    expect(block.fragments[0].face.css).toBe(
      'italic 700 20px "My Font", serif, "HarmonyOS Sans", sans-serif',
    );
  });

  test('a bad weight or size is reported, and the text still shows', () => {
    const { codes, bounds } = show('ab', (text) => text.fontWeight('heavy').fontSize('big'));
    expect([codes().sort(), bounds('text')[2]]).toEqual([['bad-length', 'bad-value'], 16]);
  });

  test('options that we lack are reported', () => {
    const app = testApp(() => Text('a', { selectable: true }).marqueeOptions({ start: true, fadeout: true }));
    expect(app.codes()).toEqual(['unsupported-option', 'unsupported-option']);
  });

  test('a font that arrives has the text measured again', () => {
    const { runtime, bounds } = show('ab');
    const measurer = runtime.service(TextMeasurer);
    measurer.width = () => 77;
    measurer.fontsChanged();
    expect(bounds('text')[2]).toBe(77);
  });
});

describe('Span', () => {
  test('spans inherit the font, share a baseline and wrap as one paragraph', () => {
    const { block, lines } = show(
      () => {
        Span('ab ');
        Span('cd ef').fontSize(40);
        Span('g');
      },
      (text) => text.width(100),
    );
    expect(lines).toEqual(['ab cd', 'efg']);
    expect(block.fragments.map(({ x, width }) => [x, width])).toEqual([
      [0, 30],
      [30, 40],
      [0, 40],
      [40, 10],
    ]);
    expect(block.fragments[0].baseline).toBe(block.fragments[1].baseline);
  });

  test('right-to-left spans run from the right, round a Latin one', () => {
    const { block } = show(() => {
      Span('אב ');
      Span('one two');
      Span(' גד');
    });
    expect(block.fragments.map(({ text }) => text)).toEqual(['גד', ' ', 'one two', ' ', 'אב']);
  });

  test('only its own glyphs take its click, on each of its lines', () => {
    const log = [];
    const ui = drive(() =>
      Text(() => {
        Span('aaaa ');
        Span('bb cc').onClick(() => log.push('span'));
        Span(' dd');
      })
        .fontSize(SIZE)
        .width(75)
        .onClick(() => log.push('text')),
    );
    for (const [x, y] of [
      [10, 10],
      [60, 10],
      [10, 35],
      [40, 35],
    ])
      ui.tap({ x, y });
    expect(log).toEqual(['text', 'span', 'span', 'text']);
  });

  test('a change to a span lays its Text out again', () => {
    const word = state('ab');
    const { bounds } = show(() => Span(word.value));
    word.value = 'abcd';
    expect(bounds('text')[2]).toBe(40);
  });

  test('outside a Text it is reported', () => {
    expect(testApp(() => Span('a')).codes()).toEqual(['misplaced-component']);
  });
});

describe('Marquee', () => {
  function marquee(options, style = (given) => given) {
    const log = [];
    const current = state({ start: true, src: '0123456789', step: 8.5, ...options });
    const app = testApp(() =>
      style(Marquee(current.value).id('marquee').fontSize(SIZE).width(50))
        .onStart(() => log.push('start'))
        .onBounce(() => log.push('bounce'))
        .onFinish(() => log.push('finish')),
    );
    app.clock.advance(16);
    return { ...app, log, current, shift: () => Math.round(app.node('marquee').tape.shift) };
  }

  test('it passes `loop` times and then rests', () => {
    const { clock, log, shift } = marquee({ loop: 2 });
    clock.advance(400);
    expect([log, shift()]).toEqual([['start'], -40]);
    clock.advance(3000);
    expect([log, shift(), clock.pending]).toEqual([['start', 'bounce', 'bounce', 'finish'], 0, 0]);
  });

  test('text that fits stands still', () => {
    const { clock, log } = marquee({ src: 'ab' });
    expect([log, clock.pending]).toEqual([[], 0]);
  });

  test('it pauses out of view and takes up where it was', () => {
    const { clock, runtime, shift } = marquee({ fromStart: false });
    clock.advance(160);
    runtime.hostScene.visible = false;
    clock.advance(5000);
    expect([shift(), clock.pending]).toEqual([16, 0]);
    runtime.hostScene.visible = true;
    clock.advance(176);
    expect(shift()).toBe(32);
  });

  test.each([
    [MarqueeUpdateStrategy.DEFAULT, 0],
    [MarqueeUpdateStrategy.PRESERVE_POSITION, -40],
  ])('new text with the strategy %s', (strategy, expected) => {
    const { clock, current, shift } = marquee({}, (given) => given.marqueeUpdateStrategy(strategy));
    clock.advance(400);
    current.value.src = 'abcdefghijk';
    expect(shift()).toBe(expected);
  });

  test('a Text scrolls too, with TextOverflow.MARQUEE', () => {
    const log = [];
    const { clock, lines } = show('one two three', (text) =>
      text
        .width(50)
        .textOverflow({ overflow: TextOverflow.MARQUEE })
        .marqueeOptions({ start: true, loop: 1 })
        .onMarqueeStateChange((one) => log.push(one)),
    );
    clock.advance(5000);
    expect([lines, log]).toEqual([
      ['one two three'],
      [MarqueeState.START, MarqueeState.BOUNCE, MarqueeState.FINISH],
    ]);
  });
});
