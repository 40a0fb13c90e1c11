import type { Sprite } from 'pixi.js';
import type { Rect } from '../../geometry/plane.js';
import type { Brush } from '../paint/brush.js';
import { type ResourceColor, toCssColor } from '../base/color.js';
import { sameValue } from '../base/snapshot.js';
import type { UINode } from '../tree/ui-node.js';
import { type Font, resolveFont, TextAlign } from './font.js';
import { type Ink, paintText } from './paint-text.js';
import { EllipsisMode, type ParagraphRules, type Run } from './paragraph-types.js';
import { layOutParagraph, type Paragraph } from './paragraph.js';
import { type Fragment, placeFragments } from './place-fragments.js';
import { TextMeasurer } from './text-measurer.js';

export const ONE_LINE: ParagraphRules = { maxLines: 1, ellipsis: EllipsisMode.END };

/** The text that a node draws: laid out in its `measure`, placed in its `arrange`, drawn in its `paint`. */
export class TextBlock {
  paragraph: Paragraph | undefined;
  fragments: readonly Fragment[] = [];
  private laidOutFor: unknown;

  constructor(private readonly node: UINode) {}

  private get measurer(): TextMeasurer {
    return this.node.runtime.service(TextMeasurer);
  }

  /** What is drawn, line by line. */
  get lines(): string[] {
    return this.paragraph?.lines.map(({ pieces }) => pieces.map(({ text }) => text).join('')) ?? [];
  }

  layOut(runs: readonly Run[], rules: ParagraphRules, width: number): Paragraph {
    const wanted = [runs, rules, width, this.measurer.fontVersion];
    if (!this.paragraph || !sameValue(wanted, this.laidOutFor)) {
      this.paragraph = layOutParagraph(this.measurer, runs, rules, width);
      this.laidOutFor = wanted;
    }
    return this.paragraph;
  }

  /** Lays out a control's label: one font, and by default one line that ends in an ellipsis. */
  layOutLabel(text: string, font: Font, width: number, rules: ParagraphRules = ONE_LINE): Paragraph {
    return this.layOut([{ text, face: resolveFont(this.node, font) }], rules, width);
  }

  /** `down` is the share of the free height that goes above the text. */
  place(area: Rect, align: TextAlign = TextAlign.Center, down = 0.5): void {
    const { paragraph } = this;
    if (!paragraph) return;
    const y = area.y + (area.height - paragraph.height) * down;
    this.fragments = placeFragments(paragraph, align, { x: area.x, y, width: area.width });
  }

  /** `inks` goes by run. */
  paint(brush: Brush, inks: readonly Ink[]): Sprite[] {
    return paintText(brush, this.node, this.fragments, inks);
  }

  paintLabel(brush: Brush, color: ResourceColor | undefined): Sprite[] {
    return this.paint(brush, [{ color: toCssColor(this.node.color(color)) }]);
  }
}
