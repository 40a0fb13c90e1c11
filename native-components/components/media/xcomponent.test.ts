import { expect, test } from 'vitest';
import { testApp } from '../../test-support/test-app.js';
import { XComponent, XComponentController, XComponentType } from './xcomponent.js';

function surface() {
  const controller = new XComponentController();
  const build = () =>
    XComponent({ type: XComponentType.SURFACE, controller })
      .size({ width: 200, height: 100 })
      .padding({ left: 20 });
  return { ...testApp(build, { density: 2 }), controller };
}

test('the surface fills the content box, and a rectangle that is set ignores the padding', () => {
  const { controller } = surface();
  expect(controller.getXComponentSurfaceRect()).toEqual({
    offsetX: 40,
    offsetY: 0,
    surfaceWidth: 360,
    surfaceHeight: 200,
  });
  controller.setXComponentSurfaceRect({ surfaceWidth: 100, surfaceHeight: 100, offsetY: 10 });
  expect(controller.getXComponentSurfaceRect()).toEqual({
    offsetX: 150,
    offsetY: 10,
    surfaceWidth: 100,
    surfaceHeight: 100,
  });
});

test('a surface size needs two sides, and the rotation lock is kept', () => {
  const { controller, codes } = surface();
  controller.setXComponentSurfaceSize({ surfaceWidth: 1920, surfaceHeight: 1080 });
  expect([codes(), controller.getXComponentSurfaceRotation()]).toEqual([[], { lock: false }]);
  controller.setXComponentSurfaceSize({ surfaceWidth: 0, surfaceHeight: 1080 });
  controller.setXComponentSurfaceRotation({ lock: true });
  expect([codes(), controller.getXComponentSurfaceRotation()]).toEqual([
    ['bad-surface-rect'],
    { lock: true },
  ]);
});
