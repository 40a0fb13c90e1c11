// What `loader.ts` loads when an app first uses a popup.
export { hearPopupEvent } from './bindings.js';
export { showActionSheet, showAlert } from './dialogs/alerts.js';
export { showCalendarPicker } from './dialogs/calendar-dialog.js';
export { CustomDialogs } from './dialogs/custom-dialogs.js';
export { openDialog } from './dialogs/dialog.js';
export { Prompts } from './dialogs/prompts.js';
export { showDatePicker, showTextPicker, showTimePicker } from './dialogs/wheel-dialogs.js';
export { ContextMenus } from './menus/bind-menu.js';
export { Overlays } from './overlays.js';
export { ContentSheets } from './sheets/content-sheets.js';
