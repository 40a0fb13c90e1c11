export { promptAction as default } from '../../native-components/components/controls/prompt-action.js';
