import { expect, test } from 'vitest';
import { Alignment } from '../base/alignment.js';
import { Direction, LocalizedAlignment } from '../base/box-options.js';
import { If } from '../building/control-flow.js';
import { state } from '../building/state.js';
import { Column, Row, Stack } from '../components/basic/index.js';
import { Button } from '../components/controls/index.js';
import { Text } from '../components/text/index.js';
import { drive } from '../input/test-support/driver.js';
import { ColoringStrategy } from '../paint/effect-options.js';
import { foregroundColorOf } from '../paint/foreground-color.js';
import { commonAttributes } from './common-attributes.js';
import { SDK_COMMON_METHODS, UNSUPPORTED_COMMON_METHODS } from './sdk-common-methods.js';

const box = (id, width = 100, children = () => {}) => Stack(children).id(id).size({ width, height: 100 });
/** Only a struct takes these, in host/arkts. */
const FOR_STRUCTS = ['reuseId', 'reuse'];

test("each of the SDK's common methods either works or has a reason, and never both", () => {
  const lacking = SDK_COMMON_METHODS.filter(
    (name) => !(name in commonAttributes) && !FOR_STRUCTS.includes(name),
  );
  expect(Object.keys(UNSUPPORTED_COMMON_METHODS).sort()).toEqual(lacking.sort());
  expect(new Set(SDK_COMMON_METHODS).size).toBe(SDK_COMMON_METHODS.length);
});

test('Direction.Rtl turns a row, its start and end, and a text round, and is reported elsewhere', () => {
  const ui = drive(() =>
    Column(() => {
      Row(() => [box('a'), box('b', 50)])
        .width(400)
        .padding({ start: 10 })
        .direction(Direction.Rtl);
      Text('ab').id('text').width(400).direction(Direction.Rtl);
      Button('c').direction(Direction.Rtl);
    }),
  );
  const [fragment] = ui.node('text').block.fragments;
  expect([ui.bounds('a')[0], ui.bounds('b')[0], fragment.x + fragment.width]).toEqual([290, 240, 400]);
  expect(ui.codes()).toEqual(['unsupported-option']);
});

test('layoutGravity places one child of a Stack, and safeAreaPadding adds to padding', () => {
  const ui = drive(() =>
    box('stack', 300, () => [box('a', 50).layoutGravity(LocalizedAlignment.END), box('b', 50)])
      .padding({ right: 5 })
      .safeAreaPadding({ right: 15 }),
  );
  expect([ui.bounds('a')[0], ui.bounds('b')[0]]).toEqual([230, 115]);
});

test('align takes a LocalizedAlignment, and rotate an angle for each axis', () => {
  const ui = drive(() =>
    box('stack', 300, () => box('a', 40).rotate({ angleX: 60, angleZ: 90 })).align(LocalizedAlignment.START),
  );
  expect(ui.bounds('a')).toEqual([-5, 30, 50, 40]);
});

test('displayPriority leaves out whole ranks, lowest first, and brings them back', () => {
  const width = state(250);
  const ui = drive(() =>
    Row(() => [2, 1, 3.9, 2.5].forEach((rank, index) => box(String(index)).displayPriority(rank)))
      .id('row')
      .width(width.value),
  );
  const shownAt = (room) => (
    (width.value = room),
    ui
      .node('row')
      .paintOrder.map(({ values }) => values.id)
      .join('')
  );
  expect([250, 300, 400].map(shownAt)).toEqual(['2', '023', '0123']);
});

test('an overlay is aligned, offset, kept up to date and hit first, and takes no room', () => {
  const [label, log] = [state('one'), []];
  const ui = drive(() => {
    const text = label.value;
    const badge = () =>
      Text(text)
        .size({ width: 20, height: 20 })
        .onClick(() => log.push(text));
    box('a')
      .onClick(() => log.push('owner'))
      .overlay(text ? badge : undefined, { align: Alignment.BottomEnd, offset: { x: 5 } });
    box('b')
      .position({ x: 200, y: 0 })
      .overlay('words')
      .background(() => box('under').onClick(() => log.push('under')));
  });
  ui.tap({ x: 102, y: 90 });
  label.value = 'two';
  for (const x of [102, 50, 250]) ui.tap({ x, y: 90 });
  expect([log, ui.bounds('a')]).toEqual([
    ['one', 'two', 'owner'],
    [0, 0, 100, 100],
  ]);
  expect(ui.node('b').overlays[0].children[0].block.lines).toEqual(['words']);
  const [badge] = ui.node('a').overlays[0].children;
  label.value = '';
  expect([ui.node('a').overlays, badge.isDisposed]).toEqual([undefined, true]);
});

test('onAttach comes before onAppear, and onDetach when the component goes', () => {
  const [shown, log] = [state(true), []];
  const note = (name) => () => log.push(name);
  const ui = drive(() =>
    If(
      shown.value,
      () =>
        shown.value && box('a').onAppear(note('appear')).onAttach(note('attach')).onDetach(note('detach')),
    ),
  );
  shown.value = false;
  ui.runtime.flush();
  expect(log).toEqual(['attach', 'appear', 'detach']);
});

test('onVisibleAreaApproximateChange looks no more often than it is asked to', () => {
  const [y, log] = [state(0), []];
  const ui = drive(() =>
    box('a')
      .offset({ y: y.value })
      .onVisibleAreaApproximateChange({ ratios: [1], expectedUpdateInterval: 500 }, (_, ratio) =>
        log.push(ratio),
      ),
  );
  y.value = 350;
  ui.wait(400);
  expect(log).toEqual([1]);
  ui.wait(200);
  expect(log).toEqual([1, 0.5]);
});

test('foregroundColor is inherited, and INVERT takes the opposite of the background', () => {
  const ui = drive(() =>
    box('a', 100, () => [
      Text('').id('heir'),
      Text('').id('inverted').foregroundColor(ColoringStrategy.INVERT),
    ])
      .foregroundColor('#ff0000')
      .backgroundColor('#0000ff'),
  );
  expect(['heir', 'inverted'].map((id) => foregroundColorOf(ui.node(id)))).toEqual([
    '#ff0000',
    'rgba(255,255,0,1)',
  ]);
});
