// What apps call. Each is small, and hands its work to code that loads on first use.
import { BusinessError, INVALID_PARAMETER } from '../../base/business-error.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { snapshot } from '../../base/snapshot.js';
import { activeRuntime } from '../../tree/active-runtime.js';
import type { Runtime } from '../../tree/runtime.js';
import type * as Popups from './implementation.js';
import { withPopups } from './loader.js';
import type { PopupContent } from './open-contents.js';
import type { LevelOrder } from './options.js';

type Show = keyof typeof Popups & `show${string}`;
type OptionsOf<Name extends Show> = Parameters<(typeof Popups)[Name]>[1];

export function showDialogOf<Name extends Show>(
  runtime: Runtime,
  name: Name,
  options?: OptionsOf<Name>,
): void {
  const copy = snapshot(options ?? {});
  withPopups(runtime, (popups) => popups[name](runtime, copy as never));
}

function dialog<Name extends Show>(api: string, name: Name): { show(options?: OptionsOf<Name>): void } {
  return { show: (options) => showDialogOf(activeRuntime(`${api}.show`), name, options) };
}

export const AlertDialog = /* @__PURE__ */ dialog('AlertDialog', 'showAlert');
export const ActionSheet = /* @__PURE__ */ dialog('ActionSheet', 'showActionSheet');
export const DatePickerDialog = /* @__PURE__ */ dialog('DatePickerDialog', 'showDatePicker');
export const TimePickerDialog = /* @__PURE__ */ dialog('TimePickerDialog', 'showTimePicker');
export const TextPickerDialog = /* @__PURE__ */ dialog('TextPickerDialog', 'showTextPicker');
export const CalendarPickerDialog = /* @__PURE__ */ dialog('CalendarPickerDialog', 'showCalendarPicker');

/** What `UIContext.getContextMenuController()` gives. */
export class ContextMenuController {
  constructor(private readonly runtime: Runtime) {}

  /** Closes the menus of `bindContextMenu`. */
  close(): void {
    withPopups(this.runtime, ({ ContextMenus }) => this.runtime.service(ContextMenus).close());
  }
}

export const ContextMenu = {
  close: (): void => activeRuntime('ContextMenu.close').service(ContextMenuController).close(),
};

/** What `UIContext.getOverlayManager()` gives. Its content lies over the pages, and under every popup. */
export class OverlayManager {
  static {
    nameMissingMethods(this, 'OverlayManager');
  }

  constructor(private readonly runtime: Runtime) {}

  addComponentContent(content: PopupContent, index?: number): void {
    this.change((overlays) => overlays.add(content, index), [content]);
  }

  /** It lies among the dialogs, by their `levelOrder`. */
  addComponentContentWithOrder(content: PopupContent, levelOrder?: LevelOrder): void {
    this.change((overlays) => overlays.addAmongDialogs(content, levelOrder?.getOrder() ?? 0), [content]);
  }

  removeComponentContent(content: PopupContent): void {
    this.change((overlays) => overlays.remove(content), [content]);
  }

  showComponentContent(content: PopupContent): void {
    this.change((overlays) => overlays.setShown(true, content), [content]);
  }

  hideComponentContent(content: PopupContent): void {
    this.change((overlays) => overlays.setShown(false, content), [content]);
  }

  showAllComponentContents(): void {
    this.change((overlays) => overlays.setShown(true));
  }

  hideAllComponentContents(): void {
    this.change((overlays) => overlays.setShown(false));
  }

  private change(work: (overlays: Popups.Overlays) => void, contents: readonly PopupContent[] = []): void {
    if (contents.some((content) => typeof content?.asBuilder !== 'function'))
      throw new BusinessError(INVALID_PARAMETER, 'OverlayManager needs a ComponentContent.');
    withPopups(this.runtime, ({ Overlays }) => work(this.runtime.service(Overlays)));
  }
}
