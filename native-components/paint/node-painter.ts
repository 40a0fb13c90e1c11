import type { Container, Graphics } from 'pixi.js';
import {
  clamp,
  IDENTITY,
  intersect,
  type Matrix,
  multiply,
  NO_SIZE,
  ORIGIN,
  type Point,
  type Radii,
  type Rect,
  sameSize,
  scaling,
  type Size,
  SQUARE,
  transformRect,
  translation,
} from '../base/geometry.js';
import { sameValue } from '../base/snapshot.js';
import { visualTransform } from '../tree/node-transform.js';
import type { UINode } from '../tree/ui-node.js';
import { backgroundKey, paintBackground } from './background.js';
import { edgesKey, paintEdges } from './border.js';
import { type Brush, type Island, setPixiChildren } from './brush.js';
import { type Damage, Drawing } from './drawing.js';
import { Pixi } from './pixi.js';
import { roundedRect } from './rounded-rect.js';

/** Where a node is drawn, in its scene's vp, snapped to pixels. */
export interface Placement {
  readonly toScene: Matrix;
  readonly size: Size;
  /** What its ancestors' clips leave of the scene; undefined while it is hidden. */
  readonly clip: Rect | undefined;
  /** The corners of the innermost of those clips. */
  readonly clipRadii: Radii;
  readonly opacity: number;
  /** How many DOM elements lie under it. */
  readonly layer: number;
}

/** What one walk over a scene shares and gathers. */
export interface Pass {
  readonly resolution: number;
  readonly damage: Damage;
  readonly drawings: Drawing[];
  readonly islands: { node: UINode; island: Island; placement: Placement }[];
}

type Inherited = Omit<Placement, 'size' | 'layer'> & {
  /** The unsnapped sum of layout offsets: snapping from it keeps neighbours and parents edge to edge. */
  readonly origin: Point;
  readonly moved: boolean;
};

type PaintPhase = 'background' | 'content' | 'over' | 'edges';

/** A node this far outside the clip is not painted; shadows and overflow seldom reach further. */
const CULLING_MARGIN = 100;

/** `size` is the node's, snapped. Corners that lie further in are less round. */
function clipShape(node: UINode, size: Size, snap: (length: number) => number): [Rect, Radii] {
  const area = node.clipArea;
  const [x, y] = [snap(area.x), snap(area.y)];
  const shortfall = (side: keyof Size): number => snap(node.size[side] - area[side]);
  const [width, height] = [size.width - shortfall('width'), size.height - shortfall('height')];
  const radii = node.radii.map((radius) => Math.max(0, radius - Math.max(x, y)));
  return [{ x, y, width, height }, radii as unknown as Radii];
}

/** Keeps the Pixi objects of one node, and of those under it, in step with the tree. */
export class NodePainter {
  readonly container: Container = new Pixi.Container();
  placement: Placement = {
    toScene: IDENTITY,
    size: NO_SIZE,
    clip: undefined,
    clipRadii: SQUARE,
    opacity: 1,
    layer: 0,
  };
  private readonly phases: Partial<Record<PaintPhase, Drawing>> = {};
  private children = new Map<UINode, NodePainter>();
  private clipper: { body: Container; mask: Graphics } | undefined;
  private geometry: unknown;

  constructor(private readonly node: UINode) {}

  childFor(node: UINode): NodePainter | undefined {
    return this.children.get(node);
  }

  sync(pass: Pass, above: Inherited): void {
    const inside = this.syncGeometry(pass, above);
    const { node, placement } = this;
    const reach = transformRect(placement.toScene, {
      x: -CULLING_MARGIN,
      y: -CULLING_MARGIN,
      width: placement.size.width + 2 * CULLING_MARGIN,
      height: placement.size.height + 2 * CULLING_MARGIN,
    });
    const seen = placement.clip && intersect(placement.clip, reach);
    const inSight = seen !== undefined && seen.width > 0 && seen.height > 0;
    const phase = (
      name: PaintPhase,
      key: unknown,
      paint: (brush: Brush) => void,
      clip: Rect | undefined,
    ): Container[] =>
      this.syncPhase(
        pass,
        name,
        key,
        inSight || node.paintsWhileHidden ? (brush) => node.emit('paint', paint, brush) : undefined,
        clip,
        inside.moved,
      );

    const background = phase(
      'background',
      backgroundKey(node),
      (brush) => paintBackground(brush, node),
      placement.clip,
    );
    const content = phase(
      'content',
      node.paint && node.paintVersion,
      (brush) => node.paint!(brush),
      inside.clip,
    );
    const island = this.phases.content?.brush.island;
    if (island) pass.islands.push({ node, island, placement });
    const children = this.syncChildren(pass, inside);
    // A List's bar lies in the padding that its items are kept out of.
    const isOverClipped = !node.paintOver || sameSize(node.clipArea, node.size);
    const over = phase(
      'over',
      node.paintOver && node.paintVersion,
      (brush) => node.paintOver!(brush),
      isOverClipped ? inside.clip : placement.clip,
    );
    const edges = phase('edges', edgesKey(node), (brush) => paintEdges(brush, node), placement.clip);

    const body = [...content, ...children, ...(isOverClipped ? over : [])];
    if (this.clipper) setPixiChildren(this.clipper.body, body);
    setPixiChildren(this.container, [
      ...background,
      ...(this.clipper ? [this.clipper.mask, this.clipper.body] : body),
      ...(isOverClipped ? [] : over),
      ...edges,
    ]);
  }

