import { NO_SIZE, type Size } from '../../geometry/plane.js';
import type { Placement } from '../../native-components/paint/node-painter.js';
import { ScenePainter } from '../../native-components/paint/scene-painter.js';
import type { Scene } from '../../native-components/tree/scene.js';
import { Signal } from '../../native-components/base/signal.js';
import type { UINode } from '../../native-components/tree/ui-node.js';
import { CanvasLayers } from './canvas-layers.js';
import { Islands } from './islands.js';
import { Mirror } from './mirror/mirror.js';
import { Presenter } from './presenter.js';
import type { DrawJob } from './renderer.js';
import { ShownScale } from './shown-scale.js';

/** No browser has a longer canvas. A longer surface is drawn at a lower resolution. */
const LONGEST_CANVAS_SIDE = 32_767;
/** 256 MB of pixels. */
const MOST_SURFACE_PIXELS = 64_000_000;
const MOST_ENLARGED_PIXELS = 16_000_000;

/**
 * Shows a scene in any same-origin document. It holds only pixels and DOM; the components' state is the scene's.
 *
 *     <div element>    the box that is filled
 *       <div stage>    the scene's size in CSS px, scaled to that box
 *         canvases, islands, shields and the accessibility mirror, interleaved by z-index
 */
export class SceneView {
  readonly element: HTMLElement;
  readonly stage: HTMLElement;
  /** Fires after each painting, when `placementOf` is up to date. */
  readonly presented = new Signal();
  readonly disposing = new Signal();
  private readonly presenter: Presenter;
  readonly painter: ScenePainter;
  private readonly canvases: CanvasLayers;
  private readonly islands: Islands;
  private readonly scale: ShownScale;
  private readonly stopFollowing: () => void;
  private mirror: Mirror | undefined;
  private box: Size | undefined;
  private appliedSizes = '';
  private isDisposed = false;

  static of(scene: Scene): SceneView | undefined {
    return scene.runtime.service(Presenter).views.get(scene) as SceneView | undefined;
  }

  /** A scene has one view: a new one disposes the last. */
  constructor(
    readonly scene: Scene,
    parent: HTMLElement | ShadowRoot,
  ) {
    SceneView.of(scene)?.dispose();
    this.element = parent.ownerDocument.createElement('div');
    this.element.style.cssText =
      'position:relative;overflow:clip;isolation:isolate;user-select:none;-webkit-tap-highlight-color:transparent';
    this.stage = this.element.appendChild(parent.ownerDocument.createElement('div'));
    this.stage.style.cssText = 'position:absolute;left:0;top:0;transform-origin:0 0';
    this.painter = new ScenePainter(scene);
    this.canvases = new CanvasLayers(this.stage, this.painter, () => this.presenter.redraw(scene));
    this.islands = new Islands(this.stage, this.painter);
    this.presenter = scene.runtime.service(Presenter);
    this.presenter.views.set(scene, this);
    this.scale = new ShownScale(
      scene,
      () => this.presenter.screenScale,
      () => this.presenter.redraw(scene),
    );
    this.stopFollowing = scene.disposing.subscribe(() => this.dispose());
    this.moveTo(parent);
  }

  /** `box` is in CSS px. With none, the scene shows unscaled, from the top left. */
  stretchTo(box: Size | undefined): void {
    this.box = box;
    this.applySizes();
  }

  moveTo(parent: HTMLElement | ShadowRoot): void {
    // A document that closes takes the listeners off its elements, so the mirror starts afresh.
    this.mirror?.dispose();
    parent.append(this.element);
    this.mirror = new Mirror(this);
    this.presenter.redraw(this.scene);
  }

  /** Whether an event's target belongs to a node's own DOM element. */
  isIsland(target: EventTarget | null): boolean {
    return target !== null && 'nodeType' in target && this.islands.contains(target as Node);
  }

  placementOf(node: UINode): Placement | undefined {
    return this.painter.placementOf(node);
  }

  screenScaleChanged(): void {
    this.scale.check();
  }

  present(whole: boolean): DrawJob[] {
    const { width, height } = this.scene.size;
    const resolution = this.resolution();
    const size = { width: Math.round(width * resolution), height: Math.round(height * resolution) };
    const painting = this.painter.paint(resolution);
    this.applySizes();
    this.islands.sync(painting, this.scene.root);
    const jobs = this.canvases.sync(painting, this.admit(size), resolution, whole);
    this.canvases.pinToPixels(
      this.scale.value !== 1 && this.scale.isExact && resolution === devicePixelRatio * this.scale.value
        ? resolution
        : undefined,
    );
    this.mirror?.sync();
    this.presented.emit();
    return jobs;
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.disposing.emit();
    this.stopFollowing();
    this.presenter.views.delete(this.scene);
    for (const part of [this.mirror, this.scale, this.canvases, this.islands, this.painter]) part?.dispose();
    this.element.remove();
  }

  /** Pixels per vp. An enlarged surface is never refused for the pixels that the enlargement adds. */
  private resolution(): number {
    const { width, height } = this.scene.size;
    const affordable = Math.max(devicePixelRatio, Math.sqrt(MOST_ENLARGED_PIXELS / (width * height)));
    return Math.min(
      devicePixelRatio * this.scale.value,
      affordable,
      LONGEST_CANVAS_SIDE / Math.max(width, height),
    );
  }

  private admit(size: Size): Size {
    if (size.width * size.height <= MOST_SURFACE_PIXELS) return size;
    this.scene.root.children[0]?.report(
      'surface-too-large',
      `a surface of more than ${MOST_SURFACE_PIXELS.toLocaleString('en')} pixels is not drawn.`,
      'Make the root component smaller, and put long content in a Scroll or List.',
      'error',
    );
    return NO_SIZE;
  }

  private applySizes(): void {
    const snap = (length: number): number => Math.round(length * devicePixelRatio) / devicePixelRatio;
    const content = { width: snap(this.scene.size.width), height: snap(this.scene.size.height) };
    const box = this.box ?? content;
    const sizes = [content.width, content.height, box.width, box.height].join();
    if (sizes === this.appliedSizes) return;
    this.appliedSizes = sizes;
    // Reported sizes are whole pixels. A difference that is only that rounding gets no transform, which would blur.
    const slack = 1 / Math.min(devicePixelRatio, this.scene.runtime.density);
    const fits = Math.abs(box.width - content.width) < slack && Math.abs(box.height - content.height) < slack;
    const stage = fits ? box : content;
    const transform = fits
      ? ''
      : `scale(${box.width / content.width || 1},${box.height / content.height || 1})`;
    Object.assign(this.element.style, { width: `${box.width}px`, height: `${box.height}px` });
    Object.assign(this.stage.style, { width: `${stage.width}px`, height: `${stage.height}px`, transform });
  }
}
