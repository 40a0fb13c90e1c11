import type { Size } from '../../geometry/plane.js';
import type { Length } from '../base/length.js';
import { nameMissingMethods } from '../base/missing-methods.js';
import { type ResourceStr, toText } from '../base/resource.js';
import { type RunStyle, toRun } from '../components/text/run-style.js';
import type { WordBreak } from '../text/paragraph-types.js';
import { layOutParagraph } from '../text/paragraph.js';
import { TextMeasurer } from '../text/text-measurer.js';
import type { Runtime } from '../tree/runtime.js';

export interface MeasureOptions extends RunStyle {
  textContent: ResourceStr;
  constraintWidth?: Length;
  maxLines?: number;
  textIndent?: Length;
  wordBreak?: WordBreak;
}

/** What `UIContext.getMeasureUtils()` gives. Its results are in px, and are those of a `Text` with that style. */
export class MeasureUtils {
  static {
    nameMissingMethods(this, 'MeasureUtils');
  }

  constructor(private readonly runtime: Runtime) {}

  /** The width of the text on one line. */
  measureText(options: MeasureOptions): number {
    return this.measureTextSize({ ...options, constraintWidth: undefined, maxLines: 1, textIndent: 0 }).width;
  }

  /** With `constraintWidth`, the width is that. */
  measureTextSize(options: MeasureOptions): Size {
    const { density, hostScene } = this.runtime;
    const { root } = hostScene;
    const { textContent, constraintWidth, maxLines, textIndent, wordBreak } = options;
    const room = root.vp(constraintWidth);
    const { width, height } = layOutParagraph(
      this.runtime.service(TextMeasurer),
      [toRun(root, toText(textContent), options)],
      { maxLines: maxLines || undefined, wordBreak, indent: root.vp(textIndent) },
      room ?? Infinity,
    );
    return { width: (room ?? width) * density, height: height * density };
  }
}
