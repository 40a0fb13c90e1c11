import type { AnimateParam } from '../../../animation/timeline.js';
import type { TransitionEffect } from '../../../animation/transition-effect.js';
import { Alignment, alignWithin } from '../../../base/alignment.js';
import type { ResourceColor } from '../../../base/color.js';
import { within } from '../../../base/constraints.js';
import type { Rect } from '../../../../geometry/plane.js';
import type { Length } from '../../../base/length.js';
import { findNode } from '../../../focus/focus-tree.js';
import { lineage } from '../../../input/node-input.js';
import type { Runtime } from '../../../tree/runtime.js';
import { descendantsOf, type UINode } from '../../../tree/ui-node.js';
import { checkOptions, growIn, LOOK_OPTIONS, type PanelLook, type Radius, stylePanel } from '../look.js';
import {
  DialogAlignment,
  type DismissAction,
  type ImmersiveMode,
  LevelMode,
  type LevelOrder,
} from '../options.js';
import { Mask, MASK_COLOR, Panel, type PanelNode, type PanelOptions, safeRoom } from '../panel.js';
import { type Moment, Popup } from '../popup.js';

/** What every kind of dialog takes. */
export interface DialogOptions extends PanelLook {
  /** Whether a click on the mask closes it. Default true. */
  autoCancel?: boolean;
  /** Runs when the mask, Esc or the back key closes it, unless `onWillDismiss` decides that. */
  cancel?: (() => void) | undefined;
  onWillDismiss?: (action: DismissAction) => void;
  alignment?: DialogAlignment;
  offset?: { dx: Length; dy: Length };
  /** Leaves out the card. */
  customStyle?: boolean;
  gridCount?: number;
  /** With false it has no mask, and the page under it takes input. */
  isModal?: boolean;
  focusable?: boolean;
  maskColor?: ResourceColor;
  maskRect?: { x?: Length; y?: Length; width?: Length; height?: Length };
  cornerRadius?: Radius;
  width?: Length;
  height?: Length;
  openAnimation?: AnimateParam;
  closeAnimation?: AnimateParam;
  dialogTransition?: TransitionEffect;
  maskTransition?: TransitionEffect;
  levelMode?: LevelMode;
  levelUniqueId?: number;
  levelOrder?: LevelOrder;
  /** The mask always covers the system's bars. */
  immersiveMode?: ImmersiveMode;
  showInSubWindow?: boolean;
  onWillAppear?: () => void;
  onDidAppear?: () => void;
  onWillDisappear?: () => void;
  onDidDisappear?: () => void;
}

export interface DialogSetup {
  readonly api: string;
  /** Those besides `DialogOptions`. */
  readonly ownOptions: readonly string[];
  /** It is read while building, so it may give state. */
  readonly options: () => DialogOptions;
  readonly content: (popup: Popup) => unknown;
  /** What a screen reader calls it. */
  readonly name?: string;
  readonly key?: PanelOptions['key'];
}

const OPTIONS =
  'autoCancel cancel onWillDismiss alignment offset customStyle gridCount isModal focusable maskColor maskRect ' +
  'cornerRadius width height openAnimation closeAnimation dialogTransition maskTransition levelMode levelUniqueId ' +
  'levelOrder immersiveMode onWillAppear onDidAppear onWillDisappear onDidDisappear';
const CARD = { margin: 16, widest: 400, radius: 32, tallestShare: 0.9 };
const CALLBACKS = {
  willAppear: 'onWillAppear',
  didAppear: 'onDidAppear',
  willDisappear: 'onWillDisappear',
  didDisappear: 'onDidDisappear',
} as const satisfies Record<Moment, string>;

function alignmentOf(alignment: DialogAlignment = DialogAlignment.Default): Alignment {
  const name = (DialogAlignment[alignment] ?? 'Default')
    .replace(/^Center(?=.)/, '')
    .replace('Default', 'Center');
  return Alignment[name as keyof typeof Alignment];
}

