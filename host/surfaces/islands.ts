import { type Matrix, multiply, ORIGIN, type Size, SQUARE, translation } from '../../geometry/plane.js';
import { HitTestMode } from '../../native-components/input/hit-test-options.js';
import type { Placement } from '../../native-components/paint/node-painter.js';
import type { Painting, ScenePainter } from '../../native-components/paint/scene-painter.js';
import type { UINode } from '../../native-components/tree/ui-node.js';
import { reachableChildren } from '../../native-components/tree/node-extras.js';
import { clipPathOf } from './clip-path.js';
import { moveKeepingFrames, PARKED } from './move-element.js';

/** Canvas layer n and its shields stand at this z-index, their mirror nodes at the next, and the island above those. */
export const zIndexOfLayer = (layer: number): number => 3 * layer;

const pixels = (lengths: readonly number[]): string => lengths.map((length) => `${length}px`).join(' ');

/** A plain shift stays out of `transform`, which would give a page's fixed content a layer and blur its text. */
function cssPlace({ a, b, c, d, e, f }: Matrix): string {
  if (a === 1 && b === 0 && c === 0 && d === 1) return `left:${e}px;top:${f}px`;
  return `left:0;top:0;transform-origin:0 0;transform:matrix(${[a, b, c, d, e, f].join()})`;
}

/** Two boxes: the outer covers the scene and has the ancestors' clip, the inner has the node's transform. */
class PlacedBox {
  readonly outer: HTMLElement;
  readonly inner: HTMLElement;
  private styles = ['', ''];

  constructor(stage: HTMLElement) {
    this.outer = stage.appendChild(stage.ownerDocument.createElement('div'));
    this.inner = this.outer.appendChild(stage.ownerDocument.createElement('div'));
  }

  place({ toScene, size, clip, clipRadii }: Placement, scene: Size, zIndex: number, more: string): void {
    const edges = clip
      ? [clip.y, scene.width - clip.x - clip.width, scene.height - clip.y - clip.height, clip.x]
      : [];
    const isCut = [...edges, ...clipRadii].some((length) => length > 0.01);
    const cut = !clip
      ? 'visibility:hidden'
      : isCut
        ? `clip-path:inset(${pixels(edges)} round ${pixels(clipRadii)})`
        : '';
    const styles = [
      `position:absolute;inset:0;pointer-events:none;z-index:${zIndex};${cut}`,
      `position:absolute;width:${size.width}px;height:${size.height}px;${cssPlace(toScene)};${more}`,
    ];
    for (const [index, box] of [this.outer, this.inner].entries()) {
      if (styles[index] !== this.styles[index]) box.style.cssText = styles[index]!;
    }
    this.styles = styles;
  }
}

const letsInputThrough = (node: UINode): boolean =>
  [HitTestMode.None, HitTestMode.Transparent].includes(node.values.hitTestBehavior ?? HitTestMode.Default);

/**
 * Places a scene's DOM elements among its canvases. An element is never moved in the document, which would reload
 * an iframe. Components drawn over an element get a shield: an empty box that keeps their input from it.
 */
export class Islands {
  private readonly islands = new Map<UINode, PlacedBox>();
  private readonly backdrops = new Map<UINode, PlacedBox>();
  private readonly shields = new Map<UINode, PlacedBox>();

  constructor(
    private readonly stage: HTMLElement,
    private readonly painter: ScenePainter,
  ) {}

  /** Only islands that take input count: the mirror nodes of a scene within any other leave theirs to the components. */
  contains(target: Node): boolean {
    return [...this.islands.values()].some(
      ({ inner }) => inner.style.pointerEvents === 'auto' && inner.contains(target),
    );
  }

  sync({ islands, backdrops }: Painting, root: UINode): void {
    if (islands.length === 0 && this.islands.size === 0) return;
    this.keepOnly(
      this.islands,
      islands.map(({ node }) => node),
    );
    for (const { node, island, placement, filter } of islands) {
      const box = this.islands.get(node)!;
      const { area, element } = island;
      const takesInput =
        island.interactive && node.enabled && node.values.hitTestBehavior !== HitTestMode.None;
      const corners = node.radii.some(Boolean) ? `overflow:clip;border-radius:${pixels(node.radii)}` : '';
      box.place(
        { ...placement, size: area, toScene: multiply(placement.toScene, translation(area.x, area.y)) },
        root.size,
        zIndexOfLayer(placement.layer) + 2,
        `opacity:${placement.opacity};pointer-events:${takesInput ? 'auto' : 'none'};${corners};${filter && `filter:${filter}`}`,
      );
      // An element that is on loan, as in full screen, is left where it is.
      if (!element.isConnected) box.inner.replaceChildren(element);
      else if (element.parentElement?.hasAttribute(PARKED)) moveKeepingFrames(element, box.inner);
    }
    this.keepOnly(
      this.backdrops,
      backdrops.map(({ node }) => node),
    );
    for (const { node, placement, filter } of backdrops) {
      // Inside a `clip-path`, a backdrop filter would see nothing.
      const uncut = { ...placement, clip: { ...ORIGIN, ...root.size }, clipRadii: SQUARE };
      const style = `opacity:${placement.opacity};backdrop-filter:${filter};border-radius:${pixels(node.radii)};clip-path:${clipPathOf(placement) ?? 'none'}`;
      const box = this.backdrops.get(node)!;
      box.place(uncut, root.size, zIndexOfLayer(placement.layer), style);
      // It goes under the canvas of its z-index, which comes first among its siblings.
      if (this.stage.firstChild !== box.outer) this.stage.prepend(box.outer);
    }
    const lowest = islands.find(({ island }) => island.interactive)?.placement.layer;
    this.keepOnly(this.shields, lowest === undefined ? [] : this.blockersUnder(root, lowest));
    for (const [node, box] of this.shields) {
      const placement = this.painter.placementOf(node)!;
      box.place(placement, root.size, zIndexOfLayer(placement.layer), 'pointer-events:auto');
    }
  }

  /** Lets go of the elements, so that another view can take them. */
  dispose(): void {
    this.keepOnly(this.islands, []);
  }

  /** The outermost nodes over each island that end a hit test. `covered` is the last layer that needs no shield. */
  private blockersUnder(parent: UINode, covered: number): UINode[] {
    return reachableChildren(parent).flatMap((node) => {
      const { layer } = this.painter.placementOf(node)!;
      const standsForTexture = node.textureScene !== undefined;
      if (!node.enabled || standsForTexture || node.values.hitTestBehavior === HitTestMode.BLOCK_DESCENDANTS)
        return [];
      if (layer <= covered || letsInputThrough(node)) return this.blockersUnder(node, covered);
      return [node, ...this.blockersUnder(node, layer)];
    });
  }

  private keepOnly(boxes: Map<UINode, PlacedBox>, nodes: readonly UINode[]): void {
    const wanted = new Set(nodes);
    for (const [node, box] of boxes) {
      if (wanted.has(node)) continue;
      box.inner.replaceChildren();
      box.outer.remove();
      boxes.delete(node);
    }
    for (const node of nodes) if (!boxes.has(node)) boxes.set(node, new PlacedBox(this.stage));
  }
}
