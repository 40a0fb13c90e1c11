import { clamp, intersect, type Rect } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import { type Rgba, toCssColor } from '../../base/color.js';
import { TextMeasurer, useTypeface } from '../../text/text-measurer.js';
import { theme } from '../../base/theme.js';
import type { FieldNode } from './field-node.js';

const CARET_WIDTH = 2;
const COMPOSITION_LINE = 2;
/** What an opaque `selectedBackgroundColor` is thinned to. */
const SELECTION_ALPHA = 0.2;

/** Draws the selection, the text over it, the composition's underline and the caret. */
export function paintField(brush: Brush, node: FieldNode): void {
  const { flow, textArea: area, values, view } = node;
  if ((!flow.text && !node.isEditing) || area.width <= 0) return;
  const { pieces, caret, selection, composition } = view.look(flow, area.height);
  const [left, top] = [area.x - view.scroll.x, area.y - view.scroll.y];
  // A single line is not cut at its own height: accents and tall scripts reach beyond it.
  const window = flow.wraps ? area : { ...area, y: 0, height: node.size.height };
  const place = (box: Rect): Rect => ({ ...box, x: left + box.x, y: top + box.y });
  const fill = (box: Rect, color: Rgba): void => {
    const { x, y, width, height } = intersect(window, box);
    if (width > 0 && height > 0)
      brush.shapes().rect(brush.snap(x), brush.snap(y), brush.snap(width), brush.snap(height)).fill(color);
  };

  const highlight = node.color(values.selectedBackgroundColor ?? theme.brand);
  const wash = highlight.alpha === 1 ? { ...highlight, alpha: SELECTION_ALPHA } : highlight;
  for (const box of node.isEditing ? selection : []) fill(place(box), wash);

  const { face, lineHeight } = flow;
  const baseline = top + (lineHeight + face.ascent - face.descent) / 2;
  const ink = toCssColor(node.color(values.fontColor));
  if (pieces.length > 0) {
    const key = [
      pieces,
      flow.rightToLeft,
      face,
      lineHeight,
      ink,
      left,
      baseline,
      node.runtime.service(TextMeasurer).fontVersion,
    ];
    brush.raster(key, window, (context) => {
      useTypeface(context, face);
      Object.assign(context, {
        fillStyle: ink,
        textAlign: 'left',
        direction: flow.rightToLeft ? 'rtl' : 'ltr',
      });
      for (const { text, x, line } of pieces)
        context.fillText(text, left + x, brush.snap(baseline + line * lineHeight));
    });
  }

  const accent = node.color(values.caretColor ?? theme.brand);
  for (const box of composition.map(place))
    fill({ ...box, y: box.y + box.height - COMPOSITION_LINE, height: COMPOSITION_LINE }, accent);
  const { start, end } = node.editor.selection;
  const at = place(caret);
  if (!node.blink.isLit || start !== end || at.x < area.x - 1 || at.x > area.x + area.width + 1) return;
  const width = node.vp(values.caretWidth) ?? CARET_WIDTH;
  fill({ ...at, x: clamp(at.x - width / 2, area.x, area.x + area.width - width), width }, accent);
}
