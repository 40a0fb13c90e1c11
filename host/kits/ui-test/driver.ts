import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import type { Point } from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { type MouseStep, testHost } from '../../app/testing/test-host.js';
import {
  buttonSteps,
  durationOf,
  LONG_CLICK_HOLD,
  type MouseButton,
  press,
  pressTwice,
  stroke,
  triggerKey,
  sendMouse,
  wheelSteps,
  withKeys,
} from './actions.js';
import { Component } from './component.js';
import {
  displayRotation,
  type DisplayRotation,
  pressBack,
  pressHome,
  rotateDisplay,
  saveScreenshot,
} from './device.js';
import { checkOn, describeOn, type On, select } from './on.js';
import type { PointerMatrix } from './pointer-matrix.js';
import { sleep, testedRuntime, TestedScreen, toPx, toVp } from './screen.js';
import { findWindow, type UiWindow, type WindowFilter } from './ui-window.js';

export enum UiDirection {
  LEFT = 0,
  RIGHT = 1,
  UP = 2,
  DOWN = 3,
}

const ASSERTION_FAILED = 17000003;
const DPI_AT_DENSITY_1 = 160;

type Keys = [key1?: number, key2?: number];

const inTurn = <T>(work: () => Promise<T> | T): Promise<T> => TestedScreen.current.inTurn(work);
const act = (input: () => Promise<unknown> | void): Promise<void> => TestedScreen.current.act(input);
const useMouse = (point: Point, steps: () => MouseStep[], keys: Keys = []): Promise<void> =>
  act(() => withKeys(keys, () => sendMouse(toVp(point), steps())));

function checkTime(time: number): number {
  if (!(time >= 0)) throw new BusinessError(INVALID_PARAMETER, `A time is a number of ms, not ${time}.`);
  return time;
}

function findAll(on: On, time = 0): Promise<Component[] | undefined> {
  return inTurn(async () => {
    checkOn(on);
    const found = await TestedScreen.current.waitFor((widgets) => {
      const fitting = select(on, widgets);
      return fitting.length > 0 ? fitting : undefined;
    }, checkTime(time));
    return found?.map((widget) => new Component(widget));
  });
}

/** Points are in px from the top left of the screen, and speeds in px a second. */
export class Driver {
  static {
    nameMissingMethods(this, 'Driver');
  }

  static create(): Driver {
    return new Driver();
  }

  delayMs(duration: number): Promise<void> {
    return inTurn(() => sleep(checkTime(duration)));
  }

  async findComponent(on: On): Promise<Component | null> {
    return (await findAll(on))?.[0] ?? null;
  }
  async findComponents(on: On): Promise<Component[] | null> {
    return (await findAll(on)) ?? null;
  }
  async waitForComponent(on: On, time: number): Promise<Component | null> {
    return (await findAll(on, time))?.[0] ?? null;
  }

  async assertComponentExist(on: On): Promise<void> {
    if (!(await findAll(on)))
      throw new BusinessError(ASSERTION_FAILED, `Nothing on the screen fits ${describeOn(on)}.`);
  }

  findWindow(filter: WindowFilter): Promise<UiWindow | null> {
    return inTurn(() => findWindow(filter));
  }

  waitForIdle(idleTime: number, timeout: number): Promise<boolean> {
    return inTurn(
      async () => (await TestedScreen.current.lookWhenStill(checkTime(idleTime), checkTime(timeout))).isStill,
    );
  }

  click(x: number, y: number): Promise<void> {
    return this.clickAt({ x, y });
  }
  doubleClick(x: number, y: number): Promise<void> {
    return this.doubleClickAt({ x, y });
  }
  longClick(x: number, y: number): Promise<void> {
    return this.longClickAt({ x, y });
  }
  swipe(x1: number, y1: number, x2: number, y2: number, speed?: number): Promise<void> {
    return this.swipeBetween({ x: x1, y: y1 }, { x: x2, y: y2 }, speed);
  }
  drag(x1: number, y1: number, x2: number, y2: number, speed?: number): Promise<void> {
    return this.dragBetween({ x: x1, y: y1 }, { x: x2, y: y2 }, speed);
  }
  clickAt(point: Point): Promise<void> {
    return act(() => press(toVp(point)));
  }
  doubleClickAt(point: Point): Promise<void> {
    return act(() => pressTwice(toVp(point)));
  }
  longClickAt(point: Point, duration = LONG_CLICK_HOLD): Promise<void> {
    return act(() => press(toVp(point), checkTime(duration)));
  }
  swipeBetween(from: Point, to: Point, speed?: number): Promise<void> {
    return act(() => stroke([[from, to].map(toVp)], speed));
  }
  dragBetween(from: Point, to: Point, speed?: number, hold = LONG_CLICK_HOLD): Promise<void> {
    return act(() => stroke([[from, to].map(toVp)], speed, { hold }));
  }