/** The system's grid has 4, 8 or 12 columns, by the width of the window. */
function gridWidth(screenWidth: number, count: number | undefined): number {
  const [columns, room] = [screenWidth < 600 ? 4 : screenWidth < 840 ? 8 : 12, screenWidth - 2 * CARD.margin];
  if (!count || count < 1) return Math.min(room, CARD.widest);
  return ((room + CARD.margin) * Math.min(Math.floor(count), columns)) / columns - CARD.margin;
}

function placeDialog(panel: PanelNode, screen: Rect, options: DialogOptions): void {
  const safe = safeRoom(panel.runtime, screen);
  const area = options.customStyle ? safe : safeRoom(panel.runtime, screen, CARD.margin);
  if (options.customStyle) panel.layout(within(area));
  else {
    const tallest = CARD.tallestShare * safe.height;
    const width = Math.min(
      safe.width,
      panel.length(options.width, screen.width) ?? gridWidth(screen.width, options.gridCount),
    );
    const height = panel.length(options.height, safe.height);
    panel.layout({
      ...within({ width, height: tallest }),
      width,
      height: height && Math.min(height, safe.height),
    });
  }
  const { x, y } = alignWithin(area, panel.size, alignmentOf(options.alignment));
  const shift = panel.point(options.offset?.dx, options.offset?.dy, screen);
  panel.place({ x: x + shift.x, y: y + shift.y });
}

/** The page round a node, or else the one that is showing. */
export function pageOf(runtime: Runtime, node: UINode | undefined): UINode | undefined {
  const isPage = ({ typeName }: UINode): boolean => /^(NavDestination|NavBar|Page)$/.test(typeName);
  if (node) return lineage(node).find(isPage) ?? pageOf(runtime, node.scene?.parentNode);
  return [...descendantsOf(runtime.hostScene.root)].findLast((each) => isPage(each) && each.shown);
}

function buildDialog(popup: Popup, setup: DialogSetup): void {
  const options = setup.options();
  const { maskRect, isModal, transition } = options;
  checkOptions(popup, options, OPTIONS, LOOK_OPTIONS, ...setup.ownOptions);
  if (isModal !== false)
    Mask(popup, options.autoCancel === false ? 'never' : 'click')
      .backgroundColor(options.maskColor ?? MASK_COLOR)
      .size({ width: maskRect?.width, height: maskRect?.height })
      .position(maskRect && { x: maskRect.x ?? 0, y: maskRect.y ?? 0 })
      .transition(options.maskTransition ?? transition);
  const panel = Panel(
    {
      popup,
      semantics: { role: 'dialog', name: setup.name || 'Dialog', aria: { modal: isModal !== false } },
      takesFocus: options.focusable !== false,
      place: (node, screen) => placeDialog(node, screen, options),
      key: setup.key,
    },
    () => setup.content(popup),
  ).transition(options.dialogTransition ?? transition ?? growIn(0.85));
  if (!options.customStyle) stylePanel(panel, options, options.cornerRadius, CARD.radius).clip(true);
}

export function openDialog(runtime: Runtime, setup: DialogSetup): Popup {
  const { levelMode, levelUniqueId, levelOrder, showInSubWindow } = setup.options();
  const isEmbedded = levelMode === LevelMode.EMBEDDED && !showInSubWindow;
  const popup: Popup = new Popup(runtime, {
    api: setup.api,
    order: levelOrder?.getOrder(),
    page: isEmbedded ? pageOf(runtime, findNode(runtime.scenes, levelUniqueId ?? NaN)) : undefined,
    timing: (phase) => setup.options()[phase === 'appear' ? 'openAnimation' : 'closeAnimation'],
    hear: (moment) => popup.call(CALLBACKS[moment], setup.options()[CALLBACKS[moment]]),
    dismiss(reason) {
      const { onWillDismiss, cancel } = setup.options();
      if (onWillDismiss)
        return popup.call('onWillDismiss', onWillDismiss, { reason, dismiss: () => popup.close() });
      popup.call('cancel', cancel);
      popup.close();
    },
    build: () => buildDialog(popup, setup),
  });
  return popup.open();
}
