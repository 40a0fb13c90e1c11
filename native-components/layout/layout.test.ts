import { describe, expect, it } from 'vitest';
import { Alignment, FlexAlign, FlexWrap, HorizontalAlign, ItemAlign } from '../base/alignment.js';
import { Visibility } from '../base/box-options.js';
import { LengthMetrics, lengthToVp } from '../base/length.js';
import { state } from '../building/state.js';
import { Flex } from '../components/basic/flex.js';
import { Column, Row } from '../components/basic/row-and-column.js';
import { Stack } from '../components/basic/stack.js';
import { testApp } from '../test-support/test-app.js';

const box = (id, width?, height?) => Stack().id(id).width(width).height(height);

describe('lengths', () => {
  it.each([
    [10, 10],
    ['10', 10],
    ['10vp', 10],
    ['30px', 10],
    ['10FP', 10],
    ['25%', 50],
    ['72lpx', 36],
    ['calc(100% - 2 * (10vp + 30px))', 160],
    ['calc(50% + -10)', 90],
    [LengthMetrics.percent(0.1), 20],
    [{ id: 1, type: 10002, params: [], value: '16fp' }, 16],
    ['wide', NaN],
  ])('%j is %d vp', (length, expected) => {
    expect(lengthToVp(length, 200, { density: 3, width: 360 })).toBe(expected);
  });

  it('names a length that it cannot read', () => {
    const app = testApp(() => box('a', '10em', 10));
    expect(app.runtime.diagnostics.all[0].message).toBe('Stack: "10em" is not a length.');
  });
});

describe('the box model', () => {
  it('counts padding and border in the size, and margin outside it', () => {
    const app = testApp(() =>
      Stack(() => box('in', '100%', '100%'))
        .id('out')
        .width(100)
        .height(60)
        .padding(10)
        .borderWidth({ left: 5 })
        .margin(7),
    );
    expect(app.bounds('out')).toEqual([7, 7, 100, 60]);
    expect(app.bounds('in')).toEqual([22, 17, 75, 40]);
  });

  it('takes a percentage from the nearest ancestor that has a size', () => {
    const app = testApp(() => Column(() => Row(() => box('a', '50%', '10%'))).width(200));
    expect(app.bounds('a')).toEqual([50, 0, 100, 40]);
  });

  it('lets a child overflow, unless constraintSize stops it', () => {
    const app = testApp(() =>
      Column(() => {
        box('free', 200, 10);
        box('held', 200, 10).constraintSize({ maxWidth: '100%', minHeight: 30 });
      }).width(100),
    );
    expect(app.bounds('free')).toEqual([-50, 0, 200, 10]);
    expect(app.bounds('held')).toEqual([0, 10, 100, 30]);
  });

  it('derives the height from aspectRatio', () => {
    expect(testApp(() => box('a', 120).aspectRatio(1.5)).bounds('a')).toEqual([0, 0, 120, 80]);
  });

  it('keeps the room of a hidden child, but not of one that is gone or positioned', () => {
    const app = testApp(() =>
      Column(() => {
        box('hidden', 10, 10).visibility(Visibility.Hidden);
        box('gone', 10, 10).visibility(Visibility.None);
        box('placed', 10, 10).position({ right: 5, bottom: '10%' });
        box('last', 10, 10);
      }).size({ width: 100, height: 100 }),
    );
    expect(app.bounds('last')).toEqual([45, 10, 10, 10]);
    expect(app.bounds('placed')).toEqual([85, 80, 10, 10]);
  });

  it('applies offset and transforms without moving the neighbours', () => {
    const app = testApp(() =>
      Row(() => {
        box('a', 40, 20).offset({ x: 5, y: 5 }).translate({ x: '50%' });
        box('b', 40, 20).rotate({ angle: 90 });
        box('c', 40, 20).scale({ x: 2, y: 2, centerX: 0, centerY: 0 });
      }),
    );
    expect(['a', 'b', 'c'].map(app.bounds)).toEqual([
      [25, 5, 40, 20],
      [50, -10, 20, 40],
      [80, 0, 80, 40],
    ]);
  });
});

