// A symbol's art is a line icon on a grid of 24: an SVG of plain shapes, as Lucide's are. Each shape is a layer.
import { outlineBounds } from '../../paint/shapes/outlines.js';
import type { Sprite } from 'pixi.js';
import type { Rect } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';

export interface SymbolArt {
  /** SVG path data. */
  readonly layers: readonly string[];
  /** Solid, with the layers that lie within another cut out of it. */
  readonly filled: boolean;
}

export interface SymbolInk {
  /** In CSS form, by layer. The last stands for any further layers. */
  readonly colors: readonly string[];
  /** In units of the grid. */
  readonly lineWidth: number;
}

const GRID = 24;
const DATA_URL = 'data:image/svg+xml,';

function layerOf(tag: string, markup: string): string {
  const text = (name: string): string | undefined => new RegExp(`\\s${name}="([^"]*)"`).exec(markup)?.[1];
  const [x, y, width, height, cx, cy] = ['x', 'y', 'width', 'height', 'cx', 'cy'].map((name) =>
    Number(text(name) ?? 0),
  ) as [number, number, number, number, number, number];
  const rx = Number(text('r') ?? text('rx') ?? text('ry') ?? 0);
  const ry = Number(text('ry') ?? rx);
  const arc = (across: number, down: number): string => `a${rx} ${ry} 0 0 1 ${across} ${down}`;
  if (tag === 'path') return text('d') ?? '';
  if (tag === 'line') return `M${text('x1')} ${text('y1')}L${text('x2')} ${text('y2')}`;
  if (tag.startsWith('poly')) return `M${text('points')}${tag === 'polygon' ? 'Z' : ''}`;
  if (tag !== 'rect') return `M${cx - rx} ${cy}${arc(2 * rx, 0)}${arc(-2 * rx, 0)}Z`;
  return (
    `M${x + rx} ${y}H${x + width - rx}${arc(rx, ry)}V${y + height - ry}${arc(-rx, ry)}` +
    `H${x + rx}${arc(-rx, -ry)}V${y + ry}${arc(rx, -ry)}Z`
  );
}

/** Takes SVG markup, or a data URL of some. Gives undefined for anything else. */
export function readSymbolArt(source: string): SymbolArt | undefined {
  const svg = source.startsWith(DATA_URL) ? unescape(source.slice(DATA_URL.length)) : source;
  const shapes = [...svg.matchAll(/<(path|line|polyline|polygon|rect|circle|ellipse)\s[^<>]*>/g)];
  const layers = shapes.map(([markup, tag]) => layerOf(tag!, markup));
  return layers.length > 0 ? { layers, filled: svg.includes('data-filled') } : undefined;
}

function innerLayers(layers: readonly string[]): boolean[] {
  const boxes = layers.map(outlineBounds);
  return boxes.map((one) =>
    boxes.some(
      ({ left, top, right, bottom }) =>
        one.left > left && one.top > top && one.right < right && one.bottom <= bottom,
    ),
  );
}

/** `area` is a square. */
export function paintSymbol(brush: Brush, area: Rect, art: SymbolArt, ink: SymbolInk): Sprite {
  return brush.raster([art, ink, area], area, (context) => {
    context.translate(area.x, area.y);
    context.scale(area.width / GRID, area.height / GRID);
    Object.assign(context, { lineWidth: ink.lineWidth, lineCap: 'round', lineJoin: 'round' });
    const inner = art.filled ? innerLayers(art.layers) : [];
    const order = [...art.layers.keys()].sort(
      (one, other) => Number(inner[one] ?? 0) - Number(inner[other] ?? 0),
    );
    for (const index of order) {
      const path = new Path2D(art.layers[index]);
      // Each part first clears its place, so that a translucent color is inked only once where parts overlap.
      const inkOnce = (draw: () => void): void => {
        Object.assign(context, {
          globalCompositeOperation: 'destination-out',
          fillStyle: '#000',
          strokeStyle: '#000',
        });
        draw();
        if (inner[index]) return;
        const color = ink.colors[index] ?? ink.colors.at(-1);
        Object.assign(context, { globalCompositeOperation: 'lighter', fillStyle: color, strokeStyle: color });
        draw();
      };
      if (art.filled && !inner[index]) inkOnce(() => context.fill(path));
      inkOnce(() => context.stroke(path));
    }
  });
}
