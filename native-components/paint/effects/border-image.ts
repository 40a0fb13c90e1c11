import type { Insets, Rect } from '../../../geometry/plane.js';
import { isResource } from '../../base/resource.js';
import { toInsets } from '../../tree/box-layout.js';
import type { UINode } from '../../tree/ui-node.js';
import type { LinearGradientOptions } from '../appearance.js';
import type { Brush } from '../brush.js';
import { type BorderImageOption, RepeatMode } from '../effect-options.js';
import { linearGradientEnds, stopsOf } from '../gradients.js';
import { ImageSlot } from '../pictures/image-slot.js';
import { grown } from './region.js';

type Span = readonly [start: number, length: number];

/** More tiles than this along one edge would each be under a pixel. */
const MOST_TILES = 1000;
const slots = /* @__PURE__ */ new WeakMap<UINode, ImageSlot>();

function thirds(start: number, length: number, near: number, far: number): Span[] {
  return [
    [start, near],
    [start + near, length - near - far],
    [start + length - far, far],
  ];
}

/** Where the tiles of one edge go. `natural` is the length of one that keeps its proportions. */
function tiles([start, length]: Span, natural: number, mode: RepeatMode | undefined): Span[] {
  const fitting = length / natural;
  if (!mode || mode === RepeatMode.Stretch || !(fitting > 0 && fitting < MOST_TILES))
    return [[start, length]];
  const count =
    mode === RepeatMode.Round
      ? Math.max(1, Math.round(fitting))
      : mode === RepeatMode.Space
        ? Math.floor(fitting)
        : Math.ceil((fitting - 1) / 2) * 2 + 1;
  const size = mode === RepeatMode.Round ? length / count : natural;
  const gap = mode === RepeatMode.Space ? (length - count * size) / (count + 1) : 0;
  const first = start + (length - count * size - (count - 1) * gap) / 2;
  return Array.from({ length: count }, (_, index) => [first + index * (size + gap), size]);
}

function paintGradient(
  brush: Brush,
  node: UINode,
  given: LinearGradientOptions,
  area: Rect,
  widths: Insets,
  fill = false,
): void {
  const [stops, ends] = [stopsOf(node, given), linearGradientEnds(given, area)];
  brush.raster([stops, ends, widths, fill], area, (context) => {
    context.translate(area.x, area.y);
    const gradient = context.createLinearGradient(...ends);
    for (const [at, color] of stops) gradient.addColorStop(at, color);
    context.fillStyle = gradient;
    context.fillRect(0, 0, area.width, area.height);
    const { top, right, bottom, left } = widths;
    if (!fill)
      context.clearRect(
        left,
        top,
        Math.max(0, area.width - left - right),
        Math.max(0, area.height - top - bottom),
      );
  });
}

export function paintBorderImage(
  brush: Brush,
  node: UINode,
  { source, slice, width, outset, repeat, fill }: BorderImageOption,
): void {
  const edges = (given: BorderImageOption['width']): Insets => toInsets(node, given, brush.size.width, 0);
  const [area, widths, cuts] = [
    grown(brush.bounds, edges(outset)),
    width === undefined ? node.box.border : edges(width),
    edges(slice),
  ];
  if (!source) return;
  if (typeof source === 'object' && !isResource(source))
    return paintGradient(brush, node, source, area, widths, fill);
  if (!slots.has(node)) slots.set(node, new ImageSlot(node));
  slots.get(node)!.load(source);
  const { picture } = slots.get(node)!;
  if (picture?.drawable === false)
    node.report(
      'image-not-readable',
      'a border image cannot be a GIF, or come from another origin without CORS headers.',
      'Serve a still image from this origin.',
    );
  if (!picture?.drawable) return;
  const { density } = node.runtime;
  const fromColumns = thirds(0, picture.width, cuts.left * density, cuts.right * density);
  const fromRows = thirds(0, picture.height, cuts.top * density, cuts.bottom * density);
  const [columns, rows] = [
    thirds(area.x, area.width, widths.left, widths.right),
    thirds(area.y, area.height, widths.top, widths.bottom),
  ];
  brush.raster([picture.element, widths, cuts, repeat, fill, density], area, (context) => {
    for (const [row, down] of rows.entries())
      for (const [column, across] of columns.entries()) {
        const [[fromX, fromWidth], [fromY, fromHeight]] = [fromColumns[column]!, fromRows[row]!];
        const isMiddle = row === 1 && column === 1;
        if ((isMiddle && !fill) || Math.min(fromWidth, fromHeight, across[1], down[1]) <= 0) continue;
        const xs =
          column === 1 && !isMiddle ? tiles(across, (fromWidth * down[1]) / fromHeight, repeat) : [across];
        const ys =
          row === 1 && !isMiddle ? tiles(down, (fromHeight * across[1]) / fromWidth, repeat) : [down];
        const cell = new Path2D();
        cell.rect(across[0], down[0], across[1], down[1]);
        context.save();
        context.clip(cell);
        for (const [x, tileWidth] of xs)
          for (const [y, tileHeight] of ys)
            context.drawImage(
              picture.element,
              fromX,
              fromY,
              fromWidth,
              fromHeight,
              x,
              y,
              tileWidth,
              tileHeight,
            );
        context.restore();
      }
  });
}
