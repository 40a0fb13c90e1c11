import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boundsOf, IDENTITY, multiply, scaling, translation } from '../../geometry/plane.js';
import { matrices, near, rotation } from '../../geometry/test-support/matrices.js';
import { contentGeometry, rectDistance, reportedRect } from './geometry.js';

const BOX = {
  content: { width: 200, height: 100 },
  border: { width: 230, height: 120 },
  inset: { x: 20, y: 5 },
};

describe('contentGeometry', () => {
  it('recovers any map from its turn and its bounds', async () => {
    const recovers = (map) => {
      const { matrix } = contentGeometry({
        ...BOX,
        turn: { ...map, e: 0, f: 0 },
        bounds: boundsOf(map, BOX.border),
      });
      expect(matrix).toEqual(near(multiply(map, translation(20, 5))));
    };
    await fc.assert(fc.property(matrices, recovers));
  });

  it('takes a zoom that no transform shows from the bounds', () => {
    const geometry = contentGeometry({
      ...BOX,
      turn: IDENTITY,
      bounds: { x: 1, y: 2, width: 460, height: 240 },
    });
    expect(reportedRect(geometry, 1)).toEqual({ x: 41, y: 12, width: 400, height: 200 });
  });

  it('places a box of no size', () => {
    const none = { width: 0, height: 0 };
    const facts = {
      content: none,
      border: none,
      inset: { x: 0, y: 0 },
      turn: IDENTITY,
      bounds: { x: 3, y: 4, ...none },
    };
    expect(contentGeometry(facts).matrix).toEqual(translation(3, 4));
  });
});

describe('reportedRect', () => {
  it("gives whole px along the tag's own axes", () => {
    const matrix = multiply(translation(10.3, -0.1), multiply(rotation(90), scaling(2, 1)));
    expect(reportedRect({ ...BOX.content, matrix }, 1.5)).toEqual({ x: 15, y: 0, width: 600, height: 150 });
  });

  it('differs from another by its greatest single change', () => {
    expect(rectDistance({ x: 0, y: 0, width: 9, height: 9 }, { x: 1, y: -3, width: 11, height: 9 })).toBe(3);
  });
});
