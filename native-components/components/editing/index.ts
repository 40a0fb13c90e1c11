export { TextContentStyle, TextInputStyle } from './editing-options.js';
export { ContentType } from './input-hints.js';
export { SearchController, TextAreaController, TextInputController } from './controllers.js';
export {
  CancelButtonStyle,
  CopyOptions,
  type DeleteValue,
  EnterKeyType,
  InputType,
  type InsertValue,
  type PasteEvent,
  type PreviewText,
  SearchType,
  type SubmitEvent,
  TextAreaType,
  TextDeleteDirection,
} from './editing-options.js';
export { Search, type SearchOptions } from './search.js';
export { TextArea, type TextAreaOptions } from './text-area.js';
export { TextInput, type TextInputOptions } from './text-input.js';
