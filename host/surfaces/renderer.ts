import type { Container, Matrix, Texture, WebGLRenderer } from 'pixi.js';
import { Pixi } from '../../native-components/paint/pixi.js';
import type { Rect, Size } from '../../geometry/plane.js';
import { Signal } from '../../native-components/base/signal.js';
import { ATLAS_SIDE, packSheets, type Sheet } from './atlas.js';
import { compactTables, unwind } from './pixi-upkeep.js';

/** One part of one canvas to bring up to date. */
export interface DrawJob {
  /** In the canvas's pixels. */
  readonly area: Rect;
  readonly canvas: CanvasRenderingContext2D;
  /** Pixels per unit of the content. */
  readonly resolution: number;
  /** Called just before drawing. */
  content(): Container;
  /** Called when Pixi has thrown on the content. `draw` tries a part of it. False if the cause was not found. */
  recover(draw: (container: Container) => void): boolean;
  /** Called once all the jobs of a frame are in their canvases. */
  readonly finish?: (() => void) | undefined;
}

/** Atlas sides are multiples of this, so that small changes of size do not reallocate it. */
const GRAIN = 64;
/** Copying out costs by the atlas's area, so it shrinks after being mostly empty this many times running. */
const PATIENCE = 8;

/** Pixi's shader has a branch for each texture of a batch, and software WebGL runs them all for every pixel. */
const TEXTURES_PER_BATCH = 2;

/** Pixi's tables are compacted once in this many frames. */
const FRAMES_PER_COMPACTION = 64;

/** The window's one WebGL context. It draws many jobs into an atlas, then copies each to its canvas. */
export class Renderer {
  /** Fires when a lost context is back. Whatever was drawn while it was going may be blank. */
  readonly restored = new Signal();
  private readonly slot: Texture;
  private oversizedFor = 0;
  private isLost = false;
  private frames = 0;

  private constructor(readonly pixi: WebGLRenderer<HTMLCanvasElement>) {
    // Drawing to a texture whose frame is part of the canvas confines the viewport to that part.
    this.slot = new Pixi.Texture({ source: pixi.view.texture.source, frame: new Pixi.Rectangle(0, 0, 1, 1) });
    pixi.limits.maxBatchableTextures = TEXTURES_PER_BATCH;
    pixi.canvas.addEventListener('webglcontextlost', () => (this.isLost = true));
    pixi.canvas.addEventListener('webglcontextrestored', () => {
      this.isLost = false;
      // Pixi has just measured its limits again.
      pixi.limits.maxBatchableTextures = TEXTURES_PER_BATCH;
      this.restored.emit();
    });
  }

  private static loading: Promise<Renderer> | undefined;

  /** Rejects where WebGL is missing. */
  static shared(): Promise<Renderer> {
    return (Renderer.loading ??= (async () => {
      Pixi.extensions.add(Pixi.FilterSystem, Pixi.FilterPipe);
      const pixi = new Pixi.WebGLRenderer<HTMLCanvasElement>();
      // Skipping the extensions leaves out Pixi's own events, accessibility and DOM layers.
      await pixi.init({
        width: GRAIN,
        height: GRAIN,
        resolution: 1,
        antialias: true,
        backgroundAlpha: 0,
        skipExtensionImports: true,
      });
      // It would run a frame loop to collect idle textures and compact tables. Brushes and `draw` see to those.
      pixi.scheduler.destroy();
      return new Renderer(pixi);
    })());
  }

  /** Does nothing while the context is lost: canvases keep their last pixels until `restored`. */
  draw(jobs: readonly DrawJob[]): void {
    if (jobs.length === 0 || this.isLost || this.pixi.gl.isContextLost()) return;
    const sheets = packSheets(jobs);
    const most = (side: keyof Size): number => Math.max(...sheets.map((sheet) => sheet[side]));
    this.fitAtlas({ width: most('width'), height: most('height') });
    for (const sheet of sheets) this.drawSheet(sheet);
    for (const job of jobs) job.finish?.();
    if (++this.frames % FRAMES_PER_COMPACTION === 0) compactTables(this.pixi);
  }

  private drawSheet({ slots }: Sheet<DrawJob>): void {
    const { pixi, slot } = this;
    const failed = new Set<DrawJob>();
    for (const [index, { job, tile, at }] of slots.entries()) {
      Object.assign(slot.frame, { ...at, width: tile.width, height: tile.height });
      const transform = new Pixi.Matrix(job.resolution, 0, 0, job.resolution, -tile.x, -tile.y);
      try {
        // A clear ignores the viewport, so the first one serves the whole sheet.
        this.render(job.content(), transform, index === 0);
      } catch (cause) {
        failed.add(job);
        if (!job.recover((container) => this.render(container, transform, index === 0))) reportError(cause);
      }
    }
    for (const { job, tile, at } of slots) {
      if (failed.has(job)) continue;
      const { x, y, width, height } = tile;
      job.canvas.clearRect(x, y, width, height);
      job.canvas.drawImage(pixi.canvas, at.x, at.y, width, height, x, y, width, height);
    }
  }

  private render(container: Container, transform: Matrix, clear: boolean): void {
    const { pixi, slot } = this;
    try {
      pixi.render({ container, target: slot, transform, clear, clearColor: [0, 0, 0, 0] });
    } catch (cause) {
      unwind(pixi);
      throw cause;
    } finally {
      // A filter takes the resource from the texture that it draws to, and ours is the canvas.
      slot.source.resource = pixi.canvas;
    }
  }

  private fitAtlas(needed: Size): void {
    const round = (side: number): number => Math.min(ATLAS_SIDE, Math.ceil(side / GRAIN) * GRAIN);
    const [width, height] = [round(needed.width), round(needed.height)];
    const { canvas } = this.pixi;
    this.oversizedFor = canvas.width * canvas.height > 2 * width * height ? this.oversizedFor + 1 : 0;
    if (this.oversizedFor >= PATIENCE) this.pixi.resize(width, height);
    else if (width > canvas.width || height > canvas.height) {
      this.pixi.resize(Math.max(width, canvas.width), Math.max(height, canvas.height));
    }
  }
}
