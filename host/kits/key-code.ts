export { KeyCode } from '../../native-components/focus/index.js';
