// The globals that only ArkTS has. The compiler takes the rest from the library's exports.
export { getContext } from '../app/ability-context.js';
export { $r, $rawfile } from '../app/resources.js';
export { AppStorage, LocalStorage } from './storage.js';
export { AlertDialog } from '../app/dialogs/alert-dialog.js';
export { CustomDialogController } from '../app/dialogs/custom-dialog.js';
export { DialogAlignment } from '../app/dialogs/open-dialog.js';
