import { withContentModifier, contentModifierAttributes } from './content-modifier.js';
import { args, options, reference, value } from '../../attributes/attribute-table.js';
import { Axis } from '../../base/alignment.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { clamp, type Point, type Size } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { defineComponent } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { KeyCode } from '../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../focus/key-event.js';
import type { Semantics } from '../../focus/semantics.js';
import { type GestureEvent, PanDirection } from '../../gestures/gesture-events.js';
import { PanGesture } from '../../gestures/gestures.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { type ClickEvent, SourceType } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import { ImageSlot } from '../../paint/pictures/image-slot.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { type Previous, UINode } from '../../tree/ui-node.js';
import { CONTROL_FOCUS, fadedWhenDisabled } from './control-look.js';
import { Eased } from './eased.js';
import { SliderBlockType, SliderLook, sliderLookAttributes, SliderStyle } from './slider-look.js';
import { SliderScale } from './slider-scale.js';

export enum SliderChangeMode {
  Begin = 0,
  Moving = 1,
  End = 2,
  Click = 3,
}

export enum SliderInteraction {
  SLIDE_AND_CLICK = 0,
  SLIDE_ONLY = 1,
  SLIDE_AND_CLICK_UP = 2,
}

export interface SliderOptions {
  value?: number;
  min?: number;
  max?: number;
  step?: number;
  style?: SliderStyle;
  direction?: Axis;
  /** Puts the minimum on the right, or at the bottom. */
  reverse?: boolean;
}

const sliderAttributes = {
  ...contentModifierAttributes,
  ...sliderLookAttributes,
  showTips: args<[shown: boolean, content?: ResourceStr]>('paint'),
  sliderInteractionMode: value<SliderInteraction>('none'),
  /** In the units of the value: how far a drag must go before the thumb follows. */
  minResponsiveDistance: value<number>('none'),
  slideRange: options<{ from?: number; to?: number }>(['from', 'to'], 'paint'),
  onChange: reference<(value: number, mode: SliderChangeMode) => void>(),
};

/** A press this near the middle of the thumb takes hold of it. */
const GRIP = 20;
const STEPS_PER_PAGE = 10;

class SliderNode extends UINode<typeof sliderAttributes, [options?: SliderOptions]> {
  value = 0;
  private readonly shownShare: Eased = new Eased(this);
  private readonly blockImage: ImageSlot = new ImageSlot(this);
  /** `minResponsiveDistance` as a share of the track, until the drag has gone that far. */
  private slack = 0;
  /** Set during a drag: the point that the finger's offset is added to. */
  private anchor: Point | undefined;

  override get focus(): BuiltInFocus {
    return { ...CONTROL_FOCUS, key: (event) => this.key(event) };
  }

  override get input(): BuiltInInput {
    const drag = PanGesture({ direction: this.vertical ? PanDirection.Vertical : PanDirection.Horizontal })
      .onActionStart((event) => this.grab(event))
      .onActionUpdate((event) => this.follow(event))
      .onActionEnd(() => this.letGo())
      .onActionCancel(() => this.letGo());
    return { gestures: [drag], click: (event) => this.jump(event) };
  }

  get configuration(): object {
    const { min, max, step } = this.scale;
    const triggerChange = (wanted: number, mode: SliderChangeMode): void => this.moveTo(wanted, mode);
    return { value: this.value, min, max, step, triggerChange };
  }

  override get semantics(): Semantics {
    const { min, max } = this.scale;
    const orientation = this.vertical ? 'vertical' : 'horizontal';
    return { role: 'slider', aria: { valuenow: this.value, valuemin: min, valuemax: max, orientation } };
  }

  private get vertical(): boolean {
    return this.args[0]?.direction === Axis.Vertical;
  }

  private get scale(): SliderScale {
    return new SliderScale(this.args[0] ?? {});
  }

  private get look(): SliderLook {
    const { style = SliderStyle.OutSet, reverse = false } = this.args[0] ?? {};
    const image = this.values.blockStyle?.type === SliderBlockType.IMAGE ? this.blockImage : undefined;
    return new SliderLook(this, this.values, { style, reverse, vertical: this.vertical }, image);
  }

  override paint(brush: Brush): void {
    const { look, scale } = this;
    look.paint(brush, this.shownShare.value, scale.step / (scale.max - scale.min));
    const [showsTip, content] = this.values.showTips ?? [];
    if (!showsTip || !(this.anchor ?? this.inState('pressed'))) return;
    look.paintTip(
      brush,
      this.shownShare.value,
      toText(content ?? `${Math.round(100 * scale.shareOf(this.value))}%`),
    );
  }

  protected override defaults(): CommonValues {
    return fadedWhenDisabled(this);
  }

  protected override measure(room: Constraints): Size {
    return { ...biggest(room), [this.vertical ? 'width' : 'height']: this.look.breadth };
  }

  protected override created(): void {
    this.value = this.allowed(this.args[0]?.value);
    this.shownShare.jumpTo(this.scale.shareOf(this.value));
    this.tellIfOutOfRange(this.args[0]?.value);
    this.loadBlock();
  }

