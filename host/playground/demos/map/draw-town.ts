import { Graphics } from 'pixi.js';
import { planStreets } from './street-plan.js';
import { COAST, FERRY, ISLAND, PARKS, PIERS, POND, RIVER, ROADS, SEA, type Spot, TOWN_SIDE } from './town.js';

const [LAND, SAND, WATER, GRASS] = [0xf1eee7, 0xf3e7c6, 0xa5d3f0, 0xc6e6bd];

/** The town as one Pixi object, in metres. It is built once; moving about only changes its transform. */
export function drawTown(): Graphics {
  const town = new Graphics();
  const { streets, buildings } = planStreets();
  const fill = (outlines: readonly (readonly Spot[])[], color: number): void => {
    for (const outline of outlines) town.poly(outline.flat()).fill(color);
  };
  const stroke = (lines: readonly (readonly Spot[])[], color: number, width: number): void => {
    for (const line of lines) town.poly(line.flat(), false).stroke({ color, width });
  };
  town.rect(0, 0, TOWN_SIDE, TOWN_SIDE).fill(LAND);
  stroke(streets, 0xffffff, 11);
  fill(buildings, 0xe0dbd0);
  fill(PARKS, GRASS);
  stroke([RIVER], GRASS, 96);
  stroke([COAST], SAND, 44);
  stroke([RIVER], WATER, 56);
  fill([SEA, POND], WATER);
  stroke([[...ISLAND, ...ISLAND.slice(0, 2)]], SAND, 30);
  fill([ISLAND], GRASS);
  for (const [x, y] of FERRY) town.circle(x, y, 2.5).fill(0x5b9fd1);
  stroke(PIERS, LAND, 18);
  stroke(ROADS, 0xe9c477, 26);
  stroke(ROADS, 0xfde7a9, 20);
  return town;
}
