import { Timeline, type AnimateParam } from '../../animation/timeline.js';
import type { TransitionPhase } from '../../animation/transition-effect.js';
import { playTransition } from '../../animation/transitions.js';
import { Visibility } from '../../base/box-options.js';
import { biggest, type Constraints, within } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { Signal } from '../../base/signal.js';
import { sameValue } from '../../base/snapshot.js';
import { defineContainer } from '../../building/define-component.js';
import { Popups } from '../../building/popups.js';
import { FocusManager } from '../../focus/focus-manager.js';
import { HitTestMode } from '../../input/hit-test-options.js';
import { encloses } from '../../input/node-input.js';
import { setMotion } from '../../tree/node-extras.js';
import { boundsInWindow } from '../../tree/node-transform.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { Runtime } from '../../tree/runtime.js';
import { UINode } from '../../tree/ui-node.js';
import { CommonState, DismissReason } from './options.js';

export type Moment = 'willAppear' | 'didAppear' | 'willDisappear' | 'didDisappear';

export interface PopupSetup {
  /** The attribute or function that opened it, for diagnostics. */
  readonly api: string;
  /** Describes its masks and panels, bottom first. Each comes and goes with its own `transition`, or else fades. */
  readonly build: (popup: Popup) => void;
  /** Hears each moment once, in order. `didAppear` is left out if it closes before that. */
  readonly hear?: (moment: Moment) => void;
  /** The user asks it to go. Without this, it leaves the back key to what is under it. */
  readonly dismiss?: (reason: DismissReason) => void;
  /** Times the transitions that have no animation of their own. */
  readonly timing?: (phase: TransitionPhase) => AnimateParam | undefined;
  /** The component that it is bound to, which may be in any scene. */
  readonly owner?: UINode | undefined;
  /** It closes when the owner goes out of sight. */
  readonly needsOwnerInSight?: boolean;
  /** It is hidden while this node is, and closes when the node is removed. */
  readonly page?: UINode | undefined;
  readonly order?: number | undefined;
}

const USUAL_TIMING = { duration: 200, curve: 'cubic-bezier(0.2,0,0.2,1)' };

declare module '../../tree/open-interfaces.js' {
  interface ComponentParts {
    /** For a part of a popup: lays it out and places it. Other parts start at the top left of the screen. */
    placeOn?(screen: Rect): void;
  }
}

class LayerNode extends UINode<object, [popup: Popup]> {
  override readonly onlyHoldsChildren = true;

  override back(): boolean {
    return this.args[0].dismiss(DismissReason.PRESS_BACK);
  }

  protected override created(): void {
    this.args[0].layer = this;
  }

  protected override defaults(): CommonValues {
    const { isOpen, setup } = this.args[0];
    if (isOpen) return setup.page?.shown === false ? { visibility: Visibility.Hidden } : {};
    // One that is bound cannot open again until it has gone, so a test has to be able to wait for that.
    const accessibilityLevel = setup.owner ? undefined : 'no-hide-descendants';
    return { hitTestBehavior: HitTestMode.BLOCK_DESCENDANTS, focusable: false, accessibilityLevel };
  }

  protected override measure(room: Constraints): Size {
    return biggest(room);
  }

  protected override arrange(screen: Rect): void {
    for (const part of this.flowChildren) {
      if (part.placeOn) part.placeOn(screen);
      else {
        part.layout(within(screen));
        part.place(screen);
      }
    }
  }
}

const Layer = /* @__PURE__ */ defineContainer('Popup', LayerNode, {});

/** One showing of a dialog, menu, bubble or sheet, above the whole app. */
export class Popup {
  state = CommonState.INITIALIZED;
  layer: UINode | undefined;
  /** Fires after the app has heard the moment. */
  readonly reached = new Signal<[Moment]>();
  private remove: (() => void) | undefined;
  private opener: UINode | undefined;
  private readonly stops: (() => void)[] = [];

  constructor(
    readonly runtime: Runtime,
    readonly setup: PopupSetup,
  ) {}

  get isOpen(): boolean {
    return this.state < CommonState.DISAPPEARING;
  }

