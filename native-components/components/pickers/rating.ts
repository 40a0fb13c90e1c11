import { contentModifierAttributes, withContentModifier } from '../controls/content-modifier.js';
import { options, reference, value } from '../../attributes/attribute-table.js';
import type { Constraints } from '../../base/constraints.js';
import { clamp, type Size, SQUARE } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { KeyCode } from '../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../focus/key-event.js';
import type { Semantics } from '../../focus/semantics.js';
import { type GestureEvent, PanDirection } from '../../gestures/gesture-events.js';
import { PanGesture } from '../../gestures/gestures.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { SourceType } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import { ImageFit } from '../../paint/pictures/image-fit.js';
import { ImageSlot } from '../../paint/pictures/image-slot.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { type Previous, UINode } from '../../tree/ui-node.js';
import { CONTROL_FOCUS, fadedWhenDisabled } from '../controls/control-look.js';

export interface RatingOptions {
  rating: number;
  /** Only shows the rating. */
  indicator?: boolean;
}

interface StarStyle {
  backgroundUri?: ResourceStr;
  foregroundUri?: ResourceStr;
  /** Lies under the star that is partly filled. */
  secondaryUri?: ResourceStr;
}

const ratingAttributes = {
  ...contentModifierAttributes,
  stars: value<number>(),
  stepSize: value<number>('paint'),
  starStyle: options<StarStyle>(['backgroundUri', 'foregroundUri', 'secondaryUri'], 'paint'),
  onChange: reference<(rating: number) => void>(),
};

const GOLD = '#fff7ce00';
/** More than this could not be told apart on a screen. */
const MOST_STARS = 1000;

class RatingNode extends UINode<typeof ratingAttributes, [options?: RatingOptions]> {
  rating = 0;
  /** What the keys have moved to, until Enter or Space takes it. */
  private preview: number | undefined;
  private dragged: number | undefined;
  private readonly images: Record<keyof StarStyle, ImageSlot> = {
    backgroundUri: new ImageSlot(this),
    foregroundUri: new ImageSlot(this),
    secondaryUri: new ImageSlot(this),
  };

  override get focus(): BuiltInFocus {
    if (this.args[0]?.indicator) return { focusable: false };
    return { ...CONTROL_FOCUS, key: (event) => this.key(event), changed: () => this.showPreview(undefined) };
  }

  override get input(): BuiltInInput | undefined {
    if (this.args[0]?.indicator) return undefined;
    const follow = ({ fingerInfos }: GestureEvent): void => {
      this.dragged = this.ratingAt(fingerInfos[0]?.localX ?? 0);
      this.invalidate('paint');
    };
    const drag = PanGesture({ direction: PanDirection.Horizontal })
      .onActionStart(follow)
      .onActionUpdate(follow)
      .onActionEnd(() => this.choose(this.dragged))
      .onActionCancel(() => this.choose(undefined));
    return {
      gestures: [drag],
      click: ({ source, x }) => this.choose(source === SourceType.KEY ? this.preview : this.ratingAt(x)),
    };
  }

  get configuration(): object {
    const { rating, stars, stepSize } = this;
    const triggerChange = (wanted: number): void => this.choose(clamp(Number(wanted) || 0, 0, this.stars));
    return { rating, stars, stepSize, indicator: this.args[0]?.indicator ?? false, triggerChange };
  }

  override get semantics(): Semantics {
    const aria = { valuenow: this.shownRating, valuemin: 0, valuemax: this.stars };
    return { role: this.args[0]?.indicator ? 'meter' : 'slider', name: 'Rating', aria };
  }

  private get shownRating(): number {
    return this.dragged ?? this.preview ?? this.rating;
  }

  private get stars(): number {
    const stars = Math.floor(this.values.stars ?? 0);
    return stars > 0 ? Math.min(stars, MOST_STARS) : 5;
  }

  private get stepSize(): number {
    const { stepSize = 0 } = this.values;
    return stepSize >= 0.1 ? Math.min(stepSize, this.stars) : 0.5;
  }