  dispose(): void {
    for (const part of [...this.children.values(), ...Object.values(this.phases)]) part.dispose();
    this.setClip(undefined);
    this.container.destroy();
  }

  private syncGeometry({ resolution, islands }: Pass, above: Inherited): Inherited {
    const { node, container } = this;
    const snap = (length: number): number => Math.round(length * resolution) / resolution;
    const origin = { x: above.origin.x + node.offset.x, y: above.origin.y + node.offset.y };
    const size = {
      width: snap(snap(origin.x + node.size.width) - snap(origin.x)),
      height: snap(snap(origin.y + node.size.height) - snap(origin.y)),
    };
    const shift = node.parent?.childShift ?? ORIGIN;
    const place = (axis: keyof Point): number =>
      snap(origin[axis]) - snap(above.origin[axis]) + snap(shift[axis]);
    let local = multiply(translation(place('x'), place('y')), visualTransform(node));
    const { scale = 1 } = node.adornment;
    if (scale !== 1) {
      local = multiply(local, {
        ...scaling(scale),
        e: (size.width * (1 - scale)) / 2,
        f: (size.height * (1 - scale)) / 2,
      });
    }
    const alpha = clamp(node.vp(node.values.opacity, 1) ?? 1, 0, 1);
    const visible = !node.values.visibility;
    const shape = node.clips ? clipShape(node, size, snap) : undefined;

    const geometry = [local, alpha, visible, shape];
    const changed = !sameValue(geometry, this.geometry);
    if (changed) {
      this.geometry = geometry;
      container.setFromMatrix(new Pixi.Matrix(local.a, local.b, local.c, local.d, local.e, local.f));
      [container.alpha, container.visible] = [alpha, visible];
      this.setClip(shape);
    }
    const [toScene, opacity] = [multiply(above.toScene, local), above.opacity * alpha];
    const clip = visible ? above.clip : undefined;
    this.placement = { toScene, size, clip, clipRadii: above.clipRadii, opacity, layer: islands.length };
    return {
      toScene,
      opacity,
      origin,
      clip: clip && shape ? intersect(clip, transformRect(toScene, shape[0])) : clip,
      clipRadii: shape?.[1] ?? above.clipRadii,
      moved: above.moved || changed,
    };
  }

  private setClip(shape: [Rect, Radii] | undefined): void {
    if (!shape) {
      this.clipper?.body.destroy();
      this.clipper?.mask.destroy();
      this.clipper = undefined;
      return;
    }
    if (!this.clipper) {
      this.clipper = { body: new Pixi.Container(), mask: new Pixi.Graphics() };
      this.clipper.body.mask = this.clipper.mask;
    }
    roundedRect(this.clipper.mask.clear(), ...shape).fill(0xffffff);
  }

  /** With no `key` the node has no such phase. With no `paint` it is out of sight, and keeps what it had. */
  private syncPhase(
    pass: Pass,
    name: PaintPhase,
    key: unknown,
    paint: ((brush: Brush) => void) | undefined,
    clip: Rect | undefined,
    moved: boolean,
  ): Container[] {
    if (key === undefined) {
      this.phases[name]?.dispose();
      delete this.phases[name];
    } else if (paint)
      (this.phases[name] ??= new Drawing(pass.damage)).refresh(
        key,
        this.placement.size,
        pass.resolution,
        paint,
      );
    const drawing = this.phases[name];
    if (!drawing) return [];
    drawing.place(this.placement.toScene, clip, pass.islands.length, moved);
    if (drawing.shownAt) pass.drawings.push(drawing);
    return [drawing.brush.container];
  }

  private syncChildren(pass: Pass, inside: Inherited): Container[] {
    const { node, children: before } = this;
    if (node.children.length === 0 && before.size === 0) return [];
    const order = [...node.paintOrder, ...node.children.filter((child) => child.values.visibility)];
    const oldOrder = [...before.keys()];
    this.children = new Map(order.map((child) => [child, before.get(child) ?? new NodePainter(child)]));
    for (const [child, painter] of before) if (!this.children.has(child)) painter.dispose();
    const kept = oldOrder.filter((child) => this.children.has(child));
    const restacked = order
      .filter((child) => before.has(child))
      .some((child, index) => child !== kept[index]);
    const inherited = restacked ? { ...inside, moved: true } : inside;
    return [...this.children.values()].map((painter) => {
      painter.sync(pass, inherited);
      return painter.container;
    });
  }
}