  open(): this {
    const { runtime, setup } = this;
    this.opener = runtime.service(FocusManager).focused;
    this.enter(CommonState.APPEARING, 'willAppear');
    if (!this.isOpen) return this;
    const place = { parent: setup.owner?.instance, order: setup.order };
    const remove = runtime.service(Popups).open(() => Layer(this, () => setup.build(this)), setup.api, place);
    // Its content may have closed it while being built.
    if (this.state === CommonState.DISAPPEARED) remove();
    if (!this.isOpen) return Object.assign(this, { remove });
    this.remove = remove;
    this.follow();
    const appeared = (): unknown => this.isOpen && this.enter(CommonState.APPEARED, 'didAppear');
    runtime.afterLayout(() => this.isOpen && this.play('appear', appeared));
    return this;
  }

  /** With `atOnce` there is no transition, and one that is playing is cut short. */
  close(atOnce = false): void {
    if (this.isOpen) {
      this.state = CommonState.DISAPPEARING;
      for (const stop of this.stops.splice(0)) stop();
      this.returnFocus();
      this.layer?.refreshValues();
      this.enter(CommonState.DISAPPEARING, 'willDisappear');
      if (!atOnce) this.play('disappear', () => this.finish());
    }
    if (atOnce) this.finish();
  }

  /** Gives whether it took the request, which it may still refuse. */
  dismiss(reason: DismissReason): boolean {
    const { dismiss } = this.setup;
    if (!dismiss || !this.isOpen) return false;
    dismiss(reason);
    return true;
  }

  /** Calls one of the app's callbacks. A throw is reported. */
  call<Args extends unknown[]>(
    name: string,
    callback: ((...args: Args) => unknown) | undefined,
    ...args: Args
  ): void {
    const { api, owner } = this.setup;
    if (callback)
      this.runtime.diagnostics.guard(`${name} of ${api}`, () => callback(...args), owner?.instance?.tag);
  }

  /** Runs `stop` when it starts to close. */
  whileOpen(stop: () => void): void {
    if (this.isOpen) this.stops.push(stop);
    else stop();
  }

  private enter(state: CommonState, moment: Moment): void {
    this.state = state;
    this.setup.hear?.(moment);
    this.reached.emit(moment);
  }

  private finish(): void {
    if (this.state === CommonState.DISAPPEARED || this.runtime.isDisposed) return;
    this.state = CommonState.DISAPPEARED;
    this.remove?.();
    this.enter(CommonState.DISAPPEARED, 'didDisappear');
  }

  private play(phase: TransitionPhase, ended: () => unknown): void {
    const timeline = new Timeline(
      { ...(this.setup.timing?.(phase) ?? USUAL_TIMING), iterations: 1 },
      () => {},
    );
    const parts = this.layer?.children ?? [];
    let playing = parts.length + 1;
    const countDown = (): void => {
      if (--playing === 0) this.runtime.afterLayout(ended);
    };
    for (const part of parts) {
      const partEnded = (): void => {
        if (phase === 'disappear') setMotion(part, 'gone', () => ({ opacity: 0 }));
        countDown();
      };
      if (!playTransition(part, phase, timeline, partEnded)) partEnded();
    }
    countDown();
  }

  private returnFocus(): void {
    const manager = this.runtime.service(FocusManager);
    if (!this.layer || !encloses(this.layer, manager.focused)) return;
    if (!this.opener || !manager.request(this.opener, 'automatic')) manager.moveTo(undefined, 'automatic');
  }

  private follow(): void {
    const { owner, page, needsOwnerInSight } = this.setup;
    let last = owner && boundsInWindow(owner);
    const check = (): void => {
      if (page?.isDisposed) return this.close(true);
      if (page) this.layer?.refreshValues();
      if (needsOwnerInSight && !(owner?.shown && owner.scene?.visible)) return this.close();
      const bounds = owner && boundsInWindow(owner);
      if (!sameValue(bounds, last)) this.layer?.invalidate('layout');
      last = bounds;
    };
    for (const scene of new Set([this.runtime.hostScene, owner?.scene]))
      for (const signal of scene ? [scene.laidOut, scene.moved, scene.visibilityChanged] : [])
        this.whileOpen(signal.subscribe(check));
  }
}
