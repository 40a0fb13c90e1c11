// Port Alder, a town made up for this demo. Coordinates are metres east and south of its north-west corner.
export type Spot = readonly [x: number, y: number];

export interface Place {
  readonly id: string;
  readonly name: string;
  readonly at: Spot;
  readonly color: number;
}

export interface Label {
  readonly text: string;
  readonly at: Spot;
  readonly kind: 'district' | 'water' | 'park' | 'road';
  /** In degrees. */
  readonly angle?: number;
}

export const TOWN_SIDE = 2400;

/** Reads `x,y x,y …`. */
const spots = (text: string): Spot[] =>
  text.split(' ').map((pair) => pair.split(',').map(Number) as [number, number]);

/** Cuts every corner, three times over. An open line keeps its ends. */
function rounded(text: string, isClosed = false): Spot[] {
  let line = spots(text);
  for (let round = 0; round < 3; round++) {
    const cuts = line.slice(0, isClosed ? undefined : -1).flatMap(([x, y], index) => {
      const [nextX, nextY] = line[(index + 1) % line.length]!;
      return [0.25, 0.75].map((share): Spot => [x + (nextX - x) * share, y + (nextY - y) * share]);
    });
    line = isClosed ? cuts : [line[0]!, ...cuts, line.at(-1)!];
  }
  return line;
}

export const COAST = rounded(
  '2500,820 2050,900 1760,1080 1600,1330 1330,1420 1140,1580 1180,1800 900,1980 420,2020 -100,2260',
);
export const SEA = [...COAST, ...spots('-100,2500 2500,2500')];
export const RIVER = rounded('520,-100 640,300 930,520 900,860 1130,1120 1300,1280 1400,1520');
export const ISLAND = rounded('1720,1740 1900,1620 2060,1740 1990,1930 1790,1920', true);
export const POND = rounded('1440,640 1560,610 1600,700 1490,750', true);
export const FERRY = rounded('1580,1420 1640,1600 1760,1720');
export const PIERS = ['1520,1320 1580,1420', '1610,1250 1700,1320', '1215,1490 1290,1570'].map(spots);

export const PARKS = [
  '1300,560 1640,460 1740,760 1420,900',
  '380,1240 700,1180 760,1520 440,1600',
  '60,180 400,120 460,520 120,620',
  '1880,80 2340,60 2360,480 1960,440',
].map((outline) => rounded(outline, true));

export const ROADS = [
  '2500,700 2000,790 1680,990 1520,1230 1260,1320 1030,1520 1050,1740 840,1880 380,1910 -100,2140',
  '-100,1090 500,1040 1000,1010 1400,1000 1682,1010',
  '1120,-100 1160,400 1230,800 1330,1000 1488,1222',
  '-100,760 520,720 900,400 1500,300 1800,520 1900,850',
  '820,1020 860,1340 1040,1540',
].map((course) => rounded(course));

export const PLACES: readonly Place[] = [
  { id: 'market', name: 'Fish Market', at: [1440, 1170], color: 0xed6f21 },
  { id: 'museum', name: 'Tide Museum', at: [960, 1240], color: 0x8a4fd3 },
  { id: 'gardens', name: 'Alder Gardens', at: [1440, 810], color: 0x2f9e55 },
  { id: 'lighthouse', name: 'Lighthouse', at: [1920, 1740], color: 0x0a59f7 },
];

export const LABELS: readonly Label[] = [
  { text: 'OLD TOWN', at: [1020, 720], kind: 'district' },
  { text: 'ROPEWALK', at: [660, 1760], kind: 'district' },
  { text: 'EASTCLIFF', at: [2120, 600], kind: 'district' },
  { text: 'MILLFIELD', at: [340, 890], kind: 'district' },
  { text: 'Alder Bay', at: [1440, 1720], kind: 'water' },
  { text: 'The Sound', at: [2080, 1300], kind: 'water' },
  { text: 'The Common', at: [570, 1390], kind: 'park' },
  { text: 'Beacon Wood', at: [2130, 260], kind: 'park' },
  { text: 'Bridge Street', at: [680, 1029], kind: 'road', angle: -3.5 },
  { text: 'Quay Road', at: [1850, 886], kind: 'road', angle: -31 },
  { text: 'North Hill', at: [1145, 220], kind: 'road', angle: 84 },
];
