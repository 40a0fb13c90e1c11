export { PromptAction } from '../../native-components/components/controls/index.js';
export { UIContext } from '../../native-components/context/index.js';
export { KeyboardAvoidMode } from '../app/window/window-context.js';
export { ComponentSnapshot } from '../../native-components/context/component-snapshot.js';
export { FrameCallback } from '../../native-components/context/frame-callback.js';
export { UIObserver } from '../../native-components/context/ui-observer.js';
export {
  ContextMenuController,
  OverlayManager,
} from '../../native-components/components/popups/entry-points.js';
