import { contentModifierAttributes, withContentModifier } from '../controls/content-modifier.js';
import type { Sprite } from 'pixi.js';
import { nullable, value } from '../../attributes/attribute-table.js';
import { Alignment, alignWithin } from '../../base/alignment.js';
import { toCssColor } from '../../base/color.js';
import { biggest, type Constraints, within } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import type { ResourceStr } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { BuiltPart } from '../../building/built-part.js';
import { type CustomBuilder, defineContainer } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import { ImageFit } from '../../paint/pictures/image-fit.js';
import { ImageSlot } from '../../paint/pictures/image-slot.js';
import { FontWeight } from '../../text/font.js';
import { TextBlock } from '../../text/text-block.js';
import type { Declared } from '../../tree/attribute.js';
import { toRadians } from '../../tree/node-transform.js';
import { UINode } from '../../tree/ui-node.js';
import { type BarColor, LinearGradient, stopsOf } from '../controls/linear-gradient.js';
import {
  type Arc,
  arcStrokes,
  paintTrackShadow,
  pointOnRing,
  type Ring,
  ringWithin,
  type Stops,
  type TrackShadow,
} from './ring.js';

export interface GaugeOptions {
  value: number;
  min?: number;
  max?: number;
}

type WeightedColors = readonly (readonly [color: BarColor, weight: number])[];

const gaugeAttributes = {
  ...contentModifierAttributes,
  value: value<number>('paint', { tween: {} }),
  startAngle: value<number>('paint'),
  endAngle: value<number>('paint'),
  colors: value<BarColor | WeightedColors>('paint'),
  strokeWidth: value<Length>('paint'),
  description: nullable<CustomBuilder>('value'),
  trackShadow: nullable<TrackShadow>(['radius', 'offsetX', 'offsetY']),
  indicator: nullable<{ icon?: ResourceStr; space?: Length }>(['icon', 'space']),
};

const USUAL_STOPS: Stops = [
  [0, '#64bb5c'],
  [0.5, '#f7ce00'],
  [1, '#e84026'],
];
const MOST_SEGMENTS = 9;

class GaugeNode extends UINode<typeof gaugeAttributes, [options: GaugeOptions]> {
  private content: readonly UINode[] = [];
  private described: readonly UINode[] = [];
  private readonly descriptionPart: BuiltPart = new BuiltPart(this, 'description', (nodes) => {
    this.described = nodes;
    this.setChildren(this.content);
  });
  private readonly icon: ImageSlot = new ImageSlot(this);
  private readonly limitLabels: readonly TextBlock[] = [new TextBlock(this), new TextBlock(this)];

  get configuration(): object {
    const { min, max, now } = this.reading;
    return { value: now, min, max };
  }

  override get semantics(): Semantics {
    const { min, max, now } = this.reading;
    return { role: 'meter', name: 'Gauge', aria: { valuenow: now, valuemin: min, valuemax: max } };
  }

  /** A value that is out of range is the minimum. */
  private get reading(): { min: number; max: number; now: number } {
    const { min: least = 0, max: most = 100, value: first } = this.args[0] ?? {};
    const [min, max] = least <= most && Number.isFinite(most - least) ? [least, most] : [0, 100];
    const { value: now = first } = this.values;
    return { min, max, now: now >= min && now <= max ? now : min };
  }

  /** Angles that are the same make a whole ring. */
  get track(): { from: number; sweep: number } {
    const finite = (angle: number | undefined): number => (Number.isFinite(angle) ? angle! : 0);
    const from = finite(this.values.startAngle);
    return { from, sweep: (((finite(this.values.endAngle) - from) % 360) + 360) % 360 || 360 };
  }

  get pointerAngle(): number {
    const [{ min, max, now }, { from, sweep }] = [this.reading, this.track];
    return from + sweep * ((now - min) / (max - min) || 0);
  }

  override setChildren(children: readonly UINode[]): void {
    this.content = children;
    super.setChildren([...children, ...this.described]);
  }

  override declare(given: this['args'], declared: Declared): void {
    super.declare(given, declared);
    this.descriptionPart.build(this.values.description ?? undefined);
    this.icon.load(this.values.indicator?.icon);
  }

