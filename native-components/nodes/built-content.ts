import type { Size } from '../../geometry/plane.js';
import { Signal } from '../base/signal.js';
import type { Runtime } from '../tree/runtime.js';
import { Scene } from '../tree/scene.js';
import type { Instance } from '../building/instance.js';
import { Fragment } from '../building/scope.js';
import type { UINode } from '../tree/ui-node.js';

/** Where content shows: a NodeContainer, a FrameNode, a ContentSlot or a popup. */
export interface ContentHolder {
  /** Shows this content in place of what it has. */
  hold(content: BuiltContent | undefined): void;
  setChildren(nodes: readonly UINode[]): void;
}

export interface BuildOptions {
  /** Builders nested in the builder always take the new argument here, so this changes nothing. */
  nestingBuilderSupported?: boolean;
  /** The ArkTS `LocalStorage` of the components in it. */
  localStorage?: object;
  /** Lets a `@Consume` in it find the `@Provide` above the place where it shows. */
  enableProvideConsumeCrossing?: boolean;
}

const buildOptions = new WeakMap<Instance, BuildOptions | undefined>();

/** Undefined for any instance but the root of a BuilderNode. */
export const buildOptionsOf = (instance: Instance): BuildOptions | undefined => buildOptions.get(instance);

export interface ContentOptions {
  readonly build?: BuildOptions | undefined;
  /** In vp. */
  readonly idealSize?: Size | undefined;
  /** Set to draw into that surface. */
  readonly surfaceId?: string | undefined;
}

/** What a BuilderNode or a FrameNode has built, and where that shows: in its holder, or in a surface. */
export class BuiltContent {
  /** Fires whenever the top nodes may have changed. */
  readonly built = new Signal<[readonly UINode[]]>();
  nodes: readonly UINode[] = [];
  container: ContentHolder | undefined;
  readonly textureScene: Scene | undefined;
  readonly fragment: Fragment;
  private unpublish: (() => void) | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly options: ContentOptions,
    name: string,
    build: () => unknown,
  ) {
    this.fragment = new Fragment(runtime, { name, build, built: (nodes) => this.show(nodes) });
    buildOptions.set(this.fragment, options.build);
    if (options.surfaceId === undefined) return;
    this.fragment.tag = runtime.surfaces.tagOf(options.surfaceId);
    this.textureScene = new Scene(runtime);
    this.textureScene.disposing.subscribe(() => this.dispose());
    if (options.idealSize) this.textureScene.offerRoom(options.idealSize);
    this.setPublished(true);
  }

  /** Whether the app gave it a size, which its container then leaves alone. */
  get hasIdealSize(): boolean {
    return this.options.idealSize !== undefined;
  }

  /** A texture draws from the start, with or without a container, and stops when it is taken out of one. */
  setContainer(container: ContentHolder | undefined): void {
    this.container?.setChildren([]);
    this.container = container;
    this.setPublished(container !== undefined);
    this.show(this.nodes);
  }

  dispose(): void {
    if (this.fragment.isDisposed) return;
    this.fragment.dispose();
    this.show([]);
    this.setPublished(false);
    this.textureScene?.dispose();
  }

  private setPublished(published: boolean): void {
    if (!this.textureScene || this.options.surfaceId === undefined) return;
    if (published && !this.fragment.isDisposed) {
      this.unpublish ??= this.runtime.surfaces.publish(this.options.surfaceId, this.textureScene);
      return;
    }
    this.textureScene.root.setChildren([]);
    this.unpublish?.();
    this.unpublish = undefined;
  }

  private show(nodes: readonly UINode[]): void {
    this.nodes = nodes;
    this.built.emit(nodes);
    if (!this.textureScene) this.container?.setChildren(nodes);
    else if (this.unpublish) this.textureScene.root.setChildren(nodes);
  }
}
