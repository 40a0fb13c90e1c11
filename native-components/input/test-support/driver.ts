import { transformPoint } from '../../../geometry/plane.js';
import { testApp } from '../../test-support/test-app.js';
import { MouseAction, MouseButton, TouchType } from '../events.js';
import { SceneInput } from '../scene-input.js';

type Place = string | { x: number; y: number };

/**
 * Mounts an app on a fake clock and gives verbs for using it. A place is a point of the scene, or an id,
 * which stands for that node's center. Time passes only in `wait` and `slide`.
 */
export function drive(build, options?: Parameters<typeof testApp>[1]) {
  const app = testApp(build, options);
  const input = app.runtime.hostScene.service(SceneInput);
  const lastAt = new Map<number, { x: number; y: number }>();

  const at = (place: Place) => {
    if (typeof place !== 'string') return place;
    const node = app.node(place);
    return transformPoint(node.toScene(), { x: node.size.width / 2, y: node.size.height / 2 });
  };
  const touch =
    (type: TouchType) =>
    (place?: Place, id = 0) => {
      lastAt.set(id, place === undefined ? lastAt.get(id)! : at(place));
      return input.touch({ type, id, ...lastAt.get(id)! });
    };
  const mouse =
    (action: MouseAction) =>
    (place: Place, button = MouseButton.Left) =>
      input.mouse({ action, button, ...at(place) });

  const ui = {
    ...app,
    input,
    at,
    wait: (ms: number) => app.clock.advance(ms),
    down: touch(TouchType.Down),
    move: touch(TouchType.Move),
    up: touch(TouchType.Up),
    cancel: touch(TouchType.Cancel),
    tap(place: Place) {
      ui.down(place);
      return ui.up();
    },
    /** Moves a finger that is down in ten even steps. */
    slide(to: Place, { ms = 100, finger = 0 } = {}) {
      const [from, end] = [lastAt.get(finger)!, at(to)];
      for (let step = 1; step <= 10; step++) {
        ui.wait(ms / 10);
        ui.move(
          { x: from.x + ((end.x - from.x) * step) / 10, y: from.y + ((end.y - from.y) * step) / 10 },
          finger,
        );
      }
    },
    /** Down, slide and up. With `rest` the finger stops first, so nothing is flung. */
    drag(from: Place, to: Place, { ms = 100, hold = 0, rest = 0 } = {}) {
      ui.down(from);
      ui.wait(hold);
      ui.slide(to, { ms });
      ui.wait(rest);
      ui.up();
    },
    hover: (place: Place) => input.hover(at(place)),
    mouseDown: mouse(MouseAction.Press),
    mouseMove: mouse(MouseAction.Move),
    mouseUp: mouse(MouseAction.Release),
    click(place: Place, button = MouseButton.Left) {
      const point = at(place);
      ui.mouseDown(point, button);
      ui.mouseUp(point, button);
    },
    wheel: (place: Place, deltaX: number, deltaY: number, modifiers = {}) =>
      input.wheel({ ...at(place), deltaX, deltaY, modifiers }),
  };
  return ui;
}
