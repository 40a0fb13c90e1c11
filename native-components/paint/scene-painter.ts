import type { Container } from 'pixi.js';
import { Pixi } from './pixi.js';
import { IDENTITY, ORIGIN, type Rect, SQUARE } from '../../geometry/plane.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import { Damage, type Drawing } from './drawing.js';
import { NodePainter, type Pass, type Placement } from './node-painter.js';
import type { PaintItem } from './group.js';

export interface Painting {
  /** What has changed since the last painting, in vp. */
  readonly damage: Rect | undefined;
  /** The layers that have something in them. Layer n lies over n islands. */
  readonly layers: ReadonlySet<number>;
  readonly islands: Pass['islands'];
  readonly backdrops: Pass['backdrops'];
  /** Undefined where nothing is in a group. */
  readonly items: Pass['items'] | undefined;
}

/** Turns a scene into Pixi objects. The scene's DOM elements split those into layers, which are drawn apart. */
export class ScenePainter {
  readonly container: Container = new Pixi.Container();
  private readonly root: NodePainter;
  private readonly damage = new Damage();
  private drawings: readonly Drawing[] = [];
  private extent = '';
  /** Of the last painting. */
  items: readonly PaintItem[] = [];
  resolution = 1;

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
    const pass: Pass = {
      scene: this.scene,
      visited: 0,
      resolution,
      damage: this.damage,
      drawings: [],
      items: [],
      wholes: [],
      islands: [],
      backdrops: [],
    };
    const clip = { x: 0, y: 0, ...size };
    this.root.sync(pass, {
      toScene: IDENTITY,
      origin: ORIGIN,
      snappedOrigin: ORIGIN,
      isFrozen: false,
      clip,
      clipRadii: SQUARE,
      opacity: 1,
      moved,
    });
    [this.drawings, this.items, this.resolution] = [pass.drawings, pass.items, resolution];
    this.damage.spreadOver(pass.wholes);
    return {
      damage: this.damage.take(),
      layers: new Set(pass.drawings.map(({ layer }) => layer)),
      islands: pass.islands,
      backdrops: pass.backdrops,
      items: pass.items.some((item) => 'items' in item) ? pass.items : undefined,
    };
  }

  /** Makes `container` show only some of the drawings, and gives it. */
  isolate(shows: (drawing: Drawing) => boolean): Container {
    for (const drawing of this.drawings) drawing.brush.container.visible = shows(drawing);
    return this.container;
  }

  /** After Pixi has thrown: reports and withdraws each drawing that `draw` fails on alone. False if there is none. */
  withdrawFaulty(draw: (container: Container) => void): boolean {
    const faulty = this.drawings.filter((drawing) => {
      const isSound = drawing.node.emit('paint', () => {
        draw(this.isolate((other) => other === drawing));
        return true;
      });
      if (!isSound) drawing.withdraw();
      return !isSound;
    });
    return faulty.length > 0;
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
