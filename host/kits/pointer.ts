export { PointerStyle } from '../../native-components/input/cursor.js';
