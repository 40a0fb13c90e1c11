import { markRaw } from '@vue/reactivity';
import type { Brush } from '../paint/brush.js';
import { type DrawContext, paintDrawing } from '../paint/canvas/draw-context.js';
import type { Attribute } from '../tree/attribute.js';
import type { UINode } from '../tree/ui-node.js';
import { reference } from './attribute-table.js';

type Phase = 'drawBehind' | 'drawContent' | 'drawFront' | 'drawForeground' | 'drawOverlay';

const drawings = new WeakMap<DrawModifier, { version: number; node: UINode }>();
let lastVersion = 0;

/** The app's own drawing on one component. */
export class DrawModifier {
  constructor() {
    markRaw(this);
  }

  /** Over the background and under the content. */
  drawBehind?(context: DrawContext): void;
  /** In place of the component's own content. */
  drawContent?(context: DrawContext): void;
  /** These three are over the children, in this order. */
  drawFront?(context: DrawContext): void;
  drawForeground?(context: DrawContext): void;
  drawOverlay?(context: DrawContext): void;

  /** Draws again. */
  invalidate(): void {
    const drawing = drawings.get(this);
    if (!drawing) return;
    drawing.version = ++lastVersion;
    drawing.node.invalidate('paint');
  }
}

function paintPhase(node: UINode, brush: Brush, phase: Phase): void {
  const modifier = (node.values as { drawModifier?: DrawModifier }).drawModifier;
  if (!modifier?.[phase]) return;
  if (drawings.get(modifier)?.node !== node) drawings.set(modifier, { version: ++lastVersion, node });
  paintDrawing(node, brush, phase, drawings.get(modifier)!.version, (context) => modifier[phase]?.(context));
}

/** Puts the modifier's phases round the node's own painting, for as long as it has the attribute. */
function attach(node: UINode): () => void {
  const own = { paint: node.paint?.bind(node), paintOver: node.paintOver?.bind(node) };
  node.paint = (brush) => {
    paintPhase(node, brush, 'drawBehind');
    if ((node.values as { drawModifier?: DrawModifier }).drawModifier?.drawContent)
      paintPhase(node, brush, 'drawContent');
    else own.paint?.(brush);
  };
  node.paintOver = (brush) => {
    own.paintOver?.(brush);
    for (const phase of ['drawFront', 'drawForeground', 'drawOverlay'] as const)
      paintPhase(node, brush, phase);
  };
  return () => {
    Object.assign(node, own);
    node.invalidate('paint');
  };
}

export const drawModifier: Attribute<[modifier: DrawModifier | undefined], DrawModifier> = reference(
  'paint',
  { attach },
);
