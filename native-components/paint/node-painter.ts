import type { Container, Graphics } from 'pixi.js';
import {
  IDENTITY,
  inflate,
  intersect,
  type Matrix,
  multiply,
  NO_SIZE,
  ORIGIN,
  overlap,
  type Radii,
  type Rect,
  sameSize,
  SQUARE,
  transformRect,
} from '../../geometry/plane.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import { backgroundKey, paintBackground } from './background.js';
import { edgesKey, paintEdges } from './border.js';
import { type Brush, type Island, setPixiChildren, setPixiMatrix } from './brush.js';
import { type Damage, Drawing } from './drawing.js';
import { Effects, type PaintItem } from './group.js';
import { Grouping } from './grouping.js';
import { Pixi } from './pixi.js';
import { fitContent, type Origin, looksTheSame, type Placement, type Stance, stanceOf } from './placement.js';
import { LARGE_SUBTREE, RestingSubtree } from './resting-subtree.js';
import { roundedRect } from './rounded-rect.js';
import { childShadowsKey, paintChildShadows } from './shadow.js';

export type { Placement };

/** What one walk over a scene shares and gathers. */
export interface Pass {
  readonly scene: Scene;
  /** How many nodes it has come to. */
  visited: number;
  readonly resolution: number;
  readonly damage: Damage;
  readonly drawings: Drawing[];
  /** The same drawings, with those that make one picture in groups. */
  readonly items: PaintItem[];
  /** Areas that can only be drawn whole. */
  readonly wholes: Rect[];
  /** `filter` is CSS. */
  readonly islands: { node: UINode; island: Island; placement: Placement; filter: string }[];
  /** Nodes that filter what is behind them, where some of that may be a DOM element. */
  readonly backdrops: { node: UINode; placement: Placement; filter: string }[];
}

type Inherited = Omit<Placement, 'size' | 'layer'> &
  Origin & { readonly moved: boolean; readonly isFrozen: boolean };
type PaintPhase = 'material' | 'background' | 'content' | 'shadows' | 'over' | 'edges' | 'decoration';
type Kin = 'underlays' | 'children' | 'overlays';

/** A node this far outside the clip is not painted; shadows and overflow seldom reach further. */
const CULLING_MARGIN = 100;
const NOTHING: readonly never[] = [];

function drawnChildren(node: UINode): readonly UINode[] {
  if (node.children.length === 0 && !node.leavers) return NOTHING;
  const drawn = [...node.paintOrder, ...node.children.filter((child) => child.values.visibility)];
  return node.leavers?.length ? [...new Set([...drawn, ...node.leavers])] : drawn;
}

