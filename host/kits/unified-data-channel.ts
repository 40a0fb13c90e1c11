export {
  Hyperlink,
  Image,
  PlainText,
  UnifiedData,
  UnifiedRecord,
} from '../../native-components/input/drag/unified-data.js';
