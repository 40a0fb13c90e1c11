import type { ResourceColor } from '../../../base/color.js';
import type { Length } from '../../../base/length.js';
import type { Resource, ResourceStr } from '../../../base/resource.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import type { BlurStyle } from '../../../paint/effect-options.js';
import type { PanelLook, Radius } from '../look.js';
import type {
  DismissAction,
  Placement,
  ScrollSizeMode,
  SheetKeyboardAvoidMode,
  SheetMode,
  SheetSize,
  SheetType,
} from '../options.js';
import type { Moment, Popup } from '../popup.js';

/** What a sheet and a content cover both take. */
export interface BindOptions {
  backgroundColor?: ResourceColor;
  onWillAppear?: () => void;
  onAppear?: () => void;
  onWillDisappear?: () => void;
  onDisappear?: () => void;
  onWillDismiss?: (action: DismissAction) => void;
}

export interface SheetOptions
  extends BindOptions, Pick<PanelLook, 'borderWidth' | 'borderColor' | 'borderStyle' | 'shadow'> {
  height?: SheetSize | Length;
  /** The heights at which a bottom sheet rests. It starts at the first. */
  detents?: readonly (SheetSize | Length | undefined)[];
  detentSelection?: SheetSize | Length;
  width?: Length;
  preferType?: SheetType;
  placement?: Placement;
  showClose?: boolean | Resource;
  dragBar?: boolean;
  blurStyle?: BlurStyle;
  maskColor?: ResourceColor;
  radius?: Radius;
  title?: { title: ResourceStr; subtitle?: ResourceStr } | CustomBuilder;
  enableOutsideInteractive?: boolean;
  mode?: SheetMode;
  scrollSizeMode?: ScrollSizeMode;
  keyboardAvoidMode?: SheetKeyboardAvoidMode;
  /** An app has one window here. */
  uiContext?: object;
  shouldDismiss?: (action: Pick<DismissAction, 'dismiss'>) => void;
  onWillSpringBackWhenDismiss?: (action: { springBack(): void }) => void;
  /** These three give px. */
  onHeightDidChange?: (height: number) => void;
  onDetentsDidChange?: (height: number) => void;
  onWidthDidChange?: (width: number) => void;
  onTypeDidChange?: (type: SheetType) => void;
}

export const BIND_OPTIONS = 'backgroundColor onWillAppear onAppear onWillDisappear onDisappear onWillDismiss';
export const SHEET_OPTIONS =
  'borderWidth borderColor borderStyle shadow height detents detentSelection width preferType placement showClose ' +
  'dragBar blurStyle maskColor radius title enableOutsideInteractive mode scrollSizeMode uiContext shouldDismiss ' +
  'onWillSpringBackWhenDismiss onHeightDidChange onDetentsDidChange onWidthDidChange onTypeDidChange';
export const SLIDE_TIMING = { duration: 300, curve: 'cubic-bezier(0.2,0,0.2,1)' };

const CALLBACKS = {
  willAppear: 'onWillAppear',
  didAppear: 'onAppear',
  willDisappear: 'onWillDisappear',
  didDisappear: 'onDisappear',
} as const;

export function tellMoment(popup: Popup, options: BindOptions, moment: Moment): void {
  popup.call(CALLBACKS[moment], options[CALLBACKS[moment]]);
}
