import { describe, expect, it } from 'vitest';
import { state } from '../../building/state.js';
import { DragAndDrop } from '../drag/drag-and-drop.js';
import { at, box, recorder } from '../test-support/boxes.js';
import { drive } from '../test-support/driver.js';

const OUTER = [10, 10, 300, 300];
const INNER = [10, 10, 200, 200];

function pinch(ui) {
  ui.down(at(100, 100), 0);
  ui.down(at(140, 100), 1);
  ui.move(at(180, 100), 1);
}

/** Picks the inner box up and moves it within itself, so that it is both source and target. */
function lift(ui) {
  ui.down('inner');
  ui.wait(500);
  ui.move(at(140, 140));
}

const BUBBLES = ['inner', 'outer'];
const CAPTURES = ['outer capture', ...BUBBLES];
const STAYS = ['inner'];

describe('the table of universal events', () => {
  it.each([
    ['touchstart', CAPTURES, (ui) => ui.down('inner')],
    ['touchmove', CAPTURES, (ui) => [ui.down('inner'), ui.move(at(1, 1))]],
    ['touchcancel', CAPTURES, (ui) => [ui.down('inner'), ui.cancel()]],
    ['touchend', CAPTURES, (ui) => ui.tap('inner')],
    ['click', BUBBLES, (ui) => ui.tap('inner')],
    ['doubleclick', BUBBLES, (ui) => [ui.tap('inner'), ui.tap('inner')]],
    ['longpress', BUBBLES, (ui) => ui.drag('inner', 'inner', { hold: 500 })],
    ['swipe', BUBBLES, (ui) => ui.drag('inner', at(30, 120))],
    ['pinchstart', STAYS, pinch],
    ['pinchupdate', STAYS, pinch],
    ['pinchend', STAYS, (ui) => [pinch(ui), ui.up()]],
    ['pinchcancel', STAYS, (ui) => [pinch(ui), ui.cancel()]],
    ['dragstart', STAYS, lift],
    ['drag', STAYS, lift],
    ['dragend', STAYS, (ui) => [lift(ui), ui.up()]],
    ['dragenter', STAYS, lift],
    ['dragover', STAYS, (ui) => [lift(ui), ui.move(at(150, 150))]],
    ['dragleave', STAYS, (ui) => [lift(ui), ui.move(at(390, 390))]],
    ['drop', STAYS, (ui) => [lift(ui), ui.up()]],
  ])('%s reaches %j', (name, reached, act) => {
    const { note, take } = recorder();
    const ui = drive(() => {
      const inner = () =>
        box('inner', INNER)
          .on(
            name,
            note('inner', ({ type }) => type),
          )
          .onDragStart(() => {});
      const outer = box('outer', OUTER, inner).on(
        name,
        note('outer', ({ type }) => type),
      );
      if (reached === CAPTURES)
        outer.on(
          name,
          note('outer capture', ({ type }) => type),
          { capture: true },
        );
    });
    act(ui);
    expect(take()).toEqual(reached.map((who) => `${who} ${name}`));
  });

  it('attached and detached follow the tree, and do not bubble', () => {
    const { note, take } = recorder();
    const shown = state(false);
    const watched = (id, children) =>
      box(id, INNER, children)
        .on('attached', note(`${id} in`))
        .on('detached', note(`${id} out`));
    const ui = drive(() => watched('outer', () => shown.value && watched('inner')));
    expect(take()).toEqual(['outer in']);
    for (const value of [true, false]) {
      shown.value = value;
      ui.wait(16);
    }
    expect(take()).toEqual(['inner in', 'inner out']);
  });
});

