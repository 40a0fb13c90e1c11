import type { Constraints } from '../base/constraints.js';
import type { Length } from '../base/length.js';
import type { UINode } from '../tree/ui-node.js';
import { SLACK } from './paragraph-types.js';
import type { Paragraph } from './paragraph.js';

export enum TextHeightAdaptivePolicy {
  MAX_LINES_FIRST = 0,
  MIN_FONT_SIZE_FIRST = 1,
  LAYOUT_CONSTRAINT_FIRST = 2,
}

export interface FontFit {
  readonly minFontSize?: Length | undefined;
  readonly maxFontSize?: Length | undefined;
  readonly heightAdaptivePolicy?: TextHeightAdaptivePolicy | undefined;
}

/** What a trial puts in place of the text's own. */
export interface Trial {
  readonly fontSize?: number;
  readonly maxLines?: number;
}

/**
 * Takes the largest font size of the range, in steps of 1, that the policy accepts, or else the smallest. Without
 * both ends of the range, the text keeps its own size. The last call of `layOut` gives the result.
 */
export function fitFont(
  node: UINode,
  { minFontSize, maxFontSize, heightAdaptivePolicy: policy }: FontFit,
  room: Constraints,
  layOut: (trial: Trial) => Paragraph,
): Paragraph {
  const [smallest, largest] = [node.vp(minFontSize) ?? 0, node.vp(maxFontSize) ?? 0];
  const isTooLow = (bottom: number): boolean => bottom > room.maxHeight + SLACK;
  const fits = ({ truncated, width, height, lines }: Paragraph): boolean =>
    !truncated &&
    width <= room.maxWidth + SLACK &&
    !isTooLow(height) &&
    (policy !== TextHeightAdaptivePolicy.MIN_FONT_SIZE_FIRST || lines.length <= 1);
  const hasRange = smallest > 0 && largest >= smallest && largest < Infinity;
  const trial = hasRange
    ? { fontSize: largestAccepted(smallest, largest, (fontSize) => fits(layOut({ fontSize }))) }
    : {};
  const paragraph = layOut(trial);
  if (policy !== TextHeightAdaptivePolicy.LAYOUT_CONSTRAINT_FIRST) return paragraph;
  const linesInRoom = paragraph.lines.findIndex(({ top, height }) => isTooLow(top + height));
  return linesInRoom < 0 ? paragraph : layOut({ ...trial, maxLines: Math.max(1, linesInRoom) });
}

function largestAccepted(smallest: number, largest: number, accepts: (size: number) => boolean): number {
  if (accepts(largest)) return largest;
  let [fewestSteps, mostSteps] = [0, Math.ceil(largest - smallest)];
  while (fewestSteps < mostSteps) {
    const steps = Math.floor((fewestSteps + mostSteps) / 2);
    if (accepts(largest - steps)) mostSteps = steps;
    else fewestSteps = steps + 1;
  }
  return Math.max(smallest, largest - fewestSteps);
}
