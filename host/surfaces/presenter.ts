import { describeError } from '../../native-components/base/diagnostics.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import type { Scene } from '../../native-components/tree/scene.js';
import { Signal } from '../../native-components/base/signal.js';
import { type DrawJob, Renderer } from './renderer.js';

export interface Presentable {
  /** Brings its DOM up to date, and gives what has to be drawn. `whole` asks for every pixel. */
  present(whole: boolean): DrawJob[];
  screenScaleChanged?(): void;
}

export interface FrameReport {
  /** Canvases drawn into. */
  readonly draws: number;
  readonly pixels: number;
  /** Spent on painting, drawing and copying. */
  readonly milliseconds: number;
}

/** At the end of each of an app's frames, draws the views whose scenes changed, all in one batch. */
export class Presenter {
  /** Fires after each frame that drew anything. */
  readonly drew = new Signal<[FrameReport]>();
  /** Resolves once drawing is possible, or has been reported as impossible. */
  readonly ready: Promise<void>;
  readonly views = new Map<Scene, Presentable>();
  /** CSS px of the browser's window per vp of the app's box, which a transform round it may scale. */
  screenScale = 1;
  private readonly blank = new Set<Scene>();
  renderer: Renderer | undefined;
  private stopListening: (() => void) | undefined;

  constructor(private readonly runtime: Runtime) {
    runtime.presenting.subscribe((changed) => this.present(changed));
    this.ready = Renderer.shared().then(
      (renderer) => {
        if (runtime.isDisposed) return;
        this.renderer = renderer;
        this.stopListening = renderer.restored.subscribe(() => this.redrawAll());
        this.redrawAll();
      },
      (cause: unknown) => this.reportNoRenderer(cause),
    );
  }

  /** Draws every pixel of a scene's view on the next frame. */
  redraw(scene: Scene): void {
    this.blank.add(scene);
    this.runtime.requestFlush();
  }

  setScreenScale(scale: number): void {
    if (scale === this.screenScale) return;
    this.screenScale = scale;
    for (const view of this.views.values()) view.screenScaleChanged?.();
  }

  redrawAll(): void {
    for (const scene of this.views.keys()) this.redraw(scene);
  }

  dispose(): void {
    this.stopListening?.();
  }

  private present(changed: ReadonlySet<Scene>): void {
    const started = performance.now();
    const blank = new Set(this.blank);
    this.blank.clear();
    const scenes = [...new Set([...changed, ...blank])];
    const jobs = scenes.flatMap((scene) => {
      // A component that throws in one scene must not stop the others.
      const present = (): DrawJob[] | undefined => this.views.get(scene)?.present(blank.has(scene));
      return this.runtime.diagnostics.guard('Painting', present, scene.root.children[0]?.instance?.tag) ?? [];
    });
    if (jobs.length === 0 || !this.renderer) return;
    this.renderer.draw(jobs);
    const pixels = jobs.reduce((sum, { area }) => sum + area.width * area.height, 0);
    this.drew.emit({ draws: jobs.length, pixels, milliseconds: performance.now() - started });
  }

  private reportNoRenderer(cause: unknown): void {
    const blockedByPolicy = describeError(cause).includes('unsafe-eval');
    this.runtime.diagnostics.report({
      code: blockedByPolicy ? 'host-csp' : 'no-webgl',
      kind: 'error',
      message: blockedByPolicy
        ? "The host page's Content-Security-Policy lacks 'unsafe-eval' in script-src, so components cannot be drawn."
        : `WebGL is not available, so components cannot be drawn: ${describeError(cause)}`,
      cure: blockedByPolicy
        ? "Allow 'unsafe-eval' on the host page, or import 'pixi.js/unsafe-eval' before mounting."
        : 'Turn on hardware acceleration, or start Chromium with --enable-unsafe-swiftshader to draw in software.',
      cause,
    });
  }
}
