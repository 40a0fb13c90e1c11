import { options } from '../../attributes/attribute-table.js';
import { defineContainer } from '../../building/define-component.js';
import type { Brush } from '../../paint/brush.js';
import { roundedRect } from '../../paint/rounded-rect.js';
import { boundsOf } from '../../text/paint-text.js';
import type { TextBlock } from '../../text/text-block.js';
import { cornerRadii } from '../../tree/node-transform.js';
import { UINode } from '../../tree/ui-node.js';
import type { TextBackgroundStyle } from './run-style.js';
import { SpanNode } from './span.js';

const containerSpanAttributes = { textBackgroundStyle: options<TextBackgroundStyle>(['color', 'radius']) };

/** Its Text lays out its children. It stays at the Text's top left, with no size, so they share coordinates. */
export class ContainerSpanNode extends UINode<typeof containerSpanAttributes, []> {
  protected override attached(): void {
    if (this.parent?.typeName === 'Text') return;
    this.report('misplaced-component', 'it is not in a Text.', 'Put it in Text(() => { … }).');
  }
}

/** The node whose background lies behind a span. A Span with its own draws that with its glyphs. */
function backgroundOwner(span: UINode): UINode<typeof containerSpanAttributes> | undefined {
  if ('textBackgroundStyle' in span.values) return span instanceof SpanNode ? undefined : span;
  return span.parent instanceof ContainerSpanNode ? span.parent : undefined;
}

/** Draws one rounded box on each line for the neighbours that share a background. */
export function paintSpanBackgrounds(brush: Brush, spans: readonly UINode[], block: TextBlock): void {
  const owners = spans.map(backgroundOwner);
  if (!owners.some(Boolean)) return;
  let next = 0;
  for (const { pieces } of block.paragraph?.lines ?? []) {
    const line = block.fragments.slice(next, (next += pieces.length));
    for (let [from, to] = [0, 1]; from < line.length; to++) {
      const owner = owners[line[from]!.run];
      if (to < line.length && owners[line[to]!.run] === owner) continue;
      const area = boundsOf(line.slice(from, to));
      from = to;
      const style = owner?.values.textBackgroundStyle;
      if (style)
        roundedRect(brush.shapes(), area, cornerRadii(owner, style.radius, area)).fill(
          owner.color(style.color),
        );
    }
  }
}

/** Gives the Spans and ImageSpans in it one background. */
export const ContainerSpan = /* @__PURE__ */ defineContainer(
  'ContainerSpan',
  ContainerSpanNode,
  containerSpanAttributes,
  [],
);
