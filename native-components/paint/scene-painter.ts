import type { Container } from 'pixi.js';
import { Pixi } from './pixi.js';
import { IDENTITY, ORIGIN, type Rect, SQUARE } from '../base/geometry.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import { Damage, type Drawing } from './drawing.js';
import { NodePainter, type Pass, type Placement } from './node-painter.js';

export interface Painting {
  /** What has changed since the last painting, in vp. */
  readonly damage: Rect | undefined;
  /** The layers that have something in them. Layer n lies over n islands. */
  readonly layers: ReadonlySet<number>;
  readonly islands: Pass['islands'];
}

/** Turns a scene into Pixi objects. The scene's DOM elements split those into layers, which are drawn apart. */
export class ScenePainter {
  readonly container: Container = new Pixi.Container();
  private readonly root: NodePainter;
  private readonly damage = new Damage();
  private drawings: readonly Drawing[] = [];
  private extent = '';

  constructor(private readonly scene: Scene) {
    this.root = new NodePainter(scene.root);
    this.container.addChild(this.root.container);
  }

  /** `resolution` is in pixels per vp. */
  paint(resolution: number): Painting {
    const { size } = this.scene;
    const extent = `${size.width} ${size.height} ${resolution}`;
    const moved = extent !== this.extent;
    this.extent = extent;
    const pass: Pass = { resolution, damage: this.damage, drawings: [], islands: [] };
    const clip = { x: 0, y: 0, ...size };
    this.root.sync(pass, { toScene: IDENTITY, origin: ORIGIN, clip, clipRadii: SQUARE, opacity: 1, moved });
    this.drawings = pass.drawings;
    return {
      damage: this.damage.take(),
      layers: new Set(pass.drawings.map(({ layer }) => layer)),
      islands: pass.islands,
    };
  }

  /** Makes `container` show one layer only. */
  isolate(layer: number): void {
    for (const drawing of this.drawings) drawing.brush.container.visible = drawing.layer === layer;
  }

  /** Where the last painting put a node. */
  placementOf(node: UINode): Placement | undefined {
    return this.painterOf(node)?.placement;
  }

  dispose(): void {
    this.root.dispose();
    this.container.destroy();
  }

  private painterOf(node: UINode): NodePainter | undefined {
    if (node === this.scene.root) return this.root;
    return node.parent && this.painterOf(node.parent)?.childFor(node);
  }
}
