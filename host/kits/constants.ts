// Modules of which apps want only an enum that goes with something in the library.
import { PointerStyle } from '../../native-components/input/cursor.js';

export const pointer = { PointerStyle };

export const uniformTypeDescriptor = {
  UniformDataType: {
    TEXT: 'general.text',
    PLAIN_TEXT: 'general.plain-text',
    HTML: 'general.html',
    HYPERLINK: 'general.hyperlink',
    IMAGE: 'general.image',
    FILE: 'general.file',
  },
};