  /** A direction is where the content is to go on, so `DOWN` moves the finger up. */
  fling(
    ...args:
      | [from: Point, to: Point, stepLength: number, speed: number]
      | [direction: UiDirection, speed: number]
  ): Promise<void> {
    if (args.length === 4) return this.swipeBetween(args[0], args[1], args[3]);
    return act(() => {
      const { width, height } = testedRuntime().screen;
      const reach = (
        [
          [1, 0],
          [-1, 0],
          [0, 1],
          [0, -1],
        ] as const
      )[args[0]];
      if (!reach) throw new BusinessError(INVALID_PARAMETER, `${args[0]} is not a UiDirection.`);
      const at = (part: number): Point => ({
        x: width * (0.5 + reach[0] * part),
        y: height * (0.5 + reach[1] * part),
      });
      return stroke([[at(0), at(0.25)]], args[1]);
    });
  }

  async injectMultiPointerAction({ paths }: PointerMatrix, speed?: number): Promise<boolean> {
    await act(() =>
      stroke(
        paths.map((path) => path.map((point) => toVp(point!))),
        speed,
      ),
    );
    return true;
  }

  mouseMoveTo(point: Point): Promise<void> {
    return useMouse(point, () => []);
  }
  mouseClick(point: Point, button: MouseButton, ...keys: Keys): Promise<void> {
    return useMouse(point, () => buttonSteps(button), keys);
  }
  mouseDoubleClick(point: Point, button: MouseButton, ...keys: Keys): Promise<void> {
    return useMouse(point, () => [...buttonSteps(button), ...buttonSteps(button, 2)], keys);
  }
  mouseLongClick(point: Point, button: MouseButton, ...keys: Keys): Promise<void> {
    return useMouse(
      point,
      () => buttonSteps(button).toSpliced(1, 0, { move: toVp(point), duration: LONG_CLICK_HOLD }),
      keys.slice(0, 2) as Keys,
    );
  }
  mouseScroll(point: Point, down: boolean, ticks: number, key1?: number, key2?: number): Promise<void> {
    return useMouse(point, () => wheelSteps(down, ticks), [key1, key2]);
  }
  mouseMoveWithTrack(from: Point, to: Point, speed?: number): Promise<void> {
    return useMouse(from, () => [glide(from, to, speed)]);
  }
  mouseDrag(from: Point, to: Point, speed?: number): Promise<void> {
    return useMouse(from, () => buttonSteps(0).toSpliced(1, 0, glide(from, to, speed)));
  }

  inputText(point: Point, text: string): Promise<void> {
    return act(async () => {
      await press(toVp(point));
      await testHost().insertText(text);
    });
  }

  triggerKey(keyCode: number): Promise<void> {
    return act(() => triggerKey(keyCode));
  }
  triggerCombineKeys(key0: number, key1: number, key2?: number): Promise<void> {
    return act(() => withKeys([key0, key1, key2]));
  }
  pressBack(): Promise<void> {
    return act(pressBack);
  }
  pressHome(): Promise<void> {
    return act(pressHome);
  }

  /** The screen never sleeps, so it is awake when this ends. */
  wakeUpDisplay(): Promise<void> {
    return inTurn(() => {});
  }

  getDisplaySize(): Promise<Point> {
    return inTurn(() => toPx({ x: testedRuntime().screen.width, y: testedRuntime().screen.height }));
  }

  getDisplayDensity(): Promise<Point> {
    return inTurn(() => toPx({ x: DPI_AT_DENSITY_1, y: DPI_AT_DENSITY_1 }));
  }
  getDisplayRotation(): Promise<DisplayRotation> {
    return inTurn(displayRotation);
  }
  setDisplayRotation(rotation: DisplayRotation): Promise<void> {
    return act(() => rotateDisplay(rotation));
  }
  screenCap(path: string): Promise<boolean> {
    return inTurn(() => saveScreenshot(path));
  }
}

function glide(from: Point, to: Point, speed?: number): MouseStep {
  return { move: toVp(to), duration: durationOf([[from, to].map(toVp)], speed) };
}
