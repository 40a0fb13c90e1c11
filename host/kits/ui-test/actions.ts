// Real input, sent by the runner through the browser. Points are in vp.
import {
  BusinessError,
  INVALID_PARAMETER,
  NOT_SUPPORTED,
} from '../../../native-components/base/business-error.js';
import type { Point } from '../../../geometry/plane.js';
import { KeyCode } from '../../../native-components/focus/key-code.js';
import { domCodeOf } from '../../surfaces/mirror/key-samples.js';
import { type MouseStep, testHost, type Touch } from '../../app/testing/test-host.js';
import { pressBack, pressHome } from './device.js';
import { sleep, testedRuntime } from './screen.js';
import { MouseButton as ArkUiButton } from '../../../native-components/input/events.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { webViewOf } from '../../web/web-view.js';
import { widgetsOnScreen } from './screen-widgets.js';

export enum MouseButton {
  MOUSE_BUTTON_LEFT = 0,
  MOUSE_BUTTON_RIGHT = 1,
  MOUSE_BUTTON_MIDDLE = 2,
}

/** In ms. */
export const [CLICK_HOLD, LONG_CLICK_HOLD, BETWEEN_CLICKS] = [100, 1500, 200];
/** In px a second. One outside the range counts as the default. */
const [SLOWEST, DEFAULT_SPEED, FASTEST] = [200, 600, 40_000];
const PX_PER_TICK = 120;

const ARKUI_BUTTONS = { left: ArkUiButton.Left, right: ArkUiButton.Right, middle: ArkUiButton.Middle };

/** The browser hides a press on a page of another origin, so each Web is told of it. */
async function foretelling(
  point: Point,
  button: ArkUiButton | undefined,
  send: () => Promise<void>,
): Promise<void> {
  const reports = widgetsOnScreen(testedRuntime()).flatMap(
    ({ source }) => webViewOf(source as UINode)?.opaquePresses.foretell(point, button) ?? [],
  );
  await send();
  for (const report of reports) report();
}

export const press = (point: Point, hold = CLICK_HOLD): Promise<void> =>
  foretelling(point, undefined, () => testHost().touch({ paths: [[point]], hold }));

/** Moves the mouse to a point, and takes the steps from there. */
export function sendMouse(point: Point, steps: readonly MouseStep[]): Promise<void> {
  const send = (): Promise<void> => testHost().mouse([{ move: point }, ...steps]);
  const [first] = steps;
  return first && 'button' in first ? foretelling(point, ARKUI_BUTTONS[first.button], send) : send();
}

export async function pressTwice(point: Point): Promise<void> {
  await Promise.all([press(point), sleep(CLICK_HOLD + BETWEEN_CLICKS).then(() => press(point))]);
}

/** How many ms the longest of the paths takes. */
export function durationOf(paths: Touch['paths'], speed = DEFAULT_SPEED): number {
  if (!(speed >= 0))
    throw new BusinessError(INVALID_PARAMETER, `A speed is a number of px a second, not ${speed}.`);
  const lengthOf = (path: readonly Point[]): number =>
    path
      .slice(1)
      .reduce((sum, { x, y }, index) => sum + Math.hypot(x - path[index]!.x, y - path[index]!.y), 0);
  const px = Math.max(...paths.map(lengthOf)) * testedRuntime().density;
  return (1000 * px) / (speed < SLOWEST || speed > FASTEST ? DEFAULT_SPEED : speed);
}

export const stroke = (
  paths: Touch['paths'],
  speed?: number,
  timing?: Pick<Touch, 'hold' | 'rest'>,
): Promise<void> => testHost().touch({ paths, duration: durationOf(paths, speed), ...timing });

/** Holds the keys down, in order, while `work` runs. A key of 0 is no key. */
export async function withKeys(
  keys: readonly (number | undefined)[],
  work?: () => Promise<void>,
): Promise<void> {
  const codes = keys.filter(Boolean).map((key) => {
    const code = domCodeOf(key!);
    if (!code) throw new BusinessError(NOT_SUPPORTED, `A browser has no key with the code ${key}.`);
    return code;
  });
  try {
    for (const code of codes) await testHost().key(code, true);
    await work?.();
  } finally {
    for (const code of codes.toReversed()) await testHost().key(code, false);
  }
}

export function triggerKey(key: KeyCode): Promise<void> | void {
  if (key === KeyCode.KEYCODE_BACK) return pressBack();
  return key === KeyCode.KEYCODE_HOME ? pressHome() : withKeys([key]);
}

/** Empties the field that has the focus, with the keys that a user would press. */
export async function clearFocusedField(): Promise<void> {
  await withKeys([
    /Mac/.test(navigator.platform) ? KeyCode.KEYCODE_META_LEFT : KeyCode.KEYCODE_CTRL_LEFT,
    KeyCode.KEYCODE_A,
  ]);
  await withKeys([KeyCode.KEYCODE_DEL]);
}

export function buttonSteps(button: MouseButton, count = 1): [down: MouseStep, up: MouseStep] {
  const name = (['left', 'right', 'middle'] as const)[button];
  if (!name) throw new BusinessError(INVALID_PARAMETER, `${button} is not a MouseButton.`);
  return [
    { button: name, isDown: true, count },
    { button: name, isDown: false, count },
  ];
}

export const wheelSteps = (isDown: boolean, ticks: number): MouseStep[] =>
  Array.from({ length: ticks }, () => ({
    wheel: ((isDown ? 1 : -1) * PX_PER_TICK) / testedRuntime().density,
  }));
