// @system.prompt, the prompts of before API 8. Their options hold the callbacks.
import { promptAction } from '../../native-components/components/controls/prompt-action.js';
import type { ShowDialogOptions } from '../../native-components/components/popups/dialogs/prompts.js';
import { guardInActiveApp } from '../../native-components/tree/report-to-app.js';

interface Callbacks {
  success?: (answer: { index: number }) => void;
  cancel?: (data: string, code: string) => void;
  complete?: (data: string) => void;
}

export const showToast = promptAction.showToast.bind(promptAction);

export function showDialog({ success, cancel, complete, ...options }: ShowDialogOptions & Callbacks): void {
  promptAction.showDialog(options, (error, answer) =>
    guardInActiveApp('A callback of showDialog', () => {
      if (answer) success?.(answer);
      else cancel?.(error!.message, String(error!.code));
      complete?.('');
    }),
  );
}
