import { state } from '../../../building/state.js';
import { KeyCode } from '../../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../../focus/key-event.js';
import type { Runtime } from '../../../tree/runtime.js';
import { Column } from '../../basic/row-and-column.js';
import { CalendarDays, type CalendarOptions } from '../../pickers/calendar-days.js';
import { dayOf, toDate, today } from '../../pickers/days.js';
import { buildMonthView } from '../../pickers/month-view.js';
import { openCard } from './parts.js';
import { PICKER_OPTIONS, pickerButtons, type PickerDialogOptions } from './picker-buttons.js';

export interface CalendarDialogOptions extends CalendarOptions, PickerDialogOptions {
  markToday?: boolean;
  onAccept?: (date: Date) => void;
  onChange?: (date: Date) => void;
}

export function showCalendarPicker(runtime: Runtime, options: CalendarDialogOptions): void {
  const days = new CalendarDays(options);
  const selected = state(days.clamp(dayOf(options.selected) ?? today()));
  const shown = state(selected.value);
  const choose = (day: number): void => {
    if (day === selected.value) return;
    selected.value = shown.value = day;
    popup.call('onChange', options.onChange, toDate(day));
  };
  const followArrows = ({ type, keyCode }: KeyEvent): boolean => {
    const step = [-7, 7, -1, 1][keyCode - KeyCode.KEYCODE_DPAD_UP];
    if (step && type === KeyType.Down) choose(days.step(selected.value, step));
    return step !== undefined;
  };
  const popup = openCard(runtime, {
    api: 'CalendarPickerDialog',
    name: 'Calendar',
    ownOptions: [PICKER_OPTIONS, 'hintRadius selected start end disabledDateRange markToday'],
    ...pickerButtons(runtime, options, () => options.onAccept?.(toDate(selected.value))),
    body: () =>
      Column(() =>
        buildMonthView({
          language: runtime.configuration.current.language,
          shown: shown.value,
          selected: selected.value,
          hintRadius: days.hintRadius,
          markToday: options.markToday ?? false,
          allows: (day) => days.allows(day),
          show: (day) => (shown.value = days.clamp(day)),
          choose,
        }),
      ).onKeyPreIme(followArrows),
  });
}
