import { expect, test } from 'vitest';
import { Axis } from '../../../base/alignment.js';
import { Visibility } from '../../../base/box-options.js';
import { state } from '../../../building/state.js';
import { testApp } from '../../../test-support/test-app.js';
import { Stack } from '../../basic/stack.js';
import { BarrierDirection, ChainStyle, RelativeContainer } from '../index.js';

const [START, MIDDLE, END] = [1, 2, 3];
const to = (anchor: string, align: number) => ({ anchor: anchor || '__container__', align });
const box = (id: string, rules, width?: number, height?: number) =>
  Stack().id(id).size({ width, height }).alignRules(rules);

test('children align to the container and to siblings, in any order, and two anchors give a size', () => {
  const app = testApp(() =>
    RelativeContainer(() => {
      box('between', {
        left: to('a', END),
        right: to('b', START),
        top: to('a', END),
        bottom: to('', END),
      }).margin(10);
      box('a', {}, 100, 50).margin(7);
      box('b', { end: to('', END), center: to('', MIDDLE) }, 100, 50);
      box('biased', { left: to('', START), right: to('', END), bias: { horizontal: 0.25 } }, 80, 10);
      box('half', { left: to('a', END), middle: to('', MIDDLE), right: to('', END) });
      box('reversed', { left: to('b', START), right: to('a', END) }, undefined, 10);
    }),
  );
  expect(['a', 'b', 'between', 'biased', 'half'].map(app.bounds)).toEqual([
    [0, 0, 100, 50],
    [300, 175, 100, 50],
    [110, 60, 180, 330],
    [80, 0, 80, 10],
    [100, 0, 200, 0],
  ]);
  expect([app.bounds('reversed')[2], app.codes()]).toEqual([0, []]);
});

test('guidelines and barriers anchor, and a barrier follows its components', () => {
  const gone = state(false);
  const app = testApp(() =>
    RelativeContainer(() => {
      box('a', { left: to('quarter', START), bottom: to('low', START) }, 50, 20);
      box('wide', {}, 250, 20).visibility(gone.value ? Visibility.None : Visibility.Visible);
      box('after', { left: to('wall', START), top: to('wall', START) }, 10, 10);
    })
      .guideLine([
        { id: 'quarter', direction: Axis.Vertical, position: { start: '25%' } },
        { id: 'low', direction: Axis.Horizontal, position: { end: 40 } },
      ])
      .barrier([{ id: 'wall', direction: BarrierDirection.RIGHT, referencedId: ['a', 'wide'] }]),
  );
  expect([app.bounds('a'), app.bounds('after')]).toEqual([
    [100, 340, 50, 20],
    [250, 0, 10, 10],
  ]);
  gone.value = true;
  expect(app.bounds('after')[0]).toBe(150);
});

const chain = (style, { width = 40, weights = [0, 0, 0], bias = 0.5 } = {}) => {
  const app = testApp(() =>
    RelativeContainer(() => {
      box('a', { left: to('', START), right: to('b', START), bias: { horizontal: bias } }, width, 10)
        .chainMode(Axis.Horizontal, style)
        .chainWeight({ horizontal: weights[0] });
      box(
        'b',
        { left: to('a', END), right: to('c', START), top: to('a', START), bottom: to('a', END) },
        width,
      ).chainWeight({ horizontal: weights[1] });
      box('c', { left: to('b', END), right: to('', END) }, width, 10).chainWeight({ horizontal: weights[2] });
    }),
  );
  return ['a', 'b', 'c'].map((id) => app.bounds(id)[0]);
};

test('a chain spreads, packs, overflows evenly and shares by weight', () => {
  expect(chain(ChainStyle.SPREAD)).toEqual([70, 180, 290]);
  expect(chain(ChainStyle.SPREAD_INSIDE)).toEqual([0, 180, 360]);
  expect(chain(ChainStyle.PACKED, { bias: 0.25 })).toEqual([70, 110, 150]);
  expect(chain(ChainStyle.SPREAD, { width: 200 })).toEqual([-100, 100, 300]);
  expect(chain(ChainStyle.SPREAD, { weights: [1, 0, 2] })).toEqual([0, 120, 160]);
});

test("'auto' wraps the children, except where one is anchored to the container", () => {
  const app = testApp(() =>
    RelativeContainer(() => {
      box('a', { left: to('', START) }, 100, 50);
      box('b', { top: to('a', END) }, 10, 30);
    })
      .id('all')
      .width('auto')
      .height('auto'),
  );
  expect(app.bounds('all')).toEqual([0, 0, 400, 80]);
});

test('a circle of anchors draws nothing, and is named', () => {
  const app = testApp(() =>
    RelativeContainer(() => {
      box('a', { left: to('b', END) }, 10, 10);
      box('b', { top: to('a', END) }, 10, 10);
    }).id('all'),
  );
  expect(app.node('all').paintOrder).toEqual([]);
  expect(app.runtime.diagnostics.all[0]!.message).toContain('a → b → a');
});
