const [ROWS, COLUMNS] = [4, 5];

/** A matrix of 4 rows, for red, green, blue and alpha. Each weighs those four, and adds an offset from 0 to 1. */
export class ColorFilter {
  constructor(readonly matrix: readonly number[]) {}
}

/** Gives undefined for anything but 20 numbers. */
export function matrixOf(filter: ColorFilter | readonly number[]): readonly number[] | undefined {
  const matrix: unknown = filter instanceof ColorFilter ? filter.matrix : filter;
  const isWhole = Array.isArray(matrix) && matrix.length === ROWS * COLUMNS && matrix.every(Number.isFinite);
  return isWhole ? (matrix as number[]) : undefined;
}

/** Changes RGBA bytes in place. */
export function applyColorMatrix(pixels: Uint8ClampedArray, matrix: readonly number[]): void {
  for (let start = 0; start < pixels.length; start += ROWS) {
    const red = pixels[start]!;
    const green = pixels[start + 1]!;
    const blue = pixels[start + 2]!;
    const alpha = pixels[start + 3]!;
    for (let row = 0, at = 0; row < ROWS; row++, at += COLUMNS) {
      pixels[start + row] =
        matrix[at]! * red +
        matrix[at + 1]! * green +
        matrix[at + 2]! * blue +
        matrix[at + 3]! * alpha +
        matrix[at + 4]! * 255;
    }
  }
}
