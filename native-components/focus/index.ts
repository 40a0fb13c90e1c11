export { focusControl, type FocusController } from './focus-controller.js';
export { type FocusBoxStyle, type FocusMovement, FocusPriority, KeyProcessingMode } from './focus-options.js';
export { KeyCode } from './key-code.js';
export { IntentionCode, type KeyEvent, KeySource, KeyType } from './key-event.js';
export { FunctionKey, ModifierKey } from './shortcuts.js';
export * from './accessibility-options.js';
