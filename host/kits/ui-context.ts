export { PromptAction } from '../../native-components/components/controls/index.js';
export { UIContext } from '../../native-components/context/index.js';
