import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import type { Point } from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { testHost } from '../../app/testing/test-host.js';
import { clearFocusedField, LONG_CLICK_HOLD, press, pressTwice, stroke } from './actions.js';
import { checkOn, type On, select } from './on.js';
import { type Bounds, boundsInPx, fingerprintOf, TestedScreen, toPx } from './screen.js';
import { centerOf, isWithin, type Widget, type WidgetState } from './widget.js';

const COMPONENT_LOST = 17000004;
/** Of a component's length: how far from its ends a finger starts and stops. */
const MARGIN = 0.15;
/** The finger rests this many ms before it lifts, so that nothing flings. */
const REST = 150;
const SETTLE = 300;

/** Gives whether anything moved. */
async function scrollOnce(widget: Widget, towardEnd: boolean, speed?: number): Promise<boolean> {
  const screen = TestedScreen.current;
  const content = (widgets: Widget[]): string =>
    fingerprintOf(widgets.filter((one) => isWithin(one, widget)));
  const before = content(screen.look());
  const { x, y, width, height } = widget.bounds;
  const at = (part: number): Point => ({
    ...centerOf(widget.bounds),
    ...(widget.scrollsAcross ? { x: x + width * part } : { y: y + height * part }),
  });
  const path = [at(MARGIN), at(1 - MARGIN)];
  await stroke([towardEnd ? path.reverse() : path], speed, { rest: REST });
  return content((await screen.lookWhenStill(SETTLE)).widgets) !== before;
}

/** Something that a search found. Each call reads it afresh, and fails with 17000004 once it has left the screen. */
export class Component {
  static {
    nameMissingMethods(this, 'Component');
  }

  constructor(private readonly found: Widget) {}

  getId(): Promise<string> {
    return this.read(({ id }) => id);
  }
  getKey(): Promise<string> {
    return this.getId();
  }
  getText(): Promise<string> {
    return this.read(({ text }) => text);
  }
  getType(): Promise<string> {
    return this.read(({ type }) => type);
  }
  getDescription(): Promise<string> {
    return this.read(({ description }) => description);
  }
  getHint(): Promise<string> {
    return this.read(({ hint }) => hint);
  }
  getBounds(): Promise<Bounds> {
    return this.read(({ bounds }) => boundsInPx(bounds));
  }
  getBoundsCenter(): Promise<Point> {
    return this.read(({ bounds }) => toPx(centerOf(bounds)));
  }
  isClickable(): Promise<boolean> {
    return this.is('clickable');
  }
  isLongClickable(): Promise<boolean> {
    return this.is('longClickable');
  }
  isScrollable(): Promise<boolean> {
    return this.is('scrollable');
  }
  isEnabled(): Promise<boolean> {
    return this.is('enabled');
  }
  isFocused(): Promise<boolean> {
    return this.is('focused');
  }
  isSelected(): Promise<boolean> {
    return this.is('selected');
  }
  isChecked(): Promise<boolean> {
    return this.is('checked');
  }
  isCheckable(): Promise<boolean> {
    return this.is('checkable');
  }

  click(): Promise<void> {
    return this.act(({ bounds }) => press(centerOf(bounds)));
  }
  doubleClick(): Promise<void> {
    return this.act(({ bounds }) => pressTwice(centerOf(bounds)));
  }
  longClick(): Promise<void> {
    return this.act(({ bounds }) => press(centerOf(bounds), LONG_CLICK_HOLD));
  }

  /** Replaces the text, unless `mode` asks for an addition. */
  inputText(text: string, mode?: { addition?: boolean }): Promise<void> {
    return this.act(async (widget) => {
      if (typeof text !== 'string') throw new BusinessError(INVALID_PARAMETER, 'inputText takes a string.');
      await press(centerOf(widget.bounds));
      await TestedScreen.current.lookWhenStill(SETTLE);
      if (mode?.addition) for (const isDown of [true, false]) await testHost().key('End', isDown);
      else if (widget.text) await clearFocusedField();
      if (text) await testHost().insertText(text);
    });
  }

  clearText(): Promise<void> {
    return this.inputText('');
  }

  scrollToTop(speed?: number): Promise<void> {
    return this.act(async (widget) => {
      while (await scrollOnce(widget, false, speed));
    });
  }
  scrollToBottom(speed?: number): Promise<void> {
    return this.act(async (widget) => {
      while (await scrollOnce(widget, true, speed));
    });
  }

  /** Scrolls to the start and then to the end, until something inside it fits. */
  scrollSearch(on: On, vertical?: boolean): Promise<Component | null> {
    return this.read(async (own) => {
      checkOn(on);
      const widget = vertical === undefined ? own : { ...own, scrollsAcross: !vertical };
      for (const towardEnd of [false, true]) {
        do {
          const found = select(on, TestedScreen.current.look()).find((one) => isWithin(one, widget));
          if (found) return new Component(found);
        } while (await scrollOnce(widget, towardEnd));
      }
      return null;
    });
  }

  dragTo(target: Component): Promise<void> {
    return this.act(async ({ bounds }) => {
      const to = centerOf((await target.current()).bounds);
      await stroke([[centerOf(bounds), to]], undefined, { hold: LONG_CLICK_HOLD, rest: REST });
    });
  }

  pinchOut(scale: number): Promise<void> {
    return this.pinch(scale, scale > 1, 'above 1');
  }
  pinchIn(scale: number): Promise<void> {
    return this.pinch(scale, scale > 0 && scale < 1, 'between 0 and 1');
  }

  private pinch(scale: number, isValid: boolean, range: string): Promise<void> {
    return this.act(({ bounds }) => {
      if (!isValid)
        throw new BusinessError(INVALID_PARAMETER, `This pinch takes a scale ${range}, not ${scale}.`);
      const { x, y } = centerOf(bounds);
      const widest = bounds.width * (0.5 - MARGIN);
      const reaches = scale > 1 ? [widest / scale, widest] : [widest, widest * scale];
      return stroke([-1, 1].map((side) => reaches.map((reach) => ({ x: x + side * reach, y }))));
    });
  }

  private async current(): Promise<Widget> {
    const { source, type, id } = this.found;
    const widget = (await TestedScreen.current.lookWhenStill()).widgets.find((one) => one.source === source);
    if (!widget)
      throw new BusinessError(
        COMPONENT_LOST,
        `The ${type}${id && ` '${id}'`} that was found is no longer on the screen.`,
      );
    return widget;
  }

  private read<T>(part: (widget: Widget) => T | Promise<T>): Promise<T> {
    return TestedScreen.current.inTurn(async () => part(await this.current()));
  }

  private is(state: WidgetState): Promise<boolean> {
    return this.read((widget) => widget[state] ?? false);
  }

  private act(input: (widget: Widget) => Promise<void>): Promise<void> {
    return TestedScreen.current.act(async () => input(await this.current()));
  }
}
