import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { intersect } from '../../geometry/plane.js';
import { ATLAS_SIDE, packSheets } from './atlas.js';

const side = fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 5000 }));
const job = fc.record({ area: fc.record({ x: fc.nat(50), y: fc.nat(50), width: side, height: side }) });
const areaOf = ({ width, height }) => width * height;

it('gives every pixel of every job one place, inside the atlas and apart from all others', async () => {
  const property = fc.property(fc.array(job, { minLength: 1, maxLength: 12 }), (jobs) => {
    const sheets = packSheets(jobs);
    for (const { slots, width, height } of sheets) {
      expect(Math.max(width, height)).toBeLessThanOrEqual(ATLAS_SIDE);
      const places = slots.map(({ at, tile }) => ({ ...tile, ...at }));
      expect(
        places.every((place) => place.x + place.width <= width && place.y + place.height <= height),
      ).toBe(true);
      expect(
        places.some((one, index) =>
          places.slice(index + 1).some((other) => areaOf(intersect(one, other)) > 0),
        ),
      ).toBe(false);
    }
    for (const one of jobs) {
      const tiles = sheets.flatMap(({ slots }) => slots.filter((slot) => slot.job === one));
      expect(tiles.reduce((sum, { tile }) => sum + areaOf(intersect(tile, one.area)), 0)).toBe(
        areaOf(one.area),
      );
    }
  });
  await fc.assert(property, { seed: 7 });
});

it('puts many small surfaces on one compact sheet', () => {
  const [sheet, ...others] = packSheets(
    Array.from({ length: 50 }, () => ({ area: { x: 0, y: 0, width: 60, height: 60 } })),
  );
  expect(others).toEqual([]);
  expect(areaOf(sheet)).toBeLessThan(1.2 * 50 * 60 * 60);
});
