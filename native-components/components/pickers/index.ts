export { CalendarAlign, CalendarPicker } from './calendar-picker.js';
export { Counter } from './counter.js';
export { DatePicker, DatePickerMode, type DatePickerResult } from './date-picker.js';
export { PatternLock, PatternLockChallengeResult, PatternLockController } from './pattern-lock.js';
export { Rating } from './rating.js';
export { TextPicker } from './text-picker.js';
export { TimePicker, TimePickerFormat, type TimePickerResult } from './time-picker.js';
export type { PickerTextStyle } from './wheel-column.js';
