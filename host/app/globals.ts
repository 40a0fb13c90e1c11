// The globals that only ArkTS has. The compiler takes the rest from the library's exports.
export { getContext } from './contexts/get-context.js';
export { HeightBreakpoint, WidthBreakpoint } from './window/window-context.js';
export { $r, $rawfile } from './resources/references.js';
export { ColorMode, Environment, LayoutDirection } from '../arkts/environment.js';
export { MutableBuilder, mutableBuilder } from '../arkts/statements/calls.js';
export { ForEach, LazyForEach } from '../arkts/statements/for-each.js';
export { Repeat } from '../arkts/statements/repeat.js';
export { AppStorage, LocalStorage } from '../arkts/storage.js';
export { CustomDialogController } from './custom-dialog.js';
export { canIUse } from './system/capabilities.js';
export { NavigationType, Navigator } from './pages/navigator.js';
export { getInspectorByKey, sendEventByKey } from './testing/by-key.js';
export { PersistentStorage } from './persistence/persistent-storage.js';
export * from '../web/event-classes.js';
