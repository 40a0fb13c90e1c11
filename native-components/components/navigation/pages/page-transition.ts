import { Curve, toCurve } from '../../../animation/curves.js';
import type { Size } from '../../../../geometry/plane.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import type { NavigationHost } from '../navigation-attributes.js';
import {
  type NavContentInfo,
  type NavigationAnimatedTransition,
  NavDestinationMode,
  NavigationOperation,
  NavigationSystemTransitionType as Type,
} from '../navigation-options.js';
import type { Destination } from './destination.js';

/** In ms. */
const [DURATION, USUAL_TIMEOUT] = [400, 1000];
/** The share of its width that a page moves as another covers it. */
const PARALLAX = 0.2;

/** A change of the top page. An undefined page is the home page. */
export interface PageSwitch {
  readonly from: Destination | undefined;
  readonly to: Destination | undefined;
  /** That of `from`, before the change. */
  readonly fromIndex: number;
  readonly operation: NavigationOperation;
  readonly isAnimated: boolean;
}

function contentInfo(page: Destination | undefined, index: number): NavContentInfo {
  if (!page) return { index: -1 };
  const { name, param } = page.entry.info;
  return { index, name, param, mode: page.mode, navDestinationId: page.id };
}

/** The time in which both pages of a switch show: the system's animation, or the app's own. */
export class PageTransition {
  /** The page that comes or goes over the other. */
  readonly upper: Destination | undefined;
  private readonly type: Type;
  /** How far the upper page is from covering the other, from 0 to 1. */
  private away: number;
  private isCustom = false;
  private isOver = false;
  private stop: (() => void) | undefined;

  constructor(
    private readonly navigation: NavigationHost,
    readonly change: PageSwitch,
    private readonly stepped: () => void,
    private readonly ended: () => void,
  ) {
    const isPop = change.operation === NavigationOperation.POP;
    this.upper = isPop ? change.from : change.to;
    this.away = isPop ? 0 : 1;
    const { systemTransition = Type.DEFAULT } = this.upper?.node?.values ?? {};
    const isUsual = systemTransition === Type.DEFAULT || systemTransition === Type.CONTENT;
    this.type = isUsual
      ? this.upper?.mode === NavDestinationMode.DIALOG
        ? Type.SLIDE_BOTTOM
        : Type.DEFAULT
      : systemTransition;
  }

  /** `ended` may run before this returns. */
  start(): void {
    const { navigation, change } = this;
    if (!change.isAnimated || !navigation.shown || !navigation.scene?.visible) return this.finish();
    const [from, to] = [
      contentInfo(change.from, change.fromIndex),
      contentInfo(change.to, change.to?.index ?? -1),
    ];
    const custom = navigation.emit(
      'customNavContentTransition',
      navigation.values.customNavContentTransition,
      from,
      to,
      change.operation,
    );
    if (custom) return this.runCustom(custom, from, to);
    if (
      this.type === Type.NONE ||
      this.type === Type.TITLE ||
      (navigation.isSplit && !(change.from && change.to))
    )
      return this.finish();
    const [start, curve] = [this.away, toCurve(Curve.Friction)];
    this.stop = navigation.animate((elapsed) => {
      if (elapsed >= DURATION) return this.finish();
      this.away = Math.abs(start - curve.interpolate(elapsed / DURATION));
      this.stepped();
    });
  }

  finish(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.stop?.();
    this.ended();
  }

  /** How a page looks now, in an area of this size. */
  lookOf(page: Destination | undefined, { width, height }: Size): CommonValues {
    const { away, type, change } = this;
    if (this.isCustom || (page !== change.from && page !== change.to)) return {};
    if (page !== this.upper)
      return type === Type.DEFAULT ? { translate: { x: (away - 1) * width * PARALLAX } } : {};
    if (type === Type.FADE) return { opacity: 1 - away };
    if (type === Type.EXPLODE)
      return { opacity: 1 - away, scale: { x: 1 - away * PARALLAX, y: 1 - away * PARALLAX } };
    return { translate: type === Type.SLIDE_BOTTOM ? { y: away * height } : { x: away * width } };
  }

  private runCustom(custom: NavigationAnimatedTransition, from: NavContentInfo, to: NavContentInfo): void {
    const { navigation } = this;
    if (custom.isInteractive)
      navigation.report(
        'unsupported-option',
        'an interactive transition is not supported; it runs as a plain one.',
        'Leave out isInteractive.',
      );
    const cancelTimeout = navigation.runtime.clock.after(custom.timeout ?? USUAL_TIMEOUT, () =>
      this.finish(),
    );
    this.isCustom = true;
    this.stop = () => {
      cancelTimeout();
      navigation.emit('onTransitionEnd', custom.onTransitionEnd, true);
    };
    this.stepped();
    navigation.emit('customNavContentTransition', custom.transition, {
      from,
      to,
      isInteractive: false,
      finishTransition: () => this.finish(),
    });
  }
}
