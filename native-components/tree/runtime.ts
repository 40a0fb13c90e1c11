import type { Clock } from '../base/clock.js';
import { Configuration } from '../base/configuration.js';
import { Diagnostics } from '../base/diagnostics.js';
import type { Screen } from '../base/length.js';
import { type ResourceStr, toText } from '../base/resource.js';
import { Services } from '../base/services.js';
import { Signal } from '../base/signal.js';
import { resolveMediaUrl, resolveUrlAlias } from '../base/url-aliases.js';
import { activate, deactivate } from './active-runtime.js';
import { BuildQueue } from './build-queue.js';
import type { Animator } from './node-values.js';
import type { AppContext } from './open-interfaces.js';
import { Scene } from './scene.js';
import { SurfaceRegistry } from './surface-registry.js';
import { descendantsOf } from './ui-node.js';

/** The screen that an app is told it runs on. Its size is in vp. */
export interface DeviceMetrics extends Screen {
  readonly height: number;
  /** Whether pages get a phone's viewport rules. */
  readonly mobile: boolean;
}

export interface RuntimeOptions {
  readonly clock: Clock;
  readonly createContext: (runtime: Runtime) => AppContext;
  readonly createAnimator: (runtime: Runtime) => Animator;
}

/** Callbacks that follow layout may change state. This many rounds of that are no longer settling. */
const MOST_ROUNDS = 50;

/** One mounted app. A frame steps animations, rebuilds, lays out, calls back and presents; none runs unasked. */
export class Runtime {
  readonly clock: Clock;
  readonly diagnostics: Diagnostics = new Diagnostics(() => activate(this));
  readonly builds: BuildQueue = new BuildQueue(this);
  readonly surfaces = new SurfaceRegistry();
  /** The color mode, language and font scale. */
  readonly configuration = new Configuration();
  readonly hostScene: Scene;
  readonly context: AppContext;
  readonly animator: Animator;
  /** Fires at the end of a frame, with the scenes that changed. */
  readonly presenting = new Signal<[ReadonlySet<Scene>]>();
  /** Fires when `screen` or `device` has changed. */
  readonly screenChanged = new Signal();
  screen: Screen & { readonly height: number } = { density: 1, width: 0, height: 0 };
  /** Undefined when nothing is emulated. */
  device: DeviceMetrics | undefined;
  isDisposed = false;
  private readonly services = new Services<Runtime>(this);
  private readonly unsettled = new Set<Scene>();
  private readonly animating = new Set<Scene>();
  private unpresented = new Set<Scene>();
  private callbacks: (() => unknown)[] = [];
  private cancelFrame: (() => void) | undefined;
  private lastFrame = NaN;
  private phase: 'idle' | 'frame' | 'flush' = 'idle';

  constructor(options: RuntimeOptions) {
    this.clock = options.clock;
    this.animator = options.createAnimator(this);
    this.hostScene = new Scene(this);
    this.context = options.createContext(this);
    this.configuration.changed.subscribe(() => this.restyle());
    activate(this);
  }

  /** px per vp, as the app is told. */
  get density(): number {
    return this.screen.density;
  }

  get scenes(): Scene[] {
    return [this.hostScene, ...this.surfaces.scenes];
  }

  setScreen(screen: Runtime['screen'], device?: DeviceMetrics): void {
    const rescaled = screen.density !== this.density;
    [this.screen, this.device] = [screen, device];
    this.hostScene.offerRoom(screen, true);
    if (rescaled) for (const scene of this.scenes) scene.invalidateEveryNode();
    this.screenChanged.emit();
  }

  service<Service extends object>(type: new (runtime: Runtime) => Service): Service {
    return this.services.get(type);
  }

  existingService<Service extends object>(type: new (runtime: Runtime) => Service): Service | undefined {
    return this.services.peek(type);
  }

  /** Turns a resource or a `resource://rawfile/` address into a URL that the browser can load. */
  resolveUrl(source: ResourceStr): string {
    return resolveUrlAlias(toText(source));
  }

