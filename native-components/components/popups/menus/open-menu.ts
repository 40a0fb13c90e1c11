import { Alignment } from '../../../base/alignment.js';
import type { Position } from '../../../base/box-options.js';
import type { ResourceColor } from '../../../base/color.js';
import { within } from '../../../base/constraints.js';
import { NO_SIZE, type Point, type Radii, type Rect, transformRect } from '../../../../geometry/plane.js';
import type { ResourceStr } from '../../../base/resource.js';
import { type CustomBuilder, defineContainer } from '../../../building/define-component.js';
import { FocusManager } from '../../../focus/focus-manager.js';
import { canFocus } from '../../../focus/focus-tree.js';
import { KeyCode } from '../../../focus/key-code.js';
import type { KeyEvent } from '../../../focus/key-event.js';
import { lineage } from '../../../input/node-input.js';
import { Presses } from '../../../input/presses.js';
import { ShadowStyle } from '../../../paint/appearance.js';
import { boundsInWindow } from '../../../tree/node-transform.js';
import { descendantsOf, type UINode } from '../../../tree/ui-node.js';
import { Scroll } from '../../containers/scroll.js';
import { checkOptions, growIn, LOOK_OPTIONS, type PanelLook, type Radius, stylePanel } from '../look.js';
import { type HapticFeedbackMode, type MenuPreviewMode, Placement } from '../options.js';
import { type ArrowOptions, Mask, MASK_COLOR, PanelNode, type PanelOptions, safeRoom } from '../panel.js';
import { placementOr, sideOf } from '../placement.js';
import { type Moment, Popup } from '../popup.js';

const CALLBACKS = {
  willAppear: ['aboutToAppear', 'onWillAppear'],
  didAppear: ['onAppear', 'onDidAppear'],
  willDisappear: ['aboutToDisappear', 'onWillDisappear'],
  didDisappear: ['onDisappear', 'onDidDisappear'],
} as const satisfies Record<Moment, unknown>;

export interface MenuOptions
  extends
    PanelLook,
    Pick<ArrowOptions, 'arrowOffset'>,
    Partial<Record<(typeof CALLBACKS)[Moment][number], () => void>> {
  /** Only for a menu that is given as an array. */
  title?: ResourceStr;
  placement?: Placement;
  /** A positive value along the placement moves it away from the component. */
  offset?: Position;
  enableArrow?: boolean;
  borderRadius?: Radius;
  mask?: boolean | { color?: ResourceColor };
  preview?: MenuPreviewMode | CustomBuilder;
  previewBorderRadius?: Radius;
  previewAnimationOptions?: {
    scale?: readonly [from: number, to: number];
    transition?: PanelLook['transition'];
  };
  showInSubWindow?: boolean;
  hapticFeedbackMode?: HapticFeedbackMode;
}

export interface MenuSetup {
  readonly api: string;
  readonly owner: UINode;
  /** Both are read while building. */
  readonly options: () => MenuOptions;
  readonly content: CustomBuilder;
  /** Where the owner was pressed, in its own coordinates. The menu opens there, unless it has a placement. */
  readonly point?: Point | undefined;
  /** Describes a panel that the menu is placed beside, in place of the owner. */
  readonly preview?: ((popup: Popup) => void) | undefined;
  /** The menu that this is a submenu of. */
  readonly parent?: OpenMenu | undefined;
}

const OPTIONS =
  'title placement offset enableArrow arrowOffset borderRadius mask preview previewBorderRadius previewAnimationOptions';
export const MENU_GAP = 8;
export const MENU_RADIUS = 20;

const innerMenuOf = (panel: UINode): UINode | undefined =>
  [...descendantsOf(panel)].find(({ typeName }) => typeName === 'Menu');

class MenuPanelNode extends PanelNode<PanelOptions & { readonly menu: OpenMenu }> {
  override get radii(): Radii {
    const inner = innerMenuOf(this);
    return inner && 'radius' in inner.declared ? inner.radii : super.radii;
  }
}

const MenuPanel = /* @__PURE__ */ defineContainer('MenuPanel', MenuPanelNode, {});

/** The open menu that a node is in. */
export function openMenuOf(node: UINode): OpenMenu | undefined {
  return lineage(node).find((outer) => outer instanceof MenuPanelNode)?.args[0].menu;
}

/** A menu on the screen, with at most one submenu. */
export class OpenMenu {
  readonly popup: Popup;
  submenu: OpenMenu | undefined;