describe('containers', () => {
  it('a Column wraps its children, spaced and aligned', () => {
    const app = testApp(() =>
      Column({ space: 5 }, () => {
        box('a', 100, 10);
        box('b', 20, 10);
        box('c', undefined, 10).alignSelf(ItemAlign.Stretch);
      })
        .id('column')
        .alignItems(HorizontalAlign.End),
    );
    expect(['column', 'b', 'c'].map(app.bounds)).toEqual([
      [0, 0, 100, 40],
      [80, 15, 20, 10],
      [0, 30, 100, 10],
    ]);
  });

  it('layoutWeight shares what the other children leave, and follows them', () => {
    const fixed = state(100);
    const app = testApp(() =>
      Row(() => {
        box('fixed', fixed.value, 10);
        box('one', 999, 10).layoutWeight(1);
        box('two', undefined, 10).layoutWeight(2);
      }),
    );
    expect(app.bounds('two')).toEqual([200, 0, 200, 10]);
    fixed.value = 250;
    expect(app.bounds('two')).toEqual([300, 0, 100, 10]);
  });

  it('justifyContent spreads children and overrides space', () => {
    const app = testApp(() =>
      Row({ space: 500 }, () => ['a', 'b', 'c'].forEach((id) => box(id, 20, 10)))
        .width(120)
        .justifyContent(FlexAlign.SpaceBetween),
    );
    expect(app.bounds('b')).toEqual([50, 0, 20, 10]);
  });

  it('a Flex shrinks its children where a Row does not', () => {
    const app = testApp(() => {
      Flex(() => ['a', 'b'].forEach((id) => box(id, 300, 10)));
      Row(() => ['c', 'd'].forEach((id) => box(id, 300, 10)));
    });
    expect(['b', 'd'].map(app.bounds)).toEqual([
      [200, 0, 200, 10],
      [300, 0, 300, 10],
    ]);
  });

  it('a Flex wraps, and stretches within a line', () => {
    const app = testApp(() =>
      Flex({ wrap: FlexWrap.Wrap, alignItems: ItemAlign.Stretch, space: { main: 10, cross: 4 } }, () => {
        box('a', 150, 30);
        box('b', 150);
        box('c', 150, 10);
      }).id('flex'),
    );
    expect(['flex', 'b', 'c'].map(app.bounds)).toEqual([
      [0, 0, 400, 44],
      [160, 0, 150, 30],
      [0, 34, 150, 10],
    ]);
  });

  it('a Stack is as large as its largest child, and paints by zIndex', () => {
    const app = testApp(() =>
      Stack({ alignContent: Alignment.BottomEnd }, () => {
        box('small', 10, 10).zIndex(1);
        box('large', 50, 30);
      }).id('stack'),
    );
    expect(app.bounds('small')).toEqual([40, 20, 10, 10]);
    expect(app.node('stack').paintOrder.map((node) => node.values.id)).toEqual(['large', 'small']);
  });
});

describe('where Yoga follows CSS and ArkUI does not', () => {
  it('weights that add up to less than 1 still share all the room', () => {
    const app = testApp(() => Row(() => [box('a').layoutWeight(0.1), box('b').layoutWeight(0.3)]));
    expect([app.node('a').size.width, app.node('b').size.width]).toEqual([100, 300]);
  });

  it.each([FlexAlign.Center, FlexAlign.End])(
    'children that overflow begin at the start under %d',
    (align) => {
      const app = testApp(() =>
        Row(() => [box('a', 80, 10), box('b', 80, 10)])
          .width(100)
          .justifyContent(align),
      );
      expect(app.bounds('a')).toEqual([0, 0, 80, 10]);
    },
  );
});

it('takes an infinite size as not set', () => {
  expect(testApp(() => Row(() => box('a', Infinity, 10))).bounds('a')).toEqual([0, 0, 0, 10]);
});
