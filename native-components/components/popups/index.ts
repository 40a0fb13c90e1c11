export { ResponseType } from '../../attributes/popup-attributes.js';
export type { PopupOptions } from './bubble.js';
export type { ActionSheetOptions, AlertDialogParam } from './dialogs/alerts.js';
export type { DialogOptions } from './dialogs/dialog.js';
export {
  ActionSheet,
  AlertDialog,
  CalendarPickerDialog,
  ContextMenu,
  DatePickerDialog,
  TextPickerDialog,
  TimePickerDialog,
} from './entry-points.js';
export type { MenuElement } from './menus/bind-menu.js';
export { MenuItem, type MenuItemOptions } from './menus/menu-item.js';
export { Menu, MenuItemGroup } from './menus/menu.js';
export type { MenuOptions } from './menus/open-menu.js';
export {
  ArrowPointPosition,
  DialogAlignment,
  DialogButtonDirection,
  DialogButtonStyle,
  type DismissAction,
  DismissReason,
  HapticFeedbackMode,
  HoverModeAreaType,
  ImmersiveMode,
  LevelMode,
  LevelOrder,
  MenuPreviewMode,
  ModalTransition,
  Placement,
  ScrollSizeMode,
  SheetKeyboardAvoidMode,
  SheetMode,
  SheetSize,
  SheetType,
  SubMenuExpandingMode,
} from './options.js';
export type { ContentCoverOptions } from './sheets/content-cover.js';
export type { SheetOptions } from './sheets/sheet-options.js';
export type { TipsOptions } from './tips.js';
