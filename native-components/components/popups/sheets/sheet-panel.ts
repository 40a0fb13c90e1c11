import { Timeline } from '../../../animation/timeline.js';
import { Alignment, alignWithin } from '../../../base/alignment.js';
import { type Constraints, within } from '../../../base/constraints.js';
import { clamp, type Radii, type Rect, type Size } from '../../../../geometry/plane.js';
import type { Length } from '../../../base/length.js';
import { defineContainer } from '../../../building/define-component.js';
import { PanDirection } from '../../../gestures/gesture-events.js';
import { PanGesture } from '../../../gestures/gestures.js';
import type { BuiltInInput } from '../../../input/built-in-input.js';
import { boundsInWindow } from '../../../tree/node-transform.js';
import type { ScrollPartner } from '../../containers/scrolling/nested-scroll.js';
import { ScrollSource } from '../../containers/scrolling/scroll-options.js';
import { DismissReason, Placement, ScrollSizeMode, SheetSize, SheetType } from '../options.js';
import { PanelNode, type PanelOptions, safeRoom } from '../panel.js';
import { placementOr } from '../placement.js';
import { restingHeight } from './detents.js';
import { type SheetOptions, SLIDE_TIMING } from './sheet-options.js';

interface SheetPanelOptions extends PanelOptions {
  readonly type: SheetType;
  readonly options: SheetOptions;
}

const GAP = 8;
const FLOATING = { usual: 560, lowest: 320, centerWidth: 480, popupWidth: 360 };
/** The finger's speed is taken over this many ms. */
const RECENT = 100;

/** Sizes a sheet, and moves a bottom sheet between its detents. Heights are what shows above the screen's edge. */
class SheetPanelNode extends PanelNode<SheetPanelOptions> {
  override readonly input: BuiltInInput = {
    gestures: [
      PanGesture({ direction: PanDirection.Vertical })
        .onActionStart(() => (this.panned = 0))
        .onActionUpdate(({ offsetY }) => {
          this.pull(this.panned - offsetY);
          this.panned = offsetY;
        })
        .onActionEnd(() => this.release())
        .onActionCancel(() => this.settleOn(this.resting)),
    ],
  };
  /** The sheet rises before its content scrolls, and sinks once that is at its top. */
  override readonly scrollPartner: ScrollPartner = {
    before: (delta, source) => (source === ScrollSource.DRAG && delta > 0 ? this.pull(delta) : delta),
    after: (delta, source) => (source === ScrollSource.DRAG && delta < 0 ? this.pull(delta) : delta),
    release: () => this.release(),
  };
  private detents: number[] = [];
  private index = 0;
  private selection: unknown;
  /** Set while it is away from its detent. */
  private moved: number | undefined;
  private pulls: { time: number; delta: number }[] = [];
  private panned = 0;
  private stopSettling: (() => void) | undefined;
  private readonly told: Record<string, number> = {};

  override get radii(): Radii {
    const radii = super.radii;
    return this.args[0].type === SheetType.BOTTOM ? [radii[0], radii[1], 0, 0] : radii;
  }

  private get resting(): number {
    return this.detents[this.index] ?? this.detents[0] ?? 0;
  }

  override placeOn(screen: Rect): void {
    const { type } = this.args[0];
    if (type === SheetType.BOTTOM) this.placeAtBottom(screen);
    else this.placeFloating(screen);
    const { density } = this.runtime;
    this.tell('onTypeDidChange', type);
    this.tell('onWidthDidChange', Math.round(this.size.width * density));
    this.tell(
      'onHeightDidChange',
      Math.round((type === SheetType.BOTTOM ? (this.moved ?? this.resting) : this.size.height) * density),
    );
    if (type === SheetType.BOTTOM && this.moved === undefined)
      this.tell('onDetentsDidChange', Math.round(this.resting * density));
  }

  protected override measure(room: Constraints): Size {
    return this.flowChildren[0]!.layout(room);
  }

  private tell(
    name: 'onTypeDidChange' | 'onWidthDidChange' | 'onHeightDidChange' | 'onDetentsDidChange',
    value: number,
  ): void {
    if (this.told[name] === value) return;
    this.told[name] = value;
    this.runtime.afterLayout(() => this.args[0].popup.call(name, this.args[0].options[name], value));
  }

