// @ohos.promptAction and @ohos.prompt. Each function acts on the app whose code ran last.
import { promptAction } from '../../native-components/components/controls/prompt-action.js';

export { ToastShowMode } from '../../native-components/components/controls/toast.js';
export {
  CommonState,
  ImmersiveMode,
  LevelMode,
  LevelOrder,
} from '../../native-components/components/popups/options.js';

export const showToast = promptAction.showToast.bind(promptAction);
export const openToast = promptAction.openToast.bind(promptAction);
export const closeToast = promptAction.closeToast.bind(promptAction);
export const showDialog = promptAction.showDialog.bind(promptAction);
export const showActionMenu = promptAction.showActionMenu.bind(promptAction);
export const openCustomDialog = promptAction.openCustomDialog.bind(promptAction);
export const closeCustomDialog = promptAction.closeCustomDialog.bind(promptAction);
