import { args, options, reference, value } from '../../attributes/attribute-table.js';
import type { Length } from '../../base/length.js';
import { theme } from '../../base/theme.js';
import { BuiltPart } from '../../building/built-part.js';
import { defineComponent } from '../../building/define-component.js';
import { Popups } from '../../building/popups.js';
import { state } from '../../building/state.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { KeyCode } from '../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../focus/key-event.js';
import type { Semantics } from '../../focus/semantics.js';
import { ShadowStyle } from '../../paint/appearance.js';
import type { Declared } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { Column, Row } from '../basic/row-and-column.js';
import { Scroll } from '../containers/scroll.js';
import { fadedWhenDisabled } from '../controls/control-look.js';
import { MenuLayer } from '../controls/menu.js';
import { MINUS, PLUS, Pressable } from '../controls/pressable.js';
import { Text } from '../text/text.js';
import { CalendarCard } from './calendar-card.js';
import { CalendarDays, type CalendarOptions } from './calendar-days.js';
import { dayFormat, dayOf, toDate, today } from './days.js';
import { buildMonthView } from './month-view.js';
import { PICKER_TEXT_OPTIONS, type PickerTextStyle } from './wheel-column.js';

export enum CalendarAlign {
  START = 0,
  CENTER = 1,
  END = 2,
}

export type { CalendarOptions };

const calendarPickerAttributes = {
  edgeAlign: args<[align: CalendarAlign | undefined, offset?: { dx?: Length; dy?: Length }]>('none'),
  textStyle: options<PickerTextStyle>(PICKER_TEXT_OPTIONS),
  markToday: value<boolean>('none'),
  onChange: reference<(date: Date) => void>(),
};

class CalendarPickerNode extends UINode<typeof calendarPickerAttributes, [options?: CalendarOptions]> {
  override readonly focus: BuiltInFocus = { key: (event) => this.key(event) };
  override readonly semantics: Semantics = { role: 'group' };
  private readonly selected = state(0);
  /** A day of the month that the open calendar shows. */
  private readonly shownDay = state(0);
  private readonly entry: BuiltPart = new BuiltPart(this, 'entry', (nodes) => this.setChildren(nodes));
  private day: number | undefined;
  private lastGiven: number | undefined;
  private closeCalendar: (() => void) | undefined;

  private get days(): CalendarDays {
    return new CalendarDays(this.args[0]);
  }

  override declare(given: this['args'], declared: Declared): void {
    super.declare(given, declared);
    const wanted = dayOf(given[0]?.selected);
    this.day = this.days.clamp((wanted === this.lastGiven ? this.day : wanted) ?? wanted ?? today());
    this.lastGiven = wanted;
    this.selected.value = this.day;
    this.entry.build(() => this.buildEntry());
  }

  /** Up and Down change the day. In the open calendar the four arrows move over its grid. */
  private key({ type, keyCode }: KeyEvent): boolean {
    const isOpen = this.closeCalendar !== undefined;
    const days = new Map([
      [KeyCode.KEYCODE_DPAD_UP, isOpen ? -7 : 1],
      [KeyCode.KEYCODE_DPAD_DOWN, isOpen ? 7 : -1],
      [KeyCode.KEYCODE_DPAD_LEFT, isOpen ? -1 : 0],
      [KeyCode.KEYCODE_DPAD_RIGHT, isOpen ? 1 : 0],
    ]).get(keyCode);
    const closes = isOpen && keyCode === KeyCode.KEYCODE_ESCAPE;
    if (type === KeyType.Down && days) this.step(days);
    if (type === KeyType.Down && closes) this.close();
    return Boolean(days) || closes;
  }

  override back(): boolean {
    const wasOpen = this.closeCalendar !== undefined;
    this.close();
    return wasOpen;
  }

  protected override defaults(): CommonValues {
    return {
      ...fadedWhenDisabled(this),
      borderWidth: 1,
      borderColor: theme.divider,
      borderRadius: 8,
      clip: true,
    };
  }

  protected override detached(): void {
    this.close();
  }

  protected override disposed(): void {
    this.entry.dispose();
  }

  private buildEntry(): void {
    const { language } = this.runtime.configuration.current;
    const { color = theme.fontPrimary, font } = this.values.textStyle ?? {};
    const label = dayFormat(language, { year: 'numeric', month: '2-digit', day: '2-digit' })(
      this.selected.value,
    );
    Row(() => {
      Pressable({ aria: { haspopup: 'dialog' }, press: () => this.open() }, () => {
        Text(label).font(font).fontColor(color).maxLines(1);
      })
        .constraintSize({ minHeight: 40 })
        .padding({ left: 12, right: 12 })
        .border({ width: { right: 1 }, color: theme.divider });
      Column(() => {
        Pressable({ name: 'Next day', icon: PLUS, press: () => this.step(1) }).size({
          width: 32,
          height: 20,
        });
        Pressable({ name: 'Previous day', icon: MINUS, press: () => this.step(-1) }).size({
          width: 32,
          height: 20,
        });
      });
    });
  }

  private buildCalendar(): void {
    const [align = CalendarAlign.END, shift] = this.values.edgeAlign ?? [];
    const offset = { x: this.vp(shift?.dx) ?? 0, y: this.vp(shift?.dy) ?? 0 };
    MenuLayer({ anchor: this, align: align as number, offset, dismiss: () => this.close() }, () => {
      CalendarCard({ selected: this.selected.value, key: (event) => this.key(event) }, () => {
        Scroll(() =>
          buildMonthView({
            language: this.runtime.configuration.current.language,
            shown: this.shownDay.value,
            selected: this.selected.value,
            hintRadius: this.days.hintRadius,
            markToday: this.values.markToday ?? false,
            allows: (day) => this.days.allows(day),
            show: (day) => (this.shownDay.value = this.days.clamp(day)),
            choose: (day) => {
              this.close();
              this.choose(day);
            },
          }),
        );
      })
        .width(272)
        .padding(12)
        .borderRadius(20)
        .backgroundColor(theme.surface)
        .shadow(ShadowStyle.OUTER_DEFAULT_MD);
    });
  }

  private step(days: number): void {
    this.choose(this.days.step(this.day!, days));
  }

  private choose(day: number): void {
    if (day === this.day) return;
    this.selected.value = this.shownDay.value = this.day = day;
    this.emit('onChange', this.values.onChange, toDate(day));
  }

  private open(): void {
    const { scene } = this;
    if (this.closeCalendar || !scene) return;
    this.shownDay.value = this.day!;
    const closeIfOutOfReach = (): void => {
      if (!this.enabled || !this.shown || !scene.visible) this.close();
    };
    const stops = [
      this.runtime.service(Popups).open(() => this.buildCalendar(), 'The calendar of a CalendarPicker'),
      scene.laidOut.subscribe(closeIfOutOfReach),
      scene.visibilityChanged.subscribe(closeIfOutOfReach),
    ];
    this.closeCalendar = () => stops.forEach((stop) => stop());
  }

  private close(): void {
    const { closeCalendar } = this;
    this.closeCalendar = undefined;
    closeCalendar?.();
  }
}

/** Shows a date, and opens a calendar over the whole app to change it. */
export const CalendarPicker = /* @__PURE__ */ defineComponent(
  'CalendarPicker',
  CalendarPickerNode,
  calendarPickerAttributes,
  [['hintRadius', 'selected', 'start', 'end', 'disabledDateRange']],
);
