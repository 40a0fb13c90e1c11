import { reference, value } from '../../../attributes/attribute-table.js';
import { theme } from '../../../base/theme.js';
import { type Children, defineComponent } from '../../../building/define-component.js';
import type { Instance } from '../../../building/instance.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import type { UINode } from '../../../tree/ui-node.js';
import { barAttributes, type BarValues } from '../bars/bar-options.js';
import { BarredPage } from '../bars/barred-page.js';
import type { NavDestinationInfo } from '../navigation-info.js';
import {
  type NavDestinationActiveReason,
  NavDestinationMode,
  type NavigationSystemTransitionType,
} from '../navigation-options.js';
import type { NavDestinationContext } from './nav-path-stack.js';

const navDestinationAttributes = {
  ...barAttributes,
  mode: value<NavDestinationMode>('none'),
  systemTransition: value<NavigationSystemTransitionType>('none'),
  onWillAppear: reference<() => void>(),
  onReady: reference<(context: NavDestinationContext) => void>(),
  onWillShow: reference<() => void>(),
  onShown: reference<() => void>(),
  onActive: reference<(reason: NavDestinationActiveReason) => void>(),
  onWillHide: reference<() => void>(),
  onInactive: reference<(reason: NavDestinationActiveReason) => void>(),
  onHidden: reference<() => void>(),
  onWillDisappear: reference<() => void>(),
  onBackPressed: reference<() => boolean | void>(),
  onResult: reference<(result: never) => void>(),
  onNewParam: reference<(param: never) => void>(),
};

/** The place in a Navigation that a NavDestination fills. */
export interface DestinationPlace {
  readonly info: NavDestinationInfo;
  /** Set once the page is in the tree. A NavDestination that comes later than that opens at once. */
  readonly context: NavDestinationContext | undefined;
  readonly goBack: (() => void) | undefined;
  readonly isBesideAnother: boolean;
}

/** By the instance at the top of each page. */
export const places = /* @__PURE__ */ new WeakMap<Instance, DestinationPlace>();

/** Undefined if another component stands between the instance and the top of its page. */
function placeOf(instance: Instance | undefined): DestinationPlace | undefined {
  const above = instance?.parent;
  if (!above) return undefined;
  return places.get(above) ?? (above.nodes[0]?.instance === above ? undefined : placeOf(above));
}

export class NavDestinationNode extends BarredPage<typeof navDestinationAttributes, [children?: Children]> {
  /** It cannot change, as on a device. */
  mode = NavDestinationMode.STANDARD;
  private readonly destination = placeOf(this.instance);
  private readonly page = this.slot('build');
  private isOpen = false;

  override get navDestinationInfo(): NavDestinationInfo | undefined {
    return this.destination?.info;
  }

  /** Tells the app its context, and only then builds the children. */
  open(): void {
    if (this.isOpen) return;
    const context = this.destination?.context;
    this.isOpen = true;
    if (context) this.emit('onReady', this.values.onReady, context);
    this.buildSlots();
  }

  protected get bars(): BarValues {
    return this.values;
  }

  protected get bodyNodes(): readonly UINode[] {
    return this.page.nodes;
  }

  protected get goBack(): (() => void) | undefined {
    return this.values.hideBackButton ? undefined : this.destination?.goBack;
  }

  protected get isBesideAnother(): boolean {
    return this.destination?.isBesideAnother ?? false;
  }

  protected override defaults(): CommonValues {
    return {
      expandSafeArea: [],
      backgroundColor: this.declared.mode === NavDestinationMode.DIALOG ? undefined : theme.background,
    };
  }

  protected override created(): void {
    this.mode = this.values.mode ?? NavDestinationMode.STANDARD;
  }

  protected override buildSlots(): void {
    if (this.isOpen) {
      super.buildSlots();
      this.page.build(this.args[0]);
    } else if (!this.destination || this.destination.context) this.open();
  }
}

/** The root of one page of a Navigation. Elsewhere it is a plain container with bars. */
export const NavDestination = /* @__PURE__ */ defineComponent(
  'NavDestination',
  NavDestinationNode,
  navDestinationAttributes,
  ['value'],
);
