import type { Sprite } from 'pixi.js';
import { intersect, type Radii, type Rect } from '../../geometry/plane.js';
import type { Brush } from '../paint/brush.js';
import type { UINode } from '../tree/ui-node.js';
import { type Decoration, drawDecoration } from './decoration.js';
import type { Fragment } from './place-fragments.js';
import { TextMeasurer, useTypeface } from './text-measurer.js';

export interface TextShadow {
  readonly color: string;
  readonly blur: number;
  readonly x: number;
  readonly y: number;
}

/** How a run looks, apart from its font. Colors are in CSS form and lengths in vp. */
export interface Ink {
  readonly color: string;
  readonly decoration?: Decoration | undefined;
  readonly shadows?: readonly TextShadow[] | undefined;
  readonly background?: { readonly color: string; readonly radii: Radii } | undefined;
}

/** In pixels. Long text is cut into tiles, so that no texture is too large to stay sharp. */
const TILE_SIDE = 2048;
/** Bounds the memory of one component. */
const MOST_TILES = 32;
/** In ems: room for italics, accents and fonts that are taller than the line. */
const OVERHANG = 0.3;

function inkedArea({ x, width, baseline, face }: Fragment, { shadows = [] }: Ink): Rect {
  const reach = Math.max(
    0,
    ...shadows.map((one) => 1.5 * one.blur + Math.max(Math.abs(one.x), Math.abs(one.y))),
  );
  const margin = face.size * OVERHANG + reach;
  return {
    x: x - margin,
    y: baseline - face.ascent - margin,
    width: width + 2 * margin,
    height: face.ascent + face.descent + 2 * margin,
  };
}

function draw(context: CanvasRenderingContext2D, fragment: Fragment, ink: Ink, brush: Brush): void {
  const { text, x, width, face } = fragment;
  const baseline = brush.snap(fragment.baseline);
  if (ink.background) {
    context.fillStyle = ink.background.color;
    context.beginPath();
    context.roundRect(x, baseline - face.ascent, width, face.ascent + face.descent, [
      ...ink.background.radii,
    ]);
    context.fill();
  }
  useTypeface(context, face);
  context.wordSpacing = `${fragment.wordSpacing}px`;
  context.direction = fragment.rightToLeft ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  context.fillStyle = ink.color;
  for (const shadow of ink.shadows ?? []) {
    // The glyphs that cast it are drawn off the tile, so that translucent text is inked only once.
    const away = (2 * TILE_SIDE) / brush.resolution + face.size + 3 * shadow.blur;
    context.save();
    [context.fillStyle, context.shadowColor] = ['#000', shadow.color];
    context.shadowBlur = shadow.blur * brush.resolution;
    context.shadowOffsetX = shadow.x * brush.resolution;
    context.shadowOffsetY = (shadow.y + away) * brush.resolution;
    context.fillText(text, x, baseline - away);
    context.restore();
  }
  context.fillText(text, x, baseline);
  if (ink.decoration) drawDecoration(context, fragment, ink.decoration, brush.resolution);
}

interface Tile {
  readonly cell: Rect;
  readonly held: Fragment[];
}

/** Stops once it has one more than `MOST_TILES`. */
function cutIntoTiles(fragments: readonly Fragment[], inks: readonly Ink[], side: number): Tile[] {
  const tiles = new Map<string, Tile>();
  // The grid starts before the node does, so that short text and its overhang share one tile.
  const origin = -side / 8;
  const cellOf = (along: number): number => Math.floor((along - origin) / side);
  for (const fragment of fragments.filter(({ text }) => text)) {
    const area = inkedArea(fragment, inks[fragment.run]!);
    for (let row = cellOf(area.y); row <= cellOf(area.y + area.height); row++) {
      for (let column = cellOf(area.x); column <= cellOf(area.x + area.width); column++) {
        const cell = { x: origin + column * side, y: origin + row * side, width: side, height: side };
        const tile = tiles.get(`${column},${row}`) ?? { cell, held: [] };
        tile.held.push(fragment);
        if (tiles.set(`${column},${row}`, tile).size > MOST_TILES) return [...tiles.values()];
      }
    }
  }
  return [...tiles.values()];
}

/** Draws placed text. `inks` goes by run. */
export function paintText(
  brush: Brush,
  node: UINode,
  fragments: readonly Fragment[],
  inks: readonly Ink[],
): Sprite[] {
  const tiles = cutIntoTiles(fragments, inks, TILE_SIDE / brush.resolution);
  if (tiles.length > MOST_TILES) {
    node.report(
      'text-too-large',
      `its text is more than ${MOST_TILES * TILE_SIDE} pixels long, and only the start is drawn.`,
      'Split it into the items of a List, which draws only what is in view.',
    );
  }
  const look = [JSON.stringify(inks), node.runtime.service(TextMeasurer).fontVersion];
  return tiles.slice(0, MOST_TILES).map(({ cell, held }) => {
    const area = intersect(cell, boundsOf(held.map((fragment) => inkedArea(fragment, inks[fragment.run]!))));
    return brush.raster([held, ...look], area, (context) => {
      for (const fragment of held) draw(context, fragment, inks[fragment.run]!, brush);
    });
  });
}

/** The smallest rectangle round all of them. There must be at least one. */
export function boundsOf(rects: readonly Rect[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
