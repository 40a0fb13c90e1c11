import { PARKS, RIVER, ROADS, SEA, type Spot, TOWN_SIDE } from './town.js';

/** In metres. */
const [BLOCK, STREET, LOTS] = [104, 16, 3];
/** The street grid leans by this many radians. */
const LEAN = -0.22;

function distanceTo(line: readonly Spot[], [x, y]: Spot): number {
  let least = Infinity;
  for (let index = 1; index < line.length; index++) {
    const [[fromX, fromY], [toX, toY]] = [line[index - 1]!, line[index]!];
    const [dx, dy] = [toX - fromX, toY - fromY];
    const share = Math.max(0, Math.min(1, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy)));
    least = Math.min(least, (x - fromX - share * dx) ** 2 + (y - fromY - share * dy) ** 2);
  }
  return Math.sqrt(least);
}

function isInside(outline: readonly Spot[], [x, y]: Spot): boolean {
  const crossings = outline.filter(([fromX, fromY], index) => {
    const [toX, toY] = outline[(index + 1) % outline.length]!;
    return fromY > y !== toY > y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX);
  });
  return crossings.length % 2 === 1;
}

function isBuildable(spot: Spot): boolean {
  if (spot.some((along) => along < 0 || along > TOWN_SIDE) || distanceTo(RIVER, spot) < 66) return false;
  if ([SEA, ...PARKS].some((area) => isInside(area, spot) || distanceTo(area, spot) < 30)) return false;
  return ROADS.every((road) => distanceTo(road, spot) > 32);
}

/** From the grid's axes, about the town's center, to the town's. */
function leaning(x: number, y: number): Spot {
  const [cos, sin] = [Math.cos(LEAN), Math.sin(LEAN)];
  return [TOWN_SIDE / 2 + x * cos - y * sin, TOWN_SIDE / 2 + x * sin + y * cos];
}

/** From 0 to 1, and always the same for the same lot. */
const chance = (x: number, y: number, salt: number): number =>
  Math.abs(Math.sin(x * 12.9 + y * 78.2 + salt * 37.7) * 43_758.5) % 1;

/** A grid of side streets, and buildings on the lots that water, parks and main roads leave free. */
export function planStreets(): { streets: Spot[][]; buildings: Spot[][] } {
  const reach = Math.ceil((TOWN_SIDE * 0.62) / BLOCK);
  const edges = Array.from({ length: 2 * reach + 1 }, (_, step) => (step - reach) * BLOCK);
  const far = reach * BLOCK;
  const streets = edges.flatMap((edge) => [
    [leaning(edge, -far), leaning(edge, far)],
    [leaning(-far, edge), leaning(far, edge)],
  ]);
  const lot = (BLOCK - STREET) / LOTS;
  const centers = edges.flatMap((edge) =>
    Array.from({ length: LOTS }, (_, step) => edge + STREET / 2 + (step + 0.5) * lot),
  );
  const buildings = centers.flatMap((x) =>
    centers.flatMap((y) => {
      const thinning = 0.1 + Math.hypot(x, y) / TOWN_SIDE;
      if (chance(x, y, 0) < thinning || !isBuildable(leaning(x, y))) return [];
      const [wide, deep] = [1, 2].map((salt) => lot * (0.3 + 0.16 * chance(x, y, salt))) as [number, number];
      return [
        [
          leaning(x - wide, y - deep),
          leaning(x + wide, y - deep),
          leaning(x + wide, y + deep),
          leaning(x - wide, y + deep),
        ],
      ];
    }),
  );
  return { streets, buildings };
}
