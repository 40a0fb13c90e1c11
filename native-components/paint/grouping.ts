import { intersect, type Rect } from '../../geometry/plane.js';
import { sameValue } from '../base/snapshot.js';
import type { UINode } from '../tree/ui-node.js';
import type { Damage } from './drawing.js';
import { boundsOf, Effects, type Look, type PaintItem } from './group.js';
import type { Pass } from './node-painter.js';
import type { Placement } from './placement.js';

const isOnePiece = ([only, second]: readonly PaintItem[]): boolean =>
  !only || (!second && 'brush' in only && only.brush.isOnePiece);

/** Gathers what a faded or filtered node draws into a group, on each painting. */
export class Grouping {
  private firstItem = 0;
  private firstIsland = 0;
  private shownAt: Rect | undefined;
  private version: number | undefined;

  constructor(
    private readonly node: UINode,
    private readonly damage: Damage,
  ) {}

  /** Call it before the node draws anything. */
  open({ items, islands }: Pass): void {
    [this.firstItem, this.firstIsland] = [items.length, islands.length];
  }

  /** Call it after. Gives the alpha that is left for Pixi to apply to each shape. */
  close(pass: Pass, placement: Placement, alpha: number, moved: boolean): number {
    const { node } = this;
    const { clip, layer } = placement;
    const items = pass.items.splice(this.firstItem);
    const look =
      clip && alpha > 0 && node.effectCount
        ? node.emit('effects', () => Effects?.lookOf(node, placement, pass.resolution))
        : undefined;
    const fadesAsOne = alpha > 0 && alpha < 1 && node.values.renderGroup !== false && !isOnePiece(items);
    const bounds = look ? look.boundsFor(boundsOf(items)) : fadesAsOne ? boundsOf(items) : undefined;
    const shownAt = bounds && clip && intersect(clip, bounds);
    const version = look && node.paintVersion;
    if (moved || version !== this.version || !sameValue(shownAt, this.shownAt)) {
      this.damage.add(this.shownAt);
      this.damage.add(shownAt);
    }
    [this.shownAt, this.version] = [shownAt, version];
    if (look) this.reachElements(pass, placement, look);
    if (!shownAt) {
      for (const item of items) pass.items.push(item);
      return alpha;
    }
    if (look?.readsNeighbours) pass.wholes.push(shownAt);
    pass.items.push({ node, items, opacity: alpha, look, shownAt, layer });
    return 1;
  }

  dispose(): void {
    this.damage.add(this.shownAt);
  }

  /** A page or a video is not in our canvases, so the browser has to filter it. */
  private reachElements({ islands, backdrops }: Pass, placement: Placement, look: Look): void {
    const { node } = this;
    if (look.cssBackdropFilter && placement.layer > 0)
      backdrops.push({ node, placement, filter: look.cssBackdropFilter });
    for (const inner of islands.slice(this.firstIsland)) {
      inner.filter = `${inner.filter} ${look.cssFilter}`.trim();
      for (const name of look.canvasOnly)
        node.report(
          'effect-skips-element',
          `${name} does not apply to the ${inner.node.typeName} in it, which the browser draws.`,
          'Check this effect on a device. Blurs, color filters, opacity and rounded corners do apply.',
          'portability',
        );
    }
  }
}
