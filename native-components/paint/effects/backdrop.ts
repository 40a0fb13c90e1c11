import { clamp } from '../../../geometry/plane.js';
import type { Sheet2D } from '../scratch.js';
import { backgroundFrost, toCssFilter, within } from './filters.js';
import { type Region, remap } from './region.js';

/** Gives the new value of a channel from its old one and the pixel's gray. All run from 0 to 1. */
type Tone = (channel: number, gray: number) => number;

/** Dark over what is light, and light over what is dark. It approximates the system's navigation bar. */
const SYSTEM_BAR = { low: 0.15, high: 0.85, threshold: 0.5, thresholdRange: 0.1 };

function toneOf({ node }: Region): Tone | undefined {
  const {
    systemBarEffect,
    invert = systemBarEffect && SYSTEM_BAR,
    backgroundBrightness: light,
  } = node.values;
  if (typeof invert === 'object') {
    const [low, high, threshold, range] = [
      invert.low,
      invert.high,
      invert.threshold,
      invert.thresholdRange,
    ].map((given) => within(given, 0, 1)) as [number, number, number, number];
    return (_, gray) => high + (low - high) * clamp((gray - threshold + range) / (2 * range) || 0, 0, 1);
  }
  const [rate, degree] = [within(light?.rate, 0, Infinity), within(light?.lightUpDegree, -1, 1, 0)];
  return rate > 0 ? (channel, gray) => channel + degree - rate * gray : undefined;
}

function applyTone(bytes: Uint8ClampedArray, tone: Tone): void {
  for (let at = 0; at < bytes.length; at += 4) {
    const gray = (0.299 * bytes[at]! + 0.587 * bytes[at + 1]! + 0.114 * bytes[at + 2]!) / 255;
    for (let channel = at; channel < at + 3; channel++)
      bytes[channel] = 255 * tone(bytes[channel]! / 255, gray);
  }
}

/** What a node does to the pixels behind its box, or undefined for nothing. */
export function backdropOf(region: Region): ((behind: Sheet2D, opacity: number) => void) | undefined {
  const [frost, tone] = [backgroundFrost(region.node), toneOf(region)];
  if (!toCssFilter(frost) && !tone) return undefined;
  return (behind, opacity) =>
    region.replace(behind, opacity, (result) => {
      if (frost) region.frost(result, behind, frost);
      if (tone) remap(result, frost ? result : behind, result.area, (bytes) => applyTone(bytes, tone));
    });
}
