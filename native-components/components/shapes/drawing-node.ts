import { foregroundColorOf } from '../../paint/foreground-color.js';
import { extent } from '../../tree/extent.js';
import { value } from '../../attributes/attribute-table.js';
import { type ResourceColor, type Rgba, toCssColor } from '../../base/color.js';
import { clamp, IDENTITY, type Matrix } from '../../../geometry/plane.js';
import { type Length, isPercentage } from '../../base/length.js';
import { type ResourceStr, unwrap } from '../../base/resource.js';
import type { Values } from '../../tree/attribute.js';
import { UINode } from '../../tree/ui-node.js';
import type { LineCapStyle } from '../controls/divider.js';
import { onlyAs } from '../text/held-attributes.js';

export enum LineJoinStyle {
  Miter = 0,
  Round = 1,
  Bevel = 2,
}

/** What every shape takes. One inside a Shape has the Shape's, unless it sets its own. */
export const drawingAttributes = {
  fill: value<ResourceColor>('paint', { tween: { color: true } }),
  fillOpacity: value<number | ResourceStr>('paint', { tween: {} }),
  stroke: value<ResourceColor>('paint', { tween: { color: true } }),
  strokeOpacity: value<number | ResourceStr>('paint', { tween: {} }),
  strokeWidth: value<Length>('layout', { tween: {} }),
  strokeDashArray: value<readonly Length[]>('paint'),
  strokeDashOffset: value<Length>('paint', { tween: {} }),
  strokeLineCap: value<LineCapStyle>('paint'),
  strokeLineJoin: value<LineJoinStyle>('paint'),
  strokeMiterLimit: value<number | string>('paint'),
  antiAlias: onlyAs<boolean>(true, 'antiAlias(false) is not supported, as a browser always smooths edges.'),
};

type DrawingValues = Values<typeof drawingAttributes>;

/** The settings of a 2D canvas, by its names. */
export interface Pen {
  readonly fillStyle: string;
  readonly strokeStyle: string;
  /** 0 where there is no stroke. */
  readonly lineWidth: number;
  readonly lineCap: CanvasLineCap;
  readonly lineJoin: CanvasLineJoin;
  readonly miterLimit: number;
  readonly lineDashOffset: number;
  readonly dashes: readonly number[];
}

const LINE_CAPS = ['butt', 'round', 'square'] as const;
const LINE_JOINS = ['miter', 'round', 'bevel'] as const;
const BLACK: Rgba = { color: 0, alpha: 1 };

function faded({ color, alpha }: Rgba, opacity: DrawingValues['fillOpacity']): string {
  const given = Number(unwrap(opacity ?? 1));
  return toCssColor({ color, alpha: alpha * (Number.isNaN(given) ? 1 : clamp(given, 0, 1)) });
}

/** A shape, or the Shape that groups some. */
export abstract class DrawingNode<Table, Args extends readonly unknown[]> extends UINode<
  Table & typeof drawingAttributes,
  Args
> {
  /** How it maps its children's coordinates to its own. */
  get viewPortTransform(): Matrix {
    return IDENTITY;
  }

  override get outerTransform(): Matrix | undefined {
    return this.group?.viewPortTransform;
  }

  get pen(): Pen {
    const { fill, fillOpacity, stroke, strokeOpacity, strokeWidth, strokeDashArray, ...line } =
      this.inherited;
    const width = isPercentage(strokeWidth) ? this.vp('1px')! : (this.vp(strokeWidth) ?? 1);
    const miterLimit = Number(line.strokeMiterLimit);
    const dashes = (Array.isArray(strokeDashArray) ? strokeDashArray : []).map((dash: Length) =>
      extent(this, dash),
    );
    return {
      fillStyle: faded(this.color(fill ?? foregroundColorOf(this), BLACK), fillOpacity),
      strokeStyle: faded(this.color(stroke), strokeOpacity),
      lineWidth: stroke === undefined ? 0 : width >= 0 && width < Infinity ? width : 1,
      lineCap: LINE_CAPS[line.strokeLineCap ?? 0] ?? 'butt',
      lineJoin: LINE_JOINS[line.strokeLineJoin ?? 0] ?? 'miter',
      miterLimit: miterLimit >= 0 ? Math.max(1, miterLimit) : 4,
      lineDashOffset: this.vp(line.strokeDashOffset) ?? 0,
      dashes,
    };
  }

  /** How much the view ports round it enlarge it. */
  protected get zoom(): number {
    const { group } = this;
    return group ? group.zoom * group.viewPortTransform.a : 1;
  }

  private get group(): DrawingNode<object, []> | undefined {
    return this.parent instanceof DrawingNode ? (this.parent as DrawingNode<object, []>) : undefined;
  }

  private get inherited(): DrawingValues {
    const own = Object.entries(this.values).filter(([, given]) => given !== undefined);
    return { ...this.group?.inherited, ...Object.fromEntries(own) };
  }
}
