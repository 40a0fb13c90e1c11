/** 16 numbers, column by column. */
export type Matrix4 = readonly number[];

const FOUR = [0, 1, 2, 3];

export const IDENTITY: Matrix4 = FOUR.flatMap((column) => FOUR.map((row) => Number(row === column)));

/** The identity, with other numbers at some indexes. */
export const identityWith = (changes: Record<number, number>): Matrix4 =>
  IDENTITY.map((one, index) => changes[index] ?? one);

/** Applies `inner` first. */
export function multiply(outer: Matrix4, inner: Matrix4): Matrix4 {
  return FOUR.flatMap((column) =>
    FOUR.map((row) => FOUR.reduce((sum, at) => sum + outer[4 * at + row]! * inner[4 * column + at]!, 0)),
  );
}

/** Gauss-Jordan elimination. Each row holds an equation and then its right-hand sides, which become the solutions. */
export function solve(rows: number[][]): number[][] | undefined {
  const size = rows.length;
  for (let step = 0; step < size; step++) {
    const rest = rows.splice(step).sort((one, other) => Math.abs(other[step]!) - Math.abs(one[step]!));
    const pivot = rest[0]![step]!;
    if (!(Math.abs(pivot) > 1e-12)) return undefined;
    const unit = rest[0]!.map((entry) => entry / pivot);
    rows = [...rows, ...rest].map((row, index) =>
      index === step ? unit : row.map((entry, at) => entry - row[step]! * unit[at]!),
    );
  }
  return rows.map((row) => row.slice(size));
}

/** Undefined for a matrix that flattens space. */
export function invert(matrix: Matrix4): Matrix4 | undefined {
  return solve(
    FOUR.map((line) => [...matrix.slice(4 * line, 4 * line + 4), ...IDENTITY.slice(4 * line, 4 * line + 4)]),
  )?.flat();
}

export function rotation(x: number, y: number, z: number, degrees: number): Matrix4 {
  const length = Math.hypot(x, y, z);
  if (length === 0) return IDENTITY;
  const [u, v, w] = [x / length, y / length, z / length];
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const rest = 1 - cos;
  return [
    [cos + u * u * rest, u * v * rest + w * sin, u * w * rest - v * sin, 0],
    [u * v * rest - w * sin, cos + v * v * rest, v * w * rest + u * sin, 0],
    [u * w * rest + v * sin, v * w * rest - u * sin, cos + w * w * rest, 0],
    [0, 0, 0, 1],
  ].flat();
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** One point gives a shift, two a turn and an even scale, three any flat transform, and four a perspective. */
export function mapPoints(from: readonly Point[], to: readonly Point[]): Matrix4 | undefined {
  if (from.length === 0) return IDENTITY;
  if (from.length > 4 || to.length !== from.length) return undefined;
  if (from.length < 4) {
    const [grownFrom, grownTo] = [from, to].map(([first, second, third]): Point[] => {
      const { x, y } = first!;
      if (!second) return [first!, { x: x + 1, y }];
      if (!third) return [first!, second, { x: x - (second.y - y), y: y + (second.x - x) }];
      return [first!, second, third, { x: second.x + third.x - x, y: second.y + third.y - y }];
    });
    return mapPoints(grownFrom!, grownTo!);
  }
  const equations = from.flatMap(({ x, y }, index) => {
    const { x: u, y: v } = to[index]!;
    return [
      [x, y, 1, 0, 0, 0, -u * x, -u * y, u],
      [0, 0, 0, x, y, 1, -v * x, -v * y, v],
    ];
  });
  const solution = solve(equations)?.map(([value]) => (Math.abs(value!) < 1e-12 ? 0 : value!));
  return (
    solution &&
    identityWith(Object.fromEntries([0, 4, 12, 1, 5, 13, 3, 7].map((index, at) => [index, solution[at]!])))
  );
}
