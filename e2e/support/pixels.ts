import { expect } from '@playwright/test';
import { PNG } from 'pngjs';

export async function colorAt(page, x, y) {
  const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  return [...PNG.sync.read(png).data.subarray(0, 3)];
}

/** Waits until the pixel at a point of the viewport has this color. */
export function shows(page, x, y, rgb) {
  return expect.poll(() => colorAt(page, x, y), { message: `color at ${x},${y}` }).toEqual(rgb);
}
