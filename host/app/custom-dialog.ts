import type { DialogOptions } from '../../native-components/components/popups/dialogs/dialog.js';
import { withPopups } from '../../native-components/components/popups/loader.js';
import { CommonState } from '../../native-components/components/popups/options.js';
import type { Popup } from '../../native-components/components/popups/popup.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import { withExtras } from '../arkts/struct.js';

/** Opens a `@CustomDialog` struct. The compiler has put off the call in `builder`. */
export class CustomDialogController {
  private popup: Popup | undefined;

  constructor(private readonly options: DialogOptions & { builder: () => unknown }) {}

  open(): void {
    const runtime = activeRuntime('CustomDialogController.open');
    withPopups(runtime, ({ openDialog }) => {
      if (this.popup?.isOpen) return;
      const { options } = this;
      this.popup = openDialog(runtime, {
        api: 'CustomDialogController',
        ownOptions: ['builder'],
        options: () => options,
        content: () => withExtras({ '@dialog': this }, options.builder),
      });
    });
  }

  close(): void {
    withPopups(activeRuntime('CustomDialogController.close'), () => this.popup?.close());
  }

  getState(): CommonState {
    return this.popup?.state ?? CommonState.INITIALIZED;
  }
}