  constructor(readonly setup: MenuSetup) {
    const { api, owner, options } = setup;
    const popup: Popup = new Popup(owner.runtime, {
      api,
      owner,
      needsOwnerInSight: true,
      timing: () => ({ duration: 150 }),
      hear: (moment) => CALLBACKS[moment].forEach((name) => popup.call(name, options()[name])),
      dismiss: () => popup.close(),
      build: () => this.build(),
    });
    this.popup = popup;
    // The submenu hands the focus back first, so that this menu can hand it on.
    popup.whileOpen(() => this.submenu?.popup.close());
    popup.whileOpen(owner.runtime.service(Presses).subscribeTaps(({ path }) => this.tapped(path)));
  }

  /** Closes the whole chain of menus, once the app has heard the click that chose an item. */
  finish(): void {
    if (this.setup.parent) this.setup.parent.finish();
    else this.popup.runtime.afterLayout(() => this.popup.close());
  }

  /** A tap closes a menu that the app has made of other components than `Menu`. */
  private tapped(path: readonly UINode[]): void {
    const panel = path.find((node) => node instanceof MenuPanelNode);
    if (panel?.args[0].menu === this && !innerMenuOf(panel)) this.finish();
  }

  private build(): void {
    const { popup, setup } = this;
    const options = setup.options();
    const { mask = setup.preview !== undefined } = options;
    checkOptions(popup, options, OPTIONS, LOOK_OPTIONS, ...Object.values(CALLBACKS).flat());
    if (!setup.parent)
      Mask(popup, 'light').backgroundColor(
        mask ? ((mask === true ? undefined : mask.color) ?? MASK_COLOR) : undefined,
      );
    setup.preview?.(popup);
    const panel = MenuPanel(
      {
        popup,
        menu: this,
        semantics: { role: 'menu' },
        takesFocus: true,
        place: (node, screen) => this.place(node, screen, options),
        key: (event, node) => this.key(event, node),
      },
      () => Scroll(setup.content).align(Alignment.Top),
    );
    const look = { ...options, shadow: options.shadow ?? ShadowStyle.OUTER_DEFAULT_MD };
    stylePanel(panel, look, options.borderRadius, MENU_RADIUS)
      .constraintSize({ minWidth: 64 })
      .transition(options.transition ?? growIn(0.8));
  }

  private place(panel: PanelNode, screen: Rect, options: MenuOptions): void {
    const { owner, point, preview } = this.setup;
    const bounds = safeRoom(owner.runtime, screen, MENU_GAP);
    panel.layout(within({ width: bounds.width, height: 0.8 * bounds.height }));
    const arrow = options.enableArrow && !preview ? options : undefined;
    const isAtPoint = point && options.placement == null && !preview && !arrow;
    const placement = placementOr(options.placement, arrow && point ? Placement.Top : Placement.BottomLeft);
    const [[side], { x, y }] = [sideOf(placement), panel.point(options.offset?.x, options.offset?.y)];
    const beside = preview ? panel.parent!.children.at(-2)! : owner;
    panel.placeBeside(
      {
        target: isAtPoint
          ? transformRect(owner.toWindow(), { ...point, ...NO_SIZE })
          : boundsInWindow(beside),
        bounds,
        placement,
        gap: isAtPoint ? 0 : MENU_GAP,
        offset: { x: side === 'Left' ? -x : x, y: side === 'Top' ? -y : y },
      },
      arrow,
    );
  }

  /** Up and Down wrap round, Home and End go to the ends, and Left leaves a submenu. */
  private key({ keyCode }: KeyEvent, panel: UINode): boolean {
    if (keyCode === KeyCode.KEYCODE_DPAD_LEFT && this.setup.parent) {
      this.popup.close();
      return true;
    }
    const manager = panel.runtime.service(FocusManager);
    const items = [...descendantsOf(panel)].filter((node) => node.typeName === 'MenuItem' && canFocus(node));
    const now = items.findIndex((item) => item === manager.focused);
    // After a pointer has opened it, the first Down only shows where the focus is.
    const index = new Map([
      [KeyCode.KEYCODE_DPAD_DOWN, manager.isActive ? (now + 1) % items.length : now],
      [KeyCode.KEYCODE_DPAD_UP, Math.max(now, 0) - 1],
      [KeyCode.KEYCODE_MOVE_HOME, 0],
      [KeyCode.KEYCODE_MOVE_END, -1],
    ]).get(keyCode);
    const wanted = index === undefined ? undefined : items.at(index);
    if (!wanted) return false;
    manager.setActive(true);
    manager.moveTo(wanted, 'key');
    return true;
  }
}
