import { args, reference, value } from '../../../native-components/attributes/attribute-table.js';
import type { Values } from '../../../native-components/tree/attribute.js';
import type {
  EmbedOptions,
  NativeComponents,
  NativeEmbedDataInfo,
  NativeEmbedParamDataInfo,
  NativeEmbedVisibilityInfo,
} from './embed-events.js';
import type { NativeEmbedMouseInfo, NativeEmbedTouchInfo } from './input/embed-input-events.js';

/** The same-layer attributes of a Web. */
export const embedAttributes = {
  enableNativeEmbedMode: /* @__PURE__ */ value<boolean>('none'),
  registerNativeEmbedRule: /* @__PURE__ */ args<[tag: string, type: string]>('none'),
  nativeEmbedOptions: /* @__PURE__ */ value<EmbedOptions>('none'),
  nativeComponents: /* @__PURE__ */ reference<NativeComponents>(),
  onNativeEmbedLifecycleChange: /* @__PURE__ */ reference<(event: NativeEmbedDataInfo) => void>(),
  onNativeEmbedVisibilityChange: /* @__PURE__ */ reference<(event: NativeEmbedVisibilityInfo) => void>(),
  onNativeEmbedObjectParamChange: /* @__PURE__ */ reference<(event: NativeEmbedParamDataInfo) => void>(),
  onNativeEmbedGestureEvent: /* @__PURE__ */ reference<(event: NativeEmbedTouchInfo) => void>(),
  onNativeEmbedMouseEvent: /* @__PURE__ */ reference<(event: NativeEmbedMouseInfo) => void>(),
};

export type EmbedSettings = Values<typeof embedAttributes>;
