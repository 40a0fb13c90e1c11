import { expect, test } from 'vitest';
import { PanGesture } from '../../gestures/gestures.js';
import { drive } from '../../input/test-support/driver.js';
import { state } from '../../building/state.js';
import { at, press } from '../containers/test-support/helpers.js';
import { PixiComponent, pixiComponent } from './pixi-component.js';

function dial() {
  const [log, side, shown] = [[], state(100), state(true)];
  const Dial = pixiComponent(
    class Dial extends PixiComponent<{ side: number }> {
      override get input() {
        return { gestures: [PanGesture().onActionEnd(({ offsetY }) => log.push(`pan ${offsetY}`))] };
      }
      override get focus() {
        const spin = () => this.animate((elapsed) => (log.push(`tick ${elapsed}`), elapsed < 16));
        return {
          focusable: true,
          key: ({ keyText, type }) => keyText === 'KEYCODE_A' && type === 0 && Boolean(spin()),
        };
      }
      draw() {}
      measure(room) {
        return { width: room.width, height: this.props.side };
      }
      propsChanged(previous) {
        log.push(`props ${previous.side} ${this.props.side}`);
      }
      dispose() {
        log.push('dispose');
      }
    },
  );
  return { ...drive(() => shown.value && Dial({ side: side.value }).id('dial')), log, side, shown };
}

test('it is measured from its props, and disposed once', () => {
  const ui = dial();
  expect(ui.bounds('dial')).toEqual([0, 0, 400, 100]);
  ui.side.value = 60;
  expect(ui.bounds('dial')).toEqual([0, 0, 400, 60]);
  ui.shown.value = false;
  ui.wait(32);
  expect(ui.log).toEqual(['props 100 60', 'dispose']);
});

test('it takes gestures and keys, and an animation redraws it until it ends', () => {
  const ui = dial();
  ui.drag(at(10), at(90), { ms: 160 });
  press(ui, 'TAB', 'A');
  const { paintVersion } = ui.node('dial');
  ui.wait(200);
  expect([ui.log, ui.node('dial').paintVersion - paintVersion, ui.clock.pending]).toEqual([
    ['pan 80', 'tick 0', 'tick 16'],
    2,
    0,
  ]);
});

test('a size that is not one is named, and a throw is contained', () => {
  const ui = dial();
  ui.side.value = NaN;
  expect([ui.bounds('dial'), ui.codes()]).toEqual([[0, 0, 400, 400], ['bad-size']]);
  const Broken = pixiComponent(
    class extends PixiComponent {
      draw() {}
      measure(): never {
        throw new Error('no size');
      }
    },
    'Broken',
  );
  expect(drive(() => Broken()).runtime.diagnostics.all.map(({ message }) => message)).toEqual([
    'Broken.measure threw: no size',
  ]);
});
