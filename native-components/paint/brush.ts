import type { Container, Graphics, Sprite, TextureSource } from 'pixi.js';
import { Pixi } from './pixi.js';
import { inflate, type Matrix, NO_SIZE, type Radii, type Rect, type Size } from '../../geometry/plane.js';
import { sameValue } from '../base/snapshot.js';
import { roundedRect } from './rounded-rect.js';

/** What a node implements to draw. Both run after layout, and again only after `invalidate`. */
export interface Paints {
  /** Draws over the background and under the children, in vp from the top left of the border box. */
  paint?(brush: Brush): void;
  /** Draws over the children, and over the node's DOM element. */
  paintOver?(brush: Brush): void;
  /** Runs `paint` even while hidden, for an element that has to be in the document to work. */
  readonly paintsWhileHidden?: boolean;
}

/** A DOM element that a node shows. */
export interface Island {
  readonly element: HTMLElement;
  readonly area: Rect;
  /** Whether pointer events go to the element itself, not to the components. */
  readonly interactive: boolean;
}

export type ImageData2D = HTMLCanvasElement | HTMLImageElement | ImageBitmap | OffscreenCanvas;

/** Every WebGL 2 device in use takes a texture of this side. */
const LONGEST_TEXTURE_SIDE = 4096;

/** Makes `wanted` the children of `parent`. Gives whether anything changed. */
export function setPixiChildren(parent: Container, wanted: readonly Container[]): boolean {
  const { children } = parent;
  if (children.length === wanted.length && wanted.every((child, index) => child === children[index]))
    return false;
  parent.removeChildren();
  for (const child of wanted) parent.addChild(child);
  return true;
}

export function setPixiMatrix(object: Container, { a, b, c, d, e, f }: Matrix): void {
  object.setFromMatrix(new Pixi.Matrix(a, b, c, d, e, f));
}

/** Undoes whatever the last painting did to a pooled object. */
function restore<Pooled extends Container>(object: Pooled): Pooled {
  object.updateTransform({
    x: 0,
    y: 0,
    scaleX: 1,
    scaleY: 1,
    rotation: 0,
    skewX: 0,
    skewY: 0,
    pivotX: 0,
    pivotY: 0,
  });
  [object.alpha, object.tint, object.blendMode] = [1, 0xffffff, 'inherit'];
  [object.visible, object.renderable, object.zIndex] = [true, true, 0];
  if (object.mask) object.mask = null;
  if (object.filters) object.filters = null;
  if (object.onRender) object.onRender = null;
  if (object.children.length > 0) object.removeChildren();
  return object;
}

/** How far an object's filters draw beyond its bounds, in pixels. */
function paddingOf(object: Container): number {
  const own = object.filters?.reduce((sum, { padding }) => sum + padding, 0) ?? 0;
  return own + object.children.reduce((most, child) => Math.max(most, paddingOf(child)), 0);
}

/** Objects that are handed out in the same order on each painting, so that they keep their GPU data. */
class Pool<Item> {
  private readonly items: Item[] = [];
  private used = 0;

  constructor(
    private readonly make: () => Item,
    private readonly free: (item: Item) => void,
  ) {}

  /** One that is not `isUsable` is replaced. */
  take(isUsable?: (item: Item) => boolean): Item {
    const kept = this.items[this.used];
    if (kept && isUsable && !isUsable(kept)) {
      this.free(kept);
      this.items[this.used] = this.make();
    }
    return (this.items[this.used++] ??= this.make());
  }

  /** Frees those that were not taken since the last call. */
  trim(): void {
    for (const item of this.items.splice(this.used)) this.free(item);
    this.used = 0;
  }
}

class Picture {
  readonly sprite: Sprite = new Pixi.Sprite();
  key: unknown;

  get source(): TextureSource | undefined {
    return this.sprite.texture === Pixi.Texture.EMPTY ? undefined : this.sprite.texture.source;
  }

  setSource(source: TextureSource | undefined): void {
    const old = this.sprite.texture;
    this.sprite.texture = source ? new Pixi.Texture({ source }) : Pixi.Texture.EMPTY;
    if (old !== Pixi.Texture.EMPTY) old.destroy(true);
  }

  cover({ x, y, width, height }: Rect): Sprite {
    const sprite = restore(this.sprite);
    sprite.anchor.set(0);
    sprite.position.set(x, y);
    sprite.scale.set(width / sprite.texture.width, height / sprite.texture.height);
    return sprite;
  }

  free(): void {
    this.setSource(undefined);
    this.sprite.destroy();
  }
}

/** Records one node's drawing as Pixi objects, in call order. It owns them, and reuses them from call to call. */
export class Brush {
  readonly container: Container = new Pixi.Container();
  /** The node's size, snapped to whole pixels. */
  size: Size = NO_SIZE;
  /** Device pixels per vp. */
  resolution = 1;
  island: Island | undefined;
  private drawn: Container[] = [];
  private readonly graphics = new Pool(
    () => new Pixi.Graphics(),
    (item) => item.destroy(),
  );
  private readonly masks = new Pool(
    () => new Pixi.Graphics(),
    (item) => item.destroy(),
  );
  private readonly groups = new Pool(
    () => new Pixi.Container(),
    (item) => item.destroy(),
  );
  private readonly rasters = new Pool(
    () => new Picture(),
    (item) => item.free(),
  );
  private readonly images = new Pool(
    () => new Picture(),
    (item) => item.free(),
  );

