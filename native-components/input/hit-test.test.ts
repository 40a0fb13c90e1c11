import { describe, expect, it } from 'vitest';
import { Visibility } from '../base/box-options.js';
import { Column } from '../components/basic/row-and-column.js';
import { ListItem } from '../components/containers/list-item.js';
import { List } from '../components/containers/list.js';
import { SourceTool } from './events.js';
import { HitTestMode, ResponseRegionSupportedTool, TouchTestStrategy } from './hit-test-options.js';
import { hitTest } from './hit-test.js';
import { at, box, recorder } from './test-support/boxes.js';
import { drive } from './test-support/driver.js';

function hits(build) {
  const { runtime } = drive(build);
  return (x, y, tool = SourceTool.Finger) =>
    hitTest(runtime.hostScene.root, { x, y }, { tool })
      .map((node) => node.values.id)
      .join(' ');
}

const FULL = [0, 0, 100, 100];

describe('hit testing', () => {
  it.each([
    ['Default', 'child self parent'],
    ['Block', 'self'],
    ['Transparent', 'child self lower parent'],
    ['None', 'child lower parent'],
    ['BLOCK_HIERARCHY', 'child self'],
    ['BLOCK_DESCENDANTS', 'lower parent'],
  ])('with mode %s reaches: %s', (mode, path) => {
    const pathAt = hits(() =>
      box('parent', FULL, () => {
        box('lower', FULL);
        box('self', FULL, () => box('child', FULL)).hitTestBehavior(HitTestMode[mode]);
      }),
    );
    expect(pathAt(50, 50)).toBe(path);
  });

  it('goes by zIndex, and skips what is disabled or hidden', () => {
    const pathAt = hits(() => {
      box('raised', FULL).zIndex(1);
      box('later', FULL);
      box('off', FULL, () => box('inside', FULL))
        .zIndex(2)
        .enabled(false);
      box('hidden', FULL).zIndex(3).visibility(Visibility.Hidden);
    });
    expect(pathAt(50, 50)).toBe('raised');
  });

  it('follows transforms, and misses a node scaled to nothing', () => {
    const pathAt = hits(() => {
      box('bar', [100, 140, 100, 20]).rotate({ angle: 90 });
      box('flat', [0, 0, 400, 400]).scale({ x: 0 });
    });
    expect([pathAt(150, 105), pathAt(105, 150)]).toEqual(['bar', '']);
  });

  it('reaches a child that overflows its parent, unless the parent clips', () => {
    const overflowing = (clip) =>
      hits(() => box('parent', FULL, () => box('child', [80, 0, 80, 80])).clip(clip));
    expect([overflowing(false)(120, 10), overflowing(true)(120, 10)]).toEqual(['child', '']);
  });

  it('replaces the box with the response regions, which may exceed it', () => {
    const pathAt = hits(() =>
      box('a', [100, 100, 100, 100]).responseRegion([
        { x: -20, y: 0, width: '30%', height: '100%' },
        { x: '70%', width: '30%' },
      ]),
    );
    expect([85, 150, 180].map((x) => pathAt(x, 150))).toEqual(['a', '', 'a']);
  });

  it('gives the mouse its own region, and lets the list override both', () => {
    const regions = (id, y) =>
      box(id, [0, y, 100, 100]).responseRegion({ width: 20 }).mouseResponseRegion({ x: 80, width: 20 });
    const pathAt = hits(() => {
      regions('a', 0);
      regions('b', 100).responseRegionList([{ tool: ResponseRegionSupportedTool.PEN, x: 40, width: 20 }]);
    });
    const across = (y, tool) => [10, 50, 90].map((x) => pathAt(x, y, tool));
    expect(across(50, SourceTool.Finger)).toEqual(['a', '', '']);
    expect(across(50, SourceTool.MOUSE)).toEqual(['', '', 'a']);
    expect(across(150, SourceTool.Pen)).toEqual(['', 'b', '']);
    expect(across(150, SourceTool.Finger)).toEqual(['', '', '']);
  });

  it('asks onTouchIntercept for the mode at each press', () => {
    const { note, take } = recorder();
    const ui = drive(() => {
      box('lower', FULL).onClick(note('lower'));
      box('upper', FULL)
        .onClick(note('upper'))
        .onTouchIntercept(({ touches: [{ x }] }) => (x < 50 ? HitTestMode.None : HitTestMode.Default));
    });
    ui.tap(at(20, 20));
    ui.tap(at(80, 20));
    expect(take()).toEqual(['lower', 'upper']);
  });
});

describe('onChildTouchTest', () => {
  /** A list above a button, with blank space between them. */
  function listAndButton(choose) {
    const { note, take } = recorder();
    const ui = drive(() =>
      Column(() => {
        List(() => {
          for (let row = 0; row < 12; row++) ListItem(() => Column().width('100%').height(56));
        })
          .id('MyList')
          .width('100%')
          .height(200)
          .onScrollStart(note('scroll'));
        box('Mybutton', [50, 340, 300, 40]).onClick(note('click'));
        Column().width(5).height(5);
      })
        .width('100%')
        .height('100%')
        .onChildTouchTest(choose),
    );
    const tryBoth = () => {
      ui.drag(at(200, 300), at(200, 220), { rest: 100 });
      ui.wait(1000);
      ui.tap('Mybutton');
      return take();
    };
    return { ui, tryBoth };
  }

  it.each([
    ['FORWARD_COMPETITION', ['scroll', 'click']],
    ['FORWARD', ['scroll']],
    ['DEFAULT', ['click']],
  ])('%s: a drag in the blank and a tap on the button give %j', (strategy, heard) => {
    expect(listAndButton(() => ({ id: 'MyList', strategy: TouchTestStrategy[strategy] })).tryBoth()).toEqual(
      heard,
    );
  });

  it('takes no id as DEFAULT, and reports an id that no child has', () => {
    expect(listAndButton(() => ({ strategy: TouchTestStrategy.FORWARD })).tryBoth()).toEqual(['click']);
    const { ui, tryBoth } = listAndButton(() => ({ id: 'Mylist', strategy: TouchTestStrategy.FORWARD }));
    expect([tryBoth(), ui.codes()]).toEqual([['click'], ['unknown-touch-target']]);
  });

  it('is told only of the children that have an id', () => {
    let infos;
    listAndButton((given) => void (infos = given)).ui.tap(at(60, 350));
    expect(infos.map(({ id }) => id)).toEqual(['MyList', 'Mybutton']);
    expect(infos[1]).toEqual({
      ...{ id: 'Mybutton', windowX: 60, windowY: 350, parentX: 60, parentY: 350, x: 10, y: 10 },
      rect: { x: 50, y: 340, width: 300, height: 40 },
    });
  });
});
