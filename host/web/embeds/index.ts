export type { EventResult, NativeEmbedMouseInfo, NativeEmbedTouchInfo } from './input/embed-input-events.js';
export {
  type EmbedOptions,
  type NativeComponents,
  type NativeEmbedDataInfo,
  type NativeEmbedInfo,
  type NativeEmbedParamDataInfo,
  type NativeEmbedParamItem,
  NativeEmbedParamStatus,
  NativeEmbedStatus,
  type NativeEmbedVisibilityInfo,
  type NativeTag,
} from './embed-events.js';
