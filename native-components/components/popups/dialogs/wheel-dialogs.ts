import type { ResourceColor } from '../../../base/color.js';
import { state } from '../../../building/state.js';
import type { Runtime } from '../../../tree/runtime.js';
import { descendantsOf } from '../../../tree/ui-node.js';
import { Row } from '../../basic/row-and-column.js';
import { Checkbox } from '../../controls/checkbox.js';
import { DatePicker, type DatePickerOptions, type DatePickerResult } from '../../pickers/date-picker.js';
import { dayFormat, partsOf, toDate } from '../../pickers/days.js';
import { TextPicker, type TextPickerOptions } from '../../pickers/text-picker.js';
import {
  timeOf,
  TimePicker,
  type TimePickerOptions,
  type TimePickerResult,
} from '../../pickers/time-picker.js';
import { WheelPickerNode } from '../../pickers/wheel-picker-node.js';
import { Text } from '../../text/text.js';
import type { Popup } from '../popup.js';
import { openCard, wordsOf } from './parts.js';
import { PICKER_OPTIONS, pickerButtons, type PickerDialogOptions } from './picker-buttons.js';

/** Options that set the picker's attributes of the same names. */
type Settings<Chain, Names extends keyof Chain> = {
  [Name in Names]?: Chain[Name] extends (value: infer Value) => unknown ? Value : never;
};

const STYLES = ['selectedTextStyle', 'textStyle', 'disappearTextStyle'] as const;
const CLOCK = [...STYLES, 'useMilitaryTime', 'dateTimeOptions', 'enableCascade'] as const;
const TEXT = [
  ...STYLES,
  'canLoop',
  'defaultPickerItemHeight',
  'disableTextStyleAnimation',
  'defaultTextStyle',
] as const;
const HEIGHT = 200;

type ClockSettings = Settings<ReturnType<typeof TimePicker>, (typeof CLOCK)[number]>;

export interface DatePickerDialogOptions extends DatePickerOptions, PickerDialogOptions, ClockSettings {
  lunar?: boolean;
  lunarSwitch?: boolean;
  lunarSwitchStyle?: {
    selectedColor?: ResourceColor;
    unselectedColor?: ResourceColor;
    strokeColor?: ResourceColor;
  };
  showTime?: boolean;
  canLoop?: boolean;
  onAccept?: (date: DatePickerResult) => void;
  onChange?: (date: DatePickerResult) => void;
  onDateAccept?: (date: Date) => void;
  onDateChange?: (date: Date) => void;
}

export interface TimePickerDialogOptions extends TimePickerOptions, PickerDialogOptions, ClockSettings {
  onAccept?: (time: TimePickerResult) => void;
  onChange?: (time: TimePickerResult) => void;
  onEnterSelectedArea?: (time: TimePickerResult) => void;
}

type TextChoice = [value: string | string[], index: number | number[]];
type TextCallback = (result: { value: TextChoice[0]; index: TextChoice[1] }) => void;

export interface TextPickerDialogOptions
  extends
    TextPickerOptions,
    PickerDialogOptions,
    Settings<ReturnType<typeof TextPicker>, (typeof TEXT)[number]> {
  onAccept?: TextCallback;
  onChange?: TextCallback;
  onScrollStop?: TextCallback;
  onEnterSelectedArea?: TextCallback;
}

function applySettings<Chain extends object>(
  chain: Chain,
  options: object,
  names: readonly (keyof Chain & string)[],
): Chain {
  for (const name of names) (chain[name] as (value: unknown) => unknown)(Reflect.get(options, name));
  return chain;
}

/** What each picker in the dialog shows now. */
function choicesIn({ layer }: Popup): unknown[] {
  return [...descendantsOf(layer!)].flatMap((node) => (node instanceof WheelPickerNode ? [node.choice] : []));
}

function buildLunarSwitch(
  label: string,
  isOn: { value: boolean },
  look: DatePickerDialogOptions['lunarSwitchStyle'],
): void {
  Row({ space: 8 }, () => {
    Checkbox()
      .select(isOn.value)
      .selectedColor(look?.selectedColor)
      .unselectedColor(look?.unselectedColor)
      .mark({ strokeColor: look?.strokeColor })
      .accessibilityText(label)
      .onChange((value) => (isOn.value = value));
    Text(label).fontSize(14).accessibilityLevel('no');
  })
    .width('100%')
    .padding({ left: 24, top: 8 });
}

