import type { Rgba } from '../base/color.js';

/** Feedback that input and focus draw on a node, apart from its own look. */
export interface Adornment {
  readonly tint?: Rgba | undefined;
  /** About the center. It moves no hit region. */
  readonly scale?: number | undefined;
  /** A line round the node, `gap` away from it; a negative gap is inside. */
  readonly ring?: { readonly color: Rgba; readonly width: number; readonly gap: number } | undefined;
}
