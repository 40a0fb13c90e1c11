import { extent } from '../../tree/extent.js';
import { FillMode } from '../../animation/fill-mode.js';
import { options, reference, value } from '../../attributes/attribute-table.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { clamp, NO_SIZE, type Rect, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import { ImageFit } from '../../paint/pictures/image-fit.js';
import { ImageSlot, type ImageSource } from '../../paint/pictures/image-slot.js';
import { UINode } from '../../tree/ui-node.js';
import { onlyAs } from '../text/held-attributes.js';

export enum AnimationStatus {
  Initial = 0,
  Running = 1,
  Paused = 2,
  Stopped = 3,
}

export interface ImageFrameInfo {
  src: ImageSource;
  width?: Length;
  height?: Length;
  top?: Length;
  left?: Length;
  /** In ms. Once one frame has it, the component's `duration` has no effect. */
  duration?: number;
}

const imageAnimatorAttributes = {
  images: options<readonly ImageFrameInfo[]>([
    'src',
    'width',
    'height',
    'top',
    'left',
    'duration',
  ] as never[]),
  state: value<AnimationStatus>('paint'),
  duration: value<number>('none'),
  reverse: value<boolean>('paint'),
  fixedSize: value<boolean>(),
  fillMode: value<FillMode>('none'),
  /** -1 plays for ever. */
  iterations: value<number>('none'),
  /** Every frame is loaded at the start, whatever this says. */
  preDecode: value<number>('none'),
  monitorInvisibleArea: onlyAs<boolean>(
    true,
    'it always pauses while it is out of sight, so monitorInvisibleArea(false) is not supported.',
  ),
  onStart: reference<() => void>(),
  onPause: reference<() => void>(),
  onRepeat: reference<() => void>(),
  onCancel: reference<() => void>(),
  onFinish: reference<() => void>(),
};

type PlaybackEvent = 'onStart' | 'onPause' | 'onRepeat' | 'onCancel' | 'onFinish';

class ImageAnimatorNode extends UINode<typeof imageAnimatorAttributes, []> {
  override readonly semantics: Semantics = { role: 'img', name: 'Animation' };
  private slots: ImageSlot[] = [];
  private status = AnimationStatus.Initial;
  /** How many frames it is from the start of the round, in the direction of play. */
  private step = 0;
  /** Set from the start of playing until its end: the time within the round, and the rounds before it. */
  private played: { ms: number; rounds: number } | undefined;
  private stopTicking: (() => void) | undefined;

  get frameIndex(): number {
    const last = this.frames.length - 1;
    return clamp(this.values.reverse ? last - this.step : this.step, 0, Math.max(0, last));
  }

  private get frames(): readonly ImageFrameInfo[] {
    const { images } = this.values;
    return Array.isArray(images) ? (images as ImageFrameInfo[]).filter(Boolean) : [];
  }

  /** In the order of play. */
  private get durations(): number[] {
    const { duration = -1, reverse } = this.values;
    const own = this.frames.map((frame) => (frame.duration! > 0 ? frame.duration! : 0));
    const each = (duration >= 0 ? duration : 1000) / own.length;
    return own.some(Boolean) ? (reverse ? own.reverse() : own) : own.map(() => each);
  }

  override paint(brush: Brush): void {
    const { frameIndex, contentArea } = this;
    const frame = this.frames[frameIndex];
    if (!frame) return;
    const { x, y, ...size } = this.areaOf(frame);
    const area =
      this.values.fixedSize === false ? { x: contentArea.x + x, y: contentArea.y + y, ...size } : contentArea;
    if (area.width > 0 && area.height > 0) this.slots[frameIndex]?.paintFitted(brush, area, ImageFit.Cover);
  }

  protected override measure(room: Constraints): Size {
    if (this.values.fixedSize !== false) return this.frames.length > 0 ? biggest(room) : NO_SIZE;
    const areas = this.frames.map((frame) => this.areaOf(frame));
    return {
      width: Math.max(0, ...areas.map(({ x, width }) => x + width)),
      height: Math.max(0, ...areas.map(({ y, height }) => y + height)),
    };
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    this.slots = this.frames.map(({ src }, index) => {
      const slot = this.slots[index] ?? new ImageSlot(this);
      slot.load(src);
      return slot;
    });
    const { state: status = AnimationStatus.Initial } = this.values;
    if (status === this.status) return;
    this.status = status;
    this.stopTicking?.();
    if (status === AnimationStatus.Running) this.play();
    else if (status === AnimationStatus.Paused) this.tell(this.played && 'onPause');
    else if (status === AnimationStatus.Stopped) this.finish();
    else {
      this.tell(this.played && 'onCancel');
      [this.played, this.step] = [undefined, 0];
    }
  }

  private areaOf({ left, top, width, height }: ImageFrameInfo): Rect {
    return {
      x: this.vp(left) ?? 0,
      y: this.vp(top) ?? 0,
      width: extent(this, width),
      height: extent(this, height),
    };
  }

  private tell(event: PlaybackEvent | undefined): void {
    if (event) this.runtime.afterLayout(() => this.emit(event, this.values[event]));
  }

  private play(): void {
    if (this.frames.length === 0 || !this.durations.some(Boolean) || this.values.iterations === 0) return;
    const played = (this.played ??= { ms: 0, rounds: 0 });
    let last = 0;
    this.tell('onStart');
    this.stopTicking = this.animate((elapsed) => {
      const { durations } = this;
      const { iterations = 1 } = this.values;
      const round = durations.reduce((sum, ms) => sum + ms, 0);
      played.ms += elapsed - last;
      last = elapsed;
      if (played.ms >= round) {
        played.rounds += Math.floor(played.ms / round);
        played.ms %= round;
        if (round === 0 || (iterations !== -1 && played.rounds >= iterations)) return this.finish();
        this.tell('onRepeat');
      }
      let end = 0;
      this.showStep(durations.findIndex((ms) => (end += ms) > played.ms));
    });
  }

  private finish(): void {
    if (!this.played) return;
    const { fillMode = FillMode.Forwards } = this.values;
    this.stopTicking?.();
    this.played = undefined;
    this.showStep(fillMode === FillMode.Forwards || fillMode === FillMode.Both ? this.frames.length - 1 : 0);
    this.tell('onFinish');
  }

  private showStep(step: number): void {
    if (step !== this.step) this.invalidate('paint');
    this.step = step;
  }
}

/** Plays a list of images, one after another. */
export const ImageAnimator = /* @__PURE__ */ defineComponent(
  'ImageAnimator',
  ImageAnimatorNode,
  imageAnimatorAttributes,
  [],
);
