import { activeRuntime } from '../../../native-components/tree/active-runtime.js';
import { withExtras } from '../../arkts/struct.js';
import { type DialogOptions, openDialog } from './open-dialog.js';

/** Opens a `@CustomDialog` struct. The compiler has put off the call in `builder`. */
export class CustomDialogController {
  private closeDialog: (() => void) | undefined;

  constructor(private readonly options: DialogOptions & { builder: () => unknown }) {}

  open(): void {
    if (this.closeDialog) return;
    const cancel = (): void => {
      this.closeDialog = undefined;
      this.options.cancel?.();
    };
    this.closeDialog = openDialog(
      activeRuntime('CustomDialogController.open'),
      { ...this.options, cancel },
      () => withExtras({ '@dialog': this }, this.options.builder),
    );
  }

  close(): void {
    const { closeDialog } = this;
    this.closeDialog = undefined;
    closeDialog?.();
  }
}
