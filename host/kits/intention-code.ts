export { IntentionCode } from '../../native-components/focus/index.js';