export function showDatePicker(runtime: Runtime, options: DatePickerDialogOptions): void {
  const { start, end, selected, showTime } = options;
  const [title, isLunar] = [state(' '), state(options.lunar === true)];
  const showTitle = (): void => {
    const format = dayFormat(runtime.configuration.current.language, { dateStyle: 'long' });
    title.value = format(choicesIn(popup)[0] as number);
  };
  const tell = (older: 'onAccept' | 'onChange', newer: 'onDateAccept' | 'onDateChange'): void => {
    const [day, seconds] = choicesIn(popup) as [number, number?];
    const date = toDate(day);
    if (seconds !== undefined) date.setHours(timeOf(seconds).hour, timeOf(seconds).minute);
    date.setSeconds(0, 0);
    showTitle();
    popup.call(older, options[older], partsOf(day));
    popup.call(newer, options[newer], date);
  };
  const changed = (): void => tell('onChange', 'onDateChange');
  const popup = openCard(runtime, {
    api: 'DatePickerDialog',
    name: 'Date',
    ownOptions: [
      PICKER_OPTIONS,
      ...CLOCK,
      'start end selected mode lunar lunarSwitch lunarSwitchStyle showTime canLoop onDateAccept onDateChange',
    ],
    ...pickerButtons(runtime, options, () => tell('onAccept', 'onDateAccept')),
    title: () => title.value,
    body() {
      Row(() => {
        applySettings(
          DatePicker({ start, end, selected, mode: showTime ? undefined : options.mode }),
          options,
          [...STYLES, 'canLoop'],
        )
          .lunar(isLunar.value)
          .height(HEIGHT)
          .layoutWeight(3)
          .onAppear(showTitle)
          .onChange(changed);
        if (showTime)
          applySettings(TimePicker({ selected }), options, CLOCK)
            .height(HEIGHT)
            .layoutWeight(2)
            .onChange(changed);
      }).padding({ left: showTime ? 8 : 24, right: showTime ? 8 : 24 });
      if (options.lunarSwitch) buildLunarSwitch(wordsOf(runtime).lunar, isLunar, options.lunarSwitchStyle);
    },
  });
}

export function showTimePicker(runtime: Runtime, options: TimePickerDialogOptions): void {
  const { selected, format, start, end } = options;
  const popup: Popup = openCard(runtime, {
    api: 'TimePickerDialog',
    name: 'Time',
    ownOptions: [PICKER_OPTIONS, ...CLOCK, 'selected format start end onEnterSelectedArea'],
    ...pickerButtons(runtime, options, () => options.onAccept?.(timeOf(choicesIn(popup)[0] as number))),
    body: () =>
      applySettings(TimePicker({ selected, format, start, end }), options, [
        ...CLOCK,
        'onChange',
        'onEnterSelectedArea',
      ]).size({ width: '85%', height: HEIGHT }),
  });
}

export function showTextPicker(runtime: Runtime, options: TextPickerDialogOptions): void {
  const { range, selected, value, columnWidths } = options;
  const asResult =
    (callback: TextCallback | undefined) =>
    (...[text, index]: TextChoice): void =>
      callback?.({ value: text, index });
  const popup: Popup = openCard(runtime, {
    api: 'TextPickerDialog',
    name: 'Choice',
    ownOptions: [
      PICKER_OPTIONS,
      ...TEXT,
      'range selected value columnWidths onScrollStop onEnterSelectedArea',
    ],
    ...pickerButtons(runtime, options, () =>
      asResult(options.onAccept)(...(choicesIn(popup)[0] as TextChoice)),
    ),
    body: () =>
      applySettings(TextPicker({ range, selected, value, columnWidths }), options, TEXT)
        .size({ width: '85%', height: HEIGHT })
        .onChange(asResult(options.onChange))
        .onScrollStop(asResult(options.onScrollStop))
        .onEnterSelectedArea(asResult(options.onEnterSelectedArea)),
  });
}
