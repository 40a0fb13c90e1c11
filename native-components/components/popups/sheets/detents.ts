/** In vp per second. A faster finger sends the sheet on in its direction. */
const FLING = 1000;

/**
 * The height at which a sheet that is let go comes to rest; 0 means that it was pulled shut.
 * `velocity` is positive upwards.
 */
export function restingHeight(detents: readonly number[], height: number, velocity: number): number {
  const stops = [0, ...detents].sort((one, other) => one - other);
  const lower = stops.findLast((stop) => stop <= height) ?? 0;
  const upper = stops.find((stop) => stop >= height) ?? lower;
  if (Math.abs(velocity) >= FLING) return velocity > 0 ? upper : lower;
  return height - lower > upper - height ? upper : lower;
}