function isInOrder(painters: ReadonlyMap<UINode, NodePainter>, order: readonly UINode[]): boolean {
  let index = 0;
  for (const child of painters.keys()) if (child !== order[index++]) return false;
  return index === order.length;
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
  private readonly kin: Partial<Record<Kin, Map<UINode, NodePainter>>> = {};
  private clipper: { body: Container; mask: Graphics } | undefined;
  private stance: Stance | undefined;
  private alpha = 1;
  private resting: RestingSubtree | undefined;
  private background: { readonly version: number; readonly key: unknown } | undefined;
  private grouping: Grouping | undefined;
  private contentFit: Matrix | undefined;

  constructor(private readonly node: UINode) {}

  childFor(node: UINode): NodePainter | undefined {
    const { children, overlays, underlays } = this.kin;
    return children?.get(node) ?? overlays?.get(node) ?? underlays?.get(node);
  }

  sync(pass: Pass, above: Inherited): void {
    const inside = this.syncGeometry(pass, above);
    pass.visited++;
    const { node, placement } = this;
    const key = (): unknown => [
      [pass.scene.versionOf(node), node.paintVersion, pass.resolution, Effects !== undefined],
      placement,
      { ...inside, moved: false },
    ];
    if (!inside.moved && this.resting?.replay(pass, key())) return;
    this.resting = RestingSubtree.record(pass, key, () => this.walk(pass, inside));
  }

  private walk(pass: Pass, inside: Inherited): void {
    const { node, placement } = this;
    const reach = transformRect(placement.toScene, inflate({ ...ORIGIN, ...placement.size }, CULLING_MARGIN));
    const inSight = placement.clip !== undefined && overlap(placement.clip, reach);
    const phase = (
      name: PaintPhase,
      key: unknown,
      paint: (brush: Brush, node: UINode) => void,
      clip: Rect | undefined,
    ): readonly Container[] => {
      if (key === undefined && !this.phases[name]) return NOTHING;
      const paints = (inSight || node.paintsWhileHidden) && !(inside.isFrozen && this.phases[name]);
      return this.syncPhase(pass, name, key, paints ? paint : undefined, clip, inside.moved);
    };
    const grouping =
      node.effectCount || this.alpha < 1
        ? (this.grouping ??= new Grouping(node, pass.damage))
        : this.grouping;
    grouping?.open(pass);
    const effectsKey = node.effectCount && Effects ? node.paintVersion : undefined;
    const outside = node.overlays && { ...inside, clip: placement.clip, clipRadii: placement.clipRadii };

    const material = phase('material', effectsKey, paintMaterial, placement.clip);
    const background = phase('background', this.backgroundKey(), paintBackground, placement.clip);
    const underlays = this.syncKin('underlays', node.underlays ?? NOTHING, pass, inside);
    const content = phase('content', node.paint && node.paintVersion, paintContent, inside.clip);
    const island = this.phases.content?.brush.island;
    if (island) pass.islands.push({ node, island, placement, filter: '' });
    const shadows = phase('shadows', childShadowsKey(node), paintChildShadows, inside.clip);
    const children = this.syncKin('children', drawnChildren(node), pass, inside);
    // A List's bar lies in the padding that its items are kept out of.
    const isOverClipped = !node.paintOver || sameSize(node.clipArea, node.size);
    const over = phase(
      'over',
      node.paintOver && node.paintVersion,
      paintOver,
      isOverClipped ? inside.clip : placement.clip,
    );
    const edges = phase('edges', edgesKey(node), paintEdges, placement.clip);
    const decoration = phase('decoration', effectsKey, paintDecoration, placement.clip);
    const overlays = this.syncKin('overlays', node.overlays ?? NOTHING, pass, outside ?? inside);

    const body = [...underlays, ...content, ...shadows, ...children, ...(isOverClipped ? over : NOTHING)];
    if (this.clipper) setPixiChildren(this.clipper.body, body);
    setPixiChildren(this.container, [
      ...material,
      ...background,
      ...(this.clipper ? [this.clipper.mask, this.clipper.body] : body),
      ...(isOverClipped ? NOTHING : over),
      ...edges,
      ...decoration,
      ...overlays,
    ]);
    if (!grouping) return;
    this.container.alpha = grouping.close(pass, placement, this.alpha, inside.moved);
    if (!node.effectCount && this.alpha === 1) this.grouping = undefined;
  }

  dispose(): void {
    for (const painters of Object.values(this.kin))
      for (const painter of painters.values()) painter.dispose();
    for (const drawing of Object.values(this.phases)) drawing.dispose();
    this.grouping?.dispose();
    this.setClip(undefined);
    this.container.destroy();
  }

  /** Worked out only when the node has changed. */
  private backgroundKey(): unknown {
    const version = this.node.paintVersion;
    if (this.background?.version !== version) this.background = { version, key: backgroundKey(this.node) };
    return this.background.key;
  }

  private syncGeometry({ resolution, islands }: Pass, above: Inherited): Inherited {
    const { node, container } = this;
    const stance = stanceOf(node, above, resolution);
    const { origin, snappedOrigin, local, size, alpha, clipShape } = stance;
    // Shown bare, a node would give away what a blur is there to hide.
    const awaitsEffects = Boolean(node.effectCount) && !Effects;
    const visible = !node.values.visibility || node.motions?.has('transition') === true;
    const changed =
      !looksTheSame(stance, this.stance) ||
      visible !== container.visible ||
      awaitsEffects === container.renderable;
    if (changed) {
      [this.stance, this.alpha] = [stance, alpha];
      setPixiMatrix(container, local);
      [container.visible, container.renderable] = [visible, !awaitsEffects];
      this.setClip(clipShape);
    }
    const [toScene, opacity] = [multiply(above.toScene, local), above.opacity * alpha];
    const clip = visible ? above.clip : undefined;
    this.placement = { toScene, size, clip, clipRadii: above.clipRadii, opacity, layer: islands.length };
    return {
      toScene,
      opacity,
      origin,
      snappedOrigin,
      clip: clip && clipShape ? intersect(clip, transformRect(toScene, clipShape[0])) : clip,
      clipRadii: clipShape?.[1] ?? above.clipRadii,
      moved: above.moved || changed,
      isFrozen: above.isFrozen || node.values.freeze === true,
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

  /** With no `key` the node has no such phase. With no `paint` it is out of sight or frozen, and keeps what it had. */
  private syncPhase(
    pass: Pass,
    name: PaintPhase,
    key: unknown,
    paint: ((brush: Brush, node: UINode) => void) | undefined,
    clip: Rect | undefined,
    moved: boolean,
  ): Container[] {
    const { node, placement } = this;
    const resting = name === 'content' ? node.restingBox?.size : undefined;
    if (key === undefined) {
      this.phases[name]?.dispose();
      delete this.phases[name];
    } else if (paint) {
      const drawing = (this.phases[name] ??= new Drawing(node, pass.damage));
      drawing.refresh(key, resting ?? placement.size, pass.resolution, (brush) => paint(brush, node));
    }
    const drawing = this.phases[name];
    if (!drawing) return [];
    let { toScene } = placement;
    if (name === 'content' && (resting ?? this.contentFit)) {
      this.contentFit = resting && fitContent(node.values.renderFit!, resting, placement.size);
      setPixiMatrix(drawing.brush.container, this.contentFit ?? IDENTITY);
      toScene = multiply(toScene, this.contentFit ?? IDENTITY);
    }
    drawing.place(toScene, clip, pass.islands.length, moved);
    if (drawing.shownAt) {
      pass.drawings.push(drawing);
      pass.items.push(drawing);
    }
    return [drawing.brush.container];
  }

  private syncKin(kind: Kin, order: readonly UINode[], pass: Pass, inside: Inherited): readonly Container[] {
    if (order.length === 0 && !this.kin[kind]?.size) return NOTHING;
    const before = this.kin[kind] ?? new Map<UINode, NodePainter>();
    const isRestacked = !isInOrder(before, order) && this.reorder(kind, before, order);
    const inherited = isRestacked ? { ...inside, moved: true } : inside;
    const painters = this.kin[kind]!;
    // Pixi walks every container that it is given, so of a long run it gets only those that show something.
    const keepsAll = order.length < LARGE_SUBTREE;
    const containers: Container[] = [];
    for (const painter of painters.values()) {
      const shown = pass.drawings.length;
      painter.sync(pass, inherited);
      if (keepsAll || pass.drawings.length > shown) containers.push(painter.container);
    }
    return containers;
  }

  /** Makes and frees painters. Gives whether those that stay have changed places. */
  private reorder(kind: Kin, before: ReadonlyMap<UINode, NodePainter>, order: readonly UINode[]): boolean {
    const painters = new Map(order.map((child) => [child, before.get(child) ?? new NodePainter(child)]));
    this.kin[kind] = painters;
    for (const [child, painter] of before) if (!painters.has(child)) painter.dispose();
    const kept = [...before.keys()].filter((child) => painters.has(child));
    return order.filter((child) => before.has(child)).some((child, index) => child !== kept[index]);
  }
}

/** Under `renderFit`, the node paints in the box that its content was laid out for. */
function paintContent(brush: Brush, node: UINode): void {
  const { box } = node;
  node.box = node.restingBox ?? box;
  try {
    node.paint!(brush);
  } finally {
    node.box = box;
  }
}

const paintOver = (brush: Brush, node: UINode): void => node.paintOver!(brush);
const paintMaterial = (brush: Brush, node: UINode): void => Effects!.paintMaterial(brush, node);
const paintDecoration = (brush: Brush, node: UINode): void => Effects!.paintDecoration(brush, node);