  override paint(brush: Brush): void {
    const { contentArea: area, stars, images } = this;
    const filled = this.stepped(this.shownRating, Math.round);
    const width = area.width / stars;
    const { backgroundUri, foregroundUri, secondaryUri } = this.values.starStyle ?? {};
    const hasImages = toText(backgroundUri) && toText(foregroundUri);
    const draw = (index: number, image: ImageSlot, color: string): void => {
      const cell = { ...area, x: area.x + index * width, width };
      if (hasImages) return image.paintFitted(brush, cell, ImageFit.Fill);
      const radius = 0.46 * Math.min(width, area.height);
      const [x, y] = [cell.x + width / 2, cell.y + area.height / 2 + 0.08 * radius];
      brush
        .shapes()
        .star(x, y, 5, radius, 0.52 * radius)
        .fill(this.color(color));
    };
    for (let index = Math.floor(filled); index < stars; index++)
      draw(
        index,
        index < filled && toText(secondaryUri) ? images.secondaryUri : images.backgroundUri,
        theme.track,
      );
    if (filled === 0) return;
    brush.clipped({ ...area, width: filled * width }, SQUARE, () => {
      for (let index = 0; index < filled; index++) draw(index, images.foregroundUri, GOLD);
    });
  }

  protected override defaults(): CommonValues {
    return fadedWhenDisabled(this);
  }

  protected override measure({ width, height }: Constraints): Size {
    const side = height ?? (width === undefined ? (this.args[0]?.indicator ? 12 : 28) : width / this.stars);
    return { width: side * this.stars, height: side };
  }

  protected override created(): void {
    this.followApp(this.args[0]?.rating);
  }

  protected override updated(previous: Previous<this>): void {
    this.followApp(
      Object.is(this.args[0]?.rating, previous.args[0]?.rating) ? this.rating : this.args[0]?.rating,
    );
  }

  private followApp(rating: number | undefined): void {
    this.rating = clamp(Number(rating) || 0, 0, this.stars);
    for (const [name, slot] of Object.entries(this.images))
      slot.load(this.values.starStyle?.[name as keyof StarStyle]);
  }

  private stepped(rating: number, round: (steps: number) => number): number {
    const steps = round(Number((rating / this.stepSize).toFixed(6)));
    return clamp(Number((steps * this.stepSize).toFixed(6)), 0, this.stars);
  }

  private ratingAt(x: number): number {
    const { x: left, width } = this.contentArea;
    return this.stepped(((x - left) / Math.max(width, 1)) * this.stars, Math.ceil);
  }

  private showPreview(rating: number | undefined): void {
    this.preview = rating;
    this.invalidate('paint');
  }

  private choose(rating: number | undefined): void {
    this.dragged = undefined;
    const before = this.rating;
    this.rating = rating ?? before;
    this.showPreview(undefined);
    if (rating === undefined || rating === before) return;
    this.writeBack('rating', rating);
    this.emit('onChange', this.values.onChange, rating);
  }

  private key({ type, keyCode }: KeyEvent): boolean {
    const wanted = new Map([
      [KeyCode.KEYCODE_DPAD_LEFT, this.shownRating - this.stepSize],
      [KeyCode.KEYCODE_DPAD_RIGHT, this.shownRating + this.stepSize],
      [KeyCode.KEYCODE_MOVE_HOME, this.stepSize],
      [KeyCode.KEYCODE_MOVE_END, this.stars + this.stepSize],
    ]).get(keyCode);
    if (wanted !== undefined && type === KeyType.Down) this.showPreview(this.stepped(wanted, Math.round));
    return wanted !== undefined;
  }
}

/** A row of stars. */
export const Rating = /* @__PURE__ */ defineComponent(
  'Rating',
  /* @__PURE__ */ withContentModifier(RatingNode),
  ratingAttributes,
  [['rating', 'indicator']],
);
