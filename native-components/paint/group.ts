import { type Rect, union } from '../../geometry/plane.js';
import type { UINode } from '../tree/ui-node.js';
import type { Drawing } from './drawing.js';
import type * as EffectParts from './effects/index.js';
import type { Sheet2D } from './scratch.js';

/** What a node's effects do to it, where it stands now. */
export interface Look {
  /** What the result covers, in the scene, given what the node's own drawings do. */
  boundsFor(content: Rect | undefined): Rect | undefined;
  /** Whether a pixel of the result depends on its neighbours, so that a part cannot be drawn alone. */
  readonly readsNeighbours: boolean;
  /** The same in CSS, as far as that goes, for DOM elements within the node and for those behind it. */
  readonly cssFilter: string;
  readonly cssBackdropFilter: string;
  /** The attributes in use that CSS cannot stand in for. */
  readonly canvasOnly: readonly string[];
  /** `area` is the part to draw, in pixels. `drawContent` draws the node as it is without effects. */
  draw(target: Sheet2D, area: Rect, opacity: number, drawContent: (sheet: Sheet2D) => void): void;
}

/** Drawings that are faded or filtered as one picture. */
export interface Group {
  readonly node: UINode;
  /** Bottom first. */
  readonly items: readonly PaintItem[];
  readonly opacity: number;
  readonly look: Look | undefined;
  readonly shownAt: Rect;
  /** The layer of the node's background, in which its backdrop lies. */
  readonly layer: number;
}

export type PaintItem = Drawing | Group;

export function boundsOf(items: readonly PaintItem[]): Rect | undefined {
  return items.reduce<Rect | undefined>((bounds, item) => union(bounds, item.shownAt), undefined);
}

/** Set once it has loaded. */
export let Effects: typeof EffectParts | undefined;

/** Loads the effects for a node that needs them, and then has it painted again. */
export function loadEffects(node: UINode): void {
  void node.emit('effects', async () => {
    Effects = await import('./effects/index.js');
    node.invalidate('paint');
  });
}