describe('a universal event', () => {
  it('has the target’s dataSet and the touches, less the one that lifted', () => {
    const events = [];
    const keep = (event) => events.push(event);
    const inner = () => box('inner', INNER, () => box('label', INNER)).dataSet({ a: 'dataA' });
    const ui = drive(() => box('outer', OUTER, inner).on('touchstart', keep).on('touchend', keep));
    ui.wait(7);
    ui.tap(at(50, 60));
    const point = { globalX: 50, globalY: 60, localX: 40, localY: 50, size: 0, force: 0 };
    const common = {
      timestamp: 7,
      deviceId: 0,
      target: { dataSet: { a: 'dataA' } },
      currentTarget: { id: 'outer' },
    };
    expect(events).toMatchObject([
      { ...common, touches: [point], changedTouches: [point] },
      { ...common, touches: [], changedTouches: [point] },
    ]);
  });

  it('stops where stopPropagation is called, in either phase', () => {
    const { note, take } = recorder();
    const stop = (event) => event.stopPropagation();
    const inner = () =>
      box('inner', INNER)
        .on('touchstart', note('inner start'))
        .on('click', stop)
        .on('click', note('inner click'));
    const ui = drive(() =>
      box('outer', OUTER, inner).on('touchstart', stop, { capture: true }).on('click', note('outer click')),
    );
    ui.tap('inner');
    expect(take()).toEqual(['inner click']);
  });

  it('bubbles from a child that only has onClick, with each click before the double click', () => {
    const { note, take } = recorder();
    const ui = drive(() =>
      box('outer', OUTER, () => box('inner', INNER).onClick(note('onClick')))
        .on('click', note('click'))
        .on('doubleclick', note('doubleclick')),
    );
    ui.tap('inner');
    ui.tap('inner');
    expect(take()).toEqual(['onClick', 'click', 'onClick', 'click', 'doubleclick']);
  });

  it('gives a swipe its direction and distance, and no click', () => {
    const { note, take } = recorder();
    const swipe = note('swipe', ({ direction, distance }) => [direction, distance]);
    const ui = drive(() => box('a', [0, 0, 200, 200]).on('swipe', swipe).on('click', note('click')));
    for (const to of [at(40, 110), at(170, 90), at(110, 20), at(90, 190)]) ui.drag('a', to);
    expect(take()).toEqual(['swipe left,60', 'swipe right,70', 'swipe up,80', 'swipe down,90']);
  });

  it('gives a pinch its scale, and its center in px', () => {
    let event;
    pinch(drive(() => box('a', OUTER).on('pinchupdate', (given) => (event = given)), { density: 2 }));
    expect(event).toMatchObject({ scale: 2, pinchCenterX: 260, pinchCenterY: 180 });
  });

  it('reports a name that is not in the table, and a capture that cannot be', () => {
    const ui = drive(() =>
      box('a', OUTER)
        .on('dblclick', () => {})
        .on('click', () => {}, { capture: true }),
    );
    expect(ui.codes()).toEqual(['unknown-event', 'event-not-capturable']);
  });
});

describe('DataTransfer', () => {
  it('carries values from dragstart to drop and dragend, and can set the drag image', () => {
    const [person, pixelMap] = [{ name: 'tom' }, {}];
    const seen = [];
    const ui = drive(() => {
      box('source', [0, 0, 100, 100])
        .on('dragstart', ({ dataTransfer: data }) => {
          seen.push(data.setData('name', 0), data.setData('name', 1), data.setData('person', person));
          seen.push(data.setDragImage(pixelMap, 50, 40));
        })
        .on('dragend', ({ dataTransfer: data }) => {
          seen.push(data.clearData('name'), data.getData('name'), data.getData('person'));
          seen.push(data.clearData(), data.getData('person'), data.setDragImage(pixelMap, 0, 0));
        });
      box('target', [200, 0, 100, 100]).on('drop', (event) =>
        seen.push(event.globalX, event.dataTransfer.getData('name')),
      );
    });
    const previews = [];
    const showPreview = (_source, item, _pressedAt, grip) => void previews.push([item.pixelMap, grip]);
    ui.runtime.service(DragAndDrop).stage = { exposes: () => true, showPreview };
    ui.drag('source', 'target', { hold: 500 });
    expect(seen).toEqual([true, true, true, true, 250, 1, true, '', person, true, '', false]);
    expect(previews).toEqual([[pixelMap, at(50, 40)]]);
  });
});