  override paint(brush: Brush): void {
    const { colors, trackShadow = {}, description } = this.values;
    const ring = ringWithin(this, this.contentArea, this.values.strokeWidth, 4);
    const { from, sweep } = this.track;
    const draw = (arcs: readonly Arc[]): Sprite =>
      brush.raster(JSON.stringify([ring, arcs]), brush.bounds, arcStrokes(ring, arcs));
    let arcs = this.arcs();
    if (colors !== undefined && !Array.isArray(colors) && !(colors instanceof LinearGradient)) {
      // A ring of one color is filled as far as the value.
      draw([{ ...arcs[0]!, from, to: from + sweep }]).alpha = 0.2;
      arcs = [{ ...arcs[0]!, to: this.pointerAngle }];
    }
    if (trackShadow) paintTrackShadow(brush, this, trackShadow, [ring, arcs], arcStrokes(ring, arcs));
    draw(arcs);
    this.paintPointer(brush, ring);
    if (description === undefined && (this.args[0]?.min ?? this.args[0]?.max) !== undefined)
      this.paintLimits(brush, ring);
  }

  protected override measure(room: Constraints): Size {
    const { width, height } = biggest(room);
    return { width: Math.min(width, height), height: Math.min(width, height) };
  }

  /** A child's 100% is the square round the ring, and the description's is a box at the ring's foot. */
  protected override arrange(area: Rect): void {
    const side = Math.min(area.width, area.height);
    const square = {
      ...alignWithin(area, { width: side, height: side }, Alignment.Center),
      width: side,
      height: side,
    };
    for (const child of this.flowChildren) {
      const isDescription = this.described.includes(child);
      const [across, down] = !isDescription
        ? [1, 1]
        : child.typeName === 'Image'
          ? [0.286, 0.286]
          : [0.444, 0.254];
      const size = child.layout(within({ width: side * across, height: side * down }));
      child.place(alignWithin(square, size, isDescription ? Alignment.Bottom : Alignment.Center));
    }
  }

  protected override disposed(): void {
    this.descriptionPart.dispose();
  }

  private arcs(): Arc[] {
    const { colors = [] } = this.values;
    const { from: start, sweep } = this.track;
    const segments = ((Array.isArray(colors) ? colors : [[colors, 1]]) as WeightedColors)
      .slice(0, MOST_SEGMENTS)
      .filter((segment) => segment?.[1] > 0 && segment[1] < Infinity);
    const whole = segments.reduce((sum, [, weight]) => sum + weight, 0);
    if (whole === 0) return [{ from: start, to: start + sweep, stops: USUAL_STOPS }];
    let to = start;
    const arcs = segments.map(([color, weight]) => {
      const from = to;
      to += (sweep * weight) / whole;
      const shown =
        color instanceof LinearGradient ? color : toCssColor(this.color(color, this.color(theme.warning)));
      return { from, to, stops: stopsOf(this, shown) };
    });
    return arcs.reverse();
  }

  /** A triangle that points outwards, `space` from the ring's outer edge. */
  private paintPointer(brush: Brush, ring: Ring): void {
    const { indicator = {} } = this.values;
    const outer = ring.radius + ring.thickness / 2;
    if (!indicator || outer === 0) return;
    const given = this.vp(indicator.space) ?? -1;
    const tip = outer - (given >= 0 && given <= outer ? given : Math.min(8, outer));
    const length = outer * 0.16;
    const { pointerAngle: angle, icon } = this;
    const middle = pointOnRing(ring, tip - length / 2, angle);
    if (icon.picture?.isSvg)
      return icon.paintFitted(
        brush,
        { x: middle.x - length / 2, y: middle.y - length / 2, width: length, height: length },
        ImageFit.Contain,
      );
    const corners = [0, -length / 2, length * 0.6, length / 2, -length * 0.6, length / 2];
    const triangle = brush
      .shapes()
      .poly(corners)
      .stroke({ ...this.color(theme.background), width: 3, join: 'round' });
    triangle
      .poly(corners)
      .fill(this.color(theme.fontPrimary))
      .updateTransform({ ...middle, rotation: toRadians(angle) });
  }

  private paintLimits(brush: Brush, ring: Ring): void {
    const { min, max } = this.reading;
    const outer = ring.radius + ring.thickness / 2;
    this.limitLabels.forEach((label, index) => {
      const width = 0.4 * outer;
      label.layOutLabel(
        String(index === 0 ? min : max),
        { size: `${0.18 * outer}vp`, weight: FontWeight.Medium },
        width,
      );
      label.place({ x: ring.x + (index - 1) * width, y: ring.y + 0.6 * outer, width, height: 0.3 * outer });
      label.paintLabel(brush, theme.fontPrimary);
    });
  }
}

/** A value on a ring, with its child in the middle. */
export const Gauge = /* @__PURE__ */ defineContainer(
  'Gauge',
  /* @__PURE__ */ withContentModifier(GaugeNode),
  gaugeAttributes,
  [['value', 'min', 'max']],
);
