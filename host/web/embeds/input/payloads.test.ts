import { expect, test } from 'vitest';
import {
  MouseAction,
  MouseButton,
  SourceTool,
  SourceType,
  TouchType,
} from '../../../../native-components/input/events.js';
import { translation } from '../../../../geometry/plane.js';
import { mouseEventOf, touchEventOf } from './payloads.js';
import { TagSpace } from './tag-space.js';

const space = new TagSpace({
  size: { width: 200, height: 100 },
  toPage: translation(50, 20),
  pageScale: 1,
  webToWindow: translation(5, 7),
  density: 2,
});
const contactAt = (x, y, sourceTool) => ({
  ...{ x, y, sourceTool, time: 3, pressure: 0.5, tiltX: 10, tiltY: 20, width: 4, height: 6 },
  modifiers: { shift: true },
  history: [],
});

test('a touch event has one changed finger and every finger, in px from the tag', () => {
  const resting = { id: 0, type: TouchType.Move, contact: contactAt(0, 0, SourceTool.Finger) };
  const pen = { id: 1, type: TouchType.Down, contact: contactAt(80, 60, SourceTool.Pen) };
  const event = touchEventOf({ space, contact: pen.contact, timestamp: 3_001_000 }, TouchType.Down, pen, [
    resting,
    pen,
  ]);
  expect(event).toMatchObject({
    ...{ timestamp: 3_001_000, source: SourceType.TouchScreen, sourceTool: SourceTool.Pen },
    ...{ pressure: 0.5, tiltX: 10, tiltY: 20, deviceId: 0 },
    changedTouches: [
      { id: 1, x: 60, y: 80, windowX: 170, displayX: 170, screenY: 134, width: 8, height: 12 },
    ],
    touches: [{ id: 0, type: TouchType.Move, x: -100, y: -40 }, { id: 1 }],
  });
  expect(event.getModifierKeyState(['Shift'])).toBe(true);
});

test("a mouse event's window coordinates are the tag's, and its display coordinates the app's", () => {
  const action = { space, contact: contactAt(80, 60, SourceTool.MOUSE), timestamp: 1 };
  expect(mouseEventOf(action, MouseAction.Press, MouseButton.Right, [MouseButton.Right])).toMatchObject({
    ...{ source: SourceType.Mouse, pressedButtons: [MouseButton.Right] },
    ...{ x: 60, y: 80, windowX: 60, windowY: 80, screenX: 60, screenY: 80, displayX: 170, displayY: 134 },
  });
});