  /** Undefined for the two sizes that depend on the kind of sheet, and for a bad length. */
  private heightOf(
    given: SheetSize | Length | undefined,
    width: number,
    tallest: number,
  ): number | undefined {
    if (given === SheetSize.FIT_CONTENT)
      return this.layout({ ...within({ width, height: tallest }), width }).height;
    return given === SheetSize.MEDIUM || given === SheetSize.LARGE
      ? undefined
      : this.length(given, tallest + GAP);
  }

  private placeAtBottom(screen: Rect): void {
    const { options } = this.args[0];
    const tallest = Math.max(0, screen.height - safeRoom(this.runtime, screen).y - GAP);
    const usualWidth = screen.width < 600 ? screen.width : FLOATING.centerWidth;
    const width = Math.min(screen.width, this.length(options.width, screen.width) || usualWidth);
    const listed = options.detents?.filter((detent) => detent != null) ?? [];
    const given = listed.length > 0 ? listed : [options.height];
    this.detents = given.map((size) =>
      Math.min(
        tallest,
        this.heightOf(size, width, tallest) ?? (size === SheetSize.MEDIUM ? screen.height / 2 : tallest),
      ),
    );
    const selected = listed.indexOf(options.detentSelection!);
    if (options.detentSelection !== this.selection && selected >= 0) this.index = selected;
    this.selection = options.detentSelection;
    const shown = this.moved ?? this.resting;
    const height = Math.max(
      shown,
      options.scrollSizeMode === ScrollSizeMode.CONTINUOUS ? Math.min(...this.detents) : this.resting,
    );
    this.layout({ ...within({ width, height }), width, height });
    this.place({ x: (screen.width - width) / 2, y: screen.height - shown });
  }

  private placeFloating(screen: Rect): void {
    const { options, type, popup } = this.args[0];
    const bounds = safeRoom(this.runtime, screen, GAP);
    const tallest = 0.9 * Math.min(screen.width, screen.height);
    const usualWidth = type === SheetType.POPUP ? FLOATING.popupWidth : FLOATING.centerWidth;
    const width = Math.min(bounds.width, this.length(options.width, screen.width) || usualWidth);
    const height = Math.min(
      tallest,
      Math.max(FLOATING.lowest, this.heightOf(options.height, width, tallest) ?? FLOATING.usual),
    );
    this.layout({ ...within({ width, height }), width, height });
    if (type !== SheetType.POPUP) return this.place(alignWithin(screen, this.size, Alignment.Center));
    const placement = placementOr(options.placement, Placement.Bottom);
    this.placeBeside({ target: boundsInWindow(popup.setup.owner!), bounds, placement, gap: GAP }, {});
  }

  /** Raises it by `delta`, and gives what is left of that. */
  private pull(delta: number): number {
    if (this.args[0].type !== SheetType.BOTTOM) return delta;
    const from = this.moved ?? this.resting;
    const to = clamp(from + delta, 0, Math.max(...this.detents));
    if (to === from) return delta;
    this.stopSettling?.();
    const time = this.runtime.clock.now();
    this.pulls = [...this.pulls.filter((pull) => time - pull.time < RECENT), { time, delta: to - from }];
    this.moveTo(to);
    return delta - (to - from);
  }

  private release(): void {
    if (this.pulls.length === 0) return;
    const { popup, options } = this.args[0];
    const now = this.runtime.clock.now();
    const recent = this.pulls.splice(0).filter(({ time }) => now - time < RECENT);
    const velocity = (1000 * recent.reduce((sum, { delta }) => sum + delta, 0)) / RECENT;
    const height = restingHeight(this.detents, this.moved ?? this.resting, velocity);
    if (height > 0) return this.settleOn(height);
    const springBack = (): void => this.settleOn(this.resting);
    popup.dismiss(DismissReason.SLIDE_DOWN);
    if (popup.isOpen)
      popup.call('onWillSpringBackWhenDismiss', options.onWillSpringBackWhenDismiss ?? springBack, {
        springBack,
      });
  }

  private settleOn(to: number): void {
    const [from, timeline] = [this.moved ?? to, new Timeline(SLIDE_TIMING, () => {})];
    this.stopSettling?.();
    this.stopSettling = this.animate((elapsed) => {
      const progress = timeline.progressAt(elapsed);
      if (progress === undefined) this.index = Math.max(0, this.detents.indexOf(to));
      this.moveTo(progress === undefined ? undefined : from + (to - from) * progress);
      return progress !== undefined;
    });
  }

  private moveTo(height: number | undefined): void {
    this.moved = height;
    this.parent?.invalidate('layout');
  }
}

export const SheetPanel = /* @__PURE__ */ defineContainer('Sheet', SheetPanelNode, {});
