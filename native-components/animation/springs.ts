import type { ICurve } from './curves.js';

/** A spring has settled once its distance from rest has shrunk by this factor. */
const SETTLED = 2000;
/** With no damping a spring would never settle. */
const LEAST_DAMPING = 0.05;

/** `frequency` is undamped, in radians a second; `velocity` is in whole distances a second. */
function spring(frequency: number, dampingRatio: number, velocity: number): ICurve {
  // Critical damping has a formula of its own, which a ratio just under it matches to the eye.
  const ratio = dampingRatio === 1 ? 0.999 : Math.max(LEAST_DAMPING, dampingRatio);
  const [decay, swing] = [ratio * frequency, frequency * Math.sqrt(Math.abs(1 - ratio ** 2))];
  const lead = (decay - velocity) / swing;
  const seconds = Math.log(SETTLED) / (ratio < 1 ? decay : decay - swing);
  const remaining = (time: number): number =>
    ratio < 1
      ? Math.exp(-decay * time) * (Math.cos(swing * time) + lead * Math.sin(swing * time))
      : ((1 + lead) * Math.exp((swing - decay) * time) + (1 - lead) * Math.exp(-(swing + decay) * time)) / 2;
  return {
    settlingTime: seconds * 1000,
    interpolate: (fraction) => (fraction >= 1 ? 1 : fraction <= 0 ? 0 : 1 - remaining(fraction * seconds)),
  };
}

/** `response` is the undamped period in seconds; a `dampingFraction` under 1 overshoots. Bad values get the defaults. */
export function springMotion(response = 0, dampingFraction = -1): ICurve {
  return spring(
    (2 * Math.PI) / (response > 0 ? response : 0.55),
    dampingFraction >= 0 ? dampingFraction : 0.825,
    0,
  );
}

/** A mass, stiffness or damping that is not above zero counts as 1. */
export function interpolatingSpring(
  velocity: number,
  mass: number,
  stiffness: number,
  damping: number,
): ICurve {
  const [m = 1, k = 1, c = 1] = [mass, stiffness, damping].map((given) => (given > 0 ? given : undefined));
  return spring(Math.sqrt(k / m), c / (2 * Math.sqrt(k * m)), velocity);
}
