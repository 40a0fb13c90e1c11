import { markRaw } from '@vue/reactivity';
import type { TouchEvent } from '../input/events.js';
import { postInputEvent, postTouchEvent } from '../input/post-events.js';
import type { Size } from '../../geometry/plane.js';
import type { BuildOptions, BuiltContent } from './built-content.js';
import { watchForForgottenUpdate } from './forgotten-update.js';
import { FrameCore } from './frame-core.js';
import { FrameNode } from './frame-node.js';
import type { Instance } from '../building/instance.js';
import { nameMissingMethods } from '../base/missing-methods.js';
import type { Runtime } from '../tree/runtime.js';
import type { Scene } from '../tree/scene.js';
import { runtimeOf, type UIContext } from '../context/ui-context.js';

export enum NodeRenderType {
  RENDER_TYPE_DISPLAY = 0,
  RENDER_TYPE_TEXTURE = 1,
}

export interface RenderOptions {
  /** What 100% means for the root, in px. By default that is up to the NodeContainer. */
  selfIdealSize?: Size;
  type?: NodeRenderType;
  /** Counts only with RENDER_TYPE_TEXTURE. */
  surfaceId?: string;
}

export class WrappedBuilder<Args extends unknown[]> {
  constructor(readonly builder: (...args: Args) => unknown) {}
}

export function wrapBuilder<Args extends unknown[]>(
  builder: (...args: Args) => unknown,
): WrappedBuilder<Args> {
  return new WrappedBuilder(builder);
}

/** A custom component of ArkTS. It passes the news on to those in it. */
export interface Reusable {
  hearRecycled(): void;
  hearReused(param: object | undefined): void;
}

function reusablesIn(instance: Instance | undefined): Reusable[] {
  return (
    instance?.children.flatMap((child) =>
      'hearReused' in child ? (child as Instance & Reusable) : reusablesIn(child),
    ) ?? []
  );
}

/** Builds components outside the app's own tree, to show in a NodeContainer or to draw into a surface. */
export class BuilderNode<Args extends unknown[] = [unknown]> {
  static {
    nameMissingMethods(this, 'BuilderNode');
  }

  private readonly runtime: Runtime;
  private readonly core: FrameCore;
  private arg: unknown;
  private disposed = false;

  constructor(
    uiContext: UIContext,
    private readonly options: RenderOptions = {},
  ) {
    this.runtime = runtimeOf(uiContext);
    this.core = new FrameCore(this.runtime);
    markRaw(this);
  }

  /** Builds now, in place of anything built before. The builder takes one argument and makes one root. */
  build(wrapped: WrappedBuilder<Args>, arg?: Args[0], options?: BuildOptions): void {
    if (this.disposed)
      return this.report(
        'builder-node-disposed',
        'build was called after dispose.',
        'Make a new BuilderNode.',
      );
    if (typeof wrapped?.builder !== 'function')
      throw new TypeError('BuilderNode.build takes wrapBuilder(builder).');
    this.arg = arg;
    const { width = 0, height = 0 } = this.options.selfIdealSize ?? {};
    const { density } = this.runtime;
    const idealSize =
      width > 0 && height > 0 ? { width: width / density, height: height / density } : undefined;
    const name = `The builder ${wrapped.builder.name}`.trim();
    let stopWatching: (() => void) | undefined;
    const build = (): unknown => {
      stopWatching?.();
      stopWatching = watchForForgottenUpdate(
        this.content!.fragment,
        'BuilderNode or ComponentContent',
        wrapped.builder,
        this.arg,
      );
      return wrapped.builder(...([this.arg] as Args));
    };
    this.core
      .replaceContent({ idealSize, surfaceId: this.surfaceId(), build: options }, name, build)
      .fragment.rebuild();
  }

  /** Runs the builder again with a new argument. Components keep their state. */
  update(arg: Args[0] | object): void {
    this.arg = arg;
    this.content?.fragment.rebuild();
  }

  /** Runs the builder again with the argument that it has. Colors and resources follow the system without this. */
  updateConfiguration(): void {
    this.content?.fragment.rebuild();
  }

  /** Calls `aboutToRecycle` of the ArkTS components in it. */
  recycle(): void {
    for (const component of reusablesIn(this.content?.fragment)) component.hearRecycled();
  }

  /** Calls `aboutToReuse` of the ArkTS components in it. The topmost get `param`. */
  reuse(param?: object): void {
    for (const component of reusablesIn(this.content?.fragment)) component.hearReused(param);
  }

  inheritFreezeOptions(isEnabled: boolean): void {
    if (!isEnabled) return;
    const cure = 'Give the components in it @Component({ freezeWhenInactive: true }).';
    this.report('unsupported-option', 'inheritFreezeOptions is not supported, and has no effect here.', cure);
  }

  /** Null before `build` and after `dispose`. */
  getFrameNode(): FrameNode | null {
    if (this.disposed || !this.content) return null;
    return this.core.frame ?? new FrameNode(this.core);
  }

  /** Takes a touch in px, as a Web gives it. True when its Down reached any handler or gesture. */
  postTouchEvent(event: TouchEvent | undefined): boolean {
    return this.post(event, postTouchEvent);
  }

  /** Takes a touch, mouse or axis event in px, by its window coordinates. True when it was dispatched. */
  postInputEvent(event: Parameters<typeof postInputEvent>[1] | undefined): boolean {
    return this.post(event, postInputEvent);
  }

  dispose(): void {
    this.disposed = true;
    this.core.dispose();
  }

  isDisposed(): boolean {
    return this.disposed;
  }

  private get content(): BuiltContent | undefined {
    return this.core.content;
  }

  private post<Event>(event: Event | undefined, send: (scene: Scene, event: Event) => boolean): boolean {
    if (!event || !this.content || this.content.fragment.isDisposed) return false;
    if (this.content.textureScene) return send(this.content.textureScene, event);
    this.report(
      'post-to-display-node',
      'events can be posted only to a node with RENDER_TYPE_TEXTURE.',
      'Pass { type: NodeRenderType.RENDER_TYPE_TEXTURE, surfaceId }. Other nodes get input through their NodeContainer.',
    );
    return false;
  }

  private surfaceId(): string | undefined {
    const { type, surfaceId = '' } = this.options;
    if (type !== NodeRenderType.RENDER_TYPE_TEXTURE) {
      if (surfaceId) {
        this.report(
          'surface-needs-texture',
          'surfaceId is ignored without RENDER_TYPE_TEXTURE.',
          'Pass type: NodeRenderType.RENDER_TYPE_TEXTURE.',
        );
      }
      return undefined;
    }
    if (!this.runtime.surfaces.isWatched(surfaceId)) {
      this.report(
        'unknown-surface',
        `no surface has the id "${surfaceId}".`,
        "Pass the surfaceId of the tag's CREATE event.",
      );
    }
    return surfaceId;
  }

  private report(code: string, message: string, cure: string): void {
    const tag = this.runtime.surfaces.tagOf(this.options.surfaceId ?? '');
    this.runtime.diagnostics.report({ code, kind: 'mistake', message: `BuilderNode: ${message}`, cure, tag });
  }
}
