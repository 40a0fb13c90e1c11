export { PromptAction } from '../../native-components/components/controls/index.js';
export { UIContext } from '../../native-components/context/index.js';
export { KeyboardAvoidMode } from '../app/window/window-context.js';