  /** As `resolveUrl`, and also for a `file://` or `fd://` address of one of the app's files. */
  resolveMediaUrl(source: ResourceStr): string {
    return resolveMediaUrl(toText(source));
  }

  /** Calls back once, after the next layout. The app's callbacks that layout causes belong here. */
  afterLayout(callback: () => unknown): void {
    this.callbacks.push(callback);
    this.requestFlush();
  }

  invalidate(scene: Scene): void {
    this.unsettled.add(scene);
    this.requestFlush();
  }

  startAnimating(scene: Scene): void {
    this.animating.add(scene);
    if (scene.visible) this.requestFrame();
  }

  forget(scene: Scene): void {
    for (const scenes of [this.unsettled, this.animating, this.unpresented]) scenes.delete(scene);
  }

  requestFrame(): void {
    if (!this.isDisposed) this.cancelFrame ??= this.clock.nextFrame(() => this.frame());
  }

  /** Asks for a frame, unless the one under way has yet to finish its flush. */
  requestFlush(): void {
    if (this.phase === 'idle') this.requestFrame();
  }

  /** Brings builds and layout up to date now. Drawing waits for the frame. */
  flush(): void {
    if (this.phase !== 'idle' || this.builds.isBuilding) return;
    this.during('flush', () => this.settle());
  }

  /** Runs a whole frame now. */
  frame(): void {
    if (this.isDisposed) return;
    if (this.phase !== 'idle') return this.requestFrame();
    this.cancelFrame?.();
    this.cancelFrame = undefined;
    this.during('frame', () => {
      this.tick();
      this.settle();
    });
    const changed = this.unpresented;
    this.unpresented = new Set();
    if (!this.isDisposed) this.presenting.emit(changed);
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.cancelFrame?.();
    // The host goes first, so that a Web reports DESTROY while its tags' components still stand.
    this.hostScene.dispose();
    for (const scene of this.surfaces.scenes) scene.dispose();
    this.services.dispose();
    deactivate(this);
  }

  /** Builds that read the configuration run again by themselves. This is for default looks and for painting. */
  private restyle(): void {
    activate(this);
    for (const node of this.scenes.flatMap((scene) => [...descendantsOf(scene.root)])) node.restyle();
  }

  private during(phase: Runtime['phase'], work: () => void): void {
    activate(this);
    this.phase = phase;
    try {
      work();
    } finally {
      this.phase = 'idle';
    }
  }

  private tick(): void {
    const now = this.clock.now();
    for (const scene of [...this.animating]) {
      const state = scene.tick(now, this.lastFrame);
      if (state === 'done') this.animating.delete(scene);
      else if (state === 'running') this.requestFrame();
    }
    this.lastFrame = this.cancelFrame ? now : NaN;
  }

  private settle(): void {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.builds.flush();
      if (this.isDisposed || (this.unsettled.size === 0 && this.callbacks.length === 0)) return;
      const scenes = [...this.unsettled];
      for (const scene of scenes) {
        if (!this.unsettled.delete(scene)) continue;
        // Bad arguments in one tag must not stop the others.
        this.diagnostics.guard('Layout', () => scene.layout(), scene.root.children[0]?.instance?.tag);
        this.unpresented.add(scene);
      }
      // What was hidden may be showing again, be it a node or the Web that shows a whole scene.
      if (scenes.length > 0 && !this.cancelFrame && [...this.animating].some((scene) => scene.visible))
        this.requestFrame();
      for (const callback of this.callbacks.splice(0)) callback();
      for (const scene of scenes) if (!scene.isDisposed) scene.laidOut.emit();
      if (this.phase === 'flush') this.requestFrame();
    }
    this.builds.drop();
    this.diagnostics.report({
      code: 'layout-loop',
      kind: 'error',
      message: `Layout did not settle in ${MOST_ROUNDS} rounds, and was stopped.`,
      cure: 'A callback such as onAreaChange keeps changing the layout that triggers it. Give it an end.',
    });
  }
}
