import { withContentModifier, contentModifierAttributes } from '../controls/content-modifier.js';
import { nullable, value } from '../../attributes/attribute-table.js';
import type { ResourceColor } from '../../base/color.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { byColorMode } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import { UINode } from '../../tree/ui-node.js';
import { Eased } from '../controls/eased.js';
import { type BarColor, stopsOf } from '../controls/linear-gradient.js';
import {
  type Arc,
  arcStrokes,
  paintTrackShadow,
  ringWithin,
  type Strokes,
  type TrackShadow,
} from './ring.js';

export enum DataPanelType {
  Line = 0,
  Circle = 4,
}

export interface DataPanelOptions {
  values: readonly number[];
  /** With 0 or less, it is the sum of the values. */
  max?: number;
  type?: DataPanelType;
}

const dataPanelAttributes = {
  ...contentModifierAttributes,
  closeEffect: value<boolean>('paint'),
  valueColors: value<readonly BarColor[]>('paint'),
  trackBackgroundColor: value<ResourceColor>('paint'),
  strokeWidth: value<Length>('paint'),
  trackShadow: nullable<TrackShadow>(['radius', 'offsetX', 'offsetY', 'colors']),
};

/** One for each of the nine values that it can show. */
const COLORS = [
  '#f7ce00',
  '#f99b11',
  '#e84026',
  '#e64566',
  '#ac49f5',
  '#564af7',
  '#46b1e3',
  '#61cfbe',
  '#64bb5c',
];
const BAR_GAP = 2;

class DataPanelNode extends UINode<typeof dataPanelAttributes, [options: DataPanelOptions]> {
  private readonly grown: Eased = new Eased(this, 1);

  get configuration(): object {
    const { values, max = 100 } = this.args[0] ?? {};
    return { values: values?.slice(0, COLORS.length) ?? [], maxValue: max };
  }

  override get semantics(): Semantics {
    const { shares } = this;
    const name = shares.map((share) => `${Math.round(100 * share)}%`).join(', ');
    return { role: 'img', name: `Proportions: ${name || 'none'}` };
  }

  /** The part of the track that each value takes. What lies past `max` is cut off. */
  get shares(): number[] {
    const { values, max = 100 } = this.args[0] ?? {};
    const amounts = (Array.isArray(values) ? (values as number[]) : [])
      .slice(0, COLORS.length)
      .map((amount) => (amount > 0 && amount < Infinity ? amount : 0));
    const whole = max > 0 ? max : amounts.reduce((sum, amount) => sum + amount, 0);
    let left = whole;
    return amounts.map((amount) => {
      const taken = Math.min(amount, left);
      left -= taken;
      return taken / whole || 0;
    });
  }

  override paint(brush: Brush): void {
    const { closeEffect, trackShadow = closeEffect ? null : {}, valueColors = [] } = this.values;
    const { trackBackgroundColor = byColorMode('#08182431', '#19ffffff') } = this.values;
    const colors = COLORS.map((usual, index) => valueColors[index] ?? usual);
    const draw = (arcs: readonly Arc[]): void => {
      brush.raster(
        [JSON.stringify(arcs), this.contentArea, this.values.strokeWidth, this.args[0]?.type],
        brush.bounds,
        this.strokes(arcs),
      );
    };
    draw([{ from: 0, to: 360, stops: stopsOf(this, trackBackgroundColor) }]);
    if (trackShadow) {
      const arcs = this.arcs(trackShadow.colors ?? colors);
      paintTrackShadow(
        brush,
        this,
        trackShadow,
        [arcs, this.contentArea, this.values.strokeWidth],
        this.strokes(arcs),
      );
    }
    draw(this.arcs(colors));
  }

  protected override measure(room: Constraints): Size {
    const { width, height } = biggest(room);
    if (this.args[0]?.type === DataPanelType.Line) return { width, height: 8 };
    return { width: Math.min(width, height), height: Math.min(width, height) };
  }

  protected override attached(): void {
    if (this.values.closeEffect || this.args[0]?.type === DataPanelType.Line) return;
    this.grown.jumpTo(0);
    this.grown.glideTo(1, 600);
  }

  /** The last first, so that each one's rounded end lies over the start of the next. */
  private arcs(colors: readonly BarColor[]): Arc[] {
    let to = 0;
    const arcs = this.shares.slice(0, colors.length).map((share, index) => {
      const from = to;
      to += 360 * share * this.grown.value;
      return { from, to, stops: stopsOf(this, colors[index]!) };
    });
    return arcs.filter((arc) => arc.to > arc.from).reverse();
  }

  /** A line is the ring unrolled. */
  private strokes(arcs: readonly Arc[]): Strokes {
    const { contentArea: area } = this;
    if (this.args[0]?.type !== DataPanelType.Line)
      return arcStrokes(ringWithin(this, area, this.values.strokeWidth, 24), arcs);
    return (context) => {
      context.roundRect(area.x, area.y, area.width, area.height, area.height / 2);
      context.clip();
      for (const { from, to, stops } of arcs) {
        const [left, right] = [area.x + (area.width * from) / 360, area.x + (area.width * to) / 360];
        const gradient = context.createLinearGradient(left, 0, right, 0);
        for (const stop of stops) gradient.addColorStop(...stop);
        context.fillStyle = gradient;
        const gap = from > 0 ? Math.min(BAR_GAP, (right - left) / 2) : 0;
        context.fillRect(left + gap, area.y, right - left - gap, area.height);
      }
    };
  }
}

/** Shows up to nine proportions, on a ring or along a line. */
export const DataPanel = /* @__PURE__ */ defineComponent(
  'DataPanel',
  /* @__PURE__ */ withContentModifier(DataPanelNode),
  dataPanelAttributes,
  [['values', 'max', 'type']],
);
