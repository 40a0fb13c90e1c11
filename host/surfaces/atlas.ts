import type { Point, Rect, Size } from '../../geometry/plane.js';

/** The atlas's longest side, in px. Larger work is cut into tiles and takes several sheets. */
export const ATLAS_SIDE = 2048;

/** A part of one job's area, and where on the sheet it is drawn. */
export interface Slot<Job> {
  readonly job: Job;
  readonly tile: Rect;
  readonly at: Point;
}

/** What one pass over the atlas holds, and how much of the atlas that takes. */
export interface Sheet<Job> extends Size {
  readonly slots: readonly Slot<Job>[];
}

function tilesOf({ x, y, width, height }: Rect): Rect[] {
  const tiles: Rect[] = [];
  for (let top = 0; top < height; top += ATLAS_SIDE) {
    for (let left = 0; left < width; left += ATLAS_SIDE) {
      const size = { width: Math.min(ATLAS_SIDE, width - left), height: Math.min(ATLAS_SIDE, height - top) };
      tiles.push({ x: x + left, y: y + top, ...size });
    }
  }
  return tiles;
}

/** Shelves the jobs' areas, tallest first, on sheets that are roughly square. Slots never overlap. */
export function packSheets<Job extends { readonly area: Rect }>(jobs: readonly Job[]): Sheet<Job>[] {
  const pieces = jobs.flatMap((job) => tilesOf(job.area).map((tile) => ({ job, tile })));
  pieces.sort((one, other) => other.tile.height - one.tile.height);
  const area = pieces.reduce((sum, { tile }) => sum + tile.width * tile.height, 0);
  const shelfLength = Math.min(ATLAS_SIDE, Math.ceil(Math.sqrt(area)));
  const sheets: { slots: Slot<Job>[]; width: number; height: number }[] = [];
  let [x, y] = [0, 0];
  for (const { job, tile } of pieces) {
    let sheet = sheets.at(-1);
    if (sheet && x + tile.width > Math.max(shelfLength, sheet.width)) [x, y] = [0, sheet.height];
    if (!sheet || y + tile.height > ATLAS_SIDE) {
      sheets.push((sheet = { slots: [], width: 0, height: 0 }));
      [x, y] = [0, 0];
    }
    sheet.slots.push({ job, tile, at: { x, y } });
    x += tile.width;
    sheet.width = Math.max(sheet.width, x);
    sheet.height = Math.max(sheet.height, y + tile.height);
  }
  return sheets;
}