  protected override updated(previous: Previous<this>): void {
    const given = this.args[0]?.value;
    // While the user drags, an app that feeds it a playing position must not pull the thumb away.
    const isTaken = !Object.is(given, previous.args[0]?.value) && !this.anchor;
    this.value = this.allowed(isTaken ? given : this.value);
    this.shownShare.glideTo(this.scale.shareOf(this.value));
    if (isTaken) this.tellIfOutOfRange(given);
    this.loadBlock();
  }

  private loadBlock(): void {
    const { type, image } = this.values.blockStyle ?? {};
    this.blockImage.load(type === SliderBlockType.IMAGE ? image : undefined);
    if (type === SliderBlockType.SHAPE)
      this.report(
        'unsupported-option',
        'SliderBlockType.SHAPE is not supported, so the round thumb is drawn.',
        'Give an image.',
      );
  }

  private tellIfOutOfRange(given: number | undefined): void {
    const { min, max } = this.scale;
    if (given === undefined || !(given < min || given > max)) return;
    this.runtime.afterLayout(() => {
      if (this.isDisposed) return;
      this.writeBack('value', this.value);
      this.tell(SliderChangeMode.End);
    });
  }

  private allowed(wanted: number | undefined): number {
    const { scale } = this;
    return clamp(scale.limit(wanted), ...scale.widen(this.values.slideRange ?? {}));
  }

  private tell(mode: SliderChangeMode): void {
    this.emit('onChange', this.values.onChange, this.value, mode);
  }

  private moveTo(wanted: number, mode: SliderChangeMode): void {
    const next = this.allowed(wanted);
    if (next === this.value) return;
    this.value = next;
    this.shownShare[mode === SliderChangeMode.Moving ? 'jumpTo' : 'glideTo'](this.scale.shareOf(next));
    this.invalidate('paint');
    this.writeBack('value', next);
    this.tell(mode);
  }

  private setAtOnce(wanted: number): void {
    this.tell(SliderChangeMode.Begin);
    this.moveTo(wanted, SliderChangeMode.Click);
    this.tell(SliderChangeMode.End);
  }

  private jump(event: ClickEvent): void {
    // Enter clicks in the middle, which is no choice of a value.
    if (event.source === SourceType.KEY || this.values.sliderInteractionMode === SliderInteraction.SLIDE_ONLY)
      return;
    this.setAtOnce(this.scale.valueAt(this.look.shareAt(event)));
  }

  private grab(event: GestureEvent): void {
    const thumb = this.look.pointAt(this.scale.shareOf(this.value));
    const { localX, localY } = event.fingerInfos[0]!;
    const press = { x: localX - event.offsetX, y: localY - event.offsetY };
    const holdsThumb = Math.hypot(press.x - thumb.x, press.y - thumb.y) <= GRIP;
    this.anchor = holdsThumb || this.values.sliderInteractionMode ? thumb : press;
    const { min, max } = this.scale;
    const { minResponsiveDistance: distance = 0 } = this.values;
    this.slack = distance <= max - min ? distance / (max - min) : 0;
    this.tell(SliderChangeMode.Begin);
    this.follow(event);
  }

  private follow({ offsetX, offsetY }: GestureEvent): void {
    if (!this.anchor) return;
    const share = this.look.shareAt({ x: this.anchor.x + offsetX, y: this.anchor.y + offsetY });
    if (Math.abs(share - this.look.shareAt(this.anchor)) < this.slack) return;
    this.slack = 0;
    this.moveTo(this.scale.valueAt(share), SliderChangeMode.Moving);
  }

  private letGo(): void {
    this.anchor = undefined;
    this.invalidate('paint');
    this.tell(SliderChangeMode.End);
  }

  private key({ type, keyCode }: KeyEvent): boolean {
    const { scale, value: now, vertical } = this;
    const forward = this.args[0]?.reverse ? -1 : 1;
    const wanted = new Map([
      [vertical ? KeyCode.KEYCODE_DPAD_DOWN : KeyCode.KEYCODE_DPAD_RIGHT, scale.stepped(now, forward)],
      [vertical ? KeyCode.KEYCODE_DPAD_UP : KeyCode.KEYCODE_DPAD_LEFT, scale.stepped(now, -forward)],
      [KeyCode.KEYCODE_PAGE_UP, scale.stepped(now, STEPS_PER_PAGE)],
      [KeyCode.KEYCODE_PAGE_DOWN, scale.stepped(now, -STEPS_PER_PAGE)],
      [KeyCode.KEYCODE_MOVE_HOME, scale.min],
      [KeyCode.KEYCODE_MOVE_END, scale.max],
    ]).get(keyCode);
    if (wanted !== undefined && type === KeyType.Down) this.setAtOnce(wanted);
    return wanted !== undefined;
  }
}

/** Picks a number from a range. It fills its parent along its axis. */
export const Slider = /* @__PURE__ */ defineComponent(
  'Slider',
  /* @__PURE__ */ withContentModifier(SliderNode),
  sliderAttributes,
  [['value', 'min', 'max', 'step', 'style', 'direction', 'reverse']],
);