  /** The whole border box. */
  get bounds(): Rect {
    return { x: 0, y: 0, ...this.size };
  }

  /** Whether no part of the painting can lie over another, so that fading each part fades the whole. */
  get isOnePiece(): boolean {
    const [only, second] = this.container.children;
    if (second || only?.children.length) return false;
    return (
      only instanceof Pixi.Sprite || (only instanceof Pixi.Graphics && only.context.instructions.length < 2)
    );
  }

  /** What the painting covers, or undefined where it is empty. */
  measure(): Rect | undefined {
    if (this.container.children.length === 0) return undefined;
    const { x, y, width, height } = this.container.getLocalBounds();
    return inflate({ x, y, width, height }, paddingOf(this.container) / this.resolution);
  }

  /** The nearest length that is a whole number of pixels. */
  snap(length: number): number {
    return Math.round(length * this.resolution) / this.resolution;
  }

  /** An empty Graphics, above all that is drawn so far. An `Rgba` is a fill style. */
  shapes(): Graphics {
    // Pixi leaves a mask out of its drawing, and only the object that it masks can undo that.
    const graphics = restore(this.graphics.take((kept) => !kept.destroyed && kept.includeInBuild)).clear();
    // A line's style outlives `clear`, as it does on a 2D canvas.
    graphics.context.fillStyle = { ...Pixi.GraphicsContext.defaultFillStyle };
    graphics.context.strokeStyle = { ...Pixi.GraphicsContext.defaultStrokeStyle };
    this.drawn.push(graphics);
    return graphics;
  }

  /**
   * Draws with a 2D canvas, pixel for pixel, for text and soft edges. `draw` works in the node's coordinates and is
   * cut to `area`. It runs only when `key` (compared deeply), the area or the resolution differs from last time.
   */
  raster(key: unknown, area: Rect, draw: (context: CanvasRenderingContext2D) => void): Sprite {
    const picture = this.rasters.take();
    const scale = Math.min(this.resolution, LONGEST_TEXTURE_SIDE / (Math.max(area.width, area.height) + 2));
    const [left, top] = [Math.floor(area.x * scale), Math.floor(area.y * scale)];
    const width = Math.max(1, Math.ceil((area.x + area.width) * scale) - left);
    const height = Math.max(1, Math.ceil((area.y + area.height) * scale) - top);
    const wanted = { key, place: [left, top, width, height, scale] };
    if (!sameValue(picture.key, wanted)) {
      picture.key = wanted;
      const fits = picture.source?.pixelWidth === width && picture.source.pixelHeight === height;
      const canvas = fits
        ? (picture.source!.resource as HTMLCanvasElement)
        : document.createElement('canvas');
      Object.assign(canvas, { width, height });
      // Kept in main memory, the pixels outlive a lost GPU context.
      const context = canvas.getContext('2d', { willReadFrequently: true })!;
      context.setTransform(scale, 0, 0, scale, -left, -top);
      draw(context);
      if (fits) picture.source!.update();
      else picture.setSource(new Pixi.CanvasSource({ resource: canvas, resolution: 1 }));
    }
    return this.pixi(
      picture.cover({ x: left / scale, y: top / scale, width: width / scale, height: height / scale }),
    );
  }

  /** Stretches a same-origin image or canvas over `area`. Raise `version` when a canvas's pixels or size change. */
  image(source: ImageData2D, area: Rect, version = 0): Sprite {
    const picture = this.images.take();
    const known = picture.source;
    if (
      known?.resource !== source ||
      known.pixelWidth !== source.width ||
      known.pixelHeight !== source.height
    ) {
      picture.setSource(new Pixi.ImageSource({ resource: source }));
    } else if (picture.key !== version) known.update();
    picture.key = version;
    return this.pixi(picture.cover(area));
  }

  /** Shows a Pixi object that the node owns, and destroys. */
  pixi<Shown extends Container>(object: Shown): Shown {
    this.drawn.push(object);
    return object;
  }

  /** Shows a DOM element in `area`, over what `paint` draws. The element stays connected while the node is in a scene. */
  element(
    element: HTMLElement,
    { area = this.bounds, interactive = true }: Partial<Omit<Island, 'element'>> = {},
  ): void {
    this.island = { element, area, interactive };
  }

  /** Cuts whatever `draw` draws to a shape. */
  clipped(area: Rect, radii: Radii, draw: () => void): void {
    const outside = this.drawn;
    const group = this.groups.take();
    this.drawn = [];
    group.mask = this.pixi(roundedRect(this.masks.take().clear(), area, radii).fill(0xffffff));
    draw();
    setPixiChildren(group, this.drawn);
    this.drawn = [...outside, group];
  }

  /** Replaces the last painting with what `paint` draws. */
  record(size: Size, resolution: number, paint: () => void): void {
    [this.size, this.resolution, this.island, this.drawn] = [size, resolution, undefined, []];
    paint();
    setPixiChildren(this.container, this.drawn);
    for (const pool of [this.groups, this.masks, this.graphics, this.rasters, this.images]) pool.trim();
  }

  dispose(): void {
    this.record(NO_SIZE, 1, () => {});
    this.container.destroy();
  }
}

declare module '../tree/open-interfaces.js' {
  interface ComponentParts extends Paints {}
}
