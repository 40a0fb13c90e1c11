import { describe, expect, test } from 'vitest';
import { state } from '../../building/state.js';
import { Column, Row } from '../basic/row-and-column.js';
import { Blank } from './blank.js';
import { Button } from './button.js';
import { Divider } from './divider.js';
import { LoadingProgress } from './loading-progress.js';
import { Progress, ProgressStatus, ProgressStyle, ProgressType } from './progress.js';
import { promptAction } from './prompt-action.js';
import { operate } from './test-support/operate.js';

describe('Progress', () => {
  test.each([
    [ProgressType.Linear, [400, 4]],
    [ProgressType.Capsule, [400, 28]],
    [ProgressType.Ring, [72, 72]],
    [ProgressType.Eclipse, [72, 72]],
    [ProgressType.ScaleRing, [72, 72]],
  ])('type %s is %j by default', (type, size) => {
    expect(
      operate(() => Progress({ value: 0, type }).id('it'))
        .bounds('it')
        .slice(2),
    ).toEqual(size);
  });

  test('the value is held within the total', () => {
    const valueOf = (options) => operate(() => Progress(options).id('it')).aria('it').valuenow;
    expect(
      [{ value: -1 }, { value: 9, total: 5 }, { value: 150, total: 0 }, { value: NaN }].map(valueOf),
    ).toEqual([0, 5, 100, 0]);
  });

  test('it glides to a new value, then rests', () => {
    const value = state(20);
    const ui = operate(() => Progress({ value: 0 }).value(value.value).id('it'));
    const share = () => ui.node('it').shownShare.value;
    expect(share()).toBe(0.2);
    value.value = 80;
    ui.wait(120);
    expect(share() > 0.2 && share() < 0.8).toBe(true);
    ui.wait(400);
    expect([share(), ui.clock.pending]).toEqual([0.8, 0]);
  });

  test('a loading ring has no value, and spins until it has one', () => {
    const status = state(ProgressStatus.LOADING);
    const ui = operate(() =>
      Progress({ value: 30, type: ProgressType.Ring }).style({ status: status.value }).id('it'),
    );
    ui.wait(1000);
    expect([ui.aria('it').valuenow, ui.clock.pending]).toEqual([undefined, 1]);
    status.value = ProgressStatus.PROGRESSING;
    ui.wait(100);
    expect([ui.aria('it').valuenow, ui.clock.pending]).toEqual([30, 0]);
  });
});

test('LoadingProgress runs only while it is enabled and in view', () => {
  const enabled = state(true);
  const ui = operate(() => LoadingProgress().enableLoading(enabled.value).id('it'));
  const { loop } = ui.node('it');
  ui.wait(240);
  expect(loop.phase).toBeCloseTo(0.2);
  ui.runtime.hostScene.visible = false;
  ui.wait(1000);
  expect([loop.phase.toFixed(2), ui.clock.pending]).toEqual(['0.20', 0]);
  ui.runtime.hostScene.visible = true;
  enabled.value = false;
  ui.wait(100);
  expect([loop.phase, ui.clock.pending]).toEqual([undefined, 0]);
});

test('a Divider is one px thick and crosses its parent', () => {
  const ui = operate(
    () =>
      Column(() => {
        Divider().id('across');
        Row(() => Divider().vertical(true).strokeWidth(3).id('down')).height(50);
      }).width(100),
    { density: 2 },
  );
  expect([ui.bounds('across').slice(2), ui.bounds('down').slice(2)]).toEqual([
    [100, 0.5],
    [3, 50],
  ]);
});

test('the older option style chooses the type of a Progress', () => {
  const ui = operate(() => Progress({ value: 1, style: ProgressStyle.Ring }).id('it'));
  expect([ui.bounds('it'), ui.codes()]).toEqual([[0, 0, 72, 72], []]);
});

test.each([
  [4, 4],
  [15, 14],
  [-1, 14],
])("a capsule's borderRadius of %s gives corners of %s", (borderRadius, corner) => {
  const ui = operate(() =>
    Progress({ value: 1, type: ProgressType.Capsule }).style({ borderRadius }).id('it'),
  );
  expect(ui.node('it').capsuleRadii[0]).toBe(corner);
});

test('a LoadingProgress is opaque grey by default', () => {
  const node = operate(() => LoadingProgress().id('it')).node('it');
  expect(node.color(node.values.color)).toEqual({ color: 0x666666, alpha: 1 });
});

describe('Blank', () => {
  const box = (side) => Row().size({ width: side, height: side });

  test('it takes what is left of a Row, and its height', () => {
    const ui = operate(() => Row(() => [box(30), Blank().id('it'), box(20)]).width(200));
    expect(ui.bounds('it')).toEqual([30, 0, 150, 30]);
  });

  test('two share a Column', () => {
    const ui = operate(() => Column(() => [Blank(), box(20).id('box'), Blank()]).height(100));
    expect(ui.bounds('box')[1]).toBe(40);
  });

  test('it keeps its minimum, and a size that it is given', () => {
    const ui = operate(() =>
      Row(() => [box(90), Blank(25).id('least'), Blank().width(7).id('fixed')]).width(100),
    );
    expect([ui.bounds('least')[2], ui.bounds('fixed')[2]]).toEqual([25, 7]);
  });

  test('its minimum outranks a smaller size', () => {
    expect(operate(() => Row(() => Blank(25).width(7).id('it'))).bounds('it')[2]).toBe(25);
  });
});

describe('toasts', () => {
  const texts = (ui) => ui.withRole('alert').map((toast) => toast.children[0].semantics.text);

  test.each([
    [undefined, 1500],
    [10, 1500],
    [3000, 3000],
    [60_000, 10_000],
  ])('a duration of %s shows for %s ms', (duration, lasts) => {
    const ui = operate(() => {});
    ui.runtime.context.getPromptAction().showToast({ message: 'Saved', duration });
    ui.wait(lasts - 1);
    expect(texts(ui)).toEqual(['Saved']);
    ui.wait(1);
    expect(texts(ui)).toEqual([]);
  });

  test('a new one replaces the last, and lets touches through', () => {
    let clicks = 0;
    const ui = operate(() =>
      Button('a')
        .size({ width: '100%', height: '100%' })
        .onClick(() => promptAction.showToast({ message: `${++clicks}` })),
    );
    ui.tap({ x: 5, y: 5 });
    ui.wait(1000);
    const [toast] = ui.withRole('alert');
    expect(toast.offset.y + toast.size.height).toBe(320);
    ui.tap({ x: 200, y: 300 });
    ui.wait(1000);
    expect(texts(ui)).toEqual(['2']);
  });

  test('openToast gives an id that closes it once', async () => {
    const ui = operate(() => {});
    const id = await promptAction.openToast({ message: 'Sending' });
    promptAction.closeToast(id);
    expect(texts(ui)).toEqual([]);
    expect(() => promptAction.closeToast(id)).toThrow(expect.objectContaining({ code: 103401 }));
  });

  test('showMode is accepted', () => {
    const ui = operate(() => {});
    promptAction.showToast({ message: 'Saved', showMode: promptAction.ToastShowMode.TOP_MOST });
    expect([texts(ui), ui.codes()]).toEqual([['Saved'], []]);
  });

  test('misuse names its cause', () => {
    operate(() => {});
    expect(() => promptAction.showToast({})).toThrow('A toast needs options with a message.');
    expect(() => promptAction.openMenu()).toThrow('PromptAction.openMenu is not supported');
  });
});
